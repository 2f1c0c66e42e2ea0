export * as Names from "../generate/names/mod.ts";
/** An endless, smooth, random function of position. */
export type Noise = import("../generate/noise/mod.ts").Noise;
export * as Noise from "../generate/noise/mod.ts";
