/**
 * Bitmap fonts and tile sheets, which turn a canvas into an image.
 *
 * @module
 */
export { fromSheet, remap, type SheetLayout, type SheetOptions, tile, type Tileset } from "./_tileset.ts";
export { render, type RenderOptions } from "./_render.ts";
