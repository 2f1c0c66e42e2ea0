// Which steps leave a cell. A step is an entry of the neighbour table in core/_topology.ts, and a set of steps is a byte
// with one bit for each.
//
// A hex has six of a square's eight neighbours, and which six depends on whether its row or column is shifted. So the
// kernels see hexes as squares with two steps missing. A heading is a direction that does not depend on that shift: on
// squares it is the step itself, and on hexes it is the compass point nearest to the true direction.
import type { Layout } from "../core/_hex.ts";
import { shiftsRows, STEP_X, STEP_Y } from "../core/_topology.ts";

export const STRAIGHT = 0b0000_1111;
export const DIAGONAL = 0b1111_0000;
export const HORIZONTAL = 0b0000_1010;
const VERTICAL = 0b0000_0101;
// The diagonal steps towards each side.
const EASTWARD = 0b0011_0000;
const WESTWARD = 0b1100_0000;
const SOUTHWARD = 0b0110_0000;
const NORTHWARD = 0b1001_0000;

// A diagonal step comes before a vertical and a vertical before a horizontal, which is the order that jumping follows.
// Diagonals that cost no more than a straight step come last instead, or a route would zigzag for nothing.
const DIAGONALS_FIRST = [7, 6, 5, 4, 2, 0, 3, 1];
const DIAGONALS_LAST = [2, 0, 3, 1, 7, 6, 5, 4];

/** The steps between neighbouring cells, and what they cost. */
export interface StepRule {
  /** How many entries of the neighbour table are in use: 4 or 8. */
  readonly steps: number;
  /** The factor on a diagonal step: Infinity for 4-way movement, and 1 on hexes. */
  readonly diagonal: number;
  /** The factor on each step. Looking it up saves an unpredictable branch. */
  readonly factors: readonly number[];
  /** How many open cells a diagonal step needs beside it. */
  readonly sides: number;
  readonly hex: Layout | undefined;
  /** Whether hexes are shifted by row, and not by column. */
  readonly hasRows: boolean;
  /** The parity of the shifted rows or columns. */
  readonly shiftedParity: number;
  /** The set of headings in use. */
  readonly headings: number;
  /** Which heading a route takes where several are as good: the first of these. */
  readonly preferences: readonly number[];
  /** Open ground costs this much for the sum of an offset's two sides, and for their difference. */
  readonly perSum: number;
  readonly perDifference: number;
}

export function stepRule(diagonal: number, sides: number, hex: Layout | undefined): StepRule {
  const steps = diagonal === Infinity ? 4 : 8;
  const hasRows = hex !== undefined && shiftsRows(hex);
  const perLongSide = Math.min(diagonal, 1);
  const perShortSide = Math.min(Math.max(diagonal - 1, 0), 1);
  return {
    steps,
    diagonal,
    factors: [1, 1, 1, 1, diagonal, diagonal, diagonal, diagonal],
    sides,
    hex,
    hasRows,
    shiftedParity: hex === "oddR" || hex === "oddQ" ? 1 : 0,
    headings: hex ? DIAGONAL | (hasRows ? HORIZONTAL : VERTICAL) : (1 << steps) - 1,
    preferences: diagonal > 1 && steps === 8 ? DIAGONALS_FIRST : DIAGONALS_LAST,
    perSum: (perLongSide + perShortSide) / 2,
    perDifference: (perLongSide - perShortSide) / 2,
  };
}

/** The step for an offset, or -1. */
export function stepOf(dx: number, dy: number): number {
  for (let step = 0; step < 8; step++) if (STEP_X[step] === dx && STEP_Y[step] === dy) return step;
  return -1;
}

/** The step or heading that undoes another. */
export function opposite(step: number): number {
  return step ^ 2;
}

/** 1 for a hex in a shifted row or column, otherwise 0. */
export function shiftOf({ hasRows, shiftedParity }: StepRule, x: number, y: number): number {
  return +(((hasRows ? y : x) & 1) === shiftedParity);
}

/** The set of steps that lead from a hex to its six neighbours. */
export function hexSteps(rule: StepRule, x: number, y: number): number {
  const isShifted = shiftOf(rule, x, y) === 1;
  return STRAIGHT | (rule.hasRows ? (isShifted ? EASTWARD : WESTWARD) : (isShifted ? SOUTHWARD : NORTHWARD));
}

/** The step that follows a heading from (x, y). */
export function stepAlong(rule: StepRule, heading: number, x: number, y: number): number {
  if (rule.hex === undefined || ((hexSteps(rule, x, y) >> heading) & 1) === 1) return heading;
  return rule.hasRows ? stepOf(0, STEP_Y[heading]) : stepOf(STEP_X[heading], 0);
}

/** The open cells of the 3x3 block around a cell, as nine bits, column by column. Three loads fetch them all. */
export function blockAround(open: DataView, stride: number, cell: number): number {
  const above = open.getUint32(cell - stride - 1, true) & 0x010101;
  const level = open.getUint32(cell - 1, true) & 0x010101;
  const below = open.getUint32(cell + stride - 1, true) & 0x010101;
  const columns = above | (level << 1) | (below << 2);
  return (columns & 0o7) | ((columns >> 5) & 0o70) | ((columns >> 10) & 0o700);
}

/** Whether a step from the middle of a 3x3 block leads to an open cell. */
export function isOpenIn(block: number, step: number): boolean {
  return ((block >> (3 * STEP_X[step] + STEP_Y[step] + 4)) & 1) === 1;
}

/** Rules with the same number have the same steps on squares. */
export function cornerRuleOf({ steps, sides }: StepRule): number {
  return steps === 4 ? 3 : sides;
}

const exitTables: Uint8Array[] = [];

/** For each 3x3 block, the set of steps that may be taken from its middle. */
export function exitTable(rule: StepRule): Uint8Array {
  return exitTables[cornerRuleOf(rule)] ??= makeExitTable(rule);
}

function makeExitTable(rule: StepRule): Uint8Array {
  return new Uint8Array(512).map((_, block) => {
    let exits = 0;
    for (let step = 0; step < rule.steps; step++) {
      const openSides = step < 4 ? 2 : +isOpenIn(block, step - 4) + +isOpenIn(block, (step + 1) & 3);
      if (isOpenIn(block, step) && openSides >= rule.sides) exits |= 1 << step;
    }
    return exits;
  });
}

/** The member of a set that comes first in the rule's `preferences`, found without a loop. */
export function preferredHeading({ diagonal }: StepRule, headings: number): number {
  if (diagonal <= 1) headings = (headings & STRAIGHT) || headings;
  return 31 - Math.clz32((headings & ~HORIZONTAL) || headings);
}
