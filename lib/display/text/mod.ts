/**
 * Unicode text as cells: graphemes, column widths, wrapping, markdown and inline colours, the same on every engine.
 *
 * @module
 */
export { width } from "./_measure.ts";
export { fromCp437, toCp437 } from "./_cp437.ts";
