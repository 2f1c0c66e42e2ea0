/**
 * Reads and writes REXPaint's `.xp` pictures. A picture is a list of canvases of one size, bottom first.
 *
 * @module
 */
export { decode } from "./_decode.ts";
export { encode } from "./_encode.ts";
export { flatten } from "./_flatten.ts";
