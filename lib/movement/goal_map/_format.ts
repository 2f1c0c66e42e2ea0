import { checkInteger } from "../../core/_check.ts";
import { getShow, type Grid } from "../../core/grid/mod.ts";

const WIDEST_FIELD = 1000;

/** How values are written. */
export interface FormatOptions {
  /** The number of decimals, from 0 to 20. The default is 0. */
  readonly decimals?: number;
  /** What stands for a cell that reaches no goal. The default is "#". */
  readonly unreachable?: string;
  /** The least number of characters for each value, up to 1,000. By default, the longest value sets the width. */
  readonly fieldWidth?: number;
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
export function format(options: FormatOptions = {}): (map: Grid<number>) => string {
  const { decimals = 0, unreachable = "#", fieldWidth = 0 } = options;
  checkInteger("GoalMap.format", "decimals", decimals, 0, 20);
  checkInteger("GoalMap.format", "fieldWidth", fieldWidth, 0, WIDEST_FIELD);
  const text = (value: number): string =>
    value === Infinity ? unreachable : value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
  return getShow({ show: (value: number) => text(value).padStart(fieldWidth) }).show;
}
