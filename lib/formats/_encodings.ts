// From bytes to characters: Unicode's encodings, and Windows-1252 for what is none of them.
import { refuse } from "../core/_refusal.ts";
import { viewOf } from "./_bytes.ts";

/** Bytes 0x80 to 0x9f in Windows-1252, which is what editors mean by Latin-1. Node 20's own decoder lacks them. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
/** What can follow a word's last letter in Windows-1252. The first is a no-break space. */
const CLOSING_MARKS = "\xa0‘’“”‹›«»…–—®™°";
/** How much of a file is examined for its encoding. */
const SAMPLE_BYTES = 4096;
const BYTES_PER_STRAY_ZERO = 12;

/** UTF-16 or UTF-32. */
export interface WideEncoding {
  readonly unitBytes: 2 | 4;
  readonly littleEndian: boolean;
}

const isControl = (code: number): boolean => code < 0x20 && !"\t\n\v\f\r\x1a\x1b".includes(String.fromCharCode(code));

/** How much the bytes look like UTF-16 in this order: 0 for not at all. */
function utf16Score(sample: Uint8Array, littleEndian: boolean): number {
  const view = viewOf(sample);
  let [separators, ascii, alphabetic] = [0, 0, 0];
  for (let offset = 0; offset + 1 < sample.length; offset += 2) {
    const unit = view.getUint16(offset, littleEndian);
    if (isControl(unit)) return 0;
    if (unit === 0x0a || unit === 0x0d || unit === 0x20 || unit === 0x2c) separators++;
    else if (unit < 0x80) ascii++;
    else if (isControl(unit >> 8)) alphabetic++;
  }
  // An 8-bit text with one stray zero byte has neither separators nor many letters.
  const isLikely = separators > 0 || 4 * (ascii + alphabetic) > sample.length;
  return isLikely ? 4 * separators + 2 * ascii + alphabetic : 0;
}

/** Whether the bytes are UTF-8 text but for a few zeros. As UTF-16, such text would pass for Chinese. */
function hasStrayZeros(sample: Uint8Array): boolean {
  const controls = sample.filter(isControl);
  const areFewZeros = controls.every((byte) => byte === 0) && BYTES_PER_STRAY_ZERO * controls.length <= sample.length;
  // In the scripts of India, every other byte of UTF-16 is a tab or a line break.
  if (!areFewZeros || 3 * sample.filter((byte) => byte < 0x20).length > sample.length) return false;
  // The sample may end inside a character.
  const { strayBytes, firstStray } = damageOf(sample);
  return strayBytes === 0 || firstStray > SAMPLE_BYTES - 4;
}

/** The encoding that a byte-order mark names or, without one, that the zero and control bytes give away. */
export function detectWide(bytes: Uint8Array): WideEncoding | undefined {
  const [a, b, c, d] = bytes;
  if (a === 0 && b === 0) return { unitBytes: 4, littleEndian: false };
  if (c === 0 && d === 0) return { unitBytes: 4, littleEndian: true };
  if ((a === 0xfe && b === 0xff) || (a === 0xff && b === 0xfe)) return { unitBytes: 2, littleEndian: a === 0xff };
  const sample = bytes.subarray(0, SAMPLE_BYTES);
  if (bytes.length % 2 === 0 && sample.some(isControl) && !hasStrayZeros(sample)) {
    const [little, big] = [utf16Score(sample, true), utf16Score(sample, false)];
    if (little !== big) return { unitBytes: 2, littleEndian: little > big };
  }
  return a === 0 || b === 0 ? { unitBytes: 2, littleEndian: b === 0 } : undefined;
}

/** Writes a code point in UTF-8, and returns the offset after it. */
function putUtf8(target: Uint8Array, offset: number, code: number): number {
  const followers = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  target[offset++] = followers === 0 ? code : (0xff80 >> followers) | (code >> (6 * followers));
  for (let shift = 6 * (followers - 1); shift >= 0; shift -= 6) target[offset++] = 0x80 | ((code >> shift) & 0x3f);
  return offset;
}

