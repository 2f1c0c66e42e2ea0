/**
 * Field of view: which cells can be seen from where.
 *
 * @module
 */
export { type Algorithm, algorithms, compute, type Options } from "./_compute.ts";
export { lineOfSight, type LineOfSightOptions } from "./_line_of_sight.ts";
