import { checkFinite, checkLimit, fail } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rules } from "../_best_first.ts";
import { gaitOf, type Movement, ROUNDING, type StepCost } from "../_terrain.ts";

/** A way from one cell to another. */
export interface Path {
  /** The cells in order, with both ends. */
  readonly points: readonly Point[];
  /** The sum of the steps' costs. The first cell is free. */
  readonly cost: number;
}

/** How a walker moves and what it will pay. */
export interface TravelOptions extends Movement {
  /** A factor on each step that the terrain allows, for slopes, currents and one-way doors. */
  readonly stepCost?: StepCost;
  /** Ways that cost more than this count as none. It bounds the search. The default is no limit. */
  readonly maxCost?: number;
  /**
   * A promise that no open cell costs less than this (times its `stepCost`, if there is one). It speeds up searches of
   * large numeric views and those with a `stepCost`, and if it is true, never changes the answer.
   */
  readonly minCost?: number;
}

/** The two ends of a path, and how to travel between them. */
export interface FindOptions extends TravelOptions {
  /** The first cell. It may be blocked, since the walker stands there. */
  readonly from: Point;
  /** The last cell. */
  readonly to: Point;
}

export function rulesOf(where: string, options: TravelOptions): Rules {
  const { maxCost = Infinity, minCost = 0, stepCost } = options;
  checkLimit(where, "maxCost", maxCost);
  checkFinite(where, "minCost", minCost, 0);
  if (stepCost !== undefined && typeof stepCost !== "function") fail(where, "stepCost", "a function", stepCost);
  // A path's own cost must pass as its limit, in whichever order a kernel adds it up.
  return { where, gait: gaitOf(where, options), maxCost: maxCost * (1 + ROUNDING), minCost, stepCost, inward: false };
}
