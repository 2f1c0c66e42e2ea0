import type { Grid } from "../../core/grid/mod.ts";
import type { Accepted } from "../_options.ts";
import { checkedAim, findSighting, type LineOfSightOptions, offsetsOf } from "./_aim.ts";

/**
 * Whether `to` is in the symmetric field of view of `from`. It reads at most two cells a step, and their
 * neighbours if corners are closed. It throws if the two are more than 2^24 cells apart.
 *
 * ```ts
 * import { Fov, Grid } from "gloam";
 * const corridor = Grid.fromRows([[true, true, false, true]]);
 * Fov.lineOfSight({ from: { x: 0, y: 0 }, to: { x: 2, y: 0 } })(corridor); // => true
 * Fov.lineOfSight({ from: { x: 0, y: 0 }, to: { x: 3, y: 0 } })(corridor); // => false
 * ```
 */
export function lineOfSight(options: Accepted<LineOfSightOptions>): (transparent: Grid<boolean>) => boolean {
  const aim = checkedAim("Fov.lineOfSight", options);
  return (transparent) => findSighting(aim, transparent, offsetsOf(aim, transparent)) !== undefined;
}
