/**
 * Pictures made of pixels. An image is a `Grid<Color>`, so `Grid.make`, `Grid.crop`, `Grid.flip`, `Grid.rotate` and the
 * rest work on one, and every function here takes any grid of colours.
 *
 * @module
 */
export type { Image } from "./_pixels.ts";
export { type Filter, sample, scale, type ScaleOptions } from "./_sample.ts";
export { resample, type ResampleOptions } from "./_resample.ts";
export { invert, keyColor } from "./_recolor.ts";
export { type Blocks, draw, type DrawOptions } from "./_draw.ts";
export { fromRgba, toRgba, toRgbaImage } from "./_rgba.ts";
