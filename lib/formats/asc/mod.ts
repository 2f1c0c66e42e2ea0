/**
 * ASCII Paint's `.asc` pictures, as bytes in and bytes out. A picture is one canvas.
 *
 * @module
 */
export { decode, encode } from "./_asc.ts";
