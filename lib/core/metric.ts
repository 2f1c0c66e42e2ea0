/**
 * Distances between points.
 *
 * @module
 */
import { checkFinite, checkOneOf } from "./_check.ts";
import { lengthOf, type Metric, METRICS } from "./_topology.ts";
import type { Point } from "./point.ts";

export type { Metric };

/** Every metric. */
export const all: readonly Metric[] = METRICS;

/**
 * Returns the distance between two points. Their coordinates may be fractional. The default metric is euclidean.
 *
 * ```ts
 * import { Metric } from "gloam";
 * Metric.distance({ x: 0, y: 0 }, { x: 3, y: 4 }); // => 5
 * Metric.distance({ x: 0, y: 0 }, { x: 3, y: 4 }, "chebyshev"); // => 4
 * ```
 */
export function distance(from: Point, to: Point, metric: Metric = "euclidean"): number {
  checkOneOf("Metric.distance", "metric", metric, METRICS);
  checkFinite("Metric.distance", "to.x - from.x", to.x - from.x, -1e150, 1e150);
  checkFinite("Metric.distance", "to.y - from.y", to.y - from.y, -1e150, 1e150);
  return lengthOf(metric, to.x - from.x, to.y - from.y);
}
