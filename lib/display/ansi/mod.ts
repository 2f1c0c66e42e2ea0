/**
 * Canvases as text for a terminal: a whole picture, or the changes between two frames.
 *
 * @module
 */
export type { ColorDepth } from "./_palette.ts";
export type { AnsiOptions } from "./_pen.ts";
export { render } from "./_render.ts";
export { diff } from "./_diff.ts";
