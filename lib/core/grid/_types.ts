import type { Point, Rect } from "../_geometry.ts";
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

/** The values that a grid's bytes stand for. A value may be there twice, or be in no cell. */
export type Palette = readonly unknown[];

/** Every cell of a grid of booleans, as 0 or 1, or of a grid of numbers. */
export type Flat = Uint8Array | Float64Array;

export interface Edit<A> extends Point {
  readonly value: A;
}

/** How one of the library's own grids keeps its cells. A view has no storage. */
export type Storage = DenseStorage | WindowStorage | SparseStorage | EditedStorage;

/** Every cell, row by row: bytes with their palette, numbers, or any values. */
export interface DenseStorage {
  readonly kind: "dense";
  readonly cells: Flat | readonly unknown[];
  readonly palette?: Palette;
  readonly extent?: undefined;
}

/** The flags of one part of a mask, which is false all around. */
export interface WindowStorage {
  readonly kind: "window";
  readonly cells: Uint8Array;
  readonly window: Rect;
}

/** Cells that only `at` can read, with one value nearly everywhere. A scattered mask also has them as chunks. */
export interface SparseStorage {
  readonly kind: "sparse";
  readonly extent: Extent;
  readonly chunks?: Chunks;
}

/** A few changed cells over another grid. The methods keep _edited.ts out of bundles that only read. */
export interface EditedStorage {
  readonly kind: "edited";
  readonly base: Grid<unknown>;
  /** How many changes were made, counting each time that a cell changed. */
  readonly count: number;
  readonly extent: Extent | undefined;
  /** False over a view, which must be read afresh, and over a grid that is too large to copy. */
  readonly canFold: boolean;
  /** The changed cells, each once. */
  list(): readonly Edit<unknown>[];
  /** A fresh dense grid of the same cells. */
  fold(): Grid<unknown>;
  /** See `borrowFlags`. */
  lend(reads: number): Flat | undefined;
}
