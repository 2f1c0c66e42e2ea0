// Which of the cheapest ways is the path. Out of each cell it takes the preferred heading among those that lie on a
// cheapest way, and that route is then straightened. Every kernel leads to the same one, so tables and the kind of
// storage change only the speed.
import { lowestBit } from "../../core/_bits.ts";
import { fail } from "../../core/_check.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { keyOf } from "../_cell_set.ts";
import { accountsFor } from "../_costs.ts";
import { blockAround, exitTable, opposite, preferredHeading, stepAlong, type StepRule } from "../_neighbors.ts";
import { hasShortcuts } from "../_rules.ts";
import { improvableNeighbors } from "../kernels/_best_first.ts";
import type { Path } from "../path/_path.ts";
import type { Field } from "../terrain/_field.ts";
import { FIRST_LINK, type Move, movesAt } from "../terrain/_moves.ts";
import type { Pricer } from "../terrain/_pricer.ts";
import { fewestTurns, type Junctions, type Ways, waysOver } from "./_fewest_turns.ts";
import { follow, straightenBends, tryLine } from "./_straighten.ts";

/** The result of a search, which a route follows down to the value 0. */
export interface Slope {
  readonly pricer: Pricer;
  /** The cheapest cost between a place and the bottom, or Infinity. The place may be off the map. */
  readonly valueAt: (x: number, y: number) => number;
  /** Whether the walker goes up the slope, and so takes each move in the other direction. */
  readonly isClimbed: boolean;
}

/** All the moves from a cell that lie on a cheapest way down. */
function movesDown({ pricer, valueAt, isClimbed }: Slope, at: Point): Move[] {
  const value = valueAt(at.x, at.y);
  const moves = movesAt(pricer, at, isClimbed, (x, y) => valueAt(x, y) < value)
    .filter(({ x, y, cost }) => accountsFor(valueAt(x, y), cost, value));
  if (moves.length === 0 && value > 0) {
    fail(pricer.rules.where, "the costs around a cell", "the same on every read", at);
  }
  return moves;
}

/** The set of headings whose steps lie on a cheapest way down or, with `onlyPreferred`, just the preferred one. */
export function headingsDown(
  { pricer, valueAt, isClimbed }: Slope,
  x: number,
  y: number,
  onlyPreferred: boolean,
): number {
  const { stepRule } = pricer.rules;
  const value = valueAt(x, y);
  let headings = 0;
  for (let rank = 0; rank < stepRule.steps; rank++) {
    const heading = stepRule.preferences[rank];
    if (((stepRule.headings >> heading) & 1) === 0) continue;
    const step = stepAlong(stepRule, heading, x, y);
    const nextX = pricer.wrapX(x + STEP_X[step]);
    const nextY = pricer.wrapY(y + STEP_Y[step]);
    const lower = valueAt(nextX, nextY);
    if (!(lower < value)) continue;
    const cost = isClimbed ? pricer.price(nextX, nextY, opposite(step)) : pricer.price(x, y, step);
    if (!accountsFor(lower, cost, value)) continue;
    headings |= 1 << heading;
    if (onlyPreferred) break;
  }
  return headings;
}

/** The route from a cell to the bottom that turns least. `quickHeadings` may stand in for `headingsDown`. */
export function traceFewestTurns(
  slope: Slope,
  from: Point,
  junctions: Junctions,
  quickHeadings?: Ways["headingsDown"],
): number[] {
  const { pricer, pricer: { rules: { links } } } = slope;
  const linkEnds = new Set(links.flatMap(({ from, to }) => [keyOf(from.x, from.y), keyOf(to.x, to.y)]));
  const stepsAt = (x: number, y: number): number | undefined =>
    links.length > 0 && linkEnds.has(keyOf(x, y)) ? undefined : headingsDown(slope, x, y, false);
  const ways = waysOver(pricer, junctions, (at) => movesDown(slope, at), stepsAt);
  return fewestTurns(junctions, { ...ways, headingsDown: quickHeadings ?? ways.headingsDown }, from).map((
    { heading },
  ) => heading);
}

