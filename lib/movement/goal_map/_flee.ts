import { checkDenseSize, checkedPoint, checkFinite } from "../../core/_check.ts";
import type { Option } from "../../core/_result.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { checkedCellSet } from "../_cell_set.ts";
import type { Accepted } from "../_options.ts";
import { measure } from "../_survey.ts";
import { type AddSource, BARRIER } from "../kernels/_flood.ts";
import type { Path } from "../path/_path.ts";
import { cellOf, recycle } from "../terrain/_field.ts";
import { readField } from "../terrain/_read.ts";
import { addOccupants, shapeField } from "../terrain/_shape.ts";
import { terrainOn } from "../terrain/_snapshot.ts";
import { pathDown } from "./_descent.ts";
import { asGoalMap, type FromGridOptions, isGoalMap, viewer } from "./_from_grid.ts";
import { rulesOn, withValues } from "./_goal_map.ts";
import type { GoalMap } from "./_types.ts";

const MAGNITUDE = 1.2;

/** How boldly to flee. A goal map keeps its own rules, so those of `fromGrid` are only for a plain grid. */
export interface FleeOptions extends FromGridOptions {
  /**
   * How bold the walker is. Above 1, it may run past the threat to reach a safer place further away. The default is
   * 1.2.
   */
  readonly magnitude?: number;
}

/** Makes every cell that has a value a goal, with that value times `-magnitude` as its offset. */
function inverted(
  where: string,
  map: GoalMap,
  magnitude: number,
  isWhole: boolean,
  obstacles: readonly Point[],
): GoalMap {
  const { x: left, y: top, width, height } = map.bounds;
  const rules = { ...rulesOn(where, map), obstacles: checkedCellSet(where, "goals", obstacles) };
  const field = readField(where, map.terrain, map.bounds);
  addOccupants(field, rules);
  const terrain = obstacles.length === 0 ? map.terrain : terrainOn(field);
  const { open } = shapeField(field, rules);
  const addSources = (add: AddSource): void => {
    for (let y = top; y < top + height; y++) {
      for (let x = left, cell = cellOf(field, x, y); x < left + width; x++, cell++) {
        if (open[cell] === 0) continue;
        const value = map.at(x, y);
        const offset = isWhole ? Math.trunc(-magnitude * value) : -magnitude * value;
        // The flood must keep out of the open cells that have no value, such as those beyond a `maxCost`.
        if (value === Infinity) add(cell, BARRIER);
        else if (Number.isFinite(offset)) add(cell, offset + 0);
        else checkFinite(where, "each value times the magnitude", offset);
      }
    }
  };
  const measured = measure(field, rules, true, addSources)!;
  recycle(field);
  return withValues({ ...map, terrain }, measured, false);
}

/**
 * Turns a map that leads to the goals into one that leads away from them. A walker may run past a goal to avoid being
 * cornered. Each cell gets the least, over all cells p, of `-magnitude * value(p)` plus the cost of the way to p.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const threat = pipe(Grid.make(6, 1, () => true), GoalMap.compute({ goals: [{ at: { x: 1, y: 0 } }] }));
 * Grid.toRows(pipe(threat, GoalMap.flee({ magnitude: 2 }))); // => [[-3, -4, -5, -6, -7, -8]]
 * ```
 */
export function flee(options: Accepted<FleeOptions> = {}): (map: Grid<number>) => GoalMap {
  const where = "GoalMap.flee";
  const { magnitude = MAGNITUDE } = options;
  checkFinite(where, "magnitude", magnitude, 0);
  const view = viewer(where, options);
  return (map) => inverted(where, isGoalMap(map) ? map : view(map), magnitude, false, []);
}

function hasWholeValues(map: GoalMap): boolean {
  const { x: left, y: top, width, height } = map.bounds;
  for (let y = top; y < top + height; y++) {
    for (let x = left; x < left + width; x++) if (map.at(x, y) !== Math.trunc(map.at(x, y))) return false;
  }
  return true;
}

/**
 * The path from a cell to safety that never steps on a goal. A cornered walker gets a path of one point, and one that no goal
 * can reach gets None. Each call makes a flee map, so for many walkers use `flee` once and then `path`.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const threat = pipe(Grid.make(9, 1, () => true), GoalMap.compute({ goals: [{ at: { x: 2, y: 0 } }] }));
 * const path = pipe(threat, GoalMap.pathAway({ x: 1, y: 0 }));
 * path._tag === "Some" && path.value.points; // => [{ x: 1, y: 0 }, { x: 0, y: 0 }]
 * ```
 */
export function pathAway(from: Point): (map: Grid<number>) => Option<Path> {
  const where = "GoalMap.pathAway";
  const start = checkedPoint(where, "from", from);
  return (grid) => {
    const map = asGoalMap(where, grid);
    checkDenseSize(where, map.bounds.width, map.bounds.height);
    // A map of whole steps stays in whole steps, which gives RogueSharp's paths.
    return pathDown(where, inverted(where, map, MAGNITUDE, hasWholeValues(map), map.goals), start);
  };
}
