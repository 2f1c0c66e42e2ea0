/**
 * Connected regions and flood fill. Two open cells are in one region exactly when `Path.find`, with the same movement,
 * finds a path between them.
 *
 * @module
 */
export type { Movement, Terrain } from "../_terrain.ts";
export { fill, type FillOptions, find, label, type Region } from "./_regions.ts";
