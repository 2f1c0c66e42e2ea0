/**
 * Sense maps: how strongly light, sound, heat or scent reaches each cell, through cells that resist it.
 *
 * @module
 */
export { compute, sensed, type SensedOptions } from "./_compute.ts";
export { type Emission, type Source, type Spread, type SpreadFunction, spreads } from "./_source.ts";
