// The search that follows every rule: Dijkstra's algorithm (1959) and, given a target, A* (Hart, Nilsson and Raphael,
// 1968). It spreads from the cells that the workspace holds.
import { lowestBit } from "../../core/_bits.ts";
import { fail } from "../../core/_check.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { addCost, octile, openDistance, ROUNDING } from "../_costs.ts";
import { blockAround, exitTable, hexSteps, opposite } from "../_neighbors.ts";
import type { Rules } from "../_rules.ts";
import { cellOf, type Field, inWindow, isUniform, pointOf, RIM, SEAM } from "../terrain/_field.ts";
import { acrossSeam } from "../terrain/_shape.ts";
import { NO_CELL } from "./_queue.ts";
import { cheapestStepIn } from "./_ring.ts";
import { EXPANDED, WAITING, type Workspace } from "./_workspace.ts";

/** Wider buckets make A* reopen more cells, and narrower ones are more often empty. */
export const BUCKETS_PER_STEP = 2;
/** Keys up to this many times the best cost may still lie on a cheapest way. */
const KEY_SLACK = 1 + 100 * ROUNDING;

/** Where an A* is going. It searches backwards, so this is where the walker starts. */
export interface Target {
  readonly at: Point;
  /** The cost of getting there is at least `scale` times the open distance, or at least `cap` if that is less. */
  readonly scale: number;
  readonly cap: number;
  /** If the target is blocked, the moves that lead out of it. The field cannot show those. */
  readonly exits: readonly (Point & { readonly cost: number })[];
}

/** Moves other than steps between open cells, by the cell from which the search takes them. */
type Arcs = Map<number, { readonly next: number; readonly cost: number }[]>;

function arcsOf(field: Field, { links }: Rules, inward: boolean, target: Target | undefined): Arcs | undefined {
  if (links.length === 0 && !target?.exits.length) return undefined;
  const arcs: Arcs = new Map();
  const add = (from: Point, to: Point, cost: number, mayLeaveWall: boolean): void => {
    if (!inWindow(field, from.x, from.y) || !inWindow(field, to.x, to.y)) return;
    const tail = cellOf(field, from.x, from.y);
    const head = cellOf(field, to.x, to.y);
    if (!field.open[head] || !(field.open[tail] || mayLeaveWall)) return;
    const [cell, next] = inward ? [head, tail] : [tail, head];
    if (!arcs.has(cell)) arcs.set(cell, []);
    arcs.get(cell)!.push({ next, cost });
  };
  for (const { from, to, cost } of links) add(from, to, cost, !inward);
  for (const exit of target?.exits ?? []) add(target!.at, exit, exit.cost, true);
  return arcs;
}

/** The steps whose neighbour has a value above an offer. A branch on each would be mispredicted half of the time. */
export function improvableNeighbors(
  values: Float64Array,
  stride: number,
  cell: number,
  straight: number,
  diagonal: number,
): number {
  const above = (cell - stride) | 0;
  const below = (cell + stride) | 0;
  return +(straight < values[above]) | (+(straight < values[cell + 1]) << 1) |
    (+(straight < values[below]) << 2) | (+(straight < values[cell - 1]) << 3) |
    (+(diagonal < values[above + 1]) << 4) | (+(diagonal < values[below + 1]) << 5) |
    (+(diagonal < values[below - 1]) << 6) | (+(diagonal < values[above - 1]) << 7);
}

/** The user's factor on a step that the search takes from `cell` to `next`. */
function factorOf(
  field: Field,
  rules: Rules,
  inward: boolean,
  cell: number,
  next: number,
  step: number,
  entry: number,
): number {
  const from = pointOf(field, inward ? next : cell);
  const to = pointOf(field, inward ? cell : next);
  const factor = rules.stepFactor!(from.x, from.y, inward ? opposite(step) : step, to.x, to.y);
  if (entry * factor < rules.minCost) {
    fail(rules.where, "minCost", `at most the cost of any step (${entry * factor})`, rules.minCost);
  }
  return factor;
}

/** The heuristic, in the form that holds for every rule. */
export function estimate(field: Field, rules: Rules, target: Target | undefined, cell: number): number {
  if (!target) return 0;
  const { window, stride } = field;
  const row = (cell / stride) | 0;
  const distance = openDistance(rules, field.map, window.x + cell - row * stride - 1, window.y + row - 1, target.at);
  return Math.min(target.scale * distance, target.cap);
}

