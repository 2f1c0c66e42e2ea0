// The container of a PNG file (W3C, "Portable Network Graphics Specification", section 5).
import { quote } from "../../core/_check.ts";
import { refuse } from "../../core/_refusal.ts";
import { ByteReader, hasMark, joinBytes, viewOf } from "../_bytes.ts";
import { crc32 } from "../_checksums.ts";
import { admitSize } from "../_limits.ts";
import { refuseSignature } from "../_other_formats.ts";

const SIGNATURE = "\x89PNG\r\n\x1a\n";
export const RGB = 2;
export const INDEXED = 3;
export const RGBA = 6;
/** The bit depths that each colour type allows, and its channels. */
const COLOR_TYPES: Readonly<Record<number, { readonly depths: readonly number[]; readonly channels: number }>> = {
  0: { depths: [1, 2, 4, 8, 16], channels: 1 },
  2: { depths: [8, 16], channels: 3 },
  3: { depths: [1, 2, 4, 8], channels: 1 },
  4: { depths: [8, 16], channels: 2 },
  6: { depths: [8, 16], channels: 4 },
};

export interface Header {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly colorType: number;
  readonly channels: number;
  readonly interlaced: boolean;
}

/** The chunks that decide the pixels. Those that are absent are empty. */
export interface Chunks {
  readonly header: Header;
  readonly palette: Uint8Array;
  readonly transparency: Uint8Array;
  readonly compressed: Uint8Array;
}

function readChunk(reader: ByteReader): { readonly tag: string; readonly body: Uint8Array } {
  const length = reader.word("the list of chunks", false);
  const content = reader.take(4 + length, "a chunk");
  const tag = String.fromCharCode(...content.subarray(0, 4));
  if (reader.word(`the chunk ${quote(tag)}`, false) !== crc32(content)) {
    refuse(`the chunk ${quote(tag)} is damaged: its checksum is wrong`);
  }
  return { tag, body: content.subarray(4) };
}

function readHeader(reader: ByteReader, maxCells: number): Header {
  const { tag, body } = readChunk(reader);
  if (tag !== "IHDR" || body.length !== 13) refuse(`the first chunk must be a 13-byte "IHDR", but is ${quote(tag)}`);
  const [width, height] = [viewOf(body).getUint32(0), viewOf(body).getUint32(4)];
  const [depth, colorType, compression, filter, interlace] = body.subarray(8);
  admitSize("the image", width, height, maxCells);
  if (!COLOR_TYPES[colorType]?.depths.includes(depth)) refuse(`PNG has no colour type ${colorType} at ${depth} bits`);
  if (compression !== 0 || filter !== 0 || interlace > 1) {
    refuse(`unknown methods in the header: compression ${compression}, filter ${filter}, interlace ${interlace}`);
  }
  return { width, height, depth, colorType, channels: COLOR_TYPES[colorType].channels, interlaced: interlace === 1 };
}

export function readChunks(bytes: Uint8Array, maxCells: number): Chunks {
  if (!hasMark(bytes, SIGNATURE)) refuseSignature(bytes, "a PNG file", "it does not start with PNG's signature");
  const reader = new ByteReader(bytes, SIGNATURE.length);
  const header = readHeader(reader, maxCells);
  const compressed = new Uint8Array(reader.remaining);
  let length = 0;
  let palette: Uint8Array = new Uint8Array(0);
  let transparency = palette;
  for (let { tag, body } = readChunk(reader); tag !== "IEND"; { tag, body } = readChunk(reader)) {
    if (tag === "PLTE") palette = body;
    else if (tag === "tRNS") transparency = body;
    else if (tag === "IDAT") {
      compressed.set(body, length);
      length += body.length;
    } else if (!/^[a-z]/.test(tag)) refuse(`the image needs the unknown or misplaced chunk ${quote(tag)}`);
  }
  return { header, palette, transparency, compressed: compressed.subarray(0, length) };
}

const bigEndian = (word: number): Uint8Array => joinBytes([word]).reverse();

function chunkOf(tag: string, body: Uint8Array): Uint8Array {
  const content = joinBytes([tag, body]);
  return joinBytes([bigEndian(body.length), content, bigEndian(crc32(content))]);
}

/** A whole file. Empty chunks are left out. */
export function writeChunks({ header, palette, transparency, compressed }: Chunks): Uint8Array {
  const { width, height, depth, colorType, interlaced } = header;
  const methods = Uint8Array.of(depth, colorType, 0, 0, Number(interlaced));
  return joinBytes([
    SIGNATURE,
    chunkOf("IHDR", joinBytes([bigEndian(width), bigEndian(height), methods])),
    palette.length > 0 ? chunkOf("PLTE", palette) : "",
    transparency.length > 0 ? chunkOf("tRNS", transparency) : "",
    chunkOf("IDAT", compressed),
    chunkOf("IEND", new Uint8Array(0)),
  ]);
}
