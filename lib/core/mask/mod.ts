/**
 * Sets of cells, such as a field of view. A mask is a `Grid<boolean>`, and any such grid is a mask.
 *
 * A mask made here costs time and memory for its true cells only, however large the map and however far apart they lie.
 *
 * @module
 */
export { bounds, count, empty, fromPoints, has, type Mask, points } from "./_mask.ts";
export { difference, getUnionMonoid, intersection, union } from "./_operations.ts";
export { grow, type GrowOptions, shrink } from "./_grow.ts";
