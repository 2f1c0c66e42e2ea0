/**
 * Pictures that move between cells: layers of canvases at fractional places, with sprites. A program's `view` may
 * return a scene in place of a canvas.
 *
 * @module
 */
export { flatten } from "./_flatten.ts";
export { type Label, type Layer, make, type Scene, type Sprite } from "./_scene.ts";
