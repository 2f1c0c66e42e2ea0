/**
 * ASCII Paint's `.apf` pictures, as bytes in and bytes out. A picture is a list of canvases of one size, bottom first.
 *
 * @module
 */
export { decode, encode } from "./_apf.ts";
