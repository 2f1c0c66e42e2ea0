// Jump point search (Harabor and Grastien, 2011 and 2014), for ground that costs the same everywhere. Of the many
// equal ways over open ground it follows only those that take their diagonal steps first, so it can run along a ray
// until a wall's corner allows a turn. In 4-way movement, vertical steps play the part of diagonals.
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import { exitsOf, type Field, firstStep, RIM } from "../_field.ts";
import { type Gait, openCost, ROUNDING } from "../_terrain.ts";
import type { Workspace } from "../_workspace.ts";
import { landmarkBound } from "./_landmarks.ts";
import type { Tables } from "./_memo.ts";
import { ARRIVALS } from "./_route.ts";

// A cell's note holds the ray that reached it: its length, then whether it waits in the heap, then its step.
const STEP_BITS = 7;
const WAITING = 8;
const LENGTH_SHIFT = 4;

/** Whether the order of steps that jumping relies on is a cheapest one. */
export function canJump({ steps, diagonal }: Gait): boolean {
  return steps === 4 || diagonal >= 1 && diagonal < 1.999;
}

function prefers(step: number, other: number): boolean {
  return ARRIVALS.indexOf(step) < ARRIVALS.indexOf(other);
}

/** The steps worth taking after `step` led to a cell, as bits: on ahead, and around any corner just passed. */
function turnsAfter({ open, offsets }: Field, { steps, sides }: Gait, cell: number, step: number): number {
  const left = step + 3 & 3;
  const right = step + 1 & 3;
  if (step >= 4) {
    const ahead = 1 << step | 1 << step - 4 | 1 << right;
    return ahead | (open[cell + offsets[left]] ? 0 : 16 << left) | (open[cell - offsets[step - 4]] ? 0 : 16 << right);
  }
  if (steps === 4 && step % 2 === 0) return 1 << step | 1 << left | 1 << right;
  if (steps === 8 && sides < 2) {
    return 1 << step | (open[cell + offsets[left]] ? 0 : 16 << left) | (open[cell + offsets[right]] ? 0 : 16 << step);
  }
  const behind = cell - offsets[step];
  return 1 << step | (open[behind + offsets[left]] ? 0 : 17 << left) |
    (open[behind + offsets[right]] ? 0 : 1 << right | 16 << step);
}

/** Runs until a wall beside the ray ends. `lead` is how far ahead that is noticed. */
function scanStraight(open: Uint8Array, cell: number, ahead: number, side: number, lead: number): number {
  let left = open[cell + lead + side];
  let right = open[cell + lead - side];
  for (let length = 1;; length++) {
    cell += ahead;
    if (open[cell] !== 1) return open[cell] === RIM ? length : -length;
    const nextLeft = open[cell + lead + side];
    const nextRight = open[cell + lead - side];
    if ((nextLeft & ~left | nextRight & ~right) & 1) return length;
    left = nextLeft;
    right = nextRight;
  }
}

/** Runs until a ray that branches off finds a turn. */
function scanBranching(field: Field, gait: Gait, rays: Int16Array | undefined, cell: number, step: number): number {
  const { open, offsets } = field;
  const first = step < 4 ? 1 : step - 4;
  const second = step < 4 ? 3 : step + 1 & 3;
  const a = offsets[first];
  const b = offsets[second];
  const sides = step < 4 ? 0 : gait.sides;
  for (let length = 1;; length++) {
    if ((open[cell + a] & 1) + (open[cell + b] & 1) < sides) return -length;
    cell += offsets[step];
    if (open[cell] !== 1) return open[cell] === RIM ? length : -length;
    if (step >= 4 && (~open[cell - a] & open[cell - a + b] | ~open[cell - b] & open[cell - b + a]) & 1) return length;
    if (rayFrom(field, gait, rays, cell, first) > 0 || rayFrom(field, gait, rays, cell, second) > 0) return length;
  }
}

