import type { Eq } from "../../deps/types.ts";
import { areaOf } from "../_bounds.ts";
import { checkDenseSize, MAX_DENSE_CELLS } from "../_check.ts";
import { none, type Option, some } from "../_result.ts";
import type { Point } from "../point.ts";
import { drawing, type Rand } from "../random/_stream.ts";
import { sameCells } from "./_compare.ts";
import type { Grid } from "./_storage.ts";

/** A question about one cell. */
export type CellTest<A> = (value: A, x: number, y: number) => boolean;

/** Visits cells in reading order until `stop` is true of one. */
function scan<A>(where: string, grid: Grid<A>, stop: (value: A, x: number, y: number) => unknown): Option<Point> {
  const { width, height } = grid;
  checkDenseSize(where, width, height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) if (stop(grid.at(x, y), x, y)) return some({ x, y });
  }
  return none;
}

/**
 * Folds the cells into one value, in reading order.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([[1, 2], [3, 4]]), Grid.reduce(0, (sum, value) => sum + value)); // => 10
 * ```
 */
export function reduce<A, B>(initial: B, step: (result: B, value: A, x: number, y: number) => B): (grid: Grid<A>) => B {
  return (grid) => {
    let result = initial;
    scan("Grid.reduce", grid, (value, x, y) => void (result = step(result, value, x, y)));
    return result;
  };
}

/**
 * How many cells pass a test.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([[1, 2], [3, 4]]), Grid.count((value) => value > 1)); // => 3
 * ```
 */
export function count<A>(test: CellTest<A>): (grid: Grid<A>) => number {
  return (grid) => {
    let passed = 0;
    scan("Grid.count", grid, (value, x, y) => void (test(value, x, y) && passed++));
    return passed;
  };
}

/**
 * The first cell, in reading order, that passes a test.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([[".", "@"]]), Grid.find((tile) => tile === "@")); // => { _tag: "Some", value: { x: 1, y: 0 } }
 * ```
 */
export function find<A>(test: CellTest<A>): (grid: Grid<A>) => Option<Point> {
  return (grid) => scan("Grid.find", grid, test);
}

/**
 * Every cell that passes a test, in reading order.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([["$", "."]]), Grid.findAll((tile) => tile === "$")); // => [{ x: 0, y: 0 }]
 * ```
 */
export function findAll<A>(test: CellTest<A>): (grid: Grid<A>) => readonly Point[] {
  return (grid) => {
    const found: Point[] = [];
    scan("Grid.findAll", grid, (value, x, y) => void (test(value, x, y) && found.push({ x, y })));
    return found;
  };
}

const BLIND_TRIES = 64;
/** On a view too large to scan, there is nothing else to try. */
const BLIND_TRIES_ON_VAST = 0x100000;

/**
 * One of the cells that pass a test, each as likely as the next. It is None only if no cell passes. A view of
 * more than 2^26 cells cannot be searched in full: there it is a `RangeError` if a million random cells all fail.
 *
 * ```ts
 * import { Grid, pipe, Random } from "gloam";
 * const floor = pipe(Grid.fromRows([["#", "."]]), Grid.randomPoint((tile) => tile === "."));
 * Random.run("ember")(floor); // => { _tag: "Some", value: { x: 1, y: 0 } }
 * ```
 */
export function randomPoint<A>(test: CellTest<A>): (grid: Grid<A>) => Rand<Option<Point>> {
  return (grid) =>
    drawing((stream) => {
      const most = areaOf(grid) > MAX_DENSE_CELLS ? BLIND_TRIES_ON_VAST : BLIND_TRIES;
      for (let tries = 0; tries < most && grid.width > 0 && grid.height > 0; tries++) {
        const x = stream.below(grid.width);
        const y = stream.below(grid.height);
        if (test(grid.at(x, y), x, y)) return some({ x, y });
      }
      let chosen: Option<Point> = none;
      let passed = 0;
      scan("Grid.randomPoint", grid, (value, x, y) => {
        if (test(value, x, y) && stream.below(++passed) === 0) chosen = some({ x, y });
      });
      return chosen;
    });
}

/**
 * Equality of grids, however they are stored: the same size and equal cells. Cells compare with `===` by default.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.getEq().equals(Grid.fromRows([[0, 1]]), Grid.view(2, 1, (x) => x)); // => true
 * ```
 */
export function getEq<A>(cell: Eq<A> = { equals: (a, b) => a === b }): Eq<Grid<A>> {
  return {
    equals: (a, b) => sameCells("Grid.getEq", a, b, cell),
  };
}
