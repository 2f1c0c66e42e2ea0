// Finding ids in an area.
import { inBounds } from "../_bounds.ts";
import { checkedPoint, checkedRect, checkFunction, checkLimit, checkOneOf, fail } from "../_check.ts";
import type { Point, Rect } from "../_geometry.ts";
import { none, type Option, some } from "../_result.ts";
import { checkedSpace, checkedTopology, distanceIn, flatDistance, type Metric, METRICS } from "../_topology.ts";
import { type SpaceOptions, wrapped, wrapsX, wrapsY } from "../_topology.ts";
import { checkIndex, type Chunk, chunksTouching, type Id, isLargerThanIndex, occupantsOf } from "./_layout.ts";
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
  /** The chunks that hold every id within a radius, each once. */
  chunksWithin<A extends Id>(radius: number, index: Spatial<A>): Chunk<A>[];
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
  const flat: Surroundings = {
    distanceTo: (cell) => flatDistance(hex, metric, origin, cell),
    chunksWithin: (radius, index) => chunksTouching(squareAround(origin, radius), index),
  };
  if (!wrap) return flat;
  const space = checkedSpace(where, options);
  const [joinsX, joinsY, { map }] = [wrapsX(space), wrapsY(space), space];
  return {
    distanceTo: (cell) =>
      inBounds(map, joinsX ? cell.x : 0, joinsY ? cell.y : 0)
        ? distanceIn(space, metric, origin, cell)
        : flat.distanceTo(cell),
    chunksWithin: (radius, index) => {
      const square = squareAround(origin, radius);
      if (isLargerThanIndex(square, index)) return flat.chunksWithin(radius, index);
      const chunks = startsOf(square.x, square.width, joinsX, map.width).flatMap((x) =>
        startsOf(square.y, square.height, joinsY, map.height).flatMap((y) => chunksTouching({ ...square, x, y }, index))
      );
      return [...new Map(chunks.map((chunk) => [`${chunk[1]},${chunk[2]}`, chunk])).values()];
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
  const isInside = ({ x, y }: Point): boolean => inBounds(area, x - area.x, y - area.y);
  return (index) => {
    checkIndex("Spatial.inRect", index);
    return occupantsOf(chunksTouching(area, index), isInside).map(({ id }) => id);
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
  const { distanceTo, chunksWithin } = surroundingsOf("Spatial.within", origin, options);
  return (index) => {
    checkIndex("Spatial.within", index);
    return occupantsOf(chunksWithin(radius, index), (cell) => distanceTo(cell) <= radius).map(({ id }) => id);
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
  const { distanceTo, chunksWithin } = surroundingsOf("Spatial.nearest", origin, options);
  return (index) => {
    checkIndex("Spatial.nearest", index);
    // Look in rings that double in size, so that the work follows the distance to the answer.
    for (let searched = -1, step = FIRST_REACH; searched < radius; step *= 2) {
      const reach = isLargerThanIndex(squareAround(origin, step), index) ? radius : Math.min(step, radius);
      const isInRing = (cell: Point): boolean => distanceTo(cell) > searched && distanceTo(cell) <= reach;
      const ring = occupantsOf(chunksWithin(reach, index), isInRing).sort((a, b) => distanceTo(a) - distanceTo(b));
      const found = ring.find(({ id }) => matches(id));
      if (found) return some(found.id);
      searched = reach;
    }
    return none;
  };
}
