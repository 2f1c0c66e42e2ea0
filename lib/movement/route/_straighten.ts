// Makes a route look straight wherever that costs nothing. A route is a list of headings. Coordinates here are not
// wrapped, so that a line can cross a seam. On a small map, this costs more than the search does.
import { MAX_DECODED_CELLS } from "../../core/_check.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { ROUNDING } from "../_costs.ts";
import { shiftOf, stepAlong, stepOf, type StepRule } from "../_neighbors.ts";
import type { Pricer } from "../terrain/_pricer.ts";

/** `count` steps, of which `minors` follow the heading `minor` and the rest `major`. */
interface Line {
  readonly major: number;
  readonly minor: number;
  readonly count: number;
  readonly minors: number;
}

const signOf = (offset: number): number => offset < 0 ? -1 : 1;

function squareLine({ diagonal }: StepRule, dx: number, dy: number): Line {
  const across = dx < 0 ? 3 : 1;
  const down = dy < 0 ? 0 : 2;
  const isWide = Math.abs(dx) >= Math.abs(dy);
  const long = Math.abs(isWide ? dx : dy);
  const minors = Math.abs(isWide ? dy : dx);
  const major = isWide ? across : down;
  return diagonal > 2
    ? { major, minor: isWide ? down : across, count: long + minors, minors }
    : { major, minor: stepOf(signOf(dx), signOf(dy)), count: long, minors };
}

/** `halves` is the offset along the shifted rows or columns, in half hexes, and `lines` is how many of them it crosses. */
function hexLine({ hasRows }: StepRule, halves: number, lines: number): Line {
  const heading = (along: number, across: number): number => hasRows ? stepOf(along, across) : stepOf(across, along);
  const slant = heading(signOf(halves), signOf(lines));
  const others = (Math.abs(halves) - Math.abs(lines)) / 2;
  return others >= 0
    ? { major: slant, minor: heading(signOf(halves), 0), count: Math.abs(lines) + others, minors: others }
    : { major: slant, minor: heading(-signOf(halves), signOf(lines)), count: Math.abs(lines), minors: -others };
}

function lineBetween(rule: StepRule, x: number, y: number, toX: number, toY: number): Line {
  if (!rule.hex) return squareLine(rule, toX - x, toY - y);
  const stagger = shiftOf(rule, toX, toY) - shiftOf(rule, x, y);
  return rule.hasRows
    ? hexLine(rule, 2 * (toX - x) + stagger, toY - y)
    : hexLine(rule, 2 * (toY - y) + stagger, toX - x);
}

/**
 * Adds the straight line between two cells to a route, with its two headings spread evenly (Bresenham, 1965). Returns
 * false, and adds nothing, if the line is blocked or costs more than `budget`.
 */
export function tryLine(
  pricer: Pricer,
  x: number,
  y: number,
  toX: number,
  toY: number,
  budget: number,
  route: number[],
): boolean {
  const { stepRule } = pricer.rules;
  const { major, minor, count, minors } = lineBetween(stepRule, x, y, toX, toY);
  if (count >= MAX_DECODED_CELLS) return false;
  const start = route.length;
  const limit = budget * (1 + ROUNDING);
  for (let index = 0, error = count >> 1, cost = 0; index < count; index++) {
    error += minors;
    const heading = error >= count ? minor : major;
    if (error >= count) error -= count;
    const step = stepAlong(stepRule, heading, x, y);
    cost += pricer.price(x, y, step);
    if (cost > limit || cost === Infinity) {
      while (route.length > start) route.pop();
      return false;
    }
    route.push(heading);
    x += STEP_X[step];
    y += STEP_Y[step];
  }
  return true;
}

/** Where part of a route ends, and what it costs. */
export function follow(
  pricer: Pricer,
  x: number,
  y: number,
  route: readonly number[],
  start: number,
  end: number,
): Point & { readonly cost: number } {
  const { stepRule } = pricer.rules;
  let cost = 0;
  for (let index = start; index < end; index++) {
    const step = stepAlong(stepRule, route[index], x, y);
    cost += pricer.priceAllowed(x, y, step);
    x += STEP_X[step];
    y += STEP_Y[step];
  }
  return { x, y, cost };
}

function endOfRun(route: readonly number[], start: number): number {
  let end = start;
  while (end < route.length && route[end] === route[start]) end++;
  return end;
}

/** Adds a route to `into`, with each bend (one run of steps and the next) made a straight line where that is free. */
export function straightenBends(pricer: Pricer, { x, y }: Point, route: readonly number[], into: number[]): void {
  for (let start = 0; start < route.length;) {
    const bend = endOfRun(route, start);
    const end = endOfRun(route, bend);
    if (end > bend && end - start > 2) {
      const after = follow(pricer, x, y, route, start, end);
      if (after.cost > 0 && tryLine(pricer, x, y, after.x, after.y, after.cost, into)) {
        x = after.x;
        y = after.y;
        start = end;
        continue;
      }
    }
    for (; start < bend; start++) {
      const step = stepAlong(pricer.rules.stepRule, route[start], x, y);
      into.push(route[start]);
      x += STEP_X[step];
      y += STEP_Y[step];
    }
  }
}
