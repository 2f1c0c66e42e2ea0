/**
 * Coloured light and soft shadows, as a picture of the map.
 *
 * @module
 */
export { type Camera, toMap } from "./_camera.ts";
export type { Restrictiveness } from "./_cast.ts";
export { compute, type Options } from "./_compute.ts";
export type { Source } from "./_shine.ts";
