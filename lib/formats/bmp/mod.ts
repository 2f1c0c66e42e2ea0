/**
 * Windows BMP files, as bytes in and bytes out. An image is a `Grid<Color>`.
 *
 * @module
 */
export { decode } from "./_decode.ts";
export { encode } from "./_encode.ts";
