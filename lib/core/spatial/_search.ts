// Finding ids in an area.
import { checkedPoint, checkFunction, checkLimit, checkOneOf, checkRect, fail } from "../_check.ts";
import { lengthOf, type Metric, METRICS } from "../_topology.ts";
import { checkLayout, columnShift, hexLength, type Layout, rowShift } from "../_hex.ts";
import { none, type Option, some } from "../_result.ts";
import type { Point } from "../point.ts";
import type { Rect } from "../rect.ts";
import { checkIndex, type Chunk, chunkOf, findChunk, type Id, occupantsOf } from "./_layout.ts";
import type { Occupant, Spatial } from "./_layout.ts";
import { rowsOf, sizeOf } from "./_table.ts";

/** The cells within a distance of one cell. */
export interface WithinOptions {
  /** The middle cell. */
  readonly origin: Point;
  /** The greatest distance that counts. */
  readonly radius: number;
  /** How distance is measured. The default is euclidean. */
  readonly metric?: Metric;
  /** The layout of a hex map. Distance is then the number of steps, and there is no `metric`. */
  readonly hex?: Layout;
}

/** Where to look for the nearest id, and which ids count. */
export interface NearestOptions<A extends Id = Id> extends Omit<WithinOptions, "radius"> {
  /** The greatest distance that counts. By default there is no limit. */
  readonly radius?: number;
  /** Whether an id counts. Use it to leave out the one who is looking. By default all do. */
  readonly matches?: (id: A) => boolean;
}

/** The first and last columns and rows of an area. They may be infinite. */
interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const FIRST_REACH = 4;

function boxAround({ x, y }: Point, radius: number): Box {
  return { left: x - radius, top: y - radius, right: x + radius, bottom: y + radius };
}

/** Whether it is less work to go through every chunk of an index than to look up those of a box. */
function isLargerThanIndex({ left, top, right, bottom }: Box, index: Spatial): boolean {
  return (chunkOf(right) - chunkOf(left) + 1) * (chunkOf(bottom) - chunkOf(top) + 1) > sizeOf(index.byChunk);
}

function chunksTouching<A extends Id>(box: Box, index: Spatial<A>): Chunk<A>[] {
  if (isLargerThanIndex(box, index)) return rowsOf(index.byChunk);
  const chunks: Chunk<A>[] = [];
  for (let row = chunkOf(box.top); row <= chunkOf(box.bottom); row++) {
    for (let column = chunkOf(box.left); column <= chunkOf(box.right); column++) {
      const chunk = findChunk(index.byChunk, column, row);
      if (chunk) chunks.push(chunk);
    }
  }
  return chunks;
}

/** Those in a box whose cells pass a test, in reading order. */
function search<A extends Id>(index: Spatial<A>, box: Box, test: (cell: Point) => boolean): Occupant<A>[] {
  return occupantsOf(chunksTouching(box, index), test);
}

/** Measures from `origin`. In every metric and layout, a cell within a radius is also in the square of that radius. */
function distanceFrom(where: string, origin: Point, metric?: Metric, hex?: Layout): (cell: Point) => number {
  if (hex === undefined) {
    const chosen = metric ?? "euclidean";
    checkOneOf(where, "metric", chosen, METRICS);
    return ({ x, y }) => lengthOf(chosen, x - origin.x, y - origin.y);
  }
  checkLayout(where, "hex", hex);
  if (metric !== undefined) fail(where, "metric", "left out on a hex map", metric);
  return ({ x, y }) =>
    hexLength(
      x - origin.x - (rowShift(hex, y) - rowShift(hex, origin.y)),
      y - origin.y - (columnShift(hex, x) - columnShift(hex, origin.x)),
    );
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
  checkRect("Spatial.inRect", "rect", rect);
  const box = { left: rect.x, top: rect.y, right: rect.x + rect.width - 1, bottom: rect.y + rect.height - 1 };
  const isInside = ({ x, y }: Point): boolean => x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
  return (index) => {
    checkIndex("Spatial.inRect", index);
    const isEmpty = box.right < box.left || box.bottom < box.top;
    return isEmpty ? [] : search(index, box, isInside).map(({ id }) => id);
  };
}

/**
 * The ids within a distance of a cell, in reading order. Walls are ignored.
 *
 * ```ts
 * import { Spatial } from "gloam";
 * const index = Spatial.fromEntries([{ id: "rat", at: { x: 3, y: 4 } }, { id: "bat", at: { x: 4, y: 4 } }]);
 * Spatial.within({ origin: { x: 0, y: 0 }, radius: 5 })(index); // => ["rat"]
 * ```
 */
export function within(options: WithinOptions): <A extends Id>(index: Spatial<A>) => readonly A[] {
  const { radius, metric, hex } = options;
  const origin = checkedPoint("Spatial.within", "origin", options.origin);
  checkLimit("Spatial.within", "radius", radius);
  const distanceTo = distanceFrom("Spatial.within", origin, metric, hex);
  return (index) => {
    checkIndex("Spatial.within", index);
    return search(index, boxAround(origin, radius), (cell) => distanceTo(cell) <= radius).map(({ id }) => id);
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
  const { radius = Infinity, metric, hex, matches = (): boolean => true } = options;
  const origin = checkedPoint("Spatial.nearest", "origin", options.origin);
  checkLimit("Spatial.nearest", "radius", radius);
  checkFunction("Spatial.nearest", "matches", matches);
  const distanceTo = distanceFrom("Spatial.nearest", origin, metric, hex);
  return (index) => {
    checkIndex("Spatial.nearest", index);
    // Look in rings that double in size, so that the work follows the distance to the answer.
    for (let searched = -1, step = FIRST_REACH; searched < radius; step *= 2) {
      const reach = isLargerThanIndex(boxAround(origin, step), index) ? radius : Math.min(step, radius);
      const isInRing = (cell: Point): boolean => distanceTo(cell) > searched && distanceTo(cell) <= reach;
      const ring = search(index, boxAround(origin, reach), isInRing).sort((a, b) => distanceTo(a) - distanceTo(b));
      const found = ring.find(({ id }) => matches(id));
      if (found) return some(found.id);
      searched = reach;
    }
    return none;
  };
}
