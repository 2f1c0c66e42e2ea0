// Finding ids in an area.
import { inBounds } from "../_bounds.ts";
import { checkedPoint, checkedRect, checkFunction, checkLimit, checkOneOf, fail } from "../_check.ts";
import type { Point, Rect } from "../_geometry.ts";
import { none, type Option, some } from "../_result.ts";
import { checkedSpace, checkedTopology, distanceIn, flatDistance, type Metric, METRICS } from "../_topology.ts";
import { type SpaceOptions, wrapped, wrapsX, wrapsY } from "../_topology.ts";
import { checkIndex, type Id, inReadingOrder, isLargerThanIndex, type Occupant, occupantsOf } from "./_layout.ts";
import type { Spatial } from "./_layout.ts";

/** The cells within a distance of one cell. */
export interface WithinOptions extends SpaceOptions {
  /** The middle cell. */
  readonly origin: Point;
  /** The greatest distance that counts. */
  readonly radius: number;
  /** How distance is measured. The default is euclidean. Leave it out on hexes, where distance counts steps. */
  readonly metric?: Metric;
}

/** Where to look for the nearest id, and which ids count. */
export interface NearestOptions<A extends Id = Id> extends Omit<WithinOptions, "radius"> {
  /** The greatest distance that counts. By default there is no limit. */
  readonly radius?: number;
  /** Whether an id counts. Use it to leave out the one who is looking. By default all do. */
  readonly matches?: (id: A) => boolean;
}

const FIRST_REACH = 4;

/** The cells around an origin. */
interface Surroundings {
  distanceTo(cell: Point): number;
  /** Those who are further away than `inner` and no further than `outer`, in reading order. */
  ring<A extends Id>(index: Spatial<A>, inner: number, outer: number): Occupant<A>[];
}

/** In every metric and layout, a cell within a radius is also in this square. */
function squareAround({ x, y }: Point, radius: number): Rect {
  const reach = Math.floor(radius);
  return { x: x - reach, y: y - reach, width: 2 * reach + 1, height: 2 * reach + 1 };
}

/** Where a span starts, and where its parts across the seam do. */
function startsOf(start: number, length: number, wraps: boolean, side: number): number[] {
  if (!wraps || (start >= 0 && start + length <= side)) return [start];
  return [...new Set([start, wrapped(start, side), wrapped(start, side) - side])];
}

function surroundingsOf(where: string, origin: Point, options: Omit<WithinOptions, "radius">): Surroundings {
  const metric = options.metric ?? "euclidean";
  const { hex, wrap } = checkedTopology(where, options);
  if (hex && options.metric !== undefined) fail(where, "metric", "left out on a hex map", metric);
  checkOneOf(where, "metric", metric, METRICS);
  const space = wrap && checkedSpace(where, options);
  const distanceTo = (cell: Point): number =>
    space && inBounds(space.map, wrapsX(space) ? cell.x : 0, wrapsY(space) ? cell.y : 0)
      ? distanceIn(space, metric, origin, cell)
      : flatDistance(hex, metric, origin, cell);
  return {
    distanceTo,
    ring: (index, inner, outer) => {
      const square = squareAround(origin, outer);
      const isInRing = (cell: Point): boolean => {
        const distance = distanceTo(cell);
        return distance > inner && distance <= outer;
      };
      if (isLargerThanIndex(square, index)) return occupantsOf(index, undefined, isInRing);
      if (!space) return occupantsOf(index, square, isInRing);
      const found = startsOf(square.x, square.width, wrapsX(space), space.map.width).flatMap((x) =>
        startsOf(square.y, square.height, wrapsY(space), space.map.height)
          .flatMap((y) => occupantsOf(index, { ...square, x, y }, isInRing))
      );
      // The parts of the square overlap if it is longer than the map.
      return [...new Map(found.map((occupant) => [occupant.id, occupant])).values()].sort(inReadingOrder);
    },
  };
}

/**
 * The ids in a rectangle, such as the camera's, in reading order.
 *
 * ```ts
 * import { Spatial } from "gloam";
 * const index = Spatial.fromEntries([{ id: "rat", at: { x: 1, y: 1 } }, { id: "bat", at: { x: 9, y: 1 } }]);
 * Spatial.inRect({ x: 0, y: 0, width: 9, height: 9 })(index); // => ["rat"]
 * ```
 */
export function inRect(rect: Rect): <A extends Id>(index: Spatial<A>) => readonly A[] {
  const area = checkedRect("Spatial.inRect", "rect", rect);
  return (index) => {
    checkIndex("Spatial.inRect", index);
    return occupantsOf(index, area).map(({ id }) => id);
  };
}

/**
 * The ids within a distance of a cell, in reading order. Walls are ignored. With `wrap`, give the size of the `map`
 * too. Distance then goes across the seams, except to an id that lies beyond one.
 *
 * ```ts
 * import { Spatial } from "gloam";
 * const index = Spatial.fromEntries([{ id: "rat", at: { x: 3, y: 4 } }, { id: "bat", at: { x: 4, y: 4 } }]);
 * Spatial.within({ origin: { x: 0, y: 0 }, radius: 5 })(index); // => ["rat"]
 * ```
 */
export function within(options: WithinOptions): <A extends Id>(index: Spatial<A>) => readonly A[] {
  const { radius } = options;
  const origin = checkedPoint("Spatial.within", "origin", options.origin);
  checkLimit("Spatial.within", "radius", radius);
  const { ring } = surroundingsOf("Spatial.within", origin, options);
  return (index) => {
    checkIndex("Spatial.within", index);
    return ring(index, -1, radius).map(({ id }) => id);
  };
}

/**
 * The id that is nearest to a cell, or None. Of several that are equally near, it gives the first in reading order.
 *
 * ```ts
 * import { Spatial } from "gloam";
 * const index = Spatial.fromEntries([{ id: "hero", at: { x: 0, y: 0 } }, { id: "bat", at: { x: 40, y: 4 } }]);
 * Spatial.nearest({ origin: { x: 0, y: 0 }, matches: (id) => id !== "hero" })(index); // => { _tag: "Some", value: "bat" }
 * ```
 */
export function nearest<A extends Id = Id>(options: NearestOptions<A>): <B extends A>(index: Spatial<B>) => Option<B> {
  const { radius = Infinity, matches = (): boolean => true } = options;
  const origin = checkedPoint("Spatial.nearest", "origin", options.origin);
  checkLimit("Spatial.nearest", "radius", radius);
  checkFunction("Spatial.nearest", "matches", matches);
  const { distanceTo, ring } = surroundingsOf("Spatial.nearest", origin, options);
  return (index) => {
    checkIndex("Spatial.nearest", index);
    // Look in rings that double in size, so that the work follows the distance to the answer.
    for (let searched = -1, step = FIRST_REACH; searched < radius; step *= 2) {
      const reach = isLargerThanIndex(squareAround(origin, step), index) ? radius : Math.min(step, radius);
      const nearestFirst = ring(index, searched, reach).sort((a, b) => distanceTo(a) - distanceTo(b));
      const found = nearestFirst.find(({ id }) => matches(id));
      if (found) return some(found.id);
      searched = reach;
    }
    return none;
  };
}
