// Unpacks gzip and zlib streams only as far as a format asks, so that a compression bomb never goes off.
import { refuse } from "../../core/_refusal.ts";
import { ByteReader, type ByteSource, hasMark, viewOf } from "../_bytes.ts";
import { adler32, crc32 } from "../_checksums.ts";
import { Blocks } from "./_blocks.ts";

// The flags of a gzip header's optional fields.
const HAS_CHECKSUM = 2;
const HAS_EXTRA = 4;
const HAS_NAME = 8;
const HAS_COMMENT = 16;

export const isGzip = (bytes: Uint8Array): boolean => hasMark(bytes, "\x1f\x8b\x08");

/** RFC 1950: deflate with a window of at most 32 KB, no dictionary, and two bytes that make a multiple of 31. */
export function isZlib([method, flags]: Uint8Array): boolean {
  return (method & 0x8f) === 8 && (flags & 0x20) === 0 && (256 * method + flags) % 31 === 0;
}

function skipGzipHeader(reader: ByteReader): void {
  const take = (count: number): Uint8Array => reader.take(count, "the gzip header");
  const skipText = (): void => {
    while (take(1)[0] !== 0) continue;
  };
  const flags = take(10)[3];
  if (flags & HAS_EXTRA) take(viewOf(take(2)).getUint16(0, true));
  if (flags & HAS_NAME) skipText();
  if (flags & HAS_COMMENT) skipText();
  if (flags & HAS_CHECKSUM) take(2);
}

export class Inflater implements ByteSource {
  private readonly blocks: Blocks;
  private readonly trailer: DataView;
  private readonly gzip: boolean;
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
    this.blocks = new Blocks(reader.take(Math.max(1, reader.remaining - trailerLength), "the compressed data"));
    this.trailer = viewOf(reader.take(trailerLength, "the checksum"));
  }

  /** Unpacks more if all is taken, and tells whether any output is left. */
  private refill(): boolean {
    if (this.ready.length > 0) return true;
    this.ready = this.blocks.next();
    this.checksum = (this.gzip ? crc32 : adler32)(this.ready, this.checksum);
    this.length += this.ready.length;
    return this.ready.length > 0;
  }

  /** Up to `count` bytes, and at least one. */
  private takeSome(count: number, what: string): Uint8Array {
    if (!this.refill()) refuse(`the file is cut short in ${what}`);
    const piece = this.ready.subarray(0, count);
    this.ready = this.ready.subarray(piece.length);
    return piece;
  }

  /** The bytes stay valid until the next call, and must not be changed. */
  take(count: number, what: string): Uint8Array {
    if (count <= this.ready.length) return this.takeSome(count, what);
    const bytes = new Uint8Array(count);
    this.fill(bytes, what);
    return bytes;
  }

  fill(target: Uint8Array, what: string): void {
    for (let filled = 0; filled < target.length;) {
      const piece = this.takeSome(target.length - filled, what);
      target.set(piece, filled);
      filled += piece.length;
    }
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
