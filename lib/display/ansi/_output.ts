// A frame is thousands of tiny pieces. Writing them as UTF-8 bytes and decoding once is several times as fast as
// joining strings. All outputs share one buffer, which is safe because no user's code runs while one is being written.

const CAPACITY = 0x4000;
/** No single write needs more bytes than this. */
const LONGEST_WRITE = 16;

let sharedBytes: Uint8Array | undefined;
let decoder: TextDecoder | undefined;

export interface Output {
  readonly bytes: Uint8Array;
  length: number;
  /** What came before the bytes. */
  text: string;
}

export function emptyOutput(): Output {
  return { bytes: sharedBytes ??= new Uint8Array(CAPACITY + LONGEST_WRITE), length: 0, text: "" };
}

/** Everything written so far. */
export function flush(output: Output): string {
  output.text += (decoder ??= new TextDecoder()).decode(output.bytes.subarray(0, output.length));
  output.length = 0;
  return output.text;
}

export function writeCodePoint(output: Output, code: number): void {
  if (output.length > CAPACITY) flush(output);
  if (code < 0x80) output.bytes[output.length++] = code;
  else writeMultibyte(output, code);
}

function writeMultibyte(output: Output, code: number): void {
  const following = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  output.bytes[output.length++] = 0xff80 >> following | code >> 6 * following;
  for (let shift = 6 * following - 6; shift >= 0; shift -= 6) output.bytes[output.length++] = 0x80 | code >> shift & 63;
}

/** The text must have no lone surrogate. */
export function writeText(output: Output, text: string): void {
  for (const character of text) writeCodePoint(output, character.codePointAt(0)!);
}

/** Begins a control sequence. */
export function openSequence(output: Output): void {
  writeCodePoint(output, 0x1b);
  output.bytes[output.length++] = 0x5b;
}

/** Writes a whole number in decimal, and a semicolon. */
export function writeParameter(output: Output, value: number): void {
  if (output.length > CAPACITY) flush(output);
  if (value > 999) return writeText(output, `${value};`);
  const { bytes } = output;
  let { length } = output;
  if (value > 99) bytes[length++] = 0x30 + (value / 100 | 0);
  if (value > 9) bytes[length++] = 0x30 + (value / 10 | 0) % 10;
  bytes[length++] = 0x30 + value % 10;
  bytes[length++] = 0x3b;
  output.length = length;
}

/** Ends a control sequence: its letter takes the place of the last parameter's semicolon. */
export function closeSequence(output: Output, letter: string): void {
  output.bytes[output.length - 1] = letter.charCodeAt(0);
}
