import { withSides } from "../_bounds.ts";
import { checkDenseSize, checkSize, fail } from "../_check.ts";
import type { Size } from "../_geometry.ts";
import { collect, folded } from "./_read.ts";
import { type Grid, isSnapshot } from "./_storage.ts";
import { NameGrid } from "./_value.ts";

/**
 * A size, as one value or as two numbers, and the cell at each position. Overloads would lose `A` in `flow`.
 *
 * @internal
 */
export type SizeAndCells<A> =
  | [size: Size, at: (x: number, y: number) => A]
  | [width: number, height: number, at: (x: number, y: number) => A];

/**
 * A lazy grid: `at` runs on every read and nothing is stored, so it can show live game state or a world of any size.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.view(1_000_000, 1_000_000, (x, y) => x + y).at(2, 3); // => 5
 * ```
 */
export function view<A>(...args: SizeAndCells<A>): Grid<A> {
  const [width, height, at] = withSides(args);
  checkSize("Grid.view", width, height);
  return new NameGrid(width, height, at);
}

/**
 * A dense grid: `at` runs once for each cell, now. Booleans, numbers and names go into typed arrays, which the algorithms
 * read fastest. It holds at most 2^26 cells.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.toRows(Grid.make(2, 2, (x, y) => x + y)); // => [[0, 1], [1, 2]]
 * ```
 */
export function make<A>(...args: SizeAndCells<A>): Grid<A> {
  return collect("Grid.make", ...withSides(args));
}

/**
 * A dense grid from rows of equal length.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.fromRows([[1, 2, 3], [4, 5, 6]]).at(0, 1); // => 4
 * ```
 */
export function fromRows<A>(rows: readonly (readonly A[])[]): Grid<A> {
  const width = rows[0]?.length ?? 0;
  const ragged = rows.findIndex((row) => row.length !== width);
  if (ragged >= 0) fail("Grid.fromRows", `the length of rows[${ragged}]`, `${width}`, rows[ragged].length);
  return collect("Grid.fromRows", width, rows.length, (x, y) => rows[y][x]);
}

/**
 * The cells as fresh arrays, one for each row.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.toRows(Grid.view(2, 1, (x) => x > 0)); // => [[false, true]]
 * ```
 */
export function toRows<A>(grid: Grid<A>): A[][] {
  const { width, height } = grid;
  checkDenseSize("Grid.toRows", width, height);
  return Array.from({ length: height }, (_, y) => Array.from({ length: width }, (_, x) => grid.at(x, y)));
}

/**
 * A dense snapshot of what a grid shows now. Use it on a view that is costly to read, or that is about to change.
 *
 * ```ts
 * import { Grid } from "gloam";
 * let lit = true;
 * const snapshot = Grid.materialize(Grid.view(3, 3, () => lit));
 * lit = false;
 * snapshot.at(1, 1); // => true
 * ```
 */
export function materialize<A>(grid: Grid<A>): Grid<A> {
  if (isSnapshot(grid)) return folded(grid);
  return collect("Grid.materialize", grid.width, grid.height, (x, y) => grid.at(x, y));
}
