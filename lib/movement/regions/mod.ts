/**
 * Connected regions, flood fill and chokepoints. Two open cells are in one region exactly when `Path.find`, with the
 * same movement, finds a path from each to the other.
 *
 * @module
 */
export type { Movement, Terrain } from "../_options.ts";
export { find, label, type Region, type RegionOptions } from "./_regions.ts";
export { fill, type FillOptions } from "./_fill.ts";
export { chokepoints } from "./_chokepoints.ts";
