/**
 * Compares grids by their cells, under any test runner. `gloam/testing` has the same two functions, but needs the
 * fast-check package, which this module does not.
 *
 * @module
 */
export { comparable } from "./_comparable.ts";
export { sameGrids } from "./_same_grids.ts";
