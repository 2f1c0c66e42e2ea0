// The one way in to a grid's storage for the other folders. Users get none of it.
export { BaseGrid, MOST_CELLS_LISTED } from "./_base.ts";
export { ColorGrid } from "./_colors.ts";
export { sameCells } from "./_compare.ts";
export { listEdits } from "./_edited.ts";
export { gridOfPicture, type Picture, readPicture, symbolsOf } from "./_picture.ts";
export { collect, readFlags, readNumbers, settled } from "./_read.ts";
export { SparseGrid } from "./_sparse.ts";
export {
  type EditedStorage,
  flagGrid,
  flagsOf,
  isSnapshot,
  numberGrid,
  numbersOf,
  sparseMask,
  type Storage,
  storageOf,
  StoredGrid,
  valueGrid,
  windowMask,
} from "./_storage.ts";
export { type Extent, extentOf, gridForm, GridValue, isGrid } from "./_value.ts";
