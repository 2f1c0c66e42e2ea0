// Unpacks gzip and zlib streams only as far as a format asks, so that a compression bomb never goes off.
import { refuse } from "../core/_refusal.ts";
import { Inflate } from "../deps/fflate.ts";
import { ByteReader, type ByteSource, hasMark, viewOf } from "./_bytes.ts";
import { adler32, crc32 } from "./_checksums.ts";

/** How much is unpacked at once, which bounds the output in hand at 4 MB. */
const SLICE = 4096;
/** Twice the largest stored block. fflate copies unused input on every push, so a long tail would take quadratic time. */
const MOST_IDLE_BYTES = 0x20000;

export const isGzip = (bytes: Uint8Array): boolean => hasMark(bytes, "\x1f\x8b\x08");
export const isZlib = ([method, flags]: Uint8Array): boolean =>
  (method & 0x8f) === 8 && (flags & 0x20) === 0 && ((method << 8) | flags) % 31 === 0;

/** Steps over a gzip header and its optional fields: extra data, a name, a comment and a checksum. */
function skipGzipHeader(reader: ByteReader): void {
  const take = (count: number): Uint8Array => reader.take(count, "the gzip header");
  const flags = take(10)[3];
  if (flags & 4) take(viewOf(take(2)).getUint16(0, true));
  for (const text of [8, 16]) if (flags & text) { while (take(1)[0] !== 0); }
  if (flags & 2) take(2);
}

export class Inflater implements ByteSource {
  private readonly packed: ByteReader;
  private readonly trailer: DataView;
  private readonly gzip: boolean;
  private readonly stream = new Inflate((chunk) => void (this.ready = chunk));
  private ready: Uint8Array = new Uint8Array(0);
  private checksum: number | undefined;
  private length = 0;

  /** `bytes` have passed `isGzip` or `isZlib`. */
  constructor(bytes: Uint8Array) {
    const reader = new ByteReader(bytes);
    this.gzip = isGzip(bytes);
    if (this.gzip) skipGzipHeader(reader);
    else reader.offset = 2;
    const trailerLength = this.gzip ? 8 : 4;
    this.packed = new ByteReader(reader.take(Math.max(1, reader.remaining - trailerLength), "the compressed data"));
    this.trailer = viewOf(reader.take(trailerLength, "the checksum"));
  }

  /** Unpacks until there is output, and tells whether there is. */
  private refill(): boolean {
    for (let idle = 0; this.ready.length === 0 && this.packed.remaining > 0; idle += SLICE) {
      if (idle > MOST_IDLE_BYTES) refuse("the compressed data is damaged: a long stretch of it holds nothing");
      const slice = this.packed.take(Math.min(SLICE, this.packed.remaining), "the compressed data");
      try {
        this.stream.push(slice, this.packed.remaining === 0);
      } catch (error) {
        refuse(`the compressed data is damaged or cut short: ${(error as Error).message}`);
      }
      this.checksum = (this.gzip ? crc32 : adler32)(this.ready, this.checksum);
      this.length += this.ready.length;
    }
    return this.ready.length > 0;
  }

  take(count: number, what: string): Uint8Array {
    const bytes = new Uint8Array(count);
    for (let filled = 0; filled < count;) {
      if (!this.refill()) refuse(`the file is cut short in ${what}`);
      const piece = this.ready.subarray(0, count - filled);
      bytes.set(piece, filled);
      filled += piece.length;
      this.ready = this.ready.subarray(piece.length);
    }
    return bytes;
  }

  /** Call after the last `take`: until then, nothing is known to be sound. */
  finish(what: string): void {
    if (this.refill()) refuse(`the compressed data goes on after ${what}`);
    const lengthIsRight = !this.gzip || this.trailer.getUint32(4, true) === this.length;
    if (this.trailer.getUint32(0, this.gzip) !== this.checksum || !lengthIsRight) {
      refuse("the compressed data is damaged: its checksum is wrong");
    }
  }
}
