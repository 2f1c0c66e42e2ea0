// Symmetric shadowcasting, with a switch for each mistake. Written without knowledge of the laws.
import { Grid } from "gloam";

// From a depth and a column to an offset on the map.
const QUADRANTS = [
  (depth, column) => [column, -depth],
  (depth, column) => [depth, column],
  (depth, column) => [column, depth],
  (depth, column) => [-depth, column],
];

// A slope is a fraction, so that ties are exact.
const leftEdge = (depth, column) => ({ over: 2 * column - 1, under: 2 * depth });
const columnAt = (depth, slope) => depth * slope.over / slope.under;

const shadowcast = (wrong) => ({ origin, radius }) => (transparent) => {
  const { width, height } = transparent;
  const clear = Grid.toRows(transparent).flat();
  const seen = clear.map(() => false);

  function onMap(x, y) {
    if (wrong.indexBounds) return y * width + x >= 0 && y * width + x < clear.length;
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  function inRange(dx, dy) {
    const squared = dx * dx + dy * dy;
    return wrong.strictRadius ? squared < radius * radius : squared <= radius * radius;
  }

  function scan(offset, depth, start, end) {
    if (depth > radius) return;
    const first = Math.floor(columnAt(depth, start) + 0.5);
    const last = Math.ceil(columnAt(depth, end) - 0.5);
    let previous = "nothing";
    for (let column = first; column <= last; column++) {
      const [dx, dy] = offset(depth, column);
      const [x, y] = [origin.x + dx, origin.y + dy];
      const wall = !onMap(x, y) || !clear[y * width + x];
      const centreLit = column >= columnAt(depth, start) && column <= columnAt(depth, end);
      const lit = centreLit || (wall && !wrong.wallsByCentre);
      if (lit && onMap(x, y) && inRange(dx, dy)) seen[y * width + x] = true;
      if (previous === "wall" && !wall && !wrong.staleStart) start = leftEdge(depth, column);
      if (previous === "floor" && wall) {
        scan(offset, depth + 1, start, leftEdge(depth, column));
        if (wrong.stopsAtWall) return;
      }
      previous = wall ? "wall" : "floor";
    }
    if (previous === "floor") scan(offset, depth + 1, start, end);
  }

  if (onMap(origin.x, origin.y)) {
    if (!wrong.noOrigin) seen[origin.y * width + origin.x] = true;
    for (const offset of QUADRANTS) scan(offset, 1, { over: -1, under: 1 }, { over: 1, under: 1 });
  }
  return Grid.make(width, height, (x, y) => seen[y * width + x]);
};

export const sound = [{ family: "sight", subject: shadowcast({}) }];

export const specimens = [
  ["noOrigin", "The scan starts one cell out, and the viewer's own cell is never marked."],
  ["strictRadius", "The distance is compared with < and not <=, so cells exactly at the radius are missed."],
  ["indexBounds", "Only the flat index is checked, so sight leaves one side of the map and enters the other."],
  ["staleStart", "The start slope is not moved past a wall, so sight leaks into its shadow."],
  ["wallsByCentre", "A wall is seen only if its centre is in view, which leaves gaps in the walls of a room."],
  ["stopsAtWall", "The scan returns after it recurses at a wall, so the rest of that row stays dark."],
].map(([name, mistake]) => ({ family: "sight", mistake, subject: shadowcast({ [name]: true }) }));
