/**
 * Wave function collapse: makes more of a small sample, or fills a grid by rules about which tiles may touch.
 *
 * {@linkcode learn} makes a model once, and {@linkcode generate} makes grids from it. {@linkcode level} and
 * {@linkcode carve} do the same for MapGen.
 *
 * @module
 */
export type { Model } from "./_model.ts";
export type { Rules } from "./_rules.ts";
export type { Symmetry } from "./_windows.ts";
export { learn, type LearnOptions } from "./_learn.ts";
export { generate, type GenerateOptions } from "./_generate.ts";
export { carve, type CarveOptions, level, type LevelOptions } from "./_level.ts";
export { sample, type SampleName, sampleNames } from "./_samples.ts";
