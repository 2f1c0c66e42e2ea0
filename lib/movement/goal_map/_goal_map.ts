import { areaOf } from "../../core/_bounds.ts";
import { checkArray, checkedPoint, checkFinite, checkSameSize, checkSize, fail } from "../../core/_check.ts";
import { type Grid, numberGrid } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import { plainRules } from "../_flood.ts";
import { placed, survey } from "../_survey.ts";
import { gaitOf, type Movement, ROUNDING, type Terrain } from "../_terrain.ts";

/** The cost from each cell to its best goal, plus that goal's offset. Infinity where no goal can be reached. */
export interface GoalMap extends Grid<number> {
  /** The terrain as it was when the map was made, with the obstacles blocked. It holds good within `bounds`. */
  readonly terrain: Terrain;
  /** The movement that the map was made for. */
  readonly movement: Required<Movement>;
  /** The cells that were given as goals. A flee map or a sum has none. */
  readonly goals: readonly Point[];
  /** A rectangle outside which every value is Infinity. */
  readonly bounds: Rect;
  /** Whether the values are a weighted sum, whose slopes say nothing about the cost of a step. */
  readonly summed: boolean;
}

/** A place that attracts. */
export interface Goal {
  /** Its cell. A goal that is off the map or blocked counts for nothing. */
  readonly at: Point;
  /** The goal's own value: lower attracts more, and one unit is worth one plain step. The default is 0. */
  readonly offset?: number;
}

/** The goals, and how walkers get to them. */
export interface ComputeOptions extends Movement {
  /** Any number of goals. Of several on one cell, the most attractive counts. */
  readonly goals: readonly Goal[];
  /** Cells to treat as blocked, such as those where other monsters stand. */
  readonly obstacles?: readonly Point[];
  /** Values above this, offsets included, become Infinity, and the work stays in a rectangle around the goals. The default is no limit. */
  readonly maxCost?: number;
}

/** One of the things that a walker wants. */
export interface Desire {
  /** Where to get it. */
  readonly map: GoalMap;
  /** How much it is wanted. A negative weight repels. The default is 1. */
  readonly weight?: number;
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
export function compute(options: ComputeOptions): (terrain: Terrain) => GoalMap {
  const where = "GoalMap.compute";
  const { goals, obstacles = [], maxCost = Infinity, diagonal = Math.SQRT2, corners = "squeeze" } = options;
  if (maxCost !== Infinity) checkFinite(where, "maxCost", maxCost);
  // A value that is the limit but for rounding must pass.
  const rules = { ...plainRules(where, gaitOf(where, options), true), maxCost: maxCost + Math.abs(maxCost) * ROUNDING };
  checkArray(where, "goals", goals);
  checkArray(where, "obstacles", obstacles);
  const seeds = goals.map((goal) => {
    checkFinite(where, "each goal's offset", goal?.offset ?? 0);
    return { at: checkedPoint(where, "each goal's at", goal?.at), offset: goal.offset };
  });
  const walls = obstacles.map((obstacle) => checkedPoint(where, "each obstacle", obstacle));
  return (live) => {
    checkSize(where, live.width, live.height);
    const { values, terrain, bounds } = survey(live, rules, seeds, walls);
    const cells = seeds.map(({ at }) => at);
    return Object.assign(values, { terrain, movement: { diagonal, corners }, goals: cells, bounds, summed: false });
  };
}

export function checkGoalMap(where: string, map: GoalMap): void {
  if (!map?.movement || !map.terrain) fail(where, "the map", "a goal map, such as GoalMap.compute gives", map);
  checkSize(where, map.width, map.height);
}

/** Other values over the same ground. */
export function withValues({ terrain, movement, bounds }: GoalMap, values: Grid<number>, summed: boolean): GoalMap {
  return Object.assign(values, { terrain, movement, goals: [], bounds, summed });
}

/**
 * The weighted sum of goal maps of one size, for a walker with several desires. A cell is Infinity if it is so in any
 * map whose weight is not 0. The sum has the terrain and movement of the first such map.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const towards = (x: number) => pipe(Grid.make(3, 1, () => true), GoalMap.compute({ goals: [{ at: { x, y: 0 } }] }));
 * Grid.toRows(GoalMap.sum([{ map: towards(0) }, { map: towards(2), weight: 3 }])); // => [[6, 4, 2]]
 * ```
 */
export function sum(desires: readonly Desire[]): GoalMap {
  const where = "GoalMap.sum";
  if (!(desires?.length > 0)) fail(where, "desires", "an array of at least 1", desires);
  for (const { map, weight = 1 } of desires) {
    checkGoalMap(where, map);
    checkSameSize(where, "each map", map, desires[0].map);
    checkFinite(where, "each weight", weight);
  }
  const felt = desires.filter(({ weight }) => weight !== 0);
  const first = (felt[0] ?? desires[0]).map;
  const { x: left, y: top, width, height } = first.bounds;
  const cells = new Float64Array(areaOf(first.bounds));
  for (const { map, weight = 1 } of felt.length > 0 ? felt : [desires[0]]) {
    for (let y = top, index = 0; y < top + height; y++) {
      for (let x = left; x < left + width; x++, index++) {
        const value = map.at(x, y);
        if (value === Infinity || cells[index] === Infinity) cells[index] = Infinity;
        else checkFinite(where, "each sum", cells[index] += weight * value);
      }
    }
  }
  return withValues(first, placed(first, first.bounds, numberGrid(width, height, cells), Infinity), true);
}
