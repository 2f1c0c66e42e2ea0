/**
 * Chooses a glyph or a sprite for each wall from its neighbours, so that walls join up.
 *
 * @module
 */
export { type GlyphOptions, glyphs } from "./_glyphs.ts";
export { type IndexOptions, indices, masks } from "./_indices.ts";
