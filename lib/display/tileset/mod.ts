/**
 * Bitmap fonts and sheets of sprites. They turn a canvas into an image, and `gloam/web` draws with them.
 *
 * @module
 */
export type { GapOptions } from "./_cutting.ts";
export type { SheetLayout } from "./_layouts.ts";
export { render, type RenderOptions } from "./_render.ts";
export { fromSheet, type SheetOptions } from "./_sheet.ts";
export { fromSprites, type SpriteOptions } from "./_sprites.ts";
export { remap, tile, type Tileset } from "./_tileset.ts";
