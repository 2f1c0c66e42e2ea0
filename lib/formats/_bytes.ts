// Reading and writing binary files.
import { fail } from "../core/_check.ts";
import { refuse } from "../core/_refusal.ts";

export function checkBytes(where: string, bytes: Uint8Array): void {
  if (!(bytes instanceof Uint8Array)) fail(where, "bytes", "a Uint8Array", bytes);
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Whether these bytes come at `offset`. Each character of `mark` is one byte. */
export function hasMark(bytes: Uint8Array, mark: string, offset = 0): boolean {
  return [...mark].every((character, index) => bytes[offset + index] === character.charCodeAt(0));
}

/** Joins bytes, texts of one byte a character, and numbers as little-endian 32-bit words. */
export function joinBytes(parts: readonly (Uint8Array | string | number)[]): Uint8Array {
  const pieces = parts.map((part) => {
    if (typeof part === "number") return Uint8Array.of(part, part >> 8, part >> 16, part >> 24);
    return typeof part === "string" ? Uint8Array.from(part, (character) => character.charCodeAt(0)) : part;
  });
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
  }
  return bytes;
}

/** Anything that gives bytes in order. `what` names the part being read, for the refusal of a short file. */
export interface ByteSource {
  take(count: number, what: string): Uint8Array;
}

export class ByteReader implements ByteSource {
  constructor(private readonly bytes: Uint8Array, public offset = 0) {}

  get remaining(): number {
    return Math.max(0, this.bytes.length - this.offset);
  }

  take(count: number, what: string): Uint8Array {
    if (count > this.remaining) {
      refuse(`the file is cut short in ${what}: expected ${count} more bytes, but found ${this.remaining}`);
    }
    return this.bytes.subarray(this.offset, this.offset += count);
  }

  /** An unsigned 32-bit word. */
  word(what: string, littleEndian = true): number {
    return viewOf(this.take(4, what)).getUint32(0, littleEndian);
  }

  /** The four-letter name of a chunk. */
  tag(what: string): string {
    return String.fromCharCode(...this.take(4, what));
  }
}
