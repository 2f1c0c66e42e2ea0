// The cells of a layer or a chunk, in each of Tiled's encodings.
import { attempt, refuse } from "../../core/_refusal.ts";
import { Decompress } from "../../deps/fzstd.ts";
import { ByteReader, hasMark, viewOf } from "../_bytes.ts";
import { Inflater, isGzip, isZlib } from "../_deflate/_inflater.ts";
import { describe, numberOf, type Part } from "./_part.ts";

/** The top four bits of a cell say how its tile is flipped. */
export const ID_BITS = 28;
export const LARGEST_ID = 0x0fffffff;
export const LARGEST_CELL = 0xffffffff;

/** RFC 8878 asks decoders to support windows of up to 2^23 bytes. */
const WIDEST_WINDOW_BITS = 23;
const NARROWEST_WINDOW_BITS = 10;
const RUN_BLOCK = 1;

function checkLength(found: number, length: number): void {
  if (found !== length) refuse(`expected ${length} bytes, 4 for each cell, but found ${found}`);
}

/**
 * fzstd allocates whatever window a frame asks for, and moves all of it after each block. So this admits one frame of
 * few blocks, and gives it a new header, with a window no wider than the layer needs.
 */
function boundedFrame(bytes: Uint8Array, length: number): Uint8Array {
  if (!hasMark(bytes, "\x28\xb5\x2f\xfd")) refuse("the data is not zstd");
  const reader = new ByteReader(bytes, 4);
  const take = (count: number): Uint8Array => reader.take(count, "the zstd data");
  const [flags] = take(1);
  const [isOneSegment, checksumFlag] = [(flags & 0x20) !== 0, flags & 4];
  const askedBits = isOneSegment ? Infinity : NARROWEST_WINDOW_BITS + Math.ceil(take(1)[0] / 8);
  const bits = Math.max(NARROWEST_WINDOW_BITS, Math.min(askedBits, 32 - Math.clz32(length - 1)));
  if (bits > WIDEST_WINDOW_BITS) refuse("the zstd window is over 8 MB: save the map with a lower compression level");
  if ((flags & 3) !== 0) refuse("the zstd data needs a dictionary");
  take([isOneSegment ? 1 : 0, 2, 4, 8][flags >> 6]);
  const blocks = bytes.subarray(reader.offset);
  for (let isLast = false, spare = 16 + length / 0x2000; !isLast; spare--) {
    if (spare < 0) refuse("the zstd data has too many blocks");
    const [low, middle, high] = take(3);
    isLast = (low & 1) === 1;
    take(((low >> 1) & 3) === RUN_BLOCK ? 1 : (low >> 3) | (middle << 5) | (high << 13));
  }
  if (reader.remaining !== checksumFlag) refuse("the zstd data does not end with its frame");
  const frame = new Uint8Array(6 + blocks.length);
  frame.set([...bytes.subarray(0, 4), checksumFlag, 8 * (bits - NARROWEST_WINDOW_BITS)]);
  frame.set(blocks, 6);
  return frame;
}

function fromZstd(bytes: Uint8Array, length: number): Uint8Array {
  const frame = boundedFrame(bytes, length);
  const unpacked = new Uint8Array(length);
  let filled = 0;
  try {
    new Decompress((block) => {
      filled += block.length;
      // This throws, and so stops the work, at the first block that does not fit.
      unpacked.set(block, filled - block.length);
    }).push(frame, true);
  } catch {
    refuse(filled > length ? "the compressed data goes on after the last cell" : "the zstd data is damaged");
  }
  checkLength(filled, length);
  return unpacked;
}

function fromDeflate(bytes: Uint8Array, length: number): Uint8Array {
  if (!isGzip(bytes) && !isZlib(bytes)) refuse("the data is neither gzip nor zlib");
  const inflater = new Inflater(bytes);
  const unpacked = new Uint8Array(length);
  inflater.fill(unpacked, "the cells");
  inflater.finish("the last cell");
  return unpacked;
}

function fromBase64(text: string): Uint8Array {
  let binary: string;
  try {
    binary = atob(text);
  } catch {
    refuse("the data is not Base64");
  }
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

function fromWords(packed: Uint8Array, compression: string, count: number): Uint32Array {
  const bytes = compression === "none" ? packed : (compression === "zstd" ? fromZstd : fromDeflate)(packed, 4 * count);
  checkLength(bytes.length, 4 * count);
  const view = viewOf(bytes);
  return new Uint32Array(count).map((_, index) => view.getUint32(4 * index, true));
}

/** One at a time, since a list of all of them would be many times the size of the text. */
function* csvValues(text: string): Generator<string> {
  for (let start = 0; start < text.length;) {
    const comma = text.indexOf(",", start);
    const end = comma < 0 ? text.length : comma;
    yield text.slice(start, end).trim();
    start = end + 1;
  }
}

function fromValues(values: Iterable<unknown>, width: number, count: number): Uint32Array {
  const cells = new Uint32Array(count);
  let found = 0;
  for (const value of values) {
    const cell = numberOf(value);
    if ((cell >>> 0) !== cell) {
      refuse(`cell (${found % width}, ${Math.floor(found / width)}) must be a tile's id, but is ${describe(value)}`);
    }
    cells[found++] = cell;
  }
  if (found !== count) refuse(`expected ${count} cells, but found ${found}`);
  return cells;
}

/** The cells of `holder`, which is the layer itself or one of its chunks, with their flip bits. */
export function readCells(layer: Part, holder: Part, width: number, height: number): Uint32Array {
  const encoding = layer.oneOf("encoding", ["csv", "base64"], "csv");
  const compression = layer.oneOf("compression", ["none", "gzip", "zlib", "zstd"], "none");
  const data = Array.isArray(holder.fields.data) ? holder.fields.data : holder.text("data").trim();
  const cells = attempt(() =>
    typeof data === "string" && encoding === "base64"
      ? fromWords(fromBase64(data), compression, width * height)
      : fromValues(typeof data === "string" ? csvValues(data) : data, width, width * height)
  );
  if (cells._tag === "Right") return cells.right;
  return holder.refuse(`in layer ${describe(layer.text("name", ""))}, ${cells.left.message}`);
}
