import type { Rect } from "../_geometry.ts";
import type { Chunks } from "../mask/_chunks.ts";

/** Anything with a size and a cell at each position. Any object of this shape will do. */
export interface Grid<A> {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** The unchecked, fast read. Call it only with a cell that is on the grid. */
  at(x: number, y: number): A;
}

/** A promise that every cell outside some windows has one value. The windows lie on the grid, and may overlap. */
export interface Extent {
  readonly outside: unknown;
  readonly windows: readonly Rect[];
}

/** Row-major cells, or for a window the cells of that part, with false all around. Flags are 0 or 1. */
export type Storage =
  & { readonly extent?: Extent }
  & (
    | { readonly kind: "flags"; readonly cells: Uint8Array }
    | { readonly kind: "numbers"; readonly cells: Float64Array }
    | { readonly kind: "values"; readonly cells: readonly unknown[] }
    | { readonly kind: "window"; readonly cells: Uint8Array; readonly window: Rect }
    | { readonly kind: "chunks"; readonly chunks: Chunks }
    | { readonly kind: "windows" }
    | EditedStorage
  );

/** A few changed cells over another grid: see _edited.ts. */
export interface EditedStorage {
  readonly kind: "edited";
  readonly base: Grid<unknown>;
  readonly edits: readonly unknown[];
  readonly count: number;
  /** Makes and remembers a dense copy. Absent over a view, which must be read afresh. */
  readonly settle: (() => Grid<unknown>) | undefined;
  settled: Grid<unknown> | undefined;
}
