// What a step costs: the one rule behind paths and goal maps.
import { inBounds } from "../core/_bounds.ts";
import { checkOneOf, fail } from "../core/_check.ts";
import { STEP_X, STEP_Y } from "../core/_steps.ts";
import { flagsOf, type Grid } from "../core/grid/_storage.ts";
import type { Point } from "../core/point.ts";

/** Whether each cell is passable, or what it costs to enter. A cost of 0 or Infinity blocks. */
export type Terrain = Grid<boolean> | Grid<number>;

/** Which steps a walker may take. */
export interface Movement {
  /** The factor on the cost of a diagonal step, or false for 4-way movement. The default is `Math.SQRT2`. */
  readonly diagonal?: number | false;
  /** A diagonal step needs no open cell beside it ("squeeze", the default), one ("cut") or two ("avoid"). */
  readonly corners?: "squeeze" | "cut" | "avoid";
}

/** A factor on the cost of the step between two neighbouring cells. 0 or Infinity forbids the step. */
export type StepCost = (from: Point, to: Point) => number;

/** A movement as kernels take it. */
export interface Gait {
  /** How many entries of the neighbour table are in use: 4 or 8. */
  readonly steps: number;
  /** Infinity for 4-way movement. */
  readonly diagonal: number;
  /** How many open cells a diagonal step needs beside it. */
  readonly sides: number;
  /** What open ground costs at least, for each cell of an offset's longer side and of its shorter side. */
  readonly perLong: number;
  readonly perShort: number;
}

/** The cost of an entry of the neighbour table, taken from (x, y). Infinity if the step is not allowed. */
export type Price = (x: number, y: number, step: number) => number;

const CORNERS = ["squeeze", "cut", "avoid"];

export function gaitOf(where: string, { diagonal = Math.SQRT2, corners = "squeeze" }: Movement): Gait {
  if (diagonal !== false && !(Number.isFinite(diagonal) && diagonal > 0)) {
    fail(where, "diagonal", "false or a finite number above 0", diagonal);
  }
  checkOneOf(where, "corners", corners, CORNERS);
  const factor = diagonal || Infinity;
  return {
    steps: diagonal ? 8 : 4,
    diagonal: factor,
    sides: CORNERS.indexOf(corners),
    perLong: Math.min(factor, 1),
    perShort: Math.min(Math.max(factor - 1, 0), 1),
  };
}

/** The entry of the neighbour table for an offset, or -1. */
export function stepOf(dx: number, dy: number): number {
  for (let step = 0; step < 8; step++) if (STEP_X[step] === dx && STEP_Y[step] === dy) return step;
  return -1;
}

/** The entry of the neighbour table that undoes a step. */
export function opposite(step: number): number {
  return step ^ 2;
}

/** The cost of the offset (dx, dy) over open ground of cost 1, or a lower bound where diagonals are below 1. */
export function openCost({ perLong, perShort }: Gait, dx: number, dy: number): number {
  return perLong * Math.max(Math.abs(dx), Math.abs(dy)) + perShort * Math.min(Math.abs(dx), Math.abs(dy));
}

/** Sums of the same costs in different orders differ by rounding. Within this share, they count as equal. */
export const ROUNDING = 1e-11;

/** Whether a step from a cell valued `lower` accounts for the value `higher`, but for rounding. */
export function accountsFor(lower: number, step: number, higher: number): boolean {
  return lower < higher && step < Infinity &&
    lower + step <= higher + Math.min(ROUNDING * (Math.abs(higher) + step), 1e-6 * step);
}

/** A sum that is always above `value`, so that even a step too cheap to count leaves a slope to follow. */
export function raise(value: number, step: number): number {
  const sum = value + step;
  return sum > value ? sum : value + Math.abs(value) * Number.EPSILON + Number.MIN_VALUE;
}

/** A cell's cost to enter, with 0 for every blocked cell. `kind` is the type that all the terrain's cells share. */
export function entryCost(where: string, kind: string, value: boolean | number, x: number, y: number): number {
  if (kind === "boolean" ? typeof value !== "boolean" : !(typeof value === "number" && value >= 0)) {
    const isMixed = kind === "boolean" ? typeof value === "number" : typeof value === "boolean";
    const expected = (kind === "boolean" ? "a boolean" : "a cost of at least 0") +
      (isMixed ? ", like its other cells" : "");
    fail(where, `the terrain at (${x}, ${y})`, expected, value);
  }
  return value === Infinity ? 0 : +value;
}

/** A user's step cost, checked, with Infinity for a forbidden step. */
export function stepFactor(where: string, stepCost: StepCost, x: number, y: number, step: number): number {
  const factor = stepCost({ x, y }, { x: x + STEP_X[step], y: y + STEP_Y[step] });
  if (!(typeof factor === "number" && factor >= 0)) {
    fail(where, `stepCost from (${x}, ${y})`, "a number of at least 0", factor);
  }
  return factor || Infinity;
}

/** Prices single steps, reading only the cells that each one touches. */
export function pricer(where: string, terrain: Terrain, gait: Gait, stepCost?: StepCost): Price {
  const { width } = terrain;
  const flags = flagsOf(terrain);
  let kind: string | undefined;
  const costAt = (x: number, y: number): number => {
    if (!inBounds(terrain, x, y)) return 0;
    if (flags) return flags[y * width + x];
    const value = terrain.at(x, y);
    return entryCost(where, kind ??= typeof value, value, x, y);
  };
  return (x, y, step) => {
    const toX = x + STEP_X[step];
    const toY = y + STEP_Y[step];
    let cost = costAt(toX, toY);
    if (cost === 0 || step >= gait.steps) return Infinity;
    if (step >= 4) {
      if (gait.sides > 0 && Math.sign(costAt(toX, y)) + Math.sign(costAt(x, toY)) < gait.sides) return Infinity;
      cost *= gait.diagonal;
    }
    return stepCost ? cost * stepFactor(where, stepCost, x, y, step) : cost;
  };
}
