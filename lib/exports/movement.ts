export type { Movement, Terrain } from "../movement/_terrain.ts";

/** The cost from each cell to its best goal. */
export type GoalMap = import("../movement/goal_map/mod.ts").GoalMap;
export * as GoalMap from "../movement/goal_map/mod.ts";
/** A way from one cell to another. */
export type Path = import("../movement/path/mod.ts").Path;
export * as Path from "../movement/path/mod.ts";
export * as Regions from "../movement/regions/mod.ts";
/** A clock and the turns to come. */
export type Scheduler<A> = import("../movement/scheduler.ts").Scheduler<A>;
export * as Scheduler from "../movement/scheduler.ts";
