// What every way of seeing agrees on. Algorithms differ about a cell that is partly hidden, so these two tests leave a
// wide margin between them: a cell that is in plain view, and a cell that no straight line reaches.
import type { Grid } from "../../core/grid/mod.ts";
import * as Hex from "../../core/hex/mod.ts";
import { has } from "../../core/mask/mod.ts";
import type { Point } from "../../core/point.ts";

/** The cells between two others, turned and mirrored so that the way runs from (0, 0) to (length, rise). */
interface Lane {
  readonly length: number;
  /** From 0 to `length`. Only the rows from 0 to this one can matter. */
  readonly rise: number;
  /** How far a cell reaches above and below a line through its middle. A slanting line meets its corners. */
  readonly reach: number;
  readonly isOpen: (along: number, row: number) => boolean;
}

const HEX_STEPS = [[1, 0], [0, 1], [-1, 1], [-1, 0], [0, -1], [1, -1]];
const HEX_REACH = 0.75;

function hexLane(layout: Hex.Layout, map: Grid<boolean>, from: Point, to: Point): Lane {
  const [start, end] = [from, to].map(Hex.fromPoint(layout));
  const [q, r] = [end.q - start.q, end.r - start.r];
  const [ahead, aside] = [...HEX_STEPS].sort((a, b) => remaining(a) - remaining(b) || bearing(b) - bearing(a));
  function remaining([stepQ, stepR]: readonly number[]): number {
    return Hex.distance({ q: stepQ, r: stepR }, { q, r });
  }
  /** Twice the dot product of a step and the way. */
  function bearing([stepQ, stepR]: readonly number[]): number {
    return stepQ * (2 * q + r) + stepR * (2 * r + q);
  }
  const isOpen = (along: number, row: number): boolean => {
    const [stepQ, stepR] = [0, 1].map((axis) => (along - row) * ahead[axis] + row * aside[axis]);
    return has(Hex.toPoint(layout)({ q: start.q + stepQ, r: start.r + stepR }))(map);
  };
  return { length: Hex.distance(start, end), rise: Math.abs(ahead[0] * r - ahead[1] * q), reach: HEX_REACH, isOpen };
}

export function laneOf(hex: Hex.Layout | undefined, map: Grid<boolean>, from: Point, to: Point): Lane {
  if (hex) return hexLane(hex, map, from, to);
  const [dx, dy] = [to.x - from.x, to.y - from.y];
  const [length, rise] = [Math.max(Math.abs(dx), Math.abs(dy)), Math.min(Math.abs(dx), Math.abs(dy))];
  const at = (x: number, y: number): boolean => map.at(from.x + Math.sign(dx) * x, from.y + Math.sign(dy) * y);
  const isOpen = Math.abs(dx) === length ? at : (along: number, row: number) => at(row, along);
  return { length, rise, reach: (1 + rise / length) / 2, isOpen };
}

/** Whether no wall touches the cone from the middle of the first cell to the whole of the last. */
export function isInPlainView({ length, rise, reach, isOpen }: Lane): boolean {
  for (let along = 0; along <= length; along++) {
    const [middle, margin] = [rise * along / length, reach * (1 + along / length) + 1e-9];
    for (let row = Math.max(0, Math.ceil(middle - margin)); row <= Math.min(rise, middle + margin); row++) {
      if (!isOpen(along, row) && !(along === length && row === rise)) return false;
    }
  }
  return true;
}

/** Where lines start and end, as shares of a cell's reach. */
const OFFSETS = [0, 0.5, -0.5, 1, -1, 0.25, -0.25, 0.75, -0.75];
/** A line may clip a wall by this much more than its corner, which also covers the lines between the offsets. */
const GRACE = 0.125;

/** Whether walls stop every line from any part of the first cell to any part of the last. */
export function isHidden({ length, rise, reach, isOpen }: Lane): boolean {
  const passes = (start: number, end: number): boolean => {
    for (let along = 1; along < length; along++) {
      const height = start + (end - start) * along / length;
      const last = Math.min(rise, height + reach + GRACE);
      let row = Math.max(0, Math.ceil(height - reach - GRACE));
      while (row <= last && !isOpen(along, row)) row++;
      if (row > last) return false;
    }
    return true;
  };
  return !OFFSETS.some((start) => OFFSETS.some((end) => passes(start * reach, rise + end * reach)));
}
