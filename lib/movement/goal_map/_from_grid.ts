import { boundsOf } from "../../core/_bounds.ts";
import { checkOneOf, checkSameSize, fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { GridValue, isGrid } from "../../core/grid/_internal.ts";
import type { Accepted, Cells, Crowd, Movement, Preference, StepCost, Terrain } from "../_options.ts";
import { checkMap, movementOf, type Rules, rulesOf } from "../_rules.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { hasOccupants } from "../terrain/_shape.ts";
import { stepViews } from "../terrain/_step_record.ts";
import type { GoalMap } from "./_goal_map.ts";

/** How walkers follow a grid of your own. */
export interface FromGridOptions extends Movement {
  /** Whether walkers go down to the "lowest" values (the default), or up to the "highest", as with a scent. */
  readonly seek?: "lowest" | "highest";
  /** Where they can walk. By default that is every cell whose value is not Infinity. */
  readonly terrain?: Terrain;
  /** Cells to treat as blocked. A walker that stands on one can still step off it. */
  readonly obstacles?: Cells;
  /** Cells that cost more. Costs count in the cost of a path and in a flee map, but do not choose a walker's step. */
  readonly crowd?: Crowd;
  /** A factor on the cost of each step. 0 or Infinity forbids the step. */
  readonly stepCost?: StepCost;
  /** "fewestTurns" picks, among equally good steps, those that turn least. */
  readonly prefer?: Preference;
}

/** A view of a terrain with the obstacles blocked and the crowd's cost added. */
function withOccupants(terrain: Terrain, rules: Rules): Terrain {
  if (!hasOccupants(rules)) return terrain;
  const pricer = new Pricer({ ...rules, size: 1 }, terrain);
  return new GridValue(terrain.width, terrain.height, (x, y) => pricer.costAt(x, y));
}

export function viewer(where: string, options: Accepted<FromGridOptions>): (values: Grid<number>) => GoalMap {
  const { seek = "lowest", terrain } = options;
  checkOneOf(where, "seek", seek, ["lowest", "highest"]);
  if (terrain !== undefined && !isGrid(terrain)) fail(where, "terrain", "a grid", terrain);
  const rules = rulesOf(where, options);
  return (values) => {
    if (!isGrid(values)) fail(where, "the map", "a goal map or a grid of numbers", values);
    checkMap(rules, values);
    if (terrain) checkSameSize(where, "terrain", terrain, values);
    const { width, height } = values;
    const at = (x: number, y: number): number => {
      const value = values.at(x, y);
      if (typeof value !== "number" || Number.isNaN(value)) fail(where, `the value at (${x}, ${y})`, "a number", value);
      if (value === Infinity || seek === "lowest") return value;
      return 0 - value;
    };
    const ground = withOccupants(terrain ?? new GridValue(width, height, (x, y) => at(x, y) < Infinity), rules);
    return Object.assign(new GridValue(width, height, at), {
      terrain: ground,
      movement: movementOf(rules) as GoalMap["movement"],
      goals: [],
      bounds: boundsOf(values),
      summed: true,
      ...(rules.fewestTurns && { prefer: "fewestTurns" as const }),
      ...(rules.stepFactor && { stepCosts: stepViews(ground, rules) }),
    });
  };
}

/**
 * Shows any grid of numbers as a goal map, so that walkers can follow a scent, a sound or a height. Each step goes to
 * the best neighbour, until none is better than the cell itself. The result is a view, so it costs nothing to make.
 * With `seek: "highest"` its values are negated, apart from Infinity, which always marks a cell to keep out of.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const scent = Grid.fromRows([[1, 2, 9], [0, 4, 5]]);
 * const trail = pipe(scent, GoalMap.fromGrid({ seek: "highest", diagonal: false }));
 * pipe(trail, GoalMap.direction({ x: 1, y: 1 })); // => { _tag: "Some", value: "east" }
 * ```
 */
export function fromGrid(options: Accepted<FromGridOptions> = {}): (values: Grid<number>) => GoalMap {
  return viewer("GoalMap.fromGrid", options);
}

export function isGoalMap(map: Grid<number>): map is GoalMap {
  const { movement, terrain } = Object(map) as Partial<GoalMap>;
  return Boolean(movement && terrain);
}

/** A goal map as it is, or any other grid as `fromGrid` shows it by default. */
export function asGoalMap(where: string, map: Grid<number>): GoalMap {
  return isGoalMap(map) ? map : viewer(where, {})(map);
}
