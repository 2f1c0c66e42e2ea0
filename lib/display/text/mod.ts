/**
 * Unicode text as cells: graphemes, column widths, wrapping, markdown and inline colours, the same on every engine.
 *
 * @module
 */
export { toCells } from "./_cells.ts";
export type { Align, LayoutOptions } from "./_layout.ts";
export { graphemes, measure, truncate, type TruncateOptions, width, wrap, type WrapOptions } from "./_measure.ts";
export { type ColorPreset, escape, type SyntaxOptions } from "./_syntax.ts";
export { bar, type BarFill, type BarOptions } from "./_bar.ts";
export { isWordChar } from "./_word.ts";
export { fromCp437, toCp437 } from "./_cp437.ts";
