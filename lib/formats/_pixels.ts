// What the readers and writers of image files share.
import { checkInteger, checkSize, MAX_DECODED_CELLS } from "../core/_check.ts";
import type { Size } from "../core/rect.ts";
import { collectPixels, type Image, packedView } from "../display/image/_pixels.ts";
import { admitSize } from "./_limits.ts";

/** How an image is written. */
export interface ImageEncodeOptions {
  /** Each cell becomes a square of this many pixels a side. The default is 1. */
  readonly scale?: number;
}

export function scaleOf(where: string, { scale = 1 }: ImageEncodeOptions): number {
  checkInteger(where, "scale", scale, 1);
  return scale;
}

/** The size in the file. One that could not be read back is refused. */
export function scaledSize(where: string, image: Size, scale: number): Size {
  checkSize(where, image.width, image.height);
  const [width, height] = [image.width * scale, image.height * scale];
  admitSize("the image", width, height, MAX_DECODED_CELLS);
  return { width, height };
}

export function readPixels(where: string, image: Image): Int32Array {
  return collectPixels(where, packedView(where, image));
}

export function isOpaque(pixels: Int32Array): boolean {
  return pixels.every((pixel) => pixel >>> 24 === 255);
}

/**
 * Rows of `stride` bytes, top first, with each cell stretched to a square. `samples` has `depth` bits for each cell,
 * which are written most significant first.
 */
export function packRows(samples: Int32Array, width: number, scale: number, depth: number, stride: number): Uint8Array {
  const bytes = new Uint8Array(samples.length / width * scale * stride);
  for (let index = 0, row = 0; index < samples.length; row += scale * stride) {
    for (let x = 0, bit = 8 * row; x < width; x++) {
      const sample = samples[index++];
      for (let copy = 0; copy < scale; copy++) {
        if (depth < 8) {
          bytes[bit >> 3] |= sample << 8 - depth - (bit & 7);
          bit += depth;
        } else for (let shift = depth - 8; shift >= 0; shift -= 8, bit += 8) bytes[bit >> 3] = sample >> shift;
      }
    }
    for (let copy = 1; copy < scale; copy++) bytes.copyWithin(row + copy * stride, row, row + stride);
  }
  return bytes;
}

/** Sample number `index` of a row that starts at byte `row`, at 1, 2, 4 or 8 bits each. */
export function sampleAt(bytes: ArrayLike<number>, row: number, index: number, depth: number): number {
  const bit = index * depth;
  return bytes[row + (bit >> 3)] >> 8 - depth - (bit & 7) & (1 << depth) - 1;
}
