// How the library's own grids keep their cells, and how kernels get at them. The arrays never reach a user,
// and nothing writes to one after its grid is made.
import type { Rect, Size } from "../_geometry.ts";
import { BaseGrid } from "./_base.ts";
import type { EditedStorage, Grid, Storage } from "./_types.ts";
import { GridValue } from "./_value.ts";

export type { EditedStorage, Grid, Storage };
export { GridValue as StoredGrid };

/** How a grid is stored; undefined for a view or a user's grid. */
export function storageOf(grid: Grid<unknown>): Storage | undefined {
  const storage = BaseGrid.storageOf(grid);
  return storage?.kind === "edited" && storage.settled ? BaseGrid.storageOf(storage.settled) : storage;
}

/** Whether a grid's cells can never change, so that what is derived from it may be memoised. */
export function isSnapshot(grid: Grid<unknown>): boolean {
  const storage = storageOf(grid);
  return storage !== undefined && (storage.kind !== "edited" || storage.settle !== undefined);
}

/** Takes ownership of row-major cells that are each 0 or 1. */
export function flagGrid(width: number, height: number, cells: Uint8Array): Grid<boolean> {
  return new GridValue(width, height, (x, y) => cells[y * width + x] === 1, { kind: "flags", cells });
}

/** Takes ownership of row-major cells. */
export function numberGrid(width: number, height: number, cells: Float64Array): Grid<number> {
  return new GridValue(width, height, (x, y) => cells[y * width + x], { kind: "numbers", cells });
}

/** Takes ownership of row-major cells. */
export function valueGrid<A>(width: number, height: number, cells: readonly A[]): Grid<A> {
  return new GridValue(width, height, (x, y) => cells[y * width + x], { kind: "values", cells });
}

/** A mask that is false outside `window`, which lies on the grid. Takes ownership of the window's 0 or 1 cells. */
export function windowMask(width: number, height: number, window: Rect, cells: Uint8Array): Grid<boolean> {
  const { x: left, y: top, width: columns, height: rows } = window;
  const at = (x: number, y: number): boolean =>
    x >= left && y >= top && x - left < columns && y - top < rows && cells[(y - top) * columns + x - left] === 1;
  return new BaseGrid(width, height, at, { kind: "window", cells, window });
}

/** A mask that never changes, and is false outside some windows on the grid. */
export function sparseMask(size: Size, at: Grid<boolean>["at"], windows: readonly Rect[]): Grid<boolean> {
  return new BaseGrid(size.width, size.height, at, { kind: "windows", extent: { outside: false, windows } });
}

/** A grid's own flags, not to be written to, if it has them at hand. Costs nothing. */
export function flagsOf(grid: Grid<unknown>): Uint8Array | undefined {
  const storage = storageOf(grid);
  return storage?.kind === "flags" ? storage.cells : undefined;
}

/** A grid's own numbers, not to be written to, if it has them at hand. Costs nothing. */
export function numbersOf(grid: Grid<unknown>): Float64Array | undefined {
  const storage = storageOf(grid);
  return storage?.kind === "numbers" ? storage.cells : undefined;
}
