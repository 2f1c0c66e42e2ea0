/**
 * Distances between points.
 *
 * @module
 */
import { checkAbsent, checkFinite, checkOneOf, checkPoint } from "./_check.ts";
import { checkedSpace, distanceIn, lengthOf, type Metric, METRICS, type SpaceOptions } from "./_topology.ts";
import type { Point } from "./point.ts";

export type { Metric };

/** Every metric. */
export const all: readonly Metric[] = METRICS;

/** How to measure on a map that is made of hexes, or that wraps. */
export interface DistanceOptions extends SpaceOptions {
  /** The default is "euclidean". On hexes, distance counts steps, and this is refused. */
  readonly metric?: Metric;
}

const WHERE = "Metric.distance";

/**
 * Returns the distance between two points. On squares, their coordinates may be fractional. On a map that wraps, it is
 * the shortest way round. The default metric is euclidean.
 *
 * ```ts
 * import { Metric } from "gloam";
 * Metric.distance({ x: 0, y: 0 }, { x: 3, y: 4 }); // => 5
 * Metric.distance({ x: 0, y: 0 }, { x: 3, y: 4 }, "chebyshev"); // => 4
 * Metric.distance({ x: 0, y: 0 }, { x: 3, y: 4 }, { hex: "oddQ" }); // => 6
 * Metric.distance({ x: 0, y: 0 }, { x: 8, y: 0 }, { wrap: "x", map: { width: 9, height: 1 } }); // => 1
 * ```
 */
export function distance(from: Point, to: Point, measure: Metric | DistanceOptions = "euclidean"): number {
  const options = typeof measure === "object" ? measure : undefined;
  const metric = options ? options.metric ?? "euclidean" : measure as Metric;
  checkOneOf(WHERE, "metric", metric, METRICS);
  checkFinite(WHERE, "to.x - from.x", to.x - from.x, -1e150, 1e150);
  checkFinite(WHERE, "to.y - from.y", to.y - from.y, -1e150, 1e150);
  if (!options) return lengthOf(metric, to.x - from.x, to.y - from.y);
  const space = checkedSpace(WHERE, options);
  if (space.hex) {
    checkAbsent(WHERE, "metric", options.metric, "hex");
    checkPoint(WHERE, "from", from);
    checkPoint(WHERE, "to", to);
  }
  return distanceIn(space, metric, from, to);
}
