/**
 * Goal maps, also called Dijkstra maps: one search tells every walker on the map which way to go.
 *
 * @module
 */
export type { Movement, Terrain } from "../_options.ts";
export type { Path } from "../path/_path.ts";
export { compute, type ComputeOptions, type Goal } from "./_goal_map.ts";
export type { GoalMap } from "./_types.ts";
export { fromGrid, type FromGridOptions } from "./_from_grid.ts";
export { type Desire, type Layer, sum } from "./_sum.ts";
export { allPaths, countPaths, direction, next, path } from "./_descent.ts";
export { flee, type FleeOptions, pathAway } from "./_flee.ts";
export { format, type FormatOptions } from "./_format.ts";
