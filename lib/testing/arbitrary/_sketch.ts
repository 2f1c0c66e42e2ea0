// fast-check shrinks an array from its front, which would scramble a map. A sketch shrinks as a picture does:
// it loses whole rows and columns, its cells grow simpler, and its marked points move.
import { inBounds } from "../../core/_bounds.ts";
import { checkInteger } from "../../core/_check.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { fc } from "../../deps/fast_check.ts";
import { Shrinking } from "./_shrinking.ts";

/** The sizes that an arbitrary grid may have. */
export interface Sides {
  /** The least width and height. The default is 1. */
  readonly minSide?: number;
  /** The greatest width and height, up to 512. The default is 12, or `minSide` if that is more. */
  readonly maxSide?: number;
}

export function checkedSides(where: string, sides: Sides, least = 0): Required<Sides> {
  const { minSide = Math.max(1, least), maxSide = Math.max(12, minSide) } = sides;
  checkInteger(where, "minSide", minSide, least, 512);
  checkInteger(where, "maxSide", maxSide, minSide, 512);
  return { minSide, maxSide };
}

export interface Sketch<C> extends Size {
  readonly cells: readonly C[];
  readonly points: readonly Point[];
}

export interface SketchRules<C> {
  readonly minSide: number;
  readonly draw: (random: fc.Random, bias: number | undefined) => Sketch<C>;
  /** Simpler values for a cell, simplest first. */
  readonly simplify: (cell: C) => Iterable<C>;
  /** Whether a marked point may stand on a cell. */
  readonly isOpen: (cell: C) => boolean;
  /** Whether no two points may share a cell. */
  readonly distinct?: boolean;
}

type Run = readonly [start: number, length: number];

const NO_RUN: Run = [0, 0];

/** Stretches of a line, from the whole of it down to single places. */
function* runs(size: number, longest: number): Generator<Run> {
  for (let length = Math.min(size, longest); length >= 1; length >>= 1) {
    for (let start = 0; start + length <= size; start += length) yield [start, length];
    if (size % length !== 0) yield [size - length, length];
  }
}

function without<C>(sketch: Sketch<C>, columns: Run, rows: Run): Sketch<C> {
  const kept = (place: number, [start, length]: Run): boolean => place < start || place >= start + length;
  const moved = (place: number, [start, length]: Run): number =>
    place < start ? place : Math.max(0, place - length, start - 1);
  return {
    width: sketch.width - columns[1],
    height: sketch.height - rows[1],
    cells: sketch.cells.filter((_, i) => kept(i % sketch.width, columns) && kept(Math.floor(i / sketch.width), rows)),
    points: sketch.points.map(({ x, y }) => ({ x: moved(x, columns), y: moved(y, rows) })),
  };
}

function* smaller<C>(sketch: Sketch<C>, minSide: number): Generator<Sketch<C>> {
  for (const rows of runs(sketch.height, sketch.height - minSide)) yield without(sketch, NO_RUN, rows);
  for (const columns of runs(sketch.width, sketch.width - minSide)) yield without(sketch, columns, NO_RUN);
}

function* simpler<C>(sketch: Sketch<C>, simplify: (cell: C) => Iterable<C>): Generator<Sketch<C>> {
  const { cells } = sketch;
  for (const [start, length] of runs(cells.length, cells.length)) {
    const replaced = (run: readonly C[]): Sketch<C> => ({
      ...sketch,
      cells: [...cells.slice(0, start), ...run, ...cells.slice(start + length)],
    });
    if (length === 1) {
      for (const cell of simplify(cells[start])) yield replaced([cell]);
      continue;
    }
    const run = cells.slice(start, start + length).map((cell) => {
      for (const simplest of simplify(cell)) return simplest;
      return cell;
    });
    if (run.some((cell, index) => cell !== cells[start + index])) yield replaced(run);
  }
}

/** The most cells at which the slower ways to shrink are tried. */
const NEARLY_SHRUNK = 100;

/** Ways out of a dead end: a row and a column at once keep a slope, and a point may have to step aside first. */
function* bolder<C>(sketch: Sketch<C>, minSide: number): Generator<Sketch<C>> {
  if (sketch.cells.length > NEARLY_SHRUNK) return;
  for (const rows of runs(sketch.height, Math.min(1, sketch.height - minSide))) {
    for (const columns of runs(sketch.width, Math.min(1, sketch.width - minSide))) yield without(sketch, columns, rows);
  }
  for (const cut of smaller(sketch, minSide)) {
    for (const [index, { x, y }] of cut.points.entries()) {
      for (let step = 0; step < 8; step++) {
        const moved = { x: x + STEP_X[step], y: y + STEP_Y[step] };
        yield { ...cut, points: cut.points.map((point, other) => other === index ? moved : point) };
      }
    }
  }
}

export function sketches<C>({ minSide, draw, simplify, isOpen, distinct }: SketchRules<C>): fc.Arbitrary<Sketch<C>> {
  return new Shrinking(draw, function* (sketch) {
    for (const way of [smaller(sketch, minSide), simpler(sketch, simplify), bolder(sketch, minSide)]) {
      for (const candidate of way) {
        const { width, cells, points } = candidate;
        const isValid = points.every(({ x, y }) => inBounds(candidate, x, y) && isOpen(cells[y * width + x]));
        const isCrowded = distinct && new Set(points.map(({ x, y }) => y * width + x)).size < points.length;
        if (isValid && !isCrowded) yield candidate;
      }
    }
  });
}