/** The same text in UTF-8. Half of a surrogate pair becomes U+FFFD. */
export function wideToUtf8(bytes: Uint8Array, { unitBytes, littleEndian }: WideEncoding): Uint8Array {
  const name = `UTF-${8 * unitBytes}`;
  if (bytes.length % unitBytes !== 0) refuse(`the text is ${name}, but ends in the middle of a character`);
  const view = viewOf(bytes);
  const unitAt = (offset: number): number =>
    unitBytes === 2 ? view.getUint16(offset, littleEndian) : view.getUint32(offset, littleEndian);
  const utf8 = new Uint8Array(1.5 * bytes.length);
  let length = 0;
  for (let offset = 0; offset < bytes.length; offset += unitBytes) {
    let code = unitAt(offset);
    if (code > 0x10ffff) refuse(`the text is ${name}, but byte ${offset} starts no character`);
    if (code >= 0xd800 && code < 0xe000) {
      const low = code < 0xdc00 && offset + unitBytes < bytes.length ? unitAt(offset + unitBytes) - 0xdc00 : -1;
      const isPair = low >= 0 && low < 0x400;
      code = isPair ? 0x10000 + (code - 0xd800) * 0x400 + low : 0xfffd;
      if (isPair) offset += unitBytes;
    }
    length = putUtf8(utf8, length, code);
  }
  return utf8.subarray(0, length);
}

/** The same text in UTF-8. `upperHalf` has the characters of the bytes from 0x80 on; past its end they are Latin-1. */
export function codePageToUtf8(bytes: Uint8Array, upperHalf = WINDOWS_1252): Uint8Array {
  const utf8 = new Uint8Array(3 * bytes.length);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index];
    const isListed = byte >= 0x80 && byte - 0x80 < upperHalf.length;
    length = putUtf8(utf8, length, isListed ? upperHalf.charCodeAt(byte - 0x80) : byte);
  }
  return utf8.subarray(0, length);
}

/** The length of the UTF-8 character of several bytes at `offset`, or 0 if there is none. */
function sequenceLength(bytes: Uint8Array, offset: number): number {
  const [lead, next] = [bytes[offset], bytes[offset + 1]];
  const length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  for (let index = 1; index < length; index++) if ((bytes[offset + index] & 0xc0) !== 0x80) return 0;
  const isOverlong = (lead === 0xe0 && next < 0xa0) || (lead === 0xf0 && next < 0x90);
  const isNoCharacter = (lead === 0xed && next >= 0xa0) || (lead === 0xf4 && next >= 0x90);
  return isOverlong || isNoCharacter ? 0 : length;
}

/** In Windows-1252, an accented letter before closing punctuation, as in „Gruß“, is valid UTF-8 by chance. */
function isCoincidence(bytes: Uint8Array, offset: number, length: number): boolean {
  // These start the Latin letters and the punctuation of real UTF-8, and hardly ever end a word.
  if (bytes[offset] <= 0xc3 || bytes[offset] === 0xe2) return false;
  return bytes.subarray(offset + 1, offset + length)
    .every((byte) => CLOSING_MARKS.includes(WINDOWS_1252[byte - 0x80] ?? String.fromCharCode(byte)));
}

/** What bytes that are not valid UTF-8 hold. */
export interface Damage {
  /** The offset of the first byte that is not UTF-8. */
  readonly firstStray: number;
  readonly strayBytes: number;
  /** Characters of several bytes that are too unlikely in Windows-1252 to be there by chance. */
  readonly utf8Characters: number;
}

export function damageOf(bytes: Uint8Array): Damage {
  let [firstStray, strayBytes, utf8Characters] = [0, 0, 0];
  for (let offset = 0; offset < bytes.length; offset++) {
    if (bytes[offset] < 0x80) continue;
    const length = sequenceLength(bytes, offset);
    if (length === 0 && strayBytes++ === 0) firstStray = offset;
    if (length > 0 && !isCoincidence(bytes, offset, length)) utf8Characters++;
    offset += Math.max(length - 1, 0);
  }
  return { firstStray, strayBytes, utf8Characters };
}

/**
 * The first word that shows a text, read as Windows-1252, to be in another code page. Cyrillic, Greek or Japanese turn
 * into words of nothing but accented letters and signs, such as "Ìàðèíà". Polish gets signs inside words: "Micha³".
 */
export function garbledWord(text: string): { readonly word: string; readonly offset: number } | undefined {
  for (const { 0: word, index: offset } of text.matchAll(/[A-Za-z\x80-\uffff]{3,200}/g)) {
    // Quotation marks count inside a word: half the bytes of Japanese look like them.
    const foreign = word.replace(/^[‘“„‚‹«\xa0]+|[‘’“”›«»\xa0]+$|[A-Za-z’…–—·•]/g, "");
    const isMostlyForeign = new Set(foreign).size >= 3 && foreign.length > 3 * (word.match(/[A-Za-z]/g)?.length ?? 0);
    const hasSignInside = /[\x81\x8d\x8f\x90\x9d]|[a-z][£¥¯³¹¼¾¿][a-z]|[a-z]{3}[³¹]|^[£¯][a-z]{2}/.test(word);
    if (isMostlyForeign || hasSignInside) return { word, offset: offset! };
  }
}
