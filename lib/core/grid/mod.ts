/**
 * Immutable grids and views of them. Every algorithm takes a grid, and most give one.
 *
 * A **dense** grid stores its cells. A **view** computes a cell on each read and is never cached, so it may show live
 * game state. Any object with `width`, `height` and `at` is a view.
 *
 * @module
 */
export type { Grid } from "./_storage.ts";
export { fromRows, make, materialize, toRows, view } from "./_create.ts";
export { bounds, contains, get, getByIndex, indexOf, modify, pointAt, set, setByIndex, setMany } from "./_access.ts";
export { diffuse, type DiffuseOptions } from "./_diffuse.ts";
export { extend, type ExtendOptions, type Rule } from "./_extend.ts";
export { map, paste, pasteBack, type Translation, type TwoWay, twoWay, writeBack, zip } from "./_transform.ts";
export { crop, flip, rotate, transpose, viewport } from "./_geometry.ts";
export { type CellTest, count, find, findAll, getEq, randomPoint, reduce } from "./_query.ts";
export { type CellFunction, foldMap, traverse } from "./_traverse.ts";
export { format, type FormatOptions, getShow, type Legend, parse } from "./_text.ts";
