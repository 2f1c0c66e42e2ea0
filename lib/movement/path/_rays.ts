// The rules of jump point search (Harabor and Grastien, 2011 and 2014). Of the many equal ways over even ground it
// follows only those that take their diagonal steps first, so it can run along a ray until a wall's corner allows a
// turn. In 4-way movement, vertical steps play the part of diagonals.
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import { allowedOf, type Field, RIM } from "../_field.ts";
import type { Gait } from "../_terrain.ts";

/** Stands for the step that led to the start, after which any step may follow. */
export const NO_STEP = 8;

/** The steps worth taking after `step`, as bits: on ahead, and around any corner just passed. */
function turnsAfter({ steps, sides }: Gait, neighbors: number, step: number): number {
  if (step === NO_STEP) return 255;
  const left = step + 3 & 3;
  const right = step + 1 & 3;
  const behind = step + 2 & 3;
  const ifBlocked = (neighbor: number, turns: number): number => neighbors >> neighbor & 1 ? 0 : turns;
  if (step >= 4) {
    return 1 << step | 1 << step - 4 | 1 << right | ifBlocked(left, 16 << left) | ifBlocked(behind, 16 << right);
  }
  if (steps === 4 && step % 2 === 0) return 1 << step | 1 << left | 1 << right;
  if (steps === 8 && sides < 2) return 1 << step | ifBlocked(left, 16 << left) | ifBlocked(right, 16 << step);
  return 1 << step | ifBlocked(4 + behind, 17 << left) | ifBlocked(4 + right, 1 << right | 16 << step);
}

const turnTables: Uint8Array[] = [];

/** The steps that are allowed and worth taking, at `256 * step + neighbors`. A table saves unpredictable branches. */
export function turnTable(gait: Gait): Uint8Array {
  const { steps, sides } = gait;
  return turnTables[steps === 4 ? 3 : sides] ??= Uint8Array.from(
    { length: 256 * (NO_STEP + 1) },
    (_, index) => allowedOf(index & 255, steps, sides) & turnsAfter(gait, index & 255, index >> 8),
  );
}

/** Whether other rays branch off a ray of this step at every cell. */
export function branches(gait: Gait, step: number): boolean {
  return gait.steps === 4 ? step % 2 === 0 : step >= 4;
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
export function rayFrom(field: Field, gait: Gait, rays: Int16Array | undefined, cell: number, step: number): number {
  if (rays && rays[8 * cell + step] !== 0) return rays[8 * cell + step];
  const { open, offsets } = field;
  const ahead = offsets[step];
  const length = branches(gait, step)
    ? scanBranching(field, gait, rays, cell, step)
    : scanStraight(open, cell, ahead, offsets[step + 1 & 3], gait.steps === 8 && gait.sides < 2 ? ahead : 0);
  if (rays) rays[8 * cell + step] = length;
  return length;
}

/** How many steps bring a ray level with a target at (dx, dy). Not above 0 if it never gets there. */
export function stepsToLevel(gait: Gait, step: number, dx: number, dy: number): number {
  if (step >= 4) return Math.min(dx * STEP_X[step] | 0, dy * STEP_Y[step] | 0);
  if (step % 2 === 1) return dy === 0 ? dx * STEP_X[step] | 0 : 0;
  return dx === 0 || gait.steps === 4 ? dy * STEP_Y[step] | 0 : 0;
}
