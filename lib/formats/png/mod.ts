/**
 * Reads and writes PNG files. An image is a `Grid<Color>`.
 *
 * @module
 */
export { decode } from "./_decode.ts";
export { encode } from "./_encode.ts";
