// Persistent updates. An edited grid is its base plus a trie of changed cells. Once enough changes have paid for a copy,
// they are folded into a fresh dense grid. Reading never adds to a version, so an undo history costs only its edits.
import { areaOf } from "../_bounds.ts";
import { MAX_DENSE_CELLS } from "../_check.ts";
import type { Rect } from "../_geometry.ts";
import { extentOf } from "./_base.ts";
import { collect } from "./_read.ts";
import { editsOf, flagGrid, FLAGS, isSnapshot, numberGrid, paletteGrid, storageOf, valueGrid } from "./_storage.ts";
import { differences, editAt, insert, NO_EDITS, topShift, type Trie } from "./_trie.ts";
import type { DenseStorage, Edit, EditedStorage, Extent, Flat, Grid, Palette } from "./_types.ts";
import { LARGEST_PALETTE, NameGrid } from "./_value.ts";
import { borrow, flatType, type Version } from "./_working_copy.ts";

type Edits = readonly Edit<unknown>[];

/** Up to this many bytes, a copy of a grid is about as small as the record of one edit. */
const SMALL_GRID = 2048;
const CELLS_PER_EDIT = 64;
/** A sparse grid of more cells than this is never copied whole, so that its memory follows its cells. */
const LARGE_SPARSE_GRID = 0x100000;

function denseOf(grid: Grid<unknown>): DenseStorage | undefined {
  const storage = storageOf(grid);
  return storage?.kind === "dense" ? storage : undefined;
}

/** Unlike `indexOf` alone, it finds NaN and tells 0 from -0. */
export function codeOf(palette: Palette, value: unknown): number {
  return typeof value === "number" ? palette.findIndex((own) => Object.is(own, value)) : palette.indexOf(value);
}

/** The palette with the values of some edits at its end, unless it has them. It stops once it is too large for bytes. */
export function widened(palette: Palette, edits: Edits): Palette {
  for (const { value } of edits) {
    if (palette.length <= LARGEST_PALETTE && codeOf(palette, value) < 0) palette = [...palette, value];
  }
  return palette;
}

/** A dense grid of some bytes, in the form that kernels read if its palette is all booleans or all numbers. */
function gridOfCodes(width: number, height: number, codes: Uint8Array, palette: Palette): Grid<unknown> {
  if (palette === FLAGS) return flagGrid(width, height, codes);
  const type = flatType(palette);
  const decoded = <C extends Flat>(cells: C): C => {
    const values = Float64Array.from(palette as number[]);
    for (let index = 0; index < cells.length; index++) cells[index] = values[codes[index]];
    return cells;
  };
  if (type === "boolean") return flagGrid(width, height, decoded(codes));
  if (type === "number") return numberGrid(width, height, decoded(new Float64Array(codes.length)));
  return paletteGrid(width, height, codes, palette);
}

/** Whether the kind of array that a grid has can hold some edits. `palette` has been widened for them. */
function canHold(dense: DenseStorage, palette: Palette | undefined, edits: Edits): boolean {
  if (palette) return palette.length <= LARGEST_PALETTE;
  return Array.isArray(dense.cells) || edits.every(({ value }) => typeof value === "number");
}

/** A dense copy of a snapshot, with the edits applied in order. */
function copyWith(base: Grid<unknown>, edits: Edits): Grid<unknown> {
  const { width, height } = base;
  const dense = denseOf(base);
  if (!dense) return copyWith(collect("Grid.set", width, height, base.at), edits);
  const palette = dense.palette && widened(dense.palette, edits);
  const fits = canHold(dense, palette, edits);
  const cells = fits
    ? dense.cells.slice()
    : Array.from(dense.cells, (cell) => palette ? palette[cell as number] : cell);
  for (const { x, y, value } of edits) cells[y * width + x] = fits && palette ? codeOf(palette, value) : value;
  if (cells instanceof Uint8Array) return gridOfCodes(width, height, cells, palette!);
  return cells instanceof Float64Array ? numberGrid(width, height, cells) : valueGrid(width, height, cells);
}

/**
 * For a dense grid's array, a bit for each cell that some version has edited. Reading any other cell skips the trie.
 * All versions and layers share it, so it adds at most an eighth to their base.
 */
const touchedCells = /* @__PURE__ */ new WeakMap<object, Uint8Array>();

