/**
 * Field of view and targeting: which cells can be seen from where, and which way a shot flies.
 *
 * @module
 */
export type { Geometry } from "../_options.ts";
export type { LineOfSightOptions } from "./_aim.ts";
export { type Algorithm, algorithms, compute, type Options } from "./_compute.ts";
export { lineOfFire } from "./_line_of_fire.ts";
export { lineOfSight } from "./_line_of_sight.ts";
export { type Flight, projectile, type ProjectileOptions } from "./_projectile.ts";
export { symmetric, type SymmetricOptions } from "./_view.ts";