function queueSources(field: Field, rules: Rules, workspace: Workspace, target: Target | undefined): void {
  const { values, states, reached, reachedCount, queue } = workspace;
  const keyOf = (cell: number): number => values[cell] + estimate(field, rules, target, cell);
  let lowestKey = Infinity;
  for (let index = 0; index < reachedCount; index++) lowestKey = Math.min(lowestKey, keyOf(reached[index]));
  // With a step factor nothing is known about the cheapest step, so the order must be exact.
  const cheapestStep = rules.stepFactor ? 0 : cheapestStepIn(field, rules.stepRule);
  queue.reset(lowestKey, target ? cheapestStep / BUCKETS_PER_STEP : cheapestStep);
  for (let index = 0; index < reachedCount; index++) {
    states[reached[index]] = WAITING;
    queue.push(keyOf(reached[index]), reached[index]);
  }
}

/**
 * With `inward`, walkers move towards the sources, and so pay for the cell that the search leaves. With a target, it
 * settles every cell that lies on a cheapest way there, and returns false if it gets to the rim before that.
 */
export function bestFirst(field: Field, rules: Rules, workspace: Workspace, inward: boolean, target?: Target): boolean {
  const { open, openWords, stride, offsets, window, lowestCost } = field;
  const { stepRule, maxCost, stepFactor } = rules;
  const { values, states, queue } = workspace;
  const costs = isUniform(field) ? undefined : field.costs;
  const exitsOf = exitTable(stepRule);
  const arcs = arcsOf(field, rules, inward, target);
  const wraps = rules.wrapsX || rules.wrapsY;
  const isHex = stepRule.hex !== undefined;
  const targetCell = target ? cellOf(field, target.at.x, target.at.y) : NO_CELL;
  const targetRow = (targetCell / stride) | 0;
  const targetColumn = targetCell - targetRow * stride;
  const scale = target ? target.scale : 0;
  const cap = target ? target.cap : 0;
  queueSources(field, rules, workspace, target);
  for (let cell = queue.pop(); cell !== NO_CELL; cell = queue.pop()) {
    if (states[cell] !== WAITING) continue;
    states[cell] = EXPANDED;
    if (target !== undefined) {
      if (queue.lowestKey > values[targetCell] * KEY_SLACK || queue.lowestKey > maxCost * KEY_SLACK) break;
      if (open[cell] === RIM) return false;
      if (cell === targetCell) continue;
    }
    const value = values[cell];
    const row = (cell / stride) | 0;
    const column = cell - row * stride;
    const leastEntry = costs !== undefined && inward ? costs[cell] : lowestCost;
    const leastStep = stepFactor === undefined ? leastEntry : 0;
    let exits = exitsOf[blockAround(openWords, stride, cell)] &
      improvableNeighbors(values, stride, cell, value + leastStep, value + leastStep * stepRule.diagonal);
    if (isHex) exits &= hexSteps(stepRule, window.x + column - 1, window.y + row - 1);
    for (; exits !== 0; exits &= exits - 1) {
      const step = lowestBit(exits);
      let next = cell + offsets[step];
      if (wraps && open[next] === SEAM) next = acrossSeam(field, next);
      const entry = costs !== undefined && !inward ? costs[next] : leastEntry;
      let price = entry * stepRule.factors[step];
      if (stepFactor !== undefined) price *= factorOf(field, rules, inward, cell, next, step, entry);
      const offer = addCost(value, price);
      if (!(offer < values[next] && offer <= maxCost)) continue;
      workspace.lower(next, offer, WAITING);
      const rest = wraps || isHex
        ? estimate(field, rules, target, next)
        : scale * octile(stepRule, column + STEP_X[step] - targetColumn, row + STEP_Y[step] - targetRow);
      queue.push(offer + (rest < cap ? rest : cap), next);
    }
    const extra = arcs?.get(cell);
    if (extra === undefined) continue;
    for (const { next, cost } of extra) {
      const offer = cost > 0 || rules.addsTraces ? addCost(value, cost) : value;
      if (!(offer < values[next] && offer <= maxCost)) continue;
      workspace.lower(next, offer, WAITING);
      queue.push(offer + estimate(field, rules, target, next), next);
    }
  }
  return true;
}
