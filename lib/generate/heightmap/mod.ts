/**
 * Shaping terrain. A heightmap is any `Grid<number>` of finite elevations, and each step gives a new, dense one.
 *
 * Hills, a kernel or rain that would need more than 2^31 cell visits in one call throw a `RangeError`.
 *
 * @module
 */
export type { Band, Heightmap } from "./_cells.ts";
export { add, clamp, flat, lerp, normalize, type NormalizeOptions, scale } from "./_arithmetic.ts";
export { addHills, type BezierOptions, digBezier, digHills, type Hill } from "./_hills.ts";
export { addNoise, type NoiseOptions, scaleByNoise } from "./_noise.ts";
export { addVoronoi, type VoronoiOptions } from "./_voronoi.ts";
export { midpointDisplacement, type MidpointOptions } from "./_midpoint.ts";
export { applyKernel, type KernelOptions } from "./_kernel.ts";
export { erode, type ErosionOptions } from "./_erosion.ts";
export { count, hasLandOnBorder, range } from "./_measure.ts";
export { interpolate, type Normal, normal, type NormalOptions, slope } from "./_surface.ts";
