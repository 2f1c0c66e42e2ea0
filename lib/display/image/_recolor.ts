import type { ColorLike } from "../../core/color/_resolve.ts";
import { RGB } from "../canvas/_packed_color.ts";
import { checkedColor } from "../canvas/_planes.ts";
import { collectPixels, type Image, imageOf, packedView } from "./_pixels.ts";

function recolor(where: string, image: Image, change: (pixel: number) => number): Image {
  return imageOf(image.width, image.height, collectPixels(where, packedView(where, image)).map(change));
}

/**
 * Returns the negative of an image. Opacity does not change.
 *
 * ```ts
 * import { Color, Grid, Image } from "gloam";
 * Image.invert(Grid.fromRows([[Color.rgb(255, 200, 0)]])).at(0, 0); // => Color.rgb(0, 55, 255)
 * ```
 */
export function invert(image: Image): Image {
  return recolor("Image.invert", image, (pixel) => pixel ^ RGB);
}

/**
 * Makes every pixel of one colour transparent. Only red, green and blue are compared.
 *
 * ```ts
 * import { Color, Grid, Image, pipe } from "gloam";
 * const pink = Color.rgb(255, 0, 255);
 * pipe(Grid.fromRows([[pink, Color.white]]), Image.keyColor(pink), Grid.toRows); // => [[Color.transparent, Color.white]]
 * ```
 */
export function keyColor(color: ColorLike): (image: Image) => Image {
  const key = checkedColor("Image.keyColor", "color", color) & RGB;
  return (image) => recolor("Image.keyColor", image, (pixel) => (pixel & RGB) === key ? 0 : pixel);
}
