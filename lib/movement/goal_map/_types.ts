import type { Point, Rect } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Movement, Preference, Terrain } from "../_options.ts";

/** The cost from each cell to its best goal, plus that goal's offset. Infinity where no goal can be reached. */
export interface GoalMap extends Grid<number> {
  /**
   * The terrain as it was when the map was made, with the obstacles blocked and the crowd's cost added. Outside
   * `bounds`, open cells may show as blocked. So may those far from any value, once a large map has been stored.
   */
  readonly terrain: Terrain;
  /** The movement that the map was made for. On hexes it has no `diagonal` and no `corners`. */
  readonly movement: Movement & Required<Pick<Movement, "diagonal" | "corners">>;
  /** The cells that were given as goals. A flee map or a sum has none. */
  readonly goals: readonly Point[];
  /** A rectangle outside which every value is Infinity. */
  readonly bounds: Rect;
  /**
   * Whether the values are a sum or a grid of your own. If so, the difference between two cells is not the cost of a
   * step.
   */
  readonly summed: boolean;
  /** The limit that the map was made with, or that the map it came from was made with. */
  readonly maxCost?: number;
  /** Which of the best paths a walker takes, if that was given. */
  readonly prefer?: Preference;
  /** What `stepCost` answered, if it was given: a grid for each of N, E, S, W, NE, SE, SW and NW, 64 bytes a cell in all. */
  readonly stepCosts?: readonly Grid<number>[];
  /** With links of cost 0: the values with a trace added for each such link on the way, which walkers go down. */
  readonly slope?: Grid<number>;
}
