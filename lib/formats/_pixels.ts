// What the readers and writers of image files share.
import { checkInteger, checkSize, MAX_DECODED_CELLS } from "../core/_check.ts";
import type { Size } from "../core/rect.ts";
import { collectPixels, type Image, packedView } from "../display/image/_pixels.ts";
import { admitSize } from "./_limits.ts";

/** How an image is written. */
export interface ImageEncodeOptions {
  /** Each cell becomes a square that is this many pixels wide. The default is 1. */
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

export function packChannels(r: number, g: number, b: number, a: number): number {
  return (a << 24) | (r << 16) | (g << 8) | b;
}

export function isOpaque(pixels: Int32Array): boolean {
  return pixels.every((pixel) => (pixel >>> 24) === 255);
}

/** How a file keeps a row of pixels. */
export interface RowLayout {
  /** The bits of a pixel. They are written most significant first. */
  readonly bits: number;
  /** The zero bytes before the first pixel. */
  readonly lead: number;
  /** The bytes of a whole row. */
  readonly stride: number;
}

/** Rows of bytes, top first, with each cell stretched to a square. `samples` has the bits of each cell. */
export function packRows(samples: Int32Array, width: number, scale: number, layout: RowLayout): Uint8Array {
  const { bits, lead, stride } = layout;
  const bytes = new Uint8Array(samples.length / width * scale * stride);
  for (let index = 0, row = 0; index < samples.length; row += scale * stride) {
    let position = 8 * (row + lead);
    for (let x = 0; x < width; x++) {
      const sample = samples[index++];
      for (let copy = 0; copy < scale; copy++, position += bits) {
        const byte = position >> 3;
        if (bits < 8) bytes[byte] |= sample << (8 - bits - (position & 7));
        else for (let done = 8; done <= bits; done += 8) bytes[byte + (done >> 3) - 1] = sample >> (bits - done);
      }
    }
    for (let copy = 1; copy < scale; copy++) bytes.copyWithin(row + copy * stride, row, row + stride);
  }
  return bytes;
}

/** Sample number `index` of a row that starts at byte `row`, at 1, 2, 4 or 8 bits each. */
export function sampleAt(bytes: Uint8Array, row: number, index: number, depth: number): number {
  const position = index * depth;
  const shift = 8 - depth - (position & 7);
  return (bytes[row + (position >> 3)] >> shift) & ((1 << depth) - 1);
}
