// Jump point search, for squares that all cost the same. Costs are in steps of 1. An A* over rays finds the cheapest
// cost, breaking ties however is quickest. Then a depth-first search picks the preferred route of that cost.
// Most of its time goes into branches that the processor cannot predict, so only tables make it faster.
import { lowestBit } from "../../core/_bits.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import { octile, ROUNDING } from "../_costs.ts";
import { blockAround, preferredHeading, type StepRule } from "../_neighbors.ts";
import { type Field, RIM } from "../terrain/_field.ts";
import { landmarkBound, type Landmarks } from "./_landmarks.ts";
import { NO_CELL } from "./_queue.ts";
import { NO_STEP, type Rays, stepsToLevel, turnTable } from "./_rays.ts";
import type { Workspace } from "./_workspace.ts";

// A cell's state is the set of steps that have been tried out of it. Above that is the set of steps that reached it at
// its best cost and have not been followed up. A cell with any of those is waiting its turn.
const TRIED = 0xff;
const ARRIVAL = 0x100;
// A ray is packed into one number, as its first cell and its step.
const STEP_SHIFT = 4;
const STEP_MASK = 15;
const END_OF_LIST = -1;
const SLACK = 1 + ROUNDING;

export interface JumpSearch {
  readonly field: Field;
  readonly rule: StepRule;
  readonly rays: Rays;
  readonly landmarks: Landmarks | undefined;
  readonly workspace: Workspace;
  readonly start: number;
  readonly target: number;
  readonly targetX: number;
  readonly targetY: number;
}

/** The length of the ray from a cell to its next turn, or to where it is level with the target. Negative if neither. */
function jumpLength(
  { rule, rays, targetX, targetY }: JumpSearch,
  cell: number,
  x: number,
  y: number,
  step: number,
): number {
  const length = rays.length(cell, x, y, step);
  const level = stepsToLevel(rule, step, targetX - x, targetY - y);
  return level > 0 && level < Math.abs(length) ? level : length;
}

/** A lower bound on the cost from a cell to the target. */
function estimate(
  { rule, landmarks, target, targetX, targetY }: JumpSearch,
  cell: number,
  x: number,
  y: number,
): number {
  const bound = octile(rule, targetX - x, targetY - y);
  return landmarks === undefined ? bound : landmarkBound(landmarks, cell, target, bound);
}

/** Buckets narrower than the smallest detour hold few different keys, so cells are seldom reopened. */
function bucketWidth({ steps, diagonal }: StepRule): number {
  return steps === 4 || diagonal === 1 ? 0.5 : Math.min(diagonal - 1, 2 - diagonal) / 2;
}

/**
 * Takes back the tries that may lie on a cheapest way: those that lead to one of `ends`. The second pass then has no
 * need to enter the dead ends of the first.
 */
function reopenWaysTo({ states, listLinks, lists: arrivals }: Workspace, ends: number[]): void {
  for (let cell = ends.pop(); cell !== undefined; cell = ends.pop()) {
    for (let link = listLinks[cell]; link !== END_OF_LIST; link = arrivals[link + 1]) {
      const origin = arrivals[link] >>> STEP_SHIFT;
      states[origin] &= ~(1 << (arrivals[link] & STEP_MASK));
      ends.push(origin);
    }
    listLinks[cell] = END_OF_LIST;
  }
}

