import { type Cells as AnyCells, checkedCells } from "../../core/_cells.ts";
import { checkedPoint, checkFinite, checkSameSize } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import { ROUNDING } from "../_costs.ts";
import type { Accepted, Crowd, Movement, Preference, StepCost, Stop, Terrain } from "../_options.ts";
import { checkMap, movementOf, type Rules, rulesOf, stopsBeside } from "../_rules.ts";
import { type Measured, type Source, survey } from "../_survey.ts";
import { placesBeside } from "../terrain/_moves.ts";
import { withRecordedSteps } from "../terrain/_step_record.ts";
import { storedByParts } from "./_stored.ts";
import type { GoalMap } from "./_types.ts";

/** A place that attracts. */
export interface Goal {
  /** Its cell. A goal off the map is ignored, and so is a blocked one unless walkers stop beside it. */
  readonly at: Point;
  /**
   * The value at the goal. A goal with a lower offset attracts from further away: one unit equals one step of cost 1.
   * The default is 0.
   */
  readonly offset?: number;
}

/** The goals, and how walkers get to them. */
export interface ComputeOptions extends Movement {
  /** Any number of goals, or plain cells: points, a mask or a `Spatial`. Of several on one cell, the most attractive counts. */
  readonly goals: readonly Goal[];
  /** "beside" leads to the cells from which one step would enter a goal, which may then be blocked. The default is "on". */
  readonly stop?: Stop;
  /** Cells to treat as blocked. A walker that stands on one can still step off it. */
  readonly obstacles?: readonly Point[];
  /** Cells that cost more to enter because others stand there. */
  readonly crowd?: Crowd;
  /** A factor on each step that the terrain allows. It is called only while the map is made. Links ignore it. */
  readonly stepCost?: StepCost;
  /** "fewestTurns" makes `path`, `next` and `direction` follow the best path that turns least. Each call looks at every best path. */
  readonly prefer?: Preference;
  /** Values above this, offsets included, become Infinity, and the work stays near the goals. The default is no limit. */
  readonly maxCost?: number;
}

/** A limit that a value passes if it is above it only by rounding. */
export function withTolerance(maxCost: number): number {
  return maxCost + Math.abs(maxCost) * ROUNDING;
}

function checkedGoals(where: string, goals: readonly Goal[] | AnyCells): Source[] {
  const list: readonly Partial<Goal & Point>[] = Array.isArray(goals)
    ? goals
    : checkedCells(where, "goals", goals as AnyCells);
  return Array.from(list, (goal) => {
    const offset = goal?.offset ?? 0;
    checkFinite(where, "each goal's offset", offset);
    return { at: checkedPoint(where, "each goal's at", goal?.at ?? goal as Point), value: offset + 0 };
  });
}

/**
 * Finds the cost from every cell to its best goal, so that any number of walkers can head there at no further cost.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const corridor = Grid.make(5, 1, () => true);
 * const goals = [{ at: { x: 0, y: 0 } }, { at: { x: 4, y: 0 }, offset: -1 }];
 * Grid.toRows(pipe(corridor, GoalMap.compute({ goals }))); // => [[0, 1, 1, 0, -1]]
 * ```
 */
export function compute(options: Accepted<ComputeOptions>): (terrain: Terrain) => GoalMap {
  const where = "GoalMap.compute";
  const { maxCost = Infinity } = options;
  if (maxCost !== Infinity) checkFinite(where, "maxCost", maxCost);
  const rules = rulesOf(where, options, withTolerance(maxCost));
  const isBeside = stopsBeside(where, options.stop);
  const goals = checkedGoals(where, options.goals);
  return (live) => {
    checkMap(rules, live);
    const sources = isBeside
      ? goals.flatMap(({ at, value }) => placesBeside(live, rules, at).map((at) => ({ at, value })))
      : goals;
    const { values, terrain, bounds, stepCosts, slope } = survey(live, rules, true, sources);
    return storedByParts(Object.assign(values, {
      terrain,
      movement: movementOf(rules) as GoalMap["movement"],
      goals: goals.map(({ at }) => ({ ...at })),
      bounds,
      summed: false,
      ...(maxCost < Infinity && { maxCost }),
      ...(rules.fewestTurns && { prefer: "fewestTurns" as const }),
      ...(stepCosts && { stepCosts }),
      ...(slope && { slope }),
    }));
  };
}

/** The rules by which walkers move on a goal map's terrain. */
export function rulesOn(where: string, map: GoalMap): Rules {
  const rules = rulesOf(where, map.prefer ? { ...map.movement, prefer: map.prefer } : map.movement);
  checkMap(rules, map);
  if (map.slope) checkSameSize(where, "slope", map.slope, map);
  return withRecordedSteps(rules, map.stepCosts);
}

/** Other values over the same ground. */
export function withValues(model: GoalMap, { values, slope }: Measured, summed: boolean): GoalMap {
  const { terrain, movement, bounds, maxCost, prefer, stepCosts } = model;
  return storedByParts(Object.assign(values, {
    terrain,
    movement,
    goals: [],
    bounds,
    summed,
    ...(maxCost !== undefined && { maxCost }),
    ...(prefer && { prefer }),
    ...(stepCosts && { stepCosts }),
    ...(slope && { slope }),
  }));
}
