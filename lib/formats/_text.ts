// The one place where bytes become text, however an editor saved them.
import { fail, MAX_DECODED_CELLS } from "../core/_check.ts";
import { refuse, refuseAt } from "../core/_refusal.ts";
import { viewOf } from "./_bytes.ts";

/** A text, or its bytes in UTF-8, UTF-16, UTF-32 or Latin-1, with or without a byte-order mark. */
export type TextSource = string | Uint8Array;

const LONGEST_TEXT = 4 * MAX_DECODED_CELLS;
const CHUNK = 0x2000;
/** Bytes 0x80 to 0x9f in Windows-1252, which is what editors mean by Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** Joins `count` code points, or UTF-16 units, a few thousand at a time. */
function joinCodes(count: number, codeAt: (index: number) => number): string {
  let text = "";
  for (let start = 0; start < count; start += CHUNK) {
    const codes: number[] = [];
    for (let index = start; index < count && index < start + CHUNK; index++) codes.push(codeAt(index));
    text += String.fromCodePoint(...codes);
  }
  return text;
}

function decodeWide(bytes: Uint8Array, size: 2 | 4, littleEndian: boolean): string {
  const name = `UTF-${8 * size}`;
  if (bytes.length % size !== 0) refuse(`the text is ${name}, but ends in the middle of a character`);
  const view = viewOf(bytes);
  return joinCodes(bytes.length / size, (index) => {
    const code = size === 2 ? view.getUint16(2 * index, littleEndian) : view.getUint32(4 * index, littleEndian);
    return code <= 0x10ffff ? code : refuse(`the text is ${name}, but byte ${size * index} starts no character`);
  });
}

function decodeBytes(bytes: Uint8Array): string {
  // Every format starts with ASCII or a mark, so the first zero bytes show a wide encoding and its byte order.
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return decodeWide(bytes, 4, false);
  if (c === 0 && d === 0) return decodeWide(bytes, 4, true);
  if (a === 0 || a === 0xfe && b === 0xff) return decodeWide(bytes, 2, false);
  if (b === 0 || a === 0xff && b === 0xfe) return decodeWide(bytes, 2, true);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    if (a === 0xef && b === 0xbb && c === 0xbf) refuse("the text is marked as UTF-8, but is not valid UTF-8");
    // Latin-1 hardly ever spells a UTF-8 character by chance. Read as Latin-1, the sound ones would be garbled.
    const mended = new TextDecoder().decode(bytes);
    if (/[\x80-\ufffc]/.test(mended)) {
      const { line, column } = placeOf(mended, mended.indexOf("\ufffd"));
      refuseAt(line, column, "the text is UTF-8, but the bytes here are not");
    }
    return joinCodes(bytes.length, (index) => WINDOWS_1252.charCodeAt(bytes[index] - 0x80) || bytes[index]);
  }
}

/** Works a stretch at a time, because an engine lists every match of a replacement before it makes one. */
function unifyLineEndings(text: string): string {
  if (!text.includes("\r")) return text;
  return text.replace(/[^]{1,8192}(?:\r?\n)?/g, (stretch) => stretch.replace(/\r\r?\n|\r/g, "\n"));
}

/** The text with no byte-order mark or DOS end-of-file mark, and with `\n` for every line ending. */
export function readText(where: string, source: TextSource): string {
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    fail(where, "the source", "a string or a Uint8Array", source);
  }
  if (source.length > LONGEST_TEXT) refuse(`the text is ${source.length} long, over the limit of ${LONGEST_TEXT}`);
  const raw = typeof source === "string" ? source : decodeBytes(source);
  // deno-lint-ignore no-control-regex
  const text = unifyLineEndings(raw.replace(/^\ufeff+|\x1a$/g, ""));
  if (text.includes("\0")) refuseAt(placeOf(text, text.indexOf("\0")).line, undefined, "a zero byte: this is not text");
  return text;
}

/** The line and the column, in code points, of an offset. Both count from 1. */
export function placeOf(text: string, offset: number): { readonly line: number; readonly column: number } {
  let line = 1;
  let column = 1;
  for (let index = 0; index < offset; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 10) [line, column] = [line + 1, 1];
    else if (unit >> 10 !== 0xdc00 >> 10) column++;
  }
  return { line, column };
}

/** A line without its margins. */
export interface Line {
  readonly text: string;
  readonly line: number;
  readonly column: number;
}

/** The lines that are not blank, one at a time, so that a huge text is refused at its first fault. */
export function* linesOf(text: string): Generator<Line, undefined> {
  for (let start = 0, line = 1; start < text.length; line++) {
    const found = text.indexOf("\n", start);
    const end = found < 0 ? text.length : found;
    const rest = text.slice(start, end).trimStart();
    if (rest !== "") yield { text: rest.trimEnd(), line, column: end - start - rest.length + 1 };
    start = end + 1;
  }
}
