/**
 * Smooth, seeded noise from -1 to 1, for terrain, clouds and flickering torches.
 *
 * Coordinates may be fractional or negative, up to 2^53 - 1 in size, but detail is lost as a coordinate times the finest
 * frequency gets near that. The pattern repeats only after 2^32 features on an axis.
 *
 * @module
 */
export { type Kind, kinds, make, type MakeOptions, type Noise } from "./_noise.ts";
export { type Fractal, type FractalOptions, fractals } from "./_octaves.ts";
export { field, type FieldOptions, type SampleOptions, type Sampler, sampler } from "./_sample.ts";
