/**
 * Endless worlds, in square chunks. A chunk depends only on the seed and on where it is, so chunks can be made alone,
 * in any order and on different machines, and they still join without a seam.
 *
 * @module
 */
export { chunk, chunkAt, region, type RegionOptions, type World, type WorldOptions } from "./_world.ts";
export { type Biome, isTransparent, isWalkable, overland } from "./_overland.ts";
export { caves } from "./_caves.ts";
