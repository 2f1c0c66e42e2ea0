// Which of the cheapest ways is the path. Every kernel finds the same one, so memoised tables and the kind of storage
// change only the speed: out of each cell it takes the preferred step among those that lie on a cheapest way. That
// route is then straightened wherever this costs nothing.
import { fail, MAX_DECODED_CELLS } from "../../core/_check.ts";
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import type { Point } from "../../core/point.ts";
import type { Rules } from "../_best_first.ts";
import { accountsFor, type Gait, type Price, ROUNDING, stepOf } from "../_terrain.ts";
import type { Path } from "./_path.ts";

const HORIZONTAL = 0b1010;
const STRAIGHT = 0b1111;

/**
 * Of some steps, as bits, a diagonal one before a vertical before a horizontal: the order that jumping follows.
 * Diagonals that cost no more than a straight step come last instead, or the route would zigzag for nothing.
 */
export function preferredStep({ diagonal }: Gait, steps: number): number {
  if (diagonal <= 1) steps = steps & STRAIGHT || steps;
  return 31 - Math.clz32(steps & ~HORIZONTAL || steps);
}

/** The steps from a cell down to the value 0, where each value is the cheapest cost from its cell to there. */
export function traceDown(
  { where, gait }: Rules,
  { x, y }: Point,
  valueAt: (x: number, y: number) => number,
  price: Price,
): number[] {
  const steps: number[] = [];
  for (let value = valueAt(x, y); value > 0; value = valueAt(x, y)) {
    let best = 0;
    for (let step = 0; step < gait.steps; step++) {
      const lower = valueAt(x + STEP_X[step], y + STEP_Y[step]);
      if (lower < value && accountsFor(lower, price(x, y, step), value)) best |= 1 << step;
    }
    if (best === 0) fail(where, "the costs around a cell", "the same on every read", { x, y });
    const step = preferredStep(gait, best);
    steps.push(step);
    x += STEP_X[step];
    y += STEP_Y[step];
  }
  return steps;
}

/** `count` steps, of which `minors` are `minor` and the rest `major`, spread evenly as by Bresenham (1965). */
interface Line {
  readonly major: number;
  readonly minor: number;
  readonly count: number;
  readonly minors: number;
}

/** Writes a line's steps to `into`, unless it is blocked or costs more than `budget`. */
function tryLine(x: number, y: number, line: Line, price: Price, budget: number, into: number[]): boolean {
  const { major, minor, count, minors } = line;
  const start = into.length;
  const limit = budget * (1 + ROUNDING);
  for (let index = 0, error = count >> 1, cost = 0; index < count; index++) {
    error += minors;
    const step = error >= count ? minor : major;
    if (error >= count) error -= count;
    cost += price(x, y, step);
    if (cost > limit || cost === Infinity) {
      into.length = start;
      return false;
    }
    into.push(step);
    x += STEP_X[step];
    y += STEP_Y[step];
  }
  return true;
}

function lineOf(gait: Gait, dx: number, dy: number): Line {
  const across = dx < 0 ? 3 : 1;
  const down = dy < 0 ? 0 : 2;
  const wide = Math.abs(dx) >= Math.abs(dy);
  const long = Math.abs(wide ? dx : dy);
  const minors = Math.abs(wide ? dy : dx);
  const major = wide ? across : down;
  return gait.diagonal > 2
    ? { major, minor: wide ? down : across, count: long + minors, minors }
    : { major, minor: stepOf(STEP_X[across], STEP_Y[down]), count: long, minors };
}

function walkOut(from: Point, steps: readonly number[], price: Price): Path {
  let x = from.x + 0;
  let y = from.y + 0;
  let cost = 0;
  const points = new Array<Point>(steps.length + 1);
  points[0] = { x, y };
  for (let index = 0; index < steps.length; index++) {
    const step = steps[index];
    cost += price(x, y, step);
    points[index + 1] = { x: x += STEP_X[step], y: y += STEP_Y[step] };
  }
  return { points, cost };
}

/** The straight line between two cells, if it is open and within a budget. */
export function beeline(from: Point, to: Point, gait: Gait, price: Price, budget: number): Path | undefined {
  const line = lineOf(gait, to.x - from.x, to.y - from.y);
  const steps: number[] = [];
  const open = line.count < MAX_DECODED_CELLS && tryLine(from.x, from.y, line, price, budget, steps);
  return open ? walkOut(from, steps, price) : undefined;
}

/** Replaces each bend of a route (one run of steps and the next) by a straight line, where that costs no more. */
function straighten({ x, y }: Point, steps: readonly number[], gait: Gait, price: Price): number[] {
  const straightened: number[] = [];
  const endOfRun = (start: number): number => {
    let end = start;
    while (end < steps.length && steps[end] === steps[start]) end++;
    return end;
  };
  for (let start = 0; start < steps.length;) {
    const bend = endOfRun(start);
    const end = endOfRun(bend);
    let endX = x;
    let endY = y;
    let cost = 0;
    for (let index = start; index < end && end > bend && end - start > 2; index++) {
      cost += price(endX, endY, steps[index]);
      endX += STEP_X[steps[index]];
      endY += STEP_Y[steps[index]];
    }
    if (cost > 0 && tryLine(x, y, lineOf(gait, endX - x, endY - y), price, cost, straightened)) {
      x = endX;
      y = endY;
      start = end;
      continue;
    }
    for (; start < bend; start++) {
      straightened.push(steps[start]);
      x += STEP_X[steps[start]];
      y += STEP_Y[steps[start]];
    }
  }
  return straightened;
}

/** The path for a route that costs `cost`. */
export function pathAlong(from: Point, to: Point, steps: number[], cost: number, gait: Gait, price: Price): Path {
  return beeline(from, to, gait, price, cost) ?? walkOut(from, straighten(from, steps, gait, price), price);
}
