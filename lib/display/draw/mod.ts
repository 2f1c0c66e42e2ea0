/**
 * Drawings are values that say what to paint. `Canvas.draw` applies any number of them in one copy of the canvas.
 *
 * @module
 */
export { clip, type Drawing, empty, group, Monoid, translate } from "./_drawing.ts";
export type { Brush } from "./_ink.ts";
export { glyph, type GlyphOptions, rectangle } from "./_shapes.ts";
export { grid, type GridOptions } from "./_grid.ts";
export { text, type TextOptions } from "./_text.ts";
