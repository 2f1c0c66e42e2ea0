/** How distance is measured. Within a radius, these give a disc, a diamond and a square. */
export type Metric = "euclidean" | "manhattan" | "chebyshev";

export const METRICS: readonly Metric[] = ["euclidean", "manhattan", "chebyshev"];

/** The length of the offset (dx, dy). Every radius in the library keeps `lengthOf(…) <= radius`. */
export function lengthOf(metric: Metric, dx: number, dy: number): number {
  if (metric === "euclidean") return Math.sqrt(dx * dx + dy * dy);
  return metric === "manhattan" ? Math.abs(dx) + Math.abs(dy) : Math.max(Math.abs(dx), Math.abs(dy));
}
