// All that the other folders know of how grids are stored. Users get none of it. Only grid/ and mask/ see the kinds of
// storage, which _types.ts lists.

// To make a grid: from an array that it then owns, by asking for each cell, or from a few windows.
export { flagGrid, numberGrid, paletteGrid, sparseGrid, sparseMask, valueGrid, windowMask } from "./_storage.ts";
export { type Patch, patchwork } from "./_patchwork.ts";
export { collect } from "./_read.ts";
export { gridOfPicture, type Picture, readPicture, symbolsOf } from "./_picture.ts";

// To read every cell of any grid as a flat array, which may be kept but not written to.
export { readFlags, readNumbers } from "./_read.ts";

// To read a few cells fast. Where these give undefined, use `at`.
export { borrowFlags, borrowNumbers, flagsOf, numbersOf } from "./_storage.ts";

// To learn about a grid without reading it.
export { isSnapshot } from "./_storage.ts";
export { changedCells, familyOf, paletteOf, withPalette } from "./_versions.ts";
export { extentOf } from "./_base.ts";
export type { Extent, Grid } from "./_types.ts";
export { isGrid } from "./_value.ts";
export { sameCells } from "./_compare.ts";

// To give a view or a special grid its printed and stored forms.
export { MOST_CELLS_LISTED } from "./_base.ts";
export { ColorGrid, GridValue, type Guard, LARGEST_PALETTE, MOST_NAMES_LISTED, spelled } from "./_value.ts";
