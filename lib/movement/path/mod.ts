/**
 * Cheapest paths over boolean or weighted terrain. A step costs what the cell that it enters costs, times the
 * `diagonal` factor if it is diagonal.
 *
 * @module
 */
export type { Movement, StepCost, Terrain } from "../_terrain.ts";
export type { FindOptions, Path, TravelOptions } from "./_path.ts";
export { find } from "./_find.ts";
export { toward } from "./_nearest.ts";
export { type Distances, distances, type DistancesOptions } from "./_distances.ts";
export { reverse, walk, type WalkOptions } from "./_walk.ts";
