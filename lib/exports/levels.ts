/** A rectangle that may be split into two more. */
export type Bsp = import("../generate/bsp/mod.ts").Bsp;
export * as Bsp from "../generate/bsp/mod.ts";
/** A generated map with its places of interest. */
export type Level = import("../generate/mapgen/mod.ts").Level;
export * as MapGen from "../generate/mapgen/mod.ts";
/** Cells without end in every direction. */
export type World<A> = import("../generate/world/mod.ts").World<A>;
export * as World from "../generate/world/mod.ts";
