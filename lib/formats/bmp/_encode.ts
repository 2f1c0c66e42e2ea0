import { attempt, type EncodeError } from "../../core/_refusal.ts";
import type { Either } from "../../core/_result.ts";
import type { Image } from "../../display/image/_pixels.ts";
import { joinBytes } from "../_bytes.ts";
import { type ImageEncodeOptions, isOpaque, packRows, readPixels, scaledSize, scaleOf } from "../_pixels.ts";
import { BIT_FIELDS, FILE_HEADER, PLAIN, strideOf } from "./_header.ts";

/** 72 dots an inch. */
const PIXELS_PER_METRE = 2835;

/** A file keeps the bottom row first, and the channels of a pixel in the order blue, green, red, opacity. */
function inFileOrder(pixels: Int32Array, width: number, depth: number): Int32Array {
  return pixels.map((_, index) => {
    const x = index % width;
    const pixel = pixels[pixels.length - width - (index - x) + x];
    const reversed = (pixel << 24) | ((pixel & 0xff00) << 8) | ((pixel >> 8) & 0xff00) | (pixel >>> 24);
    return reversed >>> (32 - depth);
  });
}

/**
 * Writes an image without loss: in 24 bits if it is opaque, or else in 32. Returns a Left if the image is empty, or
 * has more than 2^24 pixels after scaling.
 *
 * ```ts
 * import { Bmp, Color, Grid } from "gloam";
 * const file = Bmp.encode()(Grid.fromRows([[Color.black, Color.white]]));
 * file._tag === "Right" && file.right.length; // => 62
 * ```
 */
export function encode(options: ImageEncodeOptions = {}): (image: Image) => Either<EncodeError, Uint8Array> {
  const scale = scaleOf("Bmp.encode", options);
  return (image) =>
    attempt(() => {
      const { width, height } = scaledSize("Bmp.encode", image, scale);
      const pixels = readPixels("Bmp.encode", image);
      const depth = isOpaque(pixels) ? 24 : 32;
      const rows = packRows(inFileOrder(pixels, image.width, depth), image.width, scale, {
        bits: depth,
        lead: 0,
        stride: strideOf(width, depth),
      });
      const planesAndDepth = 1 | (depth << 16);
      const header = joinBytes([
        ...[width, height, planesAndDepth, depth === 24 ? PLAIN : BIT_FIELDS, rows.length],
        ...[PIXELS_PER_METRE, PIXELS_PER_METRE, 0, 0],
        // Opacity needs a version 4 header: the four masks, "sRGB" backwards, and a calibration that sRGB leaves unused.
        ...depth === 24 ? [] : [0xff0000, 0xff00, 0xff, 0xff000000, "BGRs", new Uint8Array(48)],
      ]);
      const start = FILE_HEADER + 4 + header.length;
      return joinBytes(["BM", start + rows.length, 0, start, 4 + header.length, header, rows]);
    });
}
