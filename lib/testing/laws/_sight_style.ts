import { rectAround } from "../../core/_bounds.ts";
import * as Grid from "../../core/grid/mod.ts";
import * as Hex from "../../core/hex/mod.ts";
import * as Mask from "../../core/mask/mod.ts";
import { add, type Point } from "../../core/point.ts";
import { broken, type Law } from "./_law.ts";
import { distanceIn, type Sight, type SightOptions, trialOf, type View } from "./_viewer.ts";

/** What you may want of a field of view, though some sound ones do without. */
export interface SightStyleLaws {
  /** Of two open cells, each sees the other or neither does. */
  readonly symmetric: Law;
  /** Mirroring the map mirrors what is seen. On hexes, so does turning it. */
  readonly mirrorInvariant: Law;
  /** With no wall on the map, a cell at exactly the radius is seen. */
  readonly reachesRadius: Law;
  /** In an empty room, every wall nearer than the radius is seen, corners too. On hexes, the room is a hexagon. */
  readonly seesWholeRoom: Law;
}

function checkMirrors(see: View, map: Grid.Grid<boolean>, origin: Point): void {
  const mirrors = [
    ["left to right", Grid.flip("horizontal"), { x: map.width - 1 - origin.x, y: origin.y }],
    ["top to bottom", Grid.flip("vertical"), { x: origin.x, y: map.height - 1 - origin.y }],
    ["along its diagonal", Grid.transpose, { x: origin.y, y: origin.x }],
  ] as const;
  const seen = see(map, origin);
  for (const [name, mirror, mirroredOrigin] of mirrors) {
    const seenInMirror = mirror(see(Grid.materialize(mirror(map)), mirroredOrigin));
    for (const cell of Grid.findAll((visible: boolean, x, y) => !visible !== !seenInMirror.at(x, y))(seen)) {
      broken(`Whether A sees B changes when the map is mirrored ${name}.`, map, origin, cell);
    }
  }
}

interface MovedMap {
  readonly grid: Grid.Grid<boolean>;
  /** Where a cell of the old map went. */
  readonly place: (cell: Point) => Point;
}

/** A hex map, moved hex by hex onto a new grid of the same layout, with walls all round it. */
function movedMap(layout: Hex.Layout, map: Grid.Grid<boolean>, move: (hex: Hex.Hex) => Hex.Hex): MovedMap {
  const cells = Grid.findAll(() => true)(map);
  const moved = (cell: Point): Point => Hex.toPoint(layout)(move(Hex.fromPoint(layout)(cell)));
  const { x, y, width, height } = rectAround(cells.map(moved));
  // A shift by an even number of rows and columns keeps the layout.
  const shift = { x: 2 - 2 * Math.floor(x / 2), y: 2 - 2 * Math.floor(y / 2) };
  const place = (cell: Point): Point => add(shift)(moved(cell));
  const floors = Mask.fromPoints({ width: width + 5, height: height + 5 })(Mask.points(map).map(place));
  return { grid: Grid.materialize(floors), place };
}

function checkHexMirrors(layout: Hex.Layout, see: View, map: Grid.Grid<boolean>, origin: Point): void {
  const seenAfter = (move: (hex: Hex.Hex) => Hex.Hex): (cell: Point) => boolean => {
    const { grid, place } = movedMap(layout, map, move);
    const seen = see(grid, place(origin));
    return (cell) => Mask.has(place(cell))(seen);
  };
  const isSeen = seenAfter((hex) => hex);
  // These two generate all twelve symmetries of a hexagon.
  const moves = [
    ["mirrored", seenAfter(({ q, r }) => ({ q: r, r: q }))],
    ["turned by 60 degrees", seenAfter(({ q, r }) => ({ q: 0 - r, r: q + r }))],
  ] as const;
  for (const [name, isSeenAfter] of moves) {
    for (const cell of Grid.findAll((_, x, y) => isSeen({ x, y }) !== isSeenAfter({ x, y }))(map)) {
      broken(`Whether A sees B changes when the map is ${name}.`, map, origin, cell);
    }
  }
}

/**
 * Returns property tests of a field of view that are matters of taste. `Fov.symmetric` passes them all.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Fov } from "gloam";
 * import { Laws } from "gloam/testing";
 * await fc.assert(Laws.sightStyle(Fov.symmetric).seesWholeRoom);
 * ```
 */
export function sightStyle(compute: Sight, options: SightOptions = {}): SightStyleLaws {
  const { hex, metric, onSmallMaps } = trialOf("Laws.sightStyle", compute, options);
  return {
    symmetric: onSmallMaps((see, map, origin) => {
      const seen = see(map, origin);
      for (const cell of Mask.points(map)) {
        const [there, back] = [Mask.has(cell)(seen), Mask.has(origin)(see(map, cell))];
        if (there === back) continue;
        broken(there ? "A sees B, but B does not see A." : "B sees A, but A does not see B.", map, origin, cell);
      }
    }),
    mirrorInvariant: onSmallMaps((see, map, origin) =>
      hex ? checkHexMirrors(hex, see, map, origin) : checkMirrors(see, map, origin)
    ),
    reachesRadius: onSmallMaps((see, { width, height }, origin, radius) => {
      const open = Grid.make(width, height, () => true);
      for (const cell of Mask.points(Mask.difference(see(open, origin))(open))) {
        const isAtRadius = distanceIn(hex, metric, origin, cell) === radius;
        if (isAtRadius) broken(`A does not see B, at exactly the radius of ${radius}.`, open, origin, cell);
      }
    }),
    seesWholeRoom: onSmallMaps((see, { width, height }, origin, radius) => {
      const middle = { x: width >> 1, y: height >> 1 };
      /** Below 0 in the room, and 0 on its walls. */
      const depth = (x: number, y: number): number =>
        hex
          ? distanceIn(hex, metric, middle, { x, y }) - ((Math.min(width, height) - 1) >> 1)
          : -Math.min(x, y, width - 1 - x, height - 1 - y);
      const room = Grid.make(width, height, (x, y) => depth(x, y) < 0);
      if (!Mask.has(origin)(room)) return;
      const seen = see(room, origin);
      for (const cell of Grid.findAll((_, x, y) => depth(x, y) === 0 && !seen.at(x, y))(room)) {
        const isNear = distanceIn(hex, metric, origin, cell) < radius;
        if (isNear) broken(`A does not see B, a wall of its own room within radius ${radius}.`, room, origin, cell);
      }
    }),
  };
}
