import { checkDenseSize, fail } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import { collectPixels, type Image, imageOf, packedView } from "./_pixels.ts";

/**
 * Returns the pixels as bytes of red, green, blue and opacity, row by row. Pass them to a browser's `new ImageData`.
 *
 * ```ts
 * import { Color, Grid, Image } from "gloam";
 * [...Image.toRgba(Grid.fromRows([[Color.rgb(1, 2, 3), Color.transparent]]))]; // => [1, 2, 3, 255, 0, 0, 0, 0]
 * ```
 */
export function toRgba(image: Image): ReturnType<Uint8ClampedArray["slice"]> {
  // ImageData requires Uint8ClampedArray<ArrayBuffer>. The return type spells that so that TypeScript 5.6 reads it too.
  const pixels = collectPixels("Image.toRgba", packedView("Image.toRgba", image));
  const bytes = new Uint8ClampedArray(4 * pixels.length);
  const view = new DataView(bytes.buffer);
  pixels.forEach((pixel, index) => view.setInt32(4 * index, (pixel << 8) | (pixel >>> 24)));
  return bytes;
}

/**
 * Returns an image as `{ data, width, height }`: the form that {@link fromRgba} and most image libraries take.
 *
 * ```ts
 * import { Image } from "gloam";
 * const source = { data: Uint8ClampedArray.of(1, 2, 3, 4), width: 1, height: 1 };
 * Image.toRgbaImage(Image.fromRgba(source)); // => source
 * ```
 */
export function toRgbaImage(image: Image): Size & { readonly data: ReturnType<typeof toRgba> } {
  return { data: toRgba(image), width: image.width, height: image.height };
}

/**
 * Makes an image from bytes of red, green, blue and opacity, row by row. It accepts a browser's `ImageData`.
 *
 * ```ts
 * import { Color, Image } from "gloam";
 * Image.fromRgba({ width: 1, height: 1, data: Uint8Array.of(1, 2, 3, 4) }).at(0, 0); // => Color.rgb(1, 2, 3, 4)
 * ```
 */
export function fromRgba(source: Size & { readonly data: Uint8Array | Uint8ClampedArray }): Image {
  const { width, height, data } = source;
  checkDenseSize("Image.fromRgba", width, height);
  const length = 4 * width * height;
  if (data?.byteLength !== length) fail("Image.fromRgba", "the length of data", `${length} bytes`, data?.byteLength);
  const view = new DataView(data.buffer, data.byteOffset, length);
  const pixels = new Int32Array(width * height).map((_, index) =>
    (view.getInt32(4 * index) >>> 8) | (data[4 * index + 3] << 24)
  );
  return imageOf(width, height, pixels);
}
