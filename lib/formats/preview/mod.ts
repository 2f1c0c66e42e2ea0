/**
 * Levels as pictures, for a gallery, a contact sheet or a minimap.
 *
 * @module
 */
export { image, type Options } from "./_level.ts";
export type { TileType } from "./_looks.ts";