/** The preferred route from a cell to the bottom. It takes a link only where no step is as good. */
export function traceDown(slope: Slope, { x, y }: Point): number[] {
  const { pricer, valueAt } = slope;
  const { stepRule } = pricer.rules;
  const route: number[] = [];
  while (valueAt(x, y) > 0) {
    const headings = headingsDown(slope, x, y, true);
    if (headings === 0) {
      const [link] = movesDown(slope, { x, y });
      route.push(link.heading);
      ({ x, y } = link);
      continue;
    }
    const heading = lowestBit(headings);
    const step = stepAlong(stepRule, heading, x, y);
    route.push(heading);
    x = pricer.wrapX(x + STEP_X[step]);
    y = pricer.wrapY(y + STEP_Y[step]);
  }
  return route;
}

/** As `headingsDown`, but much faster, for plain steps on squares. `values` are the costs still to pay. */
export function stepsDown(field: Field, rule: StepRule, values: Float64Array, cell: number): number {
  const { openWords, stride, offsets, costs } = field;
  const value = values[cell];
  const uphill = improvableNeighbors(values, stride, cell, value, value);
  let steps = 0;
  for (let exits = exitTable(rule)[blockAround(openWords, stride, cell)] & ~uphill; exits !== 0; exits &= exits - 1) {
    const step = lowestBit(exits);
    const next = cell + offsets[step];
    if (accountsFor(values[next], (costs ? costs[next] : 1) * rule.factors[step], value)) steps |= 1 << step;
  }
  return steps;
}

/** As `traceDown`, for the same case. */
export function traceSteps(field: Field, rule: StepRule, values: Float64Array, start: number): number[] {
  const route: number[] = [];
  for (let cell = start; values[cell] > 0; cell += field.offsets[route[route.length - 1]]) {
    route.push(preferredHeading(rule, stepsDown(field, rule, values, cell)));
  }
  return route;
}

/** The same route from its other end. */
export function reversed(route: readonly number[]): number[] {
  return route.map((heading) => heading < FIRST_LINK ? opposite(heading) : heading).reverse();
}

/** The points of a route, and its cost as the walker adds it up. */
export function pathAlong(pricer: Pricer, from: Point, route: readonly number[]): Path {
  const { stepRule, links } = pricer.rules;
  let x = from.x + 0;
  let y = from.y + 0;
  let cost = 0;
  const points = new Array<Point>(route.length + 1);
  points[0] = { x, y };
  for (let index = 0; index < route.length; index++) {
    const heading = route[index];
    if (heading >= FIRST_LINK) {
      const link = links[heading - FIRST_LINK];
      cost += link.cost;
      ({ x, y } = link.to);
    } else {
      const step = stepAlong(stepRule, heading, x, y);
      cost += pricer.priceAllowed(x, y, step);
      x = pricer.wrapX(x + STEP_X[step]);
      y = pricer.wrapY(y + STEP_Y[step]);
    }
    points[index + 1] = { x, y };
  }
  return { points, cost };
}

/** The straight line between two cells, if it is open and costs no more than `budget`. */
export function straightPath(pricer: Pricer, from: Point, to: Point, budget: number): Path | undefined {
  const route: number[] = [];
  return tryLine(pricer, from.x, from.y, to.x, to.y, budget, route) ? pathAlong(pricer, from, route) : undefined;
}

/** Makes each stretch between links one straight line if that is free, or else several. */
function straightened(pricer: Pricer, from: Point, route: readonly number[]): number[] {
  const result: number[] = [];
  for (let start = 0, at = from;;) {
    let end = start;
    while (end < route.length && route[end] < FIRST_LINK) end++;
    const after = follow(pricer, at.x, at.y, route, start, end);
    if (!tryLine(pricer, at.x, at.y, after.x, after.y, after.cost, result)) {
      straightenBends(pricer, at, route.slice(start, end), result);
    }
    if (end === route.length) return result;
    result.push(route[end]);
    at = pricer.rules.links[route[end] - FIRST_LINK].to;
    start = end + 1;
  }
}

/** The path for a cheapest route. */
export function finishedPath(pricer: Pricer, from: Point, route: readonly number[]): Path {
  if (pricer.rules.fewestTurns) return pathAlong(pricer, from, route);
  const path = pathAlong(pricer, from, straightened(pricer, from, route));
  // A route by a link or a seam may be no cheaper than the direct line, which is then the promised path.
  return (hasShortcuts(pricer.rules) && straightPath(pricer, from, path.points[path.points.length - 1], path.cost)) ||
    path;
}
