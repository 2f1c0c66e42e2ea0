/** A clock and the turns to come. */
export type Scheduler<A> = import("../movement/scheduler.ts").Scheduler<A>;
export * as Scheduler from "../movement/scheduler.ts";