/** The cost of the cheapest way, or Infinity if none is within `maxCost`. Undefined if it gets to the rim first. */
export function jumpCost(search: JumpSearch, maxCost: number): number | undefined {
  const { field: { open, openWords, stride, offsets }, rule, workspace, start, target } = search;
  const { values, states, listLinks, queue } = workspace;
  const turns = turnTable(rule);
  const width = bucketWidth(rule);
  // The rays that reached each cell at its best cost, as linked lists. An entry is a ray and then the next link.
  let arrivals = workspace.lists;
  let listed = 0;
  // Cells as promising as the best in the queue skip it. Taking the latest first heads straight through the ties.
  const urgent = [start];
  // Cells that were left waiting because they can at best equal the way that has been found.
  const ties: number[] = [];
  queue.reset(estimate(search, start, start % stride, (start / stride) | 0), width);
  workspace.lower(start, 0, ARRIVAL << NO_STEP);
  listLinks[start] = END_OF_LIST;
  for (let cell = urgent.pop()!; cell !== NO_CELL; cell = urgent.length > 0 ? urgent.pop()! : queue.pop()) {
    const state = states[cell];
    if (state < ARRIVAL) continue;
    const value = values[cell];
    const y = (cell / stride) | 0;
    const x = cell - y * stride;
    const best = values[target];
    if (best < Infinity) {
      if (queue.lowestKey > best * (1 + 100 * ROUNDING)) break;
      const total = value + estimate(search, cell, x, y);
      if (total * SLACK >= best) {
        if (total <= best * SLACK) ties.push(cell);
        continue;
      }
    }
    if (open[cell] === RIM) return undefined;
    const block = blockAround(openWords, stride, cell);
    let exits = 0;
    for (let steps = state >> 8; steps !== 0; steps &= steps - 1) exits |= turns[(lowestBit(steps) << 9) | block];
    states[cell] = (state & TRIED) | exits;
    if (listed + 16 > arrivals.length) {
      (workspace.lists = new Int32Array(2 * arrivals.length)).set(arrivals);
      arrivals = workspace.lists;
    }
    for (exits &= ~state; exits !== 0; exits &= exits - 1) {
      const step = lowestBit(exits);
      const length = jumpLength(search, cell, x, y, step);
      if (length < 0) continue;
      const next = cell + length * offsets[step];
      const offer = value + length * rule.factors[step];
      if (offer > values[next] * SLACK) continue;
      const total = offer + estimate(search, next, x + length * STEP_X[step], y + length * STEP_Y[step]);
      if (total > maxCost) continue;
      if (offer * SLACK < values[next]) {
        workspace.lower(next, offer, 0);
        listLinks[next] = END_OF_LIST;
      }
      arrivals[listed] = (cell << STEP_SHIFT) | step;
      arrivals[listed + 1] = listLinks[next];
      listLinks[next] = listed;
      listed += 2;
      if (states[next] < ARRIVAL) {
        if (total < queue.lowestKey + width) urgent.push(next);
        else queue.push(total, next);
      }
      states[next] |= ARRIVAL << step;
    }
  }
  reopenWaysTo(workspace, ties);
  return values[target];
}

/** The steps of the preferred route, after `jumpCost` has found its cost. Undefined if it gets to the rim first. */
export function jumpRoute(search: JumpSearch): number[] | undefined {
  const { field: { open, openWords, stride, offsets }, rule, workspace, start, target } = search;
  const { values, states } = workspace;
  const turns = turnTable(rule);
  // The limit allows for rounding twice over, so that the way that the first pass found is sure to be within it.
  const limit = values[target] * SLACK * SLACK;
  // The turns of the way so far, each with the step that led to it.
  const trail = [(start << STEP_SHIFT) | NO_STEP];
  for (let cell = start; cell !== target; cell = trail[trail.length - 1] >>> STEP_SHIFT) {
    if (open[cell] === RIM) return undefined;
    const arrival = trail[trail.length - 1] & STEP_MASK;
    const exits = turns[(arrival << 9) | blockAround(openWords, stride, cell)] & ~states[cell];
    if (exits === 0) {
      trail.pop();
      continue;
    }
    const step = preferredHeading(rule, exits);
    states[cell] |= 1 << step;
    const y = (cell / stride) | 0;
    const x = cell - y * stride;
    const length = jumpLength(search, cell, x, y, step);
    if (length < 0) continue;
    const next = cell + length * offsets[step];
    const offer = values[cell] + length * rule.factors[step];
    if (offer > values[next] * SLACK) continue;
    if (offer + estimate(search, next, x + length * STEP_X[step], y + length * STEP_Y[step]) > limit) continue;
    if (offer * SLACK < values[next]) workspace.lower(next, offer, 0);
    trail.push((next << STEP_SHIFT) | step);
  }
  const steps: number[] = [];
  for (let index = 1, cell = start; index < trail.length; index++) {
    const step = trail[index] & STEP_MASK;
    for (; cell !== (trail[index] >>> STEP_SHIFT); cell += offsets[step]) steps.push(step);
  }
  return steps;
}
