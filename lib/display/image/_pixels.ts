// Images that the library makes keep a packed colour for each pixel: four bytes, where an object takes about fifty.
import { checkDenseSize } from "../../core/_check.ts";
import { checkColor, type Color, pack, unpack } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { ColorGrid } from "../../core/grid/_internal.ts";

/** A picture made of pixels. Any grid of colours is an image. */
export type Image = Grid<Color>;

const packedImages = /* @__PURE__ */ new WeakMap<Image, Int32Array>();

/** Takes ownership of row-major packed colours. */
export function imageOf(width: number, height: number, pixels: Int32Array): Image {
  const image = new ColorGrid(width, height, (x, y) => unpack(pixels[y * width + x]));
  packedImages.set(image, pixels);
  return image;
}

/** An image as a grid of checked, packed colours, read afresh each time. */
export function packedView(where: string, image: Image): Grid<number> {
  const { width, height } = image;
  const pixels = packedImages.get(image);
  if (pixels) return { width, height, at: (x, y) => pixels[y * width + x] };
  const at = (x: number, y: number): number => {
    const color = image.at(x, y);
    checkColor(where, "a pixel", color);
    return pack(color);
  };
  return { width, height, at };
}

/** Row-major packed colours, in a fresh array. */
export function collectPixels(where: string, { width, height, at }: Grid<number>): Int32Array {
  checkDenseSize(where, width, height);
  const pixels = new Int32Array(width * height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++) pixels[index++] = at(x, y);
  }
  return pixels;
}
