// Jump point search, for ground that costs the same everywhere. Costs are in steps of 1. An A* over rays finds the
// cheapest cost, breaking ties however is quickest; then a depth-first search picks the preferred route of that cost.
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import { type Field, firstStep, neighborsOf, RIM } from "../_field.ts";
import { type Gait, openCost, ROUNDING } from "../_terrain.ts";
import type { Workspace } from "../_workspace.ts";
import { landmarkBound, type Landmarks } from "./_landmarks.ts";
import { branches, NO_STEP, rayFrom, stepsToLevel, turnTable } from "./_rays.ts";
import { preferredStep } from "./_route.ts";

// A cell's note has a bit for each step that has been tried out of it, and above those one for each step that reached
// it at its best cost and has not been followed up. A cell with any of the latter is waiting its turn.
const TRIED = 0xff;
const ARRIVAL = 0x100;
/** A cell and a step are packed into one number. */
const STEP_SHIFT = 4;
const STEP_BITS = 15;
const NO_LINK = -1;
const SLACK = 1 + ROUNDING;

export interface JumpSearch {
  readonly field: Field;
  readonly gait: Gait;
  readonly rays: Int16Array | undefined;
  readonly landmarks: Landmarks | undefined;
  readonly workspace: Workspace;
  readonly start: number;
  readonly target: number;
}

/** The length of the ray from a cell to its next turn, or to where it is level with the target. Negative if neither. */
function jumpLength({ field, gait, rays }: JumpSearch, cell: number, step: number, dx: number, dy: number): number {
  // Without a table, scanning the branches of a ray ahead of need costs more than taking it a step at a time.
  if (!rays && branches(gait, step)) return 1;
  const length = rayFrom(field, gait, rays, cell, step);
  const level = stepsToLevel(gait, step, dx, dy);
  return level > 0 && level < Math.abs(length) ? level : length;
}

/** A lower bound on the cost from a cell to the target, which lies at (dx, dy) from it. */
function estimate({ gait, landmarks, target }: JumpSearch, cell: number, dx: number, dy: number): number {
  const bound = openCost(gait, dx, dy);
  return landmarks ? landmarkBound(landmarks, cell, target, bound) : bound;
}

/**
 * Takes back the tries that may lie on a cheapest way: those that lead to one of `ends`. The second pass then has no
 * need to enter the dead ends of the first.
 */
function reopenWaysTo({ notes, links }: Workspace, arrivals: readonly number[], ends: number[]): void {
  for (let cell = ends.pop(); cell !== undefined; cell = ends.pop()) {
    for (let link = links[cell]; link !== NO_LINK; link = arrivals[link + 1]) {
      const origin = arrivals[link] >>> STEP_SHIFT;
      notes[origin] &= ~(1 << (arrivals[link] & STEP_BITS));
      ends.push(origin);
    }
    links[cell] = NO_LINK;
  }
}

/** The cost of the cheapest way, or Infinity if none is within `maxCost`. Undefined if it gets to the rim first. */
export function jumpCost(search: JumpSearch, maxCost: number): number | undefined {
  const { field: { open, stride, offsets }, gait, workspace, start, target } = search;
  const { values, notes, links, heap } = workspace;
  const turns = turnTable(gait);
  const targetY = target / stride | 0;
  const targetX = target - targetY * stride;
  // The rays that reached each cell at its best cost, as linked lists: an origin with a step, then the next link.
  const arrivals = workspace.list;
  let listed = 0;
  // Cells as promising as the best in the heap skip it. Taking the latest first heads straight through the ties.
  const urgent = [start];
  let best = 0;
  workspace.lower(start, 0, ARRIVAL << NO_STEP);
  links[start] = NO_LINK;
  while (urgent.length > 0 || heap.size > 0) {
    if (urgent.length === 0) best = heap.keys[0] * SLACK;
    const cell = urgent.pop() ?? heap.pop();
    const note = notes[cell];
    if (note < ARRIVAL) continue;
    const value = values[cell];
    if (cell === target) {
      while (heap.size > 0 && heap.keys[0] <= value * SLACK) urgent.push(heap.pop());
      reopenWaysTo(workspace, arrivals, [...urgent, target]);
      return value;
    }
    if (open[cell] === RIM) return undefined;
    const y = cell / stride | 0;
    const dx = targetX - (cell - y * stride);
    const dy = targetY - y;
    const neighbors = neighborsOf(open, stride, cell);
    let exits = 0;
    for (let steps = note >> 8; steps !== 0; steps &= steps - 1) exits |= turns[firstStep(steps) << 8 | neighbors];
    notes[cell] = note & TRIED | exits;
    for (exits &= ~note; exits !== 0; exits &= exits - 1) {
      const step = firstStep(exits);
      const length = jumpLength(search, cell, step, dx, dy);
      if (length < 0) continue;
      const next = cell + length * offsets[step];
      const offer = value + (step < 4 ? length : length * gait.diagonal);
      if (offer > values[next] * SLACK) continue;
      const total = offer + estimate(search, next, dx - length * STEP_X[step], dy - length * STEP_Y[step]);
      if (total > maxCost) continue;
      if (offer * SLACK < values[next]) {
        workspace.lower(next, offer, 0);
        links[next] = NO_LINK;
      }
      arrivals[listed] = cell << STEP_SHIFT | step;
      arrivals[listed + 1] = links[next];
      links[next] = listed;
      listed += 2;
      if (notes[next] < ARRIVAL) {
        if (total <= best) urgent.push(next);
        else heap.push(total, next);
      }
      notes[next] |= ARRIVAL << step;
    }
  }
  return Infinity;
}

/** The steps of the preferred route, after `jumpCost` has found its cost. Undefined if it gets to the rim first. */
export function jumpRoute(search: JumpSearch): number[] | undefined {
  const { field: { open, stride, offsets }, gait, workspace, start, target } = search;
  const { values, notes } = workspace;
  const turns = turnTable(gait);
  const targetY = target / stride | 0;
  const targetX = target - targetY * stride;
  // The limit allows for rounding twice over, so that the way that the first pass found is sure to be within it.
  const limit = values[target] * SLACK * SLACK;
  // The turns of the way so far, each with the step that led to it.
  const trail = [start << STEP_SHIFT | NO_STEP];
  for (let cell = start; cell !== target; cell = trail[trail.length - 1] >>> STEP_SHIFT) {
    if (open[cell] === RIM) return undefined;
    const arrival = trail[trail.length - 1] & STEP_BITS;
    const exits = turns[arrival << 8 | neighborsOf(open, stride, cell)] & ~notes[cell];
    if (exits === 0) {
      trail.pop();
      continue;
    }
    const step = preferredStep(gait, exits);
    notes[cell] |= 1 << step;
    const y = cell / stride | 0;
    const dx = targetX - (cell - y * stride);
    const dy = targetY - y;
    const length = jumpLength(search, cell, step, dx, dy);
    if (length < 0) continue;
    const next = cell + length * offsets[step];
    const offer = values[cell] + (step < 4 ? length : length * gait.diagonal);
    if (offer > values[next] * SLACK) continue;
    if (offer + estimate(search, next, dx - length * STEP_X[step], dy - length * STEP_Y[step]) > limit) continue;
    if (offer * SLACK < values[next]) workspace.lower(next, offer, 0);
    trail.push(next << STEP_SHIFT | step);
  }
  const steps: number[] = [];
  for (let index = 1, cell = start; index < trail.length; index++) {
    const step = trail[index] & STEP_BITS;
    for (; cell !== trail[index] >>> STEP_SHIFT; cell += offsets[step]) steps.push(step);
  }
  return steps;
}
