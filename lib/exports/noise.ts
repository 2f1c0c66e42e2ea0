/** A dice expression that is known to be sound. */
export type Dice = import("../core/dice/mod.ts").Dice;
export * as Dice from "../core/dice/mod.ts";
/** An elevation for each cell. */
export type Heightmap = import("../generate/heightmap/mod.ts").Heightmap;
export * as Heightmap from "../generate/heightmap/mod.ts";
export * as Names from "../generate/names/mod.ts";
/** An endless, smooth, random function of position. */
export type Noise = import("../generate/noise/mod.ts").Noise;
export * as Noise from "../generate/noise/mod.ts";
