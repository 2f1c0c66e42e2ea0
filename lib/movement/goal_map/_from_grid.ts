import { areaOf, boundsOf } from "../../core/_bounds.ts";
import { checkOneOf, checkSameSize, fail, MAX_DECODED_CELLS } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { extentOf, GridValue, isGrid, MOST_CELLS_LISTED, sparseGrid } from "../../core/grid/_internal.ts";
import type { Accepted, Cells, Crowd, Movement, Preference, StepCost, Terrain } from "../_options.ts";
import { checkMap, movementOf, type Rules, rulesOf } from "../_rules.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { hasOccupants } from "../terrain/_shape.ts";
import { stepViews } from "../terrain/_step_record.ts";
import type { GoalMap } from "./_types.ts";
import { cropped, windowsAround } from "./_stored.ts";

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

/** A view that keeps what is known about the cells outside some windows, so that it is stored by those alone. */
function mapped<A>(grid: Grid<number>, change: (value: number, x: number, y: number) => A): Grid<A> {
  const at = (x: number, y: number): A => change(grid.at(x, y), x, y);
  const extent = areaOf(grid) > MOST_CELLS_LISTED ? extentOf(grid) : undefined;
  if (typeof extent?.outside !== "number" || Number.isNaN(extent.outside)) {
    return new GridValue(grid.width, grid.height, at);
  }
  return sparseGrid(grid, at, { outside: change(extent.outside, 0, 0), windows: extent.windows });
}

/** The fields of a map that is too large to store whole. */
function storableFields(map: GoalMap): object {
  const { width: _width, height: _height, at: _at, ...fields } = map;
  const windows = windowsAround(map, extentOf(map)!.windows);
  const storable = (grid: Grid<unknown>): Grid<unknown> => extentOf(grid) ? grid : cropped(grid, windows);
  return {
    ...fields,
    terrain: storable(map.terrain),
    ...(map.stepCosts && { stepCosts: map.stepCosts.map(storable) }),
  };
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
    const sought = (value: number, x: number, y: number): number => {
      if (typeof value !== "number" || Number.isNaN(value)) fail(where, `the value at (${x}, ${y})`, "a number", value);
      return value === Infinity || seek === "lowest" ? value : 0 - value;
    };
    const slope = isGoalMap(values) && values.slope;
    const ground = withOccupants(terrain ?? mapped(values, (value, x, y) => sought(value, x, y) < Infinity), rules);
    const fields = {
      terrain: ground,
      movement: movementOf(rules) as GoalMap["movement"],
      goals: [],
      bounds: boundsOf(values),
      summed: true,
      ...(rules.fewestTurns && { prefer: "fewestTurns" as const }),
      ...(rules.stepFactor && { stepCosts: stepViews(ground, rules) }),
      ...(slope && { slope: mapped(slope, sought) }),
    };
    const map = Object.assign(mapped(values, sought), fields);
    if (areaOf(map) <= MAX_DECODED_CELLS || !extentOf(map)) return map;
    return Object.defineProperty(map, "storedFields", { value: () => storableFields(map) });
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
