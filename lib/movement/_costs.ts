// The arithmetic of costs, and lower bounds on them.
import { fail } from "../core/_check.ts";
import type { Point } from "../core/point.ts";
import type { Size } from "../core/rect.ts";
import { shiftOf, type StepRule } from "./_neighbors.ts";
import type { Rules } from "./_rules.ts";

/** Sums of the same costs in different orders differ by rounding. Within this share, they count as equal. */
export const ROUNDING = 1e-11;

/** Whether a move of some cost to a cell valued `lower` explains the value `higher`, apart from rounding. */
export function accountsFor(lower: number, cost: number, higher: number): boolean {
  const sum = lower + cost;
  return sum <= higher + 1e-6 * cost && sum <= higher + ROUNDING * (Math.abs(higher) + cost) && lower < higher &&
    cost < Infinity;
}

/** A sum that is always above `value`, so that even a move too cheap to count leaves a slope to follow. */
export function addCost(value: number, cost: number): number {
  const sum = value + cost;
  return sum > value ? sum : value + Math.abs(value) * Number.EPSILON + Number.MIN_VALUE;
}

/** Stands for the public function's name while reading cells that the search might never have looked at. */
export const TENTATIVE = "";
const FLAWED = /* @__PURE__ */ Symbol();

/** The result of a `TENTATIVE` read, or undefined if it meets a bad cell. Whatever a view throws goes on its way. */
export function unlessFlawed<A>(read: () => A): A | undefined {
  try {
    return read();
  } catch (error) {
    if (error !== FLAWED) throw error;
  }
}

/** A cell's cost to enter, with 0 for every blocked cell. All the cells of a terrain must be of one type. */
export function entryCost(where: string, isBoolean: boolean, value: unknown, x: number, y: number): number {
  if (isBoolean ? typeof value !== "boolean" : !(typeof value === "number" && value >= 0)) {
    if (where === TENTATIVE) throw FLAWED;
    const isMixed = isBoolean ? typeof value === "number" : typeof value === "boolean";
    const expected = (isBoolean ? "a boolean" : "a cost of at least 0") + (isMixed ? ", like its other cells" : "");
    fail(where, `the terrain at (${x}, ${y})`, expected, value);
  }
  return value === Infinity ? 0 : Number(value);
}

/** The cost of the offset (dx, dy) over open squares of cost 1. Where diagonals cost less than 1, it is a lower bound. */
export function octile({ perSum, perDifference }: StepRule, dx: number, dy: number): number {
  const across = Math.abs(dx);
  const down = Math.abs(dy);
  return perSum * (across + down) + perDifference * Math.abs(across - down);
}

/** How far apart two places are along an axis, going the shorter way round if it wraps. */
export function separation(offset: number, wraps: boolean, length: number): number {
  const direct = wraps ? Math.abs(offset) % length : Math.abs(offset);
  return wraps ? Math.min(direct, length - direct) : direct;
}

/** A lower bound on the cost of walking between (x, y) and a point over ground of cost 1, without links. */
export function openDistance({ stepRule, wrapsX, wrapsY }: Rules, map: Size, x: number, y: number, to: Point): number {
  const { hex, hasRows } = stepRule;
  const stagger = hex ? (shiftOf(stepRule, to.x, to.y) - shiftOf(stepRule, x, y)) / 2 : 0;
  const across = separation(to.x - x + (hasRows ? stagger : 0), wrapsX, map.width);
  const down = separation(to.y - y + (hasRows ? 0 : stagger), wrapsY, map.height);
  if (!hex) return octile(stepRule, across, down);
  return hasRows ? Math.max(down, across + down / 2) : Math.max(across, down + across / 2);
}

/** A lower bound on the cost of every way from a cell that takes a link, where no cell costs less than `minCost`. */
export function costViaLinks(rules: Rules, map: Size, { x, y }: Point, minCost: number): number {
  let least = Infinity;
  for (const { from, cost } of rules.links) {
    least = Math.min(least, minCost * openDistance(rules, map, x, y, from) + cost);
  }
  return least;
}
