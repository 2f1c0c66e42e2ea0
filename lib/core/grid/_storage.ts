// Making the library's own grids, and getting at their cells. Each maker takes ownership of its array. The arrays never
// reach a user, and nothing writes to one after its grid is made.
import type { Rect, Size } from "../_geometry.ts";
import { BaseGrid, storageOf } from "./_base.ts";
import type { EditedStorage, Extent, Grid, Palette } from "./_types.ts";
import { GridValue, NameGrid } from "./_value.ts";

export { type Grid, storageOf };

/** The palette of every dense grid of booleans. */
export const FLAGS: Palette = [false, true];

/** The changes that a grid keeps apart from the grid that it was made from, if any. */
export function editsOf(grid: Grid<unknown>): EditedStorage | undefined {
  const storage = storageOf(grid);
  return storage?.kind === "edited" ? storage : undefined;
}

/** Whether a grid's cells can never change, so that what is derived from it may be memoised. */
export function isSnapshot(grid: Grid<unknown>): boolean {
  const storage = storageOf(grid);
  return storage !== undefined && (storage.kind !== "edited" || storage.canFold);
}

/** Row-major cells that are each 0 or 1. */
export function flagGrid(width: number, height: number, cells: Uint8Array): Grid<boolean> {
  return new GridValue(width, height, (x, y) => cells[y * width + x] === 1, { kind: "dense", cells, palette: FLAGS });
}

/** Row-major cells that are each an index into `palette`. This is how a grid of names is stored. */
export function paletteGrid<A>(width: number, height: number, cells: Uint8Array, palette: readonly A[]): Grid<A> {
  return new NameGrid(width, height, (x, y) => palette[cells[y * width + x]], { kind: "dense", cells, palette });
}

export function numberGrid(width: number, height: number, cells: Float64Array): Grid<number> {
  return new GridValue(width, height, (x, y) => cells[y * width + x], { kind: "dense", cells });
}

export function valueGrid<A>(width: number, height: number, cells: readonly A[]): Grid<A> {
  return new NameGrid(width, height, (x, y) => cells[y * width + x], { kind: "dense", cells });
}

/** A mask that is false outside `window`, which lies on the grid. `cells` are the window's, each 0 or 1. */
export function windowMask(width: number, height: number, window: Rect, cells: Uint8Array): Grid<boolean> {
  const { x: left, y: top, width: columns, height: rows } = window;
  const at = (x: number, y: number): boolean =>
    x >= left && y >= top && x - left < columns && y - top < rows && cells[(y - top) * columns + x - left] === 1;
  return new BaseGrid(width, height, at, { kind: "window", cells, window });
}

/** A grid that never changes, and has one value outside some windows. It is stored and compared by those alone. */
export function sparseGrid<A>(size: Size, at: Grid<A>["at"], extent: Extent): Grid<A> {
  return new GridValue(size.width, size.height, at, { kind: "sparse", extent });
}

/** As `sparseGrid`, for a mask. It brings less into a bundle. */
export function sparseMask(size: Size, at: Grid<boolean>["at"], windows: readonly Rect[]): Grid<boolean> {
  return new BaseGrid(size.width, size.height, at, { kind: "sparse", extent: { outside: false, windows } });
}

/** A grid's own flags, not to be written to, if it has them at hand. Costs nothing. */
export function flagsOf(grid: Grid<unknown>): Uint8Array | undefined {
  const storage = storageOf(grid);
  return storage?.kind === "dense" && storage.palette === FLAGS ? storage.cells as Uint8Array : undefined;
}

/** A grid's own numbers, not to be written to, if it has them at hand. Costs nothing. */
export function numbersOf(grid: Grid<unknown>): Float64Array | undefined {
  const storage = storageOf(grid);
  return storage?.kind === "dense" && storage.cells instanceof Float64Array ? storage.cells : undefined;
}

/**
 * As `flagsOf`, but it also serves edited grids and layers, once the `reads` that callers were about to make have paid
 * for a copy. All versions of a map share that copy. So it holds only until the next borrowing, or until user's code runs.
 */
export function borrowFlags(grid: Grid<unknown>, reads: number): Uint8Array | undefined {
  const storage = storageOf(grid);
  const cells = storage?.kind === "edited" ? storage.lend(reads) : flagsOf(grid);
  return cells instanceof Uint8Array ? cells : undefined;
}

/** As `borrowFlags`, for numbers. */
export function borrowNumbers(grid: Grid<unknown>, reads: number): Float64Array | undefined {
  const cells = numbersOf(grid) ?? editsOf(grid)?.lend(reads);
  return cells instanceof Float64Array ? cells : undefined;
}
