/**
 * Sets of cells, such as a field of view. A mask is a `Grid<boolean>`, and any such grid is a mask.
 *
 * A mask made here costs time and memory for its true cells only, however large the map and however far apart they lie.
 *
 * @module
 */
export {
  bounds,
  count,
  difference,
  empty,
  fromPoints,
  getUnionMonoid,
  has,
  intersection,
  type Mask,
  points,
  union,
} from "./_mask.ts";
