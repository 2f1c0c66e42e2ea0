// A frame is thousands of tiny pieces. Writing them as UTF-8 bytes and decoding once is several times as fast as
// joining strings. All outputs share one buffer, which is safe because no user's code runs while one is being written.

export const CAPACITY = 0x4000;
/** The bytes that may be written between two checks for room. A move, a change of pen and a glyph take under 100. */
const ROOM = 128;
/** ESC and "[", with the first in the low byte. */
const INTRODUCER = 0x5b1b;
const SEMICOLON = 0x3b;
/** The first byte of a UTF-8 character, by the number of bytes that follow it. */
const LEAD_BYTES = [0, 0xc0, 0xe0, 0xf0];

interface Shared {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  /** For each number below 256, its digits and a semicolon, packed with the first character in the lowest byte. */
  readonly digits: Int32Array;
  readonly decoder: TextDecoder;
}

let shared: Shared | undefined;

export interface Output extends Shared {
  length: number;
  /** What came before the bytes. */
  text: string;
}

/** Up to four ASCII characters as one word, with the first in the lowest byte. */
export function packAscii(text: string): number {
  return [...text].reduce((word, character, index) => word | (character.charCodeAt(0) << (8 * index)), 0);
}

function makeShared(): Shared {
  const bytes = new Uint8Array(CAPACITY + ROOM);
  const digits = Int32Array.from({ length: 256 }, (_, value) => packAscii(`${value};`));
  return { bytes, view: new DataView(bytes.buffer), digits, decoder: new TextDecoder() };
}

export function emptyOutput(): Output {
  const { bytes, view, digits, decoder } = shared ??= makeShared();
  return { bytes, view, digits, decoder, length: 0, text: "" };
}

/** Returns everything written so far. */
export function flush(output: Output): string {
  output.text += output.decoder.decode(output.bytes.subarray(0, output.length));
  output.length = 0;
  return output.text;
}

// The `put` functions write at a position and return the position after it, so that a hot loop can keep that in a local
// variable. Their caller must flush when it is past CAPACITY. The `write` functions see to both.

export function putCodePoint(bytes: Uint8Array, position: number, code: number): number {
  if (code >= 0x80) return putMultibyte(bytes, position, code);
  bytes[position] = code;
  return position + 1;
}

function putMultibyte(bytes: Uint8Array, position: number, code: number): number {
  const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  bytes[position++] = LEAD_BYTES[following] | (code >> (6 * following));
  for (let shift = 6 * (following - 1); shift >= 0; shift -= 6) bytes[position++] = 0x80 | ((code >> shift) & 0x3f);
  return position;
}

export function putIntroducer(view: DataView, position: number): number {
  view.setUint16(position, INTRODUCER, true);
  return position + 2;
}

/** Puts a number below 256 and a semicolon. One store writes all four bytes, of which up to two are spare. */
export function putByte(view: DataView, digits: Int32Array, position: number, value: number): number {
  const word = digits[value];
  view.setInt32(position, word, true);
  return position + 4 - (Math.clz32(word) >> 3);
}

/** Puts four characters from `packAscii` and a semicolon, and then the channels of 0xRRGGBB as parameters. */
export function putRgb(view: DataView, digits: Int32Array, position: number, prefix: number, rgb: number): number {
  view.setInt32(position, prefix, true);
  view.setUint8(position + 4, SEMICOLON);
  const afterRed = putByte(view, digits, position + 5, rgb >> 16);
  const afterGreen = putByte(view, digits, afterRed, (rgb >> 8) & 255);
  return putByte(view, digits, afterGreen, rgb & 255);
}

export function writeCodePoint(output: Output, code: number): void {
  if (output.length > CAPACITY) flush(output);
  output.length = putCodePoint(output.bytes, output.length, code);
}

/** The text must have no lone surrogate. */
export function writeText(output: Output, text: string): void {
  for (const character of text) writeCodePoint(output, character.codePointAt(0)!);
}

/** Begins a control sequence, and makes room for all of it. */
export function openSequence(output: Output): void {
  if (output.length > CAPACITY) flush(output);
  output.length = putIntroducer(output.view, output.length);
}

/** Writes a parameter of an open sequence: a whole number in decimal, and a semicolon. */
export function writeParameter(output: Output, value: number): void {
  if (value < 256) output.length = putByte(output.view, output.digits, output.length, value);
  else writeLargeParameter(output, value);
}

function writeLargeParameter(output: Output, value: number): void {
  const text = `${value};`;
  for (let index = 0; index < text.length; index++) output.bytes[output.length++] = text.charCodeAt(index);
}

/** Ends a control sequence: its letter takes the place of the last parameter's semicolon. */
export function closeSequence(output: Output, letter: string): void {
  output.bytes[output.length - 1] = letter.charCodeAt(0);
}