function touch({ cells }: DenseStorage, width: number, edits: Edits): void {
  const bits = touchedCells.get(cells) ?? touchedCells.set(cells, new Uint8Array((cells.length + 7) >> 3)).get(cells)!;
  for (const { x, y } of edits) bits[(y * width + x) >> 3] |= 1 << ((y * width + x) & 7);
}

export class Edited implements EditedStorage, Version {
  readonly kind = "edited";
  /** Only for a version that is full, so that all the branches from it pay for one copy. */
  folded: Grid<unknown> | undefined = undefined;

  /** Over a base with a palette, the trie holds indices into `palette`, which starts with that of the base. */
  constructor(
    readonly base: Grid<unknown>,
    readonly trie: Trie,
    readonly count: number,
    readonly palette: Palette | undefined,
    readonly canFold: boolean,
  ) {}

  get extent(): Extent | undefined {
    const extent = extentOf(this.base);
    const edited = (): Rect[] => this.list().map(({ x, y }) => ({ x, y, width: 1, height: 1 }));
    return extent && {
      outside: extent.outside,
      get windows(): readonly Rect[] {
        return [...extent.windows, ...edited()];
      },
    };
  }

  list(): Edits {
    const { palette } = this;
    const edits = differences(NO_EDITS, this.trie, topShift(this.base))!;
    return palette ? edits.map(({ x, y, value }) => ({ x, y, value: palette[value as number] })) : edits;
  }

  fold(): Grid<unknown> {
    return copyWith(this.base, this.list());
  }

  lend(reads: number): Flat | undefined {
    const dense = denseOf(this.base);
    return dense && borrow(this, dense.cells, reads);
  }

  toGrid(): Grid<unknown> {
    const { base, trie, palette } = this;
    const { width, height } = base;
    const top = topShift(base);
    const at = (x: number, y: number): unknown => {
      const edit = editAt(trie, top, x, y);
      return edit === undefined ? base.at(x, y) : palette ? palette[edit.value as number] : edit.value;
    };
    const dense = denseOf(base);
    if (!dense) return new NameGrid(width, height, at, this);
    if (trie === NO_EDITS) return new NameGrid(width, height, base.at, this);
    const { cells } = dense;
    const bits = touchedCells.get(cells)!;
    const quickAt = (x: number, y: number): unknown => {
      const index = y * width + x;
      if (((bits[index >> 3] >> (index & 7)) & 1) === 1) return at(x, y);
      return palette === undefined ? cells[index] : palette[cells[index] as number];
    };
    return new NameGrid(width, height, quickAt, this);
  }
}

/** A grid with some cells changed. Every edit lies on the grid, and of two on one cell the later counts. */
export function withEdits<A>(grid: Grid<A>, edits: readonly Edit<A>[]): Grid<A> {
  if (edits.length === 0) return grid;
  const size = areaOf(grid);
  const earlier = editsOf(grid) as Edited | undefined;
  const base = earlier?.base ?? grid;
  const canFold = earlier?.canFold ??
    (isSnapshot(grid) && size <= (extentOf(grid) ? LARGE_SPARSE_GRID : MAX_DENSE_CELLS));
  const dense = denseOf(base);
  const palette = dense?.palette && widened(earlier?.palette ?? dense.palette, edits);
  const isSmall = (dense && !palette ? Float64Array.BYTES_PER_ELEMENT : 1) * size <= SMALL_GRID;
  if (canFold && (isSmall || edits.length * CELLS_PER_EDIT > size || (dense && !canHold(dense, palette, edits)))) {
    return copyWith(base, earlier ? earlier.list().concat(edits) : edits) as Grid<A>;
  }
  if (canFold && earlier && earlier.count * CELLS_PER_EDIT > size) {
    return withEdits((earlier.folded ??= earlier.fold()) as Grid<A>, edits);
  }
  if (dense) touch(dense, grid.width, edits);
  const top = topShift(grid);
  let trie = earlier?.trie ?? NO_EDITS;
  for (const edit of edits) {
    trie = insert(trie, top, palette ? { x: edit.x, y: edit.y, value: codeOf(palette, edit.value) } : edit);
  }
  return new Edited(base, trie, (earlier?.count ?? 0) + edits.length, palette, canFold).toGrid() as Grid<A>;
}