/** How many steps lead to the next place to turn or, negated, into the wall. `rays` remembers the answers. */
function rayFrom(field: Field, gait: Gait, rays: Int16Array | undefined, cell: number, step: number): number {
  if (rays && rays[8 * cell + step] !== 0) return rays[8 * cell + step];
  const { open, offsets } = field;
  const ahead = offsets[step];
  const length = (gait.steps === 4 ? step % 2 === 0 : step >= 4)
    ? scanBranching(field, gait, rays, cell, step)
    : scanStraight(open, cell, ahead, offsets[step + 1 & 3], gait.steps === 8 && gait.sides < 2 ? ahead : 0);
  if (rays) rays[8 * cell + step] = length;
  return length;
}

/** How many steps bring a ray level with a target at (dx, dy). Not above 0 if it never gets there. */
function stepsToLevel(gait: Gait, step: number, dx: number, dy: number): number {
  if (step >= 4) return Math.min(dx * STEP_X[step] | 0, dy * STEP_Y[step] | 0);
  if (step % 2 === 1) return dy === 0 ? dx * STEP_X[step] | 0 : 0;
  return dx === 0 || gait.steps === 4 ? dy * STEP_Y[step] | 0 : 0;
}

/**
 * Settles the turns of every cheapest way between two cells, with costs in steps of 1. Gives false if it gets to the
 * rim before that.
 */
export function jumpSearch(
  field: Field,
  gait: Gait,
  tables: Tables | undefined,
  workspace: Workspace,
  start: number,
  target: number,
  maxCost: number,
): boolean {
  const { open, stride, offsets } = field;
  const { values, notes, heap } = workspace;
  const rays = tables?.rays;
  const landmarks = tables?.landmarks;
  const targetY = target / stride | 0;
  const targetX = target - targetY * stride;
  workspace.lower(start, 0, WAITING);
  heap.push(0, start);
  while (heap.size > 0 && heap.keys[0] <= Math.min(values[target], maxCost) * (1 + 100 * ROUNDING)) {
    const cell = heap.pop();
    const note = notes[cell];
    if ((note & WAITING) === 0) continue;
    notes[cell] = note ^ WAITING;
    if (open[cell] === RIM) return false;
    const y = cell / stride | 0;
    const dx = targetX - (cell - y * stride);
    const dy = targetY - y;
    let exits = exitsOf(open, stride, cell, gait.steps, gait.sides);
    if (cell !== start) exits &= turnsAfter(field, gait, cell, note & STEP_BITS);
    for (; exits !== 0; exits &= exits - 1) {
      const step = firstStep(exits);
      let length = rayFrom(field, gait, rays, cell, step);
      const level = stepsToLevel(gait, step, dx, dy);
      if (level > 0 && level < Math.abs(length)) length = level;
      if (length < 0) continue;
      const next = cell + length * offsets[step];
      const offer = values[cell] + (step < 4 ? length : length * gait.diagonal);
      const gain = values[next] - offer;
      const ray = length << LENGTH_SHIFT | WAITING | step;
      if (gain > ROUNDING * offer) {
        if (offer > maxCost) continue;
        workspace.lower(next, offer, ray);
      } else {
        if (gain < -ROUNDING * offer) continue;
        const old = notes[next];
        const sameStep = (old & STEP_BITS) === step;
        if (sameStep ? ray > old : prefers(step, old & STEP_BITS)) notes[next] = sameStep ? ray ^ ~old & WAITING : ray;
        if (sameStep || old & WAITING || notes[next] === old) continue;
      }
      const rest = openCost(gait, dx - length * STEP_X[step], dy - length * STEP_Y[step]);
      heap.push(offer + (landmarks ? landmarkBound(landmarks, next, target, rest) : rest), next);
    }
  }
  return true;
}

/** The steps of the route that a jump search found. */
export function traceJumps({ offsets }: Field, gait: Gait, { values, notes }: Workspace, target: number): number[] {
  const steps: number[] = [];
  let step = 0;
  let value = 0;
  for (let cell = target, left = 0; values[cell] > 0; cell -= offsets[step], left--) {
    // Part of the way along a ray, an equally cheap one with a preferred step may join it.
    if (left === 0 || values[cell] - value <= ROUNDING * values[target] && prefers(notes[cell] & STEP_BITS, step)) {
      step = notes[cell] & STEP_BITS;
      left = notes[cell] >> LENGTH_SHIFT;
      value = values[cell];
    }
    steps.push(step);
    value -= step < 4 ? 1 : gait.diagonal;
  }
  return steps.reverse();
}
