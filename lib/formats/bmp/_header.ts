// The headers of a BMP file: BITMAPCOREHEADER, and BITMAPINFOHEADER with its longer versions.
import { refuse } from "../../core/_refusal.ts";
import { ByteReader, hasMark, viewOf } from "../_bytes.ts";
import { admitSize } from "../_limits.ts";
import { refuseSignature } from "../_other_formats.ts";
import { packChannels } from "../_pixels.ts";

export const FILE_HEADER = 14;
const CORE_HEADER = 12;
const INFO_HEADER = 40;
const HEADER_LENGTHS = [CORE_HEADER, INFO_HEADER, 52, 56, 108, 124];

export const PLAIN = 0;
export const RUNS_OF_8 = 1;
export const RUNS_OF_4 = 2;
export const BIT_FIELDS = 3;
const ALPHA_BIT_FIELDS = 6;
/** The bit depths for each compression: plain, run lengths of 8 and of 4 bits, and bit fields. */
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  0: [1, 4, 8, 16, 24, 32],
  1: [8],
  2: [4],
  3: [16, 32],
  6: [16, 32],
};

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly topDown: boolean;
  readonly depth: number;
  readonly compression: number;
  /** Packed colours, at 8 bits and under. */
  readonly palette: Int32Array;
  /** The bits of red, green, blue and opacity, at 16 bits and over. */
  readonly masks: readonly number[];
  /** Where the pixels start in the file. */
  readonly start: number;
}

/** The bytes in a row, which is padded to whole words. */
export function strideOf(width: number, depth: number): number {
  return 4 * Math.ceil(width * depth / 32);
}

function readMasks(reader: ByteReader, headerLength: number, compression: number, depth: number): readonly number[] {
  if (compression === PLAIN) return depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0xff000000];
  // The masks are at one place, whether that is inside the header or just after it.
  reader.offset = FILE_HEADER + INFO_HEADER;
  const count = headerLength >= 56 || compression === ALPHA_BIT_FIELDS ? 4 : 3;
  return [0, 1, 2, 3].map((index) => index < count ? reader.word("the colour masks") : 0);
}

function readPalette(reader: ByteReader, count: number, entryLength: number): Int32Array {
  return Int32Array.from({ length: count }, () => {
    const [b, g, r] = reader.take(entryLength, "the palette");
    return packChannels(r, g, b, 255);
  });
}

export function readHeader(bytes: Uint8Array, maxCells: number): Header {
  if (!hasMark(bytes, "BM")) refuseSignature(bytes, "a BMP file", 'it does not start with "BM"');
  const reader = new ByteReader(bytes, FILE_HEADER - 4);
  const [start, length] = [reader.word("the header"), reader.word("the header")];
  if (!HEADER_LENGTHS.includes(length)) refuse(`no known BMP header is ${length} bytes long`);
  const info = viewOf(reader.take(length - 4, "the header"));
  const [width, signedHeight, depth, compression, colors] = length === CORE_HEADER
    ? [info.getUint16(0, true), info.getUint16(2, true), info.getUint16(6, true), PLAIN, 0]
    : [
      info.getInt32(0, true),
      info.getInt32(4, true),
      info.getUint16(10, true),
      info.getUint32(12, true),
      info.getUint32(28, true),
    ];
  const height = Math.abs(signedHeight);
  admitSize("the image", width, height, maxCells);
  if (!DEPTHS[compression]?.includes(depth)) refuse(`cannot read ${depth}-bit pixels with compression ${compression}`);
  if (depth <= 8 && colors > 256) refuse(`a palette cannot have ${colors} colours`);
  const palette = readPalette(reader, depth > 8 ? 0 : colors || 1 << depth, length === CORE_HEADER ? 3 : 4);
  const masks = depth > 8 ? readMasks(reader, length, compression, depth) : [];
  if (start < reader.offset) refuse(`the pixels cannot start at byte ${start}, inside the header or the palette`);
  return { width, height, topDown: signedHeight < 0, depth, compression, palette, masks, start };
}
