// Unpacks the blocks of a deflate stream (RFC 1951), a bounded stretch at a time.
import { refuse } from "../../core/_refusal.ts";
import { viewOf } from "../_bytes.ts";
import { BitReader, type Code, codeOf, refuseDamage } from "./_bits.ts";

/** How far back a match may reach. */
const HISTORY = 0x8000;
/** The buffer has room for this many bytes, and then for one more match. */
const CAPACITY = 2 * HISTORY;
/** The longest match, and the bytes that a copy by words may write past its end. */
const SLACK = 258 + 4;
/** For a shorter match, the call to `copyWithin` costs more than a loop. */
const SHORTEST_BULK_COPY = 64;
/** No encoder writes this much input for no output. Refusing it bounds the time that empty blocks can take. */
const MOST_IDLE_BYTES = 0x20000;

const STORED = 0;
const FIXED = 1;
const DYNAMIC = 2;
const END_OF_BLOCK = 256;
const LONGEST_MATCH_SYMBOL = 285;
const LAST_DISTANCE_SYMBOL = 29;
/** The order in which a block lists the lengths of the code for its code lengths. */
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

interface Codes {
  /** For literal bytes, the end of the block, and the lengths of matches. */
  readonly literals: Code;
  readonly distances: Code;
}

let fixedCodes: Codes | undefined;

function makeFixedCodes(): Codes {
  const lengths = new Array<number>(288).fill(8).fill(9, 144, 256).fill(7, 256, 280);
  return { literals: codeOf(lengths), distances: codeOf(new Array<number>(32).fill(5)) };
}

/** Section 3.2.7. */
function readDynamicCodes(input: BitReader): Codes {
  const literalCount = 257 + input.bits(5);
  const count = literalCount + 1 + input.bits(5);
  const listed = 4 + input.bits(4);
  const lengthLengths = LENGTH_ORDER.map(() => 0);
  for (let index = 0; index < listed; index++) lengthLengths[LENGTH_ORDER[index]] = input.bits(3);
  const lengthCode = codeOf(lengthLengths);
  const lengths = new Array<number>(count).fill(0);
  for (let index = 0; index < count;) {
    // Up to 15 is a length. 16 repeats the last length, and 17 and 18 are a short and a long run of zeros.
    const symbol = input.symbol(lengthCode);
    const run = symbol < 16
      ? 1
      : symbol === 16
      ? 3 + input.bits(2)
      : symbol === 17
      ? 3 + input.bits(3)
      : 11 + input.bits(7);
    if (index + run > count || (symbol === 16 && index === 0)) refuseDamage("a block's list of code lengths is faulty");
    if (symbol < 16) lengths[index] = symbol;
    else if (symbol === 16) lengths.fill(lengths[index - 1], index, index + run);
    index += run;
  }
  return { literals: codeOf(lengths.slice(0, literalCount)), distances: codeOf(lengths.slice(literalCount)) };
}

/** Section 3.2.5: after the first eight, each four symbols have one more extra bit than the four before. */
function readLength(input: BitReader, symbol: number): number {
  if (symbol > LONGEST_MATCH_SYMBOL) refuseDamage("a match has no valid length");
  if (symbol === LONGEST_MATCH_SYMBOL) return 258;
  const rank = symbol - END_OF_BLOCK - 1;
  if (rank < 8) return 3 + rank;
  const extraBits = (rank >> 2) - 1;
  return 3 + ((4 + (rank & 3)) << extraBits) + input.bits(extraBits);
}

/** Section 3.2.5: after the first four, each two symbols have one more extra bit than the two before. */
function readDistance(input: BitReader, symbol: number): number {
  if (symbol > LAST_DISTANCE_SYMBOL) refuseDamage("a match has no valid distance");
  if (symbol < 4) return 1 + symbol;
  const extraBits = (symbol >> 1) - 1;
  return 1 + ((2 + (symbol & 1)) << extraBits) + input.bits(extraBits);
}

/** All streams share it, which is safe because each is read to its end with no user's code in between. */
let sharedOutput: Uint8Array | undefined;

export class Blocks {
  private readonly input: BitReader;
  private readonly output = sharedOutput ??= new Uint8Array(CAPACITY + SLACK);
  private readonly view = viewOf(this.output);
  /** The number of bytes in `output`. */
  private end = 0;
  /** The block being read: its codes, or what is left of a stored one. Undefined between blocks. */
  private block: Codes | Uint8Array | undefined;
  private isLastBlock = false;

  constructor(private readonly packed: Uint8Array) {
    this.input = new BitReader(packed);
  }

  /** The next stretch of output, which stays valid until the next call. It is empty at the end of the stream. */
  next(): Uint8Array {
    if (this.end >= CAPACITY) {
      this.output.copyWithin(0, this.end - HISTORY, this.end);
      this.end = HISTORY;
    }
    const start = this.end;
    let idleSince = this.input.position;
    while (this.end < CAPACITY && (this.block || !this.isLastBlock)) {
      const before = this.end;
      const block = this.block ??= this.openBlock();
      if (block instanceof Uint8Array) this.copyStored(block);
      else this.expand(block);
      if (this.end > before) idleSince = this.input.position;
      this.checkIdle(this.input.position - idleSince);
    }
    if (this.end === start) this.checkIdle(this.packed.length - this.input.position);
    return this.output.subarray(start, this.end);
  }

  private checkIdle(bytes: number): void {
    if (bytes > MOST_IDLE_BYTES) refuse("the compressed data is damaged: a long stretch of it holds nothing");
  }

  private openBlock(): Codes | Uint8Array {
    this.isLastBlock = this.input.bits(1) === 1;
    const type = this.input.bits(2);
    if (type === FIXED) return fixedCodes ??= makeFixedCodes();
    if (type === DYNAMIC) return readDynamicCodes(this.input);
    if (type !== STORED) refuseDamage("a block has an unknown type");
    // The length is followed by its complement, which the checksum makes it needless to test.
    const [low, high] = this.input.wholeBytes(4);
    return this.input.wholeBytes(low + 256 * high);
  }

  private copyStored(bytes: Uint8Array): void {
    const piece = bytes.subarray(0, CAPACITY - this.end);
    this.output.set(piece, this.end);
    this.end += piece.length;
    this.block = piece.length < bytes.length ? bytes.subarray(piece.length) : undefined;
  }

  private expand({ literals, distances }: Codes): void {
    const { input, output } = this;
    while (this.end < CAPACITY) {
      const symbol = input.symbol(literals);
      if (symbol < END_OF_BLOCK) output[this.end++] = symbol;
      else if (symbol > END_OF_BLOCK) {
        this.repeat(readLength(input, symbol), readDistance(input, input.symbol(distances)));
      } else {
        this.block = undefined;
        return;
      }
    }
  }

  /** A match may overlap its own output, so it is copied forwards, by no more bytes at a time than its distance. */
  private repeat(length: number, distance: number): void {
    const { output, view, end: start } = this;
    if (distance > start) refuseDamage("a match starts before the data does");
    const end = this.end = start + length;
    if (length >= SHORTEST_BULK_COPY && distance >= length) output.copyWithin(start, start - distance, end - distance);
    else if (distance >= 4) {
      for (let to = start; to < end; to += 4) view.setInt32(to, view.getInt32(to - distance, true), true);
    } else for (let to = start; to < end; to++) output[to] = output[to - distance];
  }
}
