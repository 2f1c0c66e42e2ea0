import { checkDenseSize, checkFinite, checkOneOf, checkSize } from "../../core/_check.ts";
import { type Color, unpack } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { collectPixels, type Image, imageOf, packedView } from "./_pixels.ts";

/**
 * How pixels are resized. "average" takes the mean of the area that each new pixel covers, which suits shrinking.
 * "nearest" takes the pixel at its middle, which keeps pixel art sharp. "linear" blends the four pixels around its
 * middle, which makes an enlarged picture smooth. Means and blends are weighted by opacity, on the sRGB values.
 */
export type Filter = "average" | "nearest" | "linear";

/** The size to give an image. */
export interface ScaleOptions extends Size {
  /** The default is "average". */
  readonly filter?: Filter;
}

/** The packed colour of a box with these edges. Pixel (x, y) spans x to x + 1. */
export type Sampler = (pixels: Grid<number>, left: number, top: number, right: number, bottom: number) => number;

/** Makes a half round up though the weights carry rounding errors. */
const HALF = 0.5 + 1e-9;

const nearest: Sampler = ({ width, height, at }, left, top, right, bottom) => {
  const x = Math.floor((left + right) / 2);
  const y = Math.floor((top + bottom) / 2);
  return x >= 0 && y >= 0 && x < width && y < height ? at(x, y) : 0;
};

/** Each pixel counts by its area in the box and by its opacity, so a transparent one leaves no dark fringe. */
const average: Sampler = (pixels, left, top, right, bottom) => {
  const endX = Math.min(right, pixels.width);
  const endY = Math.min(bottom, pixels.height);
  let area = 0, opacity = 0, red = 0, green = 0, blue = 0;
  for (let y = Math.max(Math.floor(top), 0); y < endY; y++) {
    const rowShare = Math.min(y + 1, endY) - Math.max(y, top);
    for (let x = Math.max(Math.floor(left), 0); x < endX; x++) {
      const share = rowShare * (Math.min(x + 1, endX) - Math.max(x, left));
      const pixel = pixels.at(x, y);
      const weight = share * (pixel >>> 24);
      area += share;
      opacity += weight;
      red += weight * ((pixel >> 16) & 255);
      green += weight * ((pixel >> 8) & 255);
      blue += weight * (pixel & 255);
    }
  }
  if (area === 0) return nearest(pixels, left, top, right, bottom);
  if (opacity < area / 2) return 0;
  return ((opacity / area + HALF) << 24) | ((red / opacity + HALF) << 16) | ((green / opacity + HALF) << 8) |
    (blue / opacity + HALF);
};

/** Bilinear interpolation. Its four weights are the areas that a box of one pixel covers around the same middle. */
const linear: Sampler = (pixels, left, top, right, bottom) => {
  const x = (left + right) / 2;
  const y = (top + bottom) / 2;
  return average(pixels, x - 0.5, y - 0.5, x + 0.5, y + 0.5);
};

const SAMPLERS: Readonly<Record<Filter, Sampler>> = { average, nearest, linear };

export function samplerOf(where: string, filter: Filter = "average"): Sampler {
  checkOneOf(where, "filter", filter, Object.keys(SAMPLERS));
  return SAMPLERS[filter];
}

/**
 * Returns the mean colour of an area. Its edges may lie inside pixels. Only the part on the image counts, so an area
 * outside the image is transparent. An empty area gives the pixel under it.
 *
 * ```ts
 * import { Color, Grid, Image } from "gloam";
 * const image = Grid.fromRows([[Color.black, Color.white]]);
 * Image.sample({ x: 0.75, y: 0, width: 1.25, height: 1 })(image); // => Color.rgb(204, 204, 204)
 * ```
 */
export function sample(area: Rect): (image: Image) => Color {
  const where = "Image.sample";
  const { x, y, width, height } = area;
  checkFinite(where, "area.x", x);
  checkFinite(where, "area.y", y);
  checkFinite(where, "area.width", width, 0);
  checkFinite(where, "area.height", height, 0);
  return (image) => {
    checkSize(where, image.width, image.height);
    checkDenseSize(where, Math.min(Math.ceil(width), image.width), Math.min(Math.ceil(height), image.height));
    return unpack(average(packedView(where, image), x, y, x + width, y + height));
  };
}

/**
 * Returns an image stretched or shrunk to a size.
 *
 * ```ts
 * import { Color, Grid, Image } from "gloam";
 * const stripes = Grid.make(8, 8, (x) => x % 2 ? Color.white : Color.black);
 * Image.scale({ width: 2, height: 2 })(stripes).at(0, 0); // => Color.rgb(128, 128, 128)
 * ```
 */
export function scale(options: ScaleOptions): (image: Image) => Image {
  const where = "Image.scale";
  const { width, height } = options;
  checkDenseSize(where, width, height);
  const sampler = samplerOf(where, options.filter);
  return (image) => {
    (sampler === average ? checkDenseSize : checkSize)(where, image.width, image.height);
    const pixels = packedView(where, image);
    const across = (x: number): number => x * pixels.width / width;
    const down = (y: number): number => y * pixels.height / height;
    const at = (x: number, y: number): number => sampler(pixels, across(x), down(y), across(x + 1), down(y + 1));
    return imageOf(width, height, collectPixels(where, { width, height, at }));
  };
}
