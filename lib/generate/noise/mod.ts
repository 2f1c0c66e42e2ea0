/**
 * Smooth, seeded noise from -1 to 1, for terrain, clouds and flickering torches.
 *
 * @module
 */
export { type Kind, kinds, make, type MakeOptions, type Noise } from "./_noise.ts";
export { type Fractal, type FractalOptions, fractals } from "./_octaves.ts";
export { field, type FieldOptions, type SampleOptions, type Sampler, sampler } from "./_sample.ts";
