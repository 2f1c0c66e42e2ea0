/**
 * Reads and writes ASCII Paint's `.apf` pictures. A picture is a list of canvases of one size, bottom first.
 *
 * @module
 */
export { decode, encode } from "./_apf.ts";
