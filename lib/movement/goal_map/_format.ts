import { checkInteger } from "../../core/_check.ts";
import { getShow, type Grid } from "../../core/grid/mod.ts";

/** How values are written. */
export interface FormatOptions {
  /** The number of decimals, from 0 to 20. The default is 0. */
  readonly decimals?: number;
  /** What stands for a cell that reaches no goal. The default is "#". */
  readonly unreachable?: string;
}

/**
 * Writes a goal map, or any grid of costs, as a table whose columns line up.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const terrain = Grid.fromRows([[true, false], [true, true]]);
 * pipe(terrain, GoalMap.compute({ goals: [{ at: { x: 0, y: 0 } }] }), GoalMap.format({ decimals: 1 })); // => "0.0   #\n1.0 1.4"
 * ```
 */
export function format({ decimals = 0, unreachable = "#" }: FormatOptions = {}): (map: Grid<number>) => string {
  checkInteger("GoalMap.format", "decimals", decimals, 0, 20);
  const show = (value: number): string =>
    value === Infinity ? unreachable : value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
  return getShow({ show }).show;
}
