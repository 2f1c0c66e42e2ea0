/**
 * Drawings are values that say what to paint. `Canvas.draw` applies any number of them in one copy of the canvas.
 *
 * @module
 */
export { clip, type Drawing, empty, group, Monoid, translate } from "./_drawing.ts";
export type { Brush } from "./_ink.ts";
export {
  clear,
  glyph,
  type GlyphOptions,
  line,
  type LineOptions,
  points,
  type PointsOptions,
  rectangle,
} from "./_shapes.ts";
export { text, type TextOptions } from "./_text.ts";
export { borders, frame, type FrameOptions } from "./_frame.ts";
export { bar, type BarOptions } from "./_bar.ts";
export { grid, type GridOptions } from "./_grid.ts";
export { hexGrid, type HexGridOptions } from "./_hex_grid.ts";
export { hexFromScreen, hexGridSize, type HexTextOptions, hexToScreen } from "./_hex_text.ts";
export { blit, type BlitOptions } from "./_blit.ts";
