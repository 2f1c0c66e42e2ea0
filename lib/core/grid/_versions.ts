// What can be had from a grid without reading its cells: how it differs from another version, and its layers.
import type { Point } from "../_geometry.ts";
import { Edited } from "./_edited.ts";
import { editsOf, isSnapshot, paletteGrid, storageOf } from "./_storage.ts";
import { differences, NO_EDITS, topShift } from "./_trie.ts";
import type { DenseStorage, Grid, Palette } from "./_types.ts";
import { palettesAgree } from "./_working_copy.ts";

/** A grid's array and the edits over it. Undefined unless it is dense, or was edited from a dense grid. */
function partsOf(grid: Grid<unknown>): (DenseStorage & Pick<Edited, "trie" | "count">) | undefined {
  const edited = editsOf(grid) as Edited | undefined;
  const dense = storageOf(edited?.base ?? grid);
  if (dense?.kind !== "dense") return undefined;
  const { trie = NO_EDITS, count = 0, palette = dense.palette } = edited ?? {};
  return { kind: "dense", cells: dense.cells, palette, trie, count };
}

/**
 * The cells at which two versions of one map or layer may differ, each once, at a cost that follows their number. It is
 * undefined for more than `most` cells, and for grids that share no array: views, strangers, and versions with a fold
 * between them. A fold comes after edits to 1/64 of the cells, and at every edit of a grid of up to 2 KB.
 */
export function changedCells(before: Grid<unknown>, after: Grid<unknown>, most?: number): readonly Point[] | undefined {
  if (before === after && isSnapshot(before)) return [];
  const first = partsOf(before);
  const second = partsOf(after);
  if (!first || first.cells !== second?.cells || !palettesAgree(first.palette, second.palette)) return undefined;
  return differences(first.trie, second.trie, topShift(before), most);
}

/** What all the versions and layers that `changedCells` can compare have in common: a key for a weak memo. */
export function familyOf(grid: Grid<unknown>): object {
  return partsOf(grid)?.cells ?? grid;
}

/** Every value that a cell may have, if the grid is stored as bytes. Some may be in no cell. */
export function paletteOf(grid: Grid<unknown>): Palette | undefined {
  return partsOf(grid)?.palette;
}

/** The same bytes and edits under another palette of the same length. The grid must have a palette. */
export function withPalette<A>(grid: Grid<unknown>, palette: readonly A[]): Grid<A> {
  const { cells, trie, count } = partsOf(grid)!;
  const base = paletteGrid(grid.width, grid.height, cells as Uint8Array, palette);
  // Even with no edits, since only an edited grid lends its cells to kernels.
  return new Edited(base, trie, count, palette, true).toGrid() as Grid<A>;
}
