// How the library's own grids keep their cells, and how kernels get at them. The arrays never reach a user,
// and nothing writes to one after its grid is made.
import type { Rect } from "../_geometry.ts";
import type { Chunks } from "../mask/_chunks.ts";
import { type Extent, type Grid, GridValue } from "./_value.ts";

export type { Grid };

/** Row-major cells, or for a window the cells of that part, with false all around. Flags are 0 or 1. */
export type Storage =
  | { readonly kind: "flags"; readonly cells: Uint8Array }
  | { readonly kind: "numbers"; readonly cells: Float64Array }
  | { readonly kind: "values"; readonly cells: readonly unknown[] }
  | { readonly kind: "window"; readonly cells: Uint8Array; readonly window: Rect }
  | { readonly kind: "chunks"; readonly chunks: Chunks; readonly extent: Extent }
  | EditedStorage;

/** A few changed cells over another grid: see _edited.ts. */
export interface EditedStorage {
  readonly kind: "edited";
  readonly base: Grid<unknown>;
  readonly edits: readonly unknown[];
  readonly count: number;
  /** The base's extent with the changed cells added, if the base has one. */
  readonly extent: Extent | undefined;
  /** Makes and remembers a dense copy. Absent over a view, which must be read afresh. */
  readonly settle: (() => Grid<unknown>) | undefined;
  settled: Grid<unknown> | undefined;
}

/** The storage is a private field, so that `{ ...grid, at }` is a user's grid and takes no fast path. */
export class StoredGrid<A> extends GridValue<A> {
  readonly #storage: Storage;

  constructor(width: number, height: number, at: (x: number, y: number) => A, storage: Storage) {
    super(width, height, at);
    this.#storage = storage;
  }

  override knownExtent(): Extent | void {
    const storage = StoredGrid.storageOf(this);
    if (storage?.kind === "window") return { outside: false, windows: [storage.window] };
    return (storage as { readonly extent?: Extent } | undefined)?.extent;
  }

  static storageOf(grid: Grid<unknown>): Storage | undefined {
    return #storage in grid ? grid.#storage : undefined;
  }
}

/** How a grid is stored; undefined for a view or a user's grid. */
export function storageOf(grid: Grid<unknown>): Storage | undefined {
  const storage = StoredGrid.storageOf(grid);
  return storage?.kind === "edited" && storage.settled ? StoredGrid.storageOf(storage.settled) : storage;
}

/** Whether a grid's cells can never change, so that what is derived from it may be memoised. */
export function isSnapshot(grid: Grid<unknown>): boolean {
  const storage = storageOf(grid);
  return storage !== undefined && (storage.kind !== "edited" || storage.settle !== undefined);
}

/** Takes ownership of row-major cells that are each 0 or 1. */
export function flagGrid(width: number, height: number, cells: Uint8Array): Grid<boolean> {
  return new StoredGrid(width, height, (x, y) => cells[y * width + x] === 1, { kind: "flags", cells });
}

/** Takes ownership of row-major cells. */
export function numberGrid(width: number, height: number, cells: Float64Array): Grid<number> {
  return new StoredGrid(width, height, (x, y) => cells[y * width + x], { kind: "numbers", cells });
}

/** Takes ownership of row-major cells. */
export function valueGrid<A>(width: number, height: number, cells: readonly A[]): Grid<A> {
  return new StoredGrid(width, height, (x, y) => cells[y * width + x], { kind: "values", cells });
}

/** A mask that is false outside `window`, which lies on the grid. Takes ownership of the window's 0 or 1 cells. */
export function windowMask(width: number, height: number, window: Rect, cells: Uint8Array): Grid<boolean> {
  const { x: left, y: top, width: columns, height: rows } = window;
  const at = (x: number, y: number): boolean =>
    x >= left && y >= top && x - left < columns && y - top < rows && cells[(y - top) * columns + x - left] === 1;
  return new StoredGrid(width, height, at, { kind: "window", cells, window });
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
