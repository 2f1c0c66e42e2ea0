/**
 * Reads and writes ASCII Paint's `.asc` pictures. A picture is one canvas.
 *
 * @module
 */
export { decode, encode } from "./_asc.ts";
