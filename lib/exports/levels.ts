/** A rectangle that may be split into two more. */
export type Bsp = import("../generate/bsp/mod.ts").Bsp;
export * as Bsp from "../generate/bsp/mod.ts";
export type { Level } from "../generate/mapgen/_level.ts";
