/**
 * Positions and offsets. x grows to the right and y downwards.
 *
 * @module
 */
import type { Eq as EqOf, Monoid as MonoidOf, Ord as OrdOf, Show as ShowOf } from "../deps/types.ts";
import { isSamePoint } from "./_bounds.ts";
import { checkPoint } from "./_check.ts";
import type { Point } from "./_geometry.ts";
import { cellsAcrossSeams, checkedSpace, neighborOffsets, parityOf, type SpaceOptions } from "./_topology.ts";

export type { Point };

/**
 * Moves a point by an offset.
 *
 * ```ts
 * import { Point } from "gloam";
 * Point.add({ x: 1, y: 0 })({ x: 2, y: 3 }); // => { x: 3, y: 3 }
 * ```
 */
export function add(offset: Point): (point: Point) => Point {
  const { x, y } = offset;
  return (point) => ({ x: point.x + x, y: point.y + y });
}

/**
 * Returns the offset from `origin` to a point.
 *
 * ```ts
 * import { Point } from "gloam";
 * Point.subtract({ x: 1, y: 1 })({ x: 2, y: 3 }); // => { x: 1, y: 2 }
 * ```
 */
export function subtract(origin: Point): (point: Point) => Point {
  const { x, y } = origin;
  return (point) => ({ x: point.x - x, y: point.y - y });
}

/**
 * Multiplies both coordinates by a factor.
 *
 * ```ts
 * import { Point } from "gloam";
 * Point.scale(-3)({ x: 1, y: 0 }); // => { x: -3, y: 0 }
 * ```
 */
export function scale(factor: number): (point: Point) => Point {
  // Adding 0 turns -0, which deep equality tells from 0, into 0.
  return (point) => ({ x: point.x * factor + 0, y: point.y * factor + 0 });
}

/** Which cells are neighbours. */
export interface NeighborOptions extends SpaceOptions {
  /** False leaves out the four corners of a square. Any cost of a diagonal step keeps them. */
  readonly diagonal?: number | boolean;
}

/**
 * The cells around a point: north, east, south and west, then the four corners unless `diagonal` is false. A hex has
 * six, in the order of `Hex.directions`. Walls play no part, and past an edge that does not wrap, a cell is off the map.
 *
 * ```ts
 * import { Point } from "gloam";
 * Point.neighbors()({ x: 5, y: 5 }).length; // => 8
 * Point.neighbors({ hex: "oddR" })({ x: 5, y: 5 }).length; // => 6
 * Point.neighbors({ wrap: "y", map: { width: 9, height: 9 } })({ x: 5, y: 0 })[0]; // => { x: 5, y: 8 }
 * ```
 */
export function neighbors(options: NeighborOptions = {}): (point: Point) => readonly Point[] {
  const space = checkedSpace("Point.neighbors", options);
  const offsets = [0, 1].map((parity) => neighborOffsets(space.hex, options.diagonal !== false, parity));
  return (point) => {
    checkPoint("Point.neighbors", "point", point);
    const { x, y } = point;
    const around = offsets[parityOf(space.hex, x, y)].map((offset) => ({ x: x + offset.x, y: y + offset.y }));
    // On a map that is one cell round, a step comes back to where it began.
    return space.wrap ? cellsAcrossSeams(space, [point, ...around]).slice(1) : around;
  };
}

/**
 * Equality of points.
 *
 * ```ts
 * import { Point } from "gloam";
 * Point.Eq.equals({ x: 1, y: 2 }, { x: 1, y: 2 }); // => true
 * ```
 */
export const Eq: EqOf<Point> = { equals: isSamePoint };

/**
 * Reading order: by row, then by column.
 *
 * ```ts
 * import { Point } from "gloam";
 * Point.Ord.compare({ x: 9, y: 0 }, { x: 0, y: 1 }); // => -1
 * ```
 */
export const Ord: OrdOf<Point> = {
  equals: (a, b) => Eq.equals(a, b),
  compare: (a, b) => {
    const order = a.y - b.y || a.x - b.x;
    return order < 0 ? -1 : order > 0 ? 1 : 0;
  },
};

/**
 * A point as text, which also serves as a key in a `Map`.
 *
 * ```ts
 * import { Point } from "gloam";
 * Point.Show.show({ x: 1, y: 2 }); // => "(1, 2)"
 * ```
 */
export const Show: ShowOf<Point> = { show: ({ x, y }) => `(${x}, ${y})` };

/**
 * The sum of offsets.
 *
 * ```ts
 * import { Point } from "gloam";
 * Point.Monoid.concat({ x: 1, y: 2 }, Point.Monoid.empty); // => { x: 1, y: 2 }
 * ```
 */
export const Monoid: MonoidOf<Point> = { empty: { x: 0, y: 0 }, concat: (a, b) => add(b)(a) };
