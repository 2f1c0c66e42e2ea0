/**
 * Coloured light and soft shadows, as a picture of the map.
 *
 * @module
 */
export { type Camera, toMap } from "./_camera.ts";
export type { Restrictiveness } from "./_cast.ts";
export { compute } from "./_compute.ts";
export type { Algorithm, Options, OptionsLike } from "./_options.ts";
export type { Source, SourceLike } from "./_source.ts";
