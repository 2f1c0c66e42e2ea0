import { rectAround } from "../../core/_bounds.ts";
import { checkOneOf } from "../../core/_check.ts";
import { lengthOf, type Metric, METRICS } from "../../core/_topology.ts";
import * as Grid from "../../core/grid/mod.ts";
import * as Hex from "../../core/hex/mod.ts";
import * as Mask from "../../core/mask/mod.ts";
import { add, neighbors, type Point } from "../../core/point.ts";
import { fc } from "../../deps/fast_check.ts";
import { checkedGeometry } from "../../sight/_options.ts";
import { type MapOptions, scene } from "../arbitrary/_maps.ts";
import { checkedSides } from "../arbitrary/_sketch.ts";
import { broken, type Law, law } from "./_law.ts";

/**
 * A field of view function, with the signature of `Fov.compute`. The radius is a whole number. `hex` is passed only for
 * hex maps.
 */
export type Sight = (
  options: { readonly origin: Point; readonly radius: number; readonly hex?: Hex.Layout },
) => (transparent: Grid.Grid<boolean>) => Grid.Grid<boolean>;

/** Which maps to try, and what a radius means. */
export interface SightOptions extends MapOptions {
  /** How the radius is measured on squares. The default is "euclidean". */
  readonly metric?: Metric;
  /** The layout, if the cells are hexes. The radius then counts steps. */
  readonly hex?: Hex.Layout;
}

/** The properties that you can test of a field of view. */
export interface SightLaws {
  /** The viewer's own cell is seen. */
  readonly seesOrigin: Law;
  /** With no wall on the map, every cell nearer than the radius is seen. */
  readonly seesOpenGround: Law;
  /** No cell past the radius is seen. */
  readonly staysWithinRadius: Law;
  /** Of two open cells, each sees the other or neither does. */
  readonly symmetric: Law;
  /** Mirroring the map mirrors what is seen: along an axis or the diagonal, or on hexes in any way, rotations included. */
  readonly mirrorInvariant: Law;
  /** Nothing is seen behind an unbroken wall. */
  readonly wallsBlock: Law;
}

type View = (map: Grid.Grid<boolean>, origin: Point) => Grid.Grid<boolean>;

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

function distanceIn(hex: Hex.Layout | undefined, metric: Metric, from: Point, to: Point): number {
  if (hex) return Hex.distance(Hex.fromPoint(hex)(from), Hex.fromPoint(hex)(to));
  return lengthOf(metric, to.x - from.x, to.y - from.y);
}

function checkWallsBlock(hex: Hex.Layout | undefined, see: View, open: Grid.Grid<boolean>, origin: Point): void {
  // Few random maps hold an unbroken wall, so each is also tried with one on every side of the viewer.
  const fenced = Grid.make(
    open.width,
    open.height,
    (x, y) => open.at(x, y) && distanceIn(hex, "chebyshev", origin, { x, y }) !== 2,
  );
  const neighborsOf = hex ? Hex.pointNeighbors(hex) : neighbors();
  for (const map of [open, fenced]) {
    // The floors that the viewer can walk to, and the walls beside them. A Map's loop also visits what is added to it.
    const reached = new Map([[`${origin.x},${origin.y}`, origin]]);
    for (const cell of reached.values()) {
      if (Mask.has(cell)(map)) neighborsOf(cell).forEach((near) => reached.set(`${near.x},${near.y}`, near));
    }
    for (const cell of Mask.points(see(map, origin))) {
      if (!reached.has(`${cell.x},${cell.y}`)) broken("A sees B through an unbroken wall.", map, origin, cell);
    }
  }
}

/**
 * Returns property tests for your field of view function.
 *
 * ```ts
 * import { rejects } from "node:assert";
 * import * as fc from "fast-check";
 * import { Fov } from "gloam";
 * import { Laws } from "gloam/testing";
 * const shadow = Laws.sight((options) => Fov.compute({ ...options, algorithm: "shadow" }));
 * await fc.assert(shadow.wallsBlock);
 * await rejects(async () => await fc.assert(shadow.symmetric, { seed: 1 }), /Property failed/);
 * await fc.assert(Laws.sight(Fov.compute, { hex: "oddR" }).seesOpenGround);
 * ```
 */
export function sight(compute: Sight, options: SightOptions = {}): SightLaws {
  const { metric = "euclidean" } = options;
  checkOneOf("Laws.sight", "metric", metric, METRICS);
  const { hex } = checkedGeometry("Laws.sight", { hex: options.hex, metric: options.metric });
  const { maxSide } = checkedSides("Laws.sight", options, 1);
  // A radius past every cell is the simplest, since it plays no part.
  const radii = fc.oneof({ withCrossShrink: true }, fc.constant(2 * maxSide), fc.nat(maxSide));
  const inputs = fc.record({ radius: radii, scene: scene({ ...options, points: 1 }) }, { noNullPrototype: true });
  const always = (check: (see: View, map: Grid.Grid<boolean>, origin: Point, radius: number) => void): Law =>
    law(inputs, ({ radius, scene: { map, points } }) => {
      const see: View = (transparent, origin) => {
        const seen = compute({ origin, radius, ...(hex && { hex }) })(transparent);
        // Copied at once, since the result may be a view of a buffer that the next call reuses.
        return Grid.make(transparent.width, transparent.height, (x, y) => Boolean(seen.at(x, y)));
      };
      check(see, map, points[0], radius);
    });
  return {
    seesOrigin: always((see, map, origin) => {
      if (!Mask.has(origin)(see(map, origin))) broken("A does not see its own cell.", map, origin);
    }),
    seesOpenGround: always((see, { width, height }, origin, radius) => {
      const open = Grid.make(width, height, () => true);
      for (const cell of Mask.points(Mask.difference(see(open, origin))(open))) {
        const isNear = distanceIn(hex, metric, origin, cell) < radius;
        if (isNear) broken(`A does not see B over open ground, within radius ${radius}.`, open, origin, cell);
      }
    }),
    staysWithinRadius: always((see, map, origin, radius) => {
      for (const cell of Mask.points(see(map, origin))) {
        const distance = distanceIn(hex, metric, origin, cell);
        if (distance > radius) broken(`A sees B at distance ${distance}, past radius ${radius}.`, map, origin, cell);
      }
    }),
    symmetric: always((see, map, origin) => {
      const seen = see(map, origin);
      for (const cell of Mask.points(map)) {
        const [there, back] = [Mask.has(cell)(seen), Mask.has(origin)(see(map, cell))];
        if (there === back) continue;
        broken(there ? "A sees B, but B does not see A." : "B sees A, but A does not see B.", map, origin, cell);
      }
    }),
    mirrorInvariant: always((see, map, origin) =>
      hex ? checkHexMirrors(hex, see, map, origin) : checkMirrors(see, map, origin)
    ),
    wallsBlock: always((see, map, origin) => checkWallsBlock(hex, see, map, origin)),
  };
}
