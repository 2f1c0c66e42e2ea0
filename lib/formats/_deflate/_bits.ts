// The bits and the Huffman codes of a deflate stream (RFC 1951, sections 3.1 and 3.2.2).
import { refuse } from "../../core/_refusal.ts";

const LONGEST_CODE = 15;
/** Codes of up to this many bits are found with one look-up. A larger table takes longer to fill than it saves. */
const TABLE_BITS = 8;
const TABLE_SIZE = 1 << TABLE_BITS;

export function refuseDamage(cause: string): never {
  refuse(`the compressed data is damaged or cut short: ${cause}`);
}

/** A canonical Huffman code. Plain arrays are cheaper to make than typed ones, and a small file has few symbols. */
export interface Code {
  /** By the next `TABLE_BITS` bits: 16 times the symbol plus the length of its code, or 0 if the code is longer. */
  readonly table: readonly number[];
  /** The number of codes of each length. */
  readonly counts: readonly number[];
  /** In the order of their codes. */
  readonly symbols: readonly number[];
}

function reverseBits(code: number, length: number): number {
  let reversed = 0;
  for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
  return reversed;
}

/** `lengths` has the length of each symbol's code, or 0 for a symbol that is not used. */
export function codeOf(lengths: readonly number[]): Code {
  const counts = new Array<number>(LONGEST_CODE + 1).fill(0);
  for (const length of lengths) if (length > 0) counts[length]++;
  // For each length: its next code, and the place of its next symbol.
  const [nextCode, nextPlace] = [[0], [0]];
  for (let length = 1; length <= LONGEST_CODE; length++) {
    nextCode.push(2 * (nextCode[length - 1] + counts[length - 1]));
    nextPlace.push(nextPlace[length - 1] + counts[length - 1]);
    if (nextCode[length] + counts[length] > (1 << length)) refuseDamage("a block has more codes than bits for them");
  }
  const table = new Array<number>(TABLE_SIZE).fill(0);
  const symbols = new Array<number>(nextPlace[LONGEST_CODE] + counts[LONGEST_CODE]);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol];
    if (length === 0) continue;
    symbols[nextPlace[length]++] = symbol;
    if (length > TABLE_BITS) continue;
    // A code is stored with its first bit lowest, and any bits may follow it.
    const first = reverseBits(nextCode[length]++, length);
    for (let bits = first; bits < TABLE_SIZE; bits += 1 << length) table[bits] = 16 * symbol + length;
  }
  return { table, counts, symbols };
}

export class BitReader {
  /** The next byte to load. */
  private offset = 0;
  /** Bits that are loaded and not yet taken, the next one lowest. */
  private buffer = 0;
  private buffered = 0;

  constructor(private readonly bytes: Uint8Array) {}

  /** The number of whole bytes taken. */
  get position(): number {
    return this.offset - (this.buffered >> 3);
  }

  /** Loads enough bits for any code. A look-up may reach past the end, so a few bytes there count as zeros. */
  private load(): void {
    if (this.buffered >= LONGEST_CODE) return;
    const { bytes, offset } = this;
    if (offset + 1 < bytes.length) this.buffer |= (bytes[offset] | (bytes[offset + 1] << 8)) << this.buffered;
    else if (offset < bytes.length) this.buffer |= bytes[offset] << this.buffered;
    else if (offset > bytes.length + 2) refuseDamage("it ends inside a block");
    this.buffered += 16;
    this.offset += 2;
  }

  private drop(count: number): void {
    this.buffer >>= count;
    this.buffered -= count;
  }

  /** A number of up to 15 bits. */
  bits(count: number): number {
    this.load();
    const value = this.buffer & ((1 << count) - 1);
    this.drop(count);
    return value;
  }

  symbol(code: Code): number {
    this.load();
    const entry = code.table[this.buffer & (TABLE_SIZE - 1)];
    if (entry === 0) return this.longSymbol(code);
    this.drop(entry & 15);
    return entry >> 4;
  }

  /** A bit at a time. The codes of one length are consecutive numbers, from `first` on. */
  private longSymbol({ counts, symbols }: Code): number {
    for (let length = 1, code = 0, first = 0, place = 0; length <= LONGEST_CODE; length++) {
      code = 2 * code + ((this.buffer >> (length - 1)) & 1);
      if (code - first < counts[length]) {
        this.drop(length);
        return symbols[place + code - first];
      }
      place += counts[length];
      first = 2 * (first + counts[length]);
    }
    refuseDamage("it has a code that stands for nothing");
  }

  /** Skips to the next byte boundary, and takes whole bytes. */
  wholeBytes(count: number): Uint8Array {
    const start = this.position;
    if (start + count > this.bytes.length) refuseDamage("it ends inside a block");
    this.offset = start + count;
    this.buffer = this.buffered = 0;
    return this.bytes.subarray(start, start + count);
  }
}
