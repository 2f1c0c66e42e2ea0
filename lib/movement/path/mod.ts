/**
 * Cheapest paths over boolean or weighted terrain, on squares or hexes. A step costs what the cell that it enters
 * costs, times the `diagonal` factor if it is diagonal.
 *
 * @module
 */
export type { Accepted, Cells, Crowd, Link, Movement, Preference, StepCost, Stop, Terrain } from "../_options.ts";
export { Eq, type FindOptions, type Path, type TravelOptions } from "./_path.ts";
export { find } from "./_find.ts";
export { toward } from "./_toward.ts";
export { nearest, type NearestOptions } from "./_nearest.ts";
export { type Distances, distances, type DistancesOptions } from "./_distances.ts";
export { reverse, walk, type WalkOptions } from "./_walk.ts";
export { waypoints } from "./_waypoints.ts";
export { prepare } from "./_prepare.ts";
