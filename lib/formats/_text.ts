// The one place where bytes become text, however an editor saved them.
import { fail, MAX_DECODED_CELLS, quote } from "../core/_check.ts";
import { refuse, refuseAt } from "../core/_refusal.ts";
import { hasMark } from "./_bytes.ts";
import { codePageToUtf8, damageOf, detectWide, garbledWord, wideToUtf8 } from "./_encodings.ts";
import { refuseOtherBinary } from "./_other_formats.ts";

/** A text, or its bytes in UTF-8, UTF-16, UTF-32 or Windows-1252, with or without a byte-order mark. */
export type TextSource = string | Uint8Array;

/** A text, and whether its bytes were taken for Windows-1252 because they were not Unicode. */
export interface DecodedText {
  readonly text: string;
  readonly isGuessed: boolean;
}

const LONGEST_TEXT = 4 * MAX_DECODED_CELLS;
const [LF, CR] = [0x0a, 0x0d];

/** Ends each message about a text whose encoding is not known. The command line names its flag in place of this. */
export const NAME_THE_ENCODING = "save it as UTF-8, or decode it with its own encoding";

export function admitText(source: TextSource): void {
  if (source.length > LONGEST_TEXT) refuse(`the text is ${source.length} long, over the limit of ${LONGEST_TEXT}`);
}

/** CR LF, CR alone, and the CR CR LF of a file that was converted twice all become LF. */
function unifyLineEndings(text: string): string {
  if (!text.includes("\r")) return text;
  // A stretch at a time, and by splitting: the result of a replacement takes tens of bytes for each match.
  const stretches = text.match(/[^]{1,8192}(?:\r?\n)?/g)!;
  return stretches.map((stretch) => stretch.split(/\r\r?\n|\r/).join("\n")).join("");
}

/** The same for UTF-8. Bytes are not on the engine's heap, so a large file becomes only one string. */
function unifyByteEndings(bytes: Uint8Array): Uint8Array {
  if (!bytes.includes(CR)) return bytes;
  const unified = new Uint8Array(bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    unified[length++] = byte === CR ? LF : byte;
    if (byte !== CR) continue;
    if (bytes[index + 1] === LF) index += 1;
    else if (bytes[index + 1] === CR && bytes[index + 2] === LF) index += 2;
  }
  return unified.subarray(0, length);
}

function fromUtf8(bytes: Uint8Array): string {
  return new TextDecoder("utf-8", { fatal: true }).decode(unifyByteEndings(bytes));
}

/** Refuses bytes that are partly UTF-8: read as Windows-1252, that part would be garbled. */
function admitAsWindows1252(bytes: Uint8Array): void {
  if (hasMark(bytes, "\xef\xbb\xbf")) refuse("the text is marked as UTF-8, but is not valid UTF-8");
  const { firstStray, strayBytes, utf8Characters } = damageOf(bytes);
  if (utf8Characters === 0) return;
  const before = fromUtf8(bytes.subarray(0, firstStray));
  const { line, column } = placeOf(before, before.length);
  if (strayBytes <= utf8Characters) refuseAt(line, column, "the text is UTF-8, but the bytes here are not");
  refuseAt(line, column, `the bytes here are not UTF-8, and the text is not Windows-1252 either: ${NAME_THE_ENCODING}`);
}

function decodeBytes(bytes: Uint8Array): DecodedText {
  refuseOtherBinary(bytes);
  const wide = detectWide(bytes);
  if (wide) return { text: fromUtf8(wideToUtf8(bytes, wide)), isGuessed: false };
  try {
    return { text: fromUtf8(bytes), isGuessed: false };
  } catch {
    const zero = bytes.indexOf(0);
    // Binary data is refused for its zero byte, not for its encoding.
    if (zero < 0) admitAsWindows1252(bytes);
    return { text: fromUtf8(codePageToUtf8(zero < 0 ? bytes : bytes.subarray(0, zero + 1))), isGuessed: true };
  }
}

/** Like {@linkcode readText}, for a reader that goes on to check a guessed encoding with {@linkcode checkGuess}. */
export function decodeText(where: string, source: TextSource): DecodedText {
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    fail(where, "the source", "a string or a Uint8Array", source);
  }
  admitText(source);
  const decoded = typeof source === "string"
    ? { text: unifyLineEndings(source), isGuessed: false }
    : decodeBytes(source);
  const end = decoded.text.endsWith("\x1a") ? -1 : undefined;
  const text = decoded.text.slice(/^\ufeff*/.exec(decoded.text)![0].length, end);
  if (text.includes("\0")) refuseAt(placeOf(text, text.indexOf("\0")).line, undefined, "a zero byte: this is not text");
  return { text, isGuessed: decoded.isGuessed };
}

/** The text with no byte-order mark or DOS end-of-file mark, and with `\n` for every line ending. */
export function readText(where: string, source: TextSource): string {
  return decodeText(where, source).text;
}

/** Refuses words that make no sense in Windows-1252. `words` is a part of the text that starts on line `firstLine`. */
export function checkGuess(words: string, firstLine: number): void {
  const garbled = garbledWord(words);
  if (!garbled) return;
  refuseAt(
    firstLine + placeOf(words, garbled.offset).line - 1,
    undefined,
    `the text is not UTF-8, and in Windows-1252 it has the word ${quote(garbled.word)}: ${NAME_THE_ENCODING}`,
  );
}

/** The line and the column, in code points, of an offset. Both count from 1. */
export function placeOf(text: string, offset: number): { readonly line: number; readonly column: number } {
  let line = 1;
  let column = 1;
  for (let index = 0; index < offset; index++) {
    const unit = text.charCodeAt(index);
    if (unit === 10) [line, column] = [line + 1, 1];
    else if (unit < 0xdc00 || unit > 0xdfff) column++;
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
