/**
 * Goal maps, also called Dijkstra maps: one search tells every walker on the map which way to go.
 *
 * @module
 */
export type { Movement, Terrain } from "../_terrain.ts";
export type { Path } from "../path/_path.ts";
export { compute, type ComputeOptions, type Desire, type Goal, type GoalMap, sum } from "./_goal_map.ts";
export { allPaths, countPaths, direction, path } from "./_descent.ts";
export { flee, type FleeOptions, pathAway } from "./_flee.ts";
export { format, type FormatOptions } from "./_format.ts";
