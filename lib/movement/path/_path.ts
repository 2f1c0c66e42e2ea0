import type { Eq as EqOf } from "../../deps/types.ts";
import { isSamePoint } from "../../core/_bounds.ts";
import { checkFinite, checkLimit } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import { ROUNDING } from "../_costs.ts";
import type { Accepted, Cells, Crowd, Movement, Preference, StepCost, Stop } from "../_options.ts";
import { type Rules, rulesOf } from "../_rules.ts";

/** A way from one cell to another. */
export interface Path {
  /** The cells in order, with both ends. */
  readonly points: readonly Point[];
  /** The sum of the costs of the moves. The first cell is free. */
  readonly cost: number;
}

/**
 * Two paths are equal if they have the same points, in the same order, and the same cost.
 *
 * ```ts
 * import { Path } from "gloam";
 * const stay = { points: [{ x: 1, y: 2 }], cost: 0 };
 * Path.Eq.equals(stay, structuredClone(stay)); // => true
 * ```
 */
export const Eq: EqOf<Path> = {
  equals: (first, second) =>
    first.cost === second.cost && first.points.length === second.points.length &&
    first.points.every((point, index) => isSamePoint(point, second.points[index])),
};

/** How a walker moves, and what its steps cost. */
export interface TravelOptions extends Movement {
  /** Cells to treat as blocked. A mask that is a view is read during the search, like the terrain. */
  readonly obstacles?: Cells;
  /** Cells that cost more to enter because others stand there. */
  readonly crowd?: Crowd;
  /** A factor on each step that the terrain allows, for slopes, currents and one-way doors. Links ignore it. */
  readonly stepCost?: StepCost;
  /** Which of the cheapest paths to take. The default is "straight". */
  readonly prefer?: Preference;
  /** The search stops at this cost, and finds no path that costs more. The default is no limit. */
  readonly maxCost?: number;
  /**
   * A promise that no open cell costs less than this (times its `stepCost`, if there is one). It speeds up searches of
   * large numeric views and those with a `stepCost`. If it is true, it never changes the answer. If it is false, the
   * search throws or gives a path that is not the cheapest.
   */
  readonly minCost?: number;
}

/** The two ends of a path, and how to travel between them. */
export interface FindOptions extends TravelOptions {
  /** The first cell. It may be blocked, since the walker stands there. */
  readonly from: Point;
  /** The cell to go to. */
  readonly to: Point;
  /** "beside" ends the path one step before `to`, which may then be blocked. The default is "on". */
  readonly stop?: Stop;
}

export function travelRules(where: string, options: Accepted<TravelOptions>): Rules {
  const { maxCost = Infinity, minCost = 0 } = options;
  checkLimit(where, "maxCost", maxCost);
  checkFinite(where, "minCost", minCost, 0);
  // A path's own cost must pass as its limit, in whichever order a kernel adds it up.
  return rulesOf(where, options, maxCost * (1 + ROUNDING), minCost);
}
