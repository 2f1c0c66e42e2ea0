// The rules of symmetric sight by brute force: each cell is tried with lines of its own.
import { Grid, Hex, Mask } from "gloam";

/** Ford's rule for one cell: some slope right beside its centre (for a wall, anywhere across it) meets no wall. */
export function fordSees(map, origin, dx, dy, corners = "squeeze") {
  const isWall = (x, y) => Grid.contains({ x, y })(map) && !map.at(x, y);
  const inSector = (depth, column, wallAt) => {
    const edges = [column / depth];
    for (let row = 1; row <= depth && wallAt(depth, column); row++) {
      for (let wall = -row; wall <= row + 1; wall++) edges.push((wall - 0.5) / row);
    }
    const entersFloor = (slope, row) => {
      const [here, before] = [Math.round(slope * row), Math.round(slope * (row - 1))];
      const squeezes = here !== before && wallAt(row, before) && wallAt(row - 1, here);
      return !wallAt(row, here) && !(corners === "cut" && squeezes);
    };
    return edges.flatMap((edge) => [edge - 1e-7, edge + 1e-7]).some((slope) =>
      Math.abs(slope) < 1 && Math.round(slope * depth) === column &&
      Array.from({ length: depth - 1 }).every((_, row) => entersFloor(slope, row + 1)) &&
      (wallAt(depth, column) || entersFloor(slope, depth))
    );
  };
  return (dx === 0 && dy === 0) ||
    (Math.abs(dx) >= Math.abs(dy) &&
      inSector(Math.abs(dx), dy, (depth, column) => isWall(origin.x + Math.sign(dx) * depth, origin.y + column))) ||
    (Math.abs(dy) >= Math.abs(dx) &&
      inSector(Math.abs(dy), dx, (depth, column) => isWall(origin.x + column, origin.y + Math.sign(dy) * depth)));
}

/** A hex is seen if a line to a point right beside its centre (for a wall, anywhere across it) meets only floors. */
export function hexSees(map, layout, from, to) {
  const [start, end] = [from, to].map(Hex.fromPoint(layout));
  const length = Hex.distance(start, end);
  const pixels = { top: Hex.topOf(layout), size: 1 };
  const [a, b] = [start, end].map(Hex.toPixel(pixels));
  const onRing = Hex.neighbors(end).filter((hex) => Hex.distance(start, hex) === length).map(Hex.toPixel(pixels));
  // The edges of walls cut the target at fractions with small denominators, so these shares fall between all of them.
  const shares = map.at(to.x, to.y) ? [1e-6] : Array.from({ length: 4 * length }, (_, i) => (i + 0.01) / (8 * length));
  return length === 0 ||
    onRing.some((side) =>
      shares.some((share) =>
        Array.from({ length: length - 1 }).every((_, step) => {
          const along = (axis) => a[axis] + (b[axis] + share * (side[axis] - b[axis]) - a[axis]) * (step + 1) / length;
          return Mask.has(Hex.toPoint(layout)(Hex.fromPixel(pixels)({ x: along("x"), y: along("y") })))(map);
        })
      )
    );
}
