// What one cell shows. A glyph is an extended grapheme cluster (Unicode Standard Annex 29) that takes one or two
// columns, and is packed into the low 24 bits of a word: its first code point and the flags below.
import { eastAsianWidth } from "../../deps/east_asian_width.ts";
import { countGraphemes, graphemeSegments } from "../../deps/unicode_segmenter.ts";

export const CODE_POINT = 0x1fffff;
/** The glyph takes two columns. */
export const WIDE = 0x200000;
/** The glyph has several code points, so its text is kept beside the word. */
export const CLUSTER = 0x400000;
/** Terminals disagree on the glyph's width, or it could join a neighbour. */
export const UNSTEADY = 0x800000;
export const GLYPH = 0xffffff;

export const SPACE = 0x20;
/** The second column of a wide glyph. */
export const TAIL = 0;
const EMOJI_SELECTOR = 0xfe0f;
const NO_BREAK_SPACE = "\u00a0";
/** Keeps apart two glyphs that would read as one. */
export const ZERO_WIDTH_SPACE = "\u200b";

/** A glyph's packed form, and its text. */
export interface Glyph {
  readonly word: number;
  readonly text: string;
}

const REPLACEMENT: Glyph = { word: 0xfffd, text: "\ufffd" };

// The traits of a code point: its columns in the low two bits, then these.
const COLUMNS = 3;
const INVISIBLE = 4;
const PICTOGRAPH = 8;
const DISPUTED = 16;
const KNOWN = 32;
/** One column on every terminal, and fit to be a cell's glyph as it is. */
const SIMPLE = 64;

// Grapheme_Cluster_Break values, as the segmenter numbers them.
const CONTROLS = [1, 2, 6];
/** Extend, the Hangul vowels and finals, and the zero-width joiner. */
const ATTACHED = [3, 12, 13, 14];
/** Most characters, pictographs and whole Hangul syllables. */
const SELF_CONTAINED = [0, 4, 7, 8];
const EXTENDED_PICTOGRAPHIC = 4;

export function within(code: number, first: number, last: number): boolean {
  return code >= first && code <= last;
}

function findTraits(code: number): number {
  const [{ _catBegin: category }] = graphemeSegments(String.fromCodePoint(code));
  if (CONTROLS.includes(category)) return INVISIBLE;
  // Skin tones, halfwidth voicing marks and Kirat Rai vowels extend a cluster, yet take columns of their own.
  const spacing = within(code, 0x1f3fb, 0x1f3ff) || within(code, 0xff9e, 0xff9f) || within(code, 0x16d63, 0x16d6a);
  if (ATTACHED.includes(category) && !spacing) return within(code, 0x300, 0x36f) ? 0 : DISPUTED;
  const columns = eastAsianWidth(code);
  // These symbols were narrow until Unicode 9 or 16, and many terminals have older tables.
  const widened = columns === 2 && (within(code, 0x2000, 0x2e7f) || within(code, 0x4dc0, 0x4dff));
  const disputed = widened || code > 0xffff || !SELF_CONTAINED.includes(category);
  const isSimple = columns === 1 && !disputed && !isIllFormed(code);
  return columns | (category === EXTENDED_PICTOGRAPHIC ? PICTOGRAPH : 0) | (disputed ? DISPUTED : 0) |
    (isSimple ? SIMPLE : 0);
}

/** Traits met so far in the two planes that hold nearly all text and emoji. */
let knownTraits: Uint8Array | undefined;

function learnTraits(code: number): number {
  const traits = findTraits(code) | KNOWN;
  if (code < 0x20000) (knownTraits ??= new Uint8Array(0x20000))[code] = traits;
  return traits;
}

function traitsOf(code: number): number {
  return knownTraits?.[code] || learnTraits(code);
}

/** Whether a code point is a control or format character, which shows nothing and joins nothing. */
export function isInvisible(code: number): boolean {
  return (traitsOf(code) & INVISIBLE) !== 0;
}

export function isPrintableAscii(code: number): boolean {
  return code >= SPACE && code < 0x7f;
}

/** Lone surrogates and noncharacters: they cannot be encoded, or terminals drop them. */
function isIllFormed(code: number): boolean {
  return within(code, 0xd800, 0xdfff) || within(code, 0xfdd0, 0xfdef) || (code & 0xfffe) === 0xfffe;
}

/**
 * The columns that a terminal takes for a cluster if it measures each code point alone. Most give its marks none, but
 * one with older tables gives a column to each mark that it does not know.
 */
export function separateColumns(cluster: string): { readonly usual: number; readonly most: number } {
  let usual = 0;
  let most = 0;
  for (const character of cluster) {
    const traits = traitsOf(character.codePointAt(0)!);
    usual += traits & COLUMNS;
    most += (traits & COLUMNS) || (traits & DISPUTED ? 1 : 0);
  }
  return { usual, most };
}

/** The packed glyph of a string of one code unit, if it takes one column and needs no care. Otherwise 0. */
export function simpleWord(text: string): number {
  if (text.length !== 1) return 0;
  const code = text.charCodeAt(0);
  return traitsOf(code) & SIMPLE ? code : 0;
}

/** The glyph of one grapheme cluster, or undefined if it has no width: a control, or marks with nothing to sit on. */
export function clusterGlyph(cluster: string): Glyph | undefined {
  const first = cluster.codePointAt(0)!;
  const takesSelector = (traitsOf(first) & PICTOGRAPH) !== 0 || cluster.endsWith("\u20e3");
  let columns = 0;
  let count = 0;
  let allTraits = 0;
  for (let index = 0; index < cluster.length; index++, count++) {
    const code = cluster.codePointAt(index)!;
    if (isIllFormed(code)) return REPLACEMENT;
    if (code > 0xffff) index++;
    const traits = traitsOf(code);
    allTraits |= traits;
    columns += code === EMOJI_SELECTOR && takesSelector && columns > 0 ? 1 : traits & COLUMNS;
  }
  if (columns === 0) return undefined;

  const flags = (columns > 1 ? WIDE : 0) | (count > 1 ? CLUSTER : 0) | (allTraits & DISPUTED ? UNSTEADY : 0);
  // A terminal would hang leading marks on the cell before.
  if ((traitsOf(first) & COLUMNS) === 0) return onNoBreakSpace(cluster);
  return { word: first | flags, text: cluster };
}

/** Marks are given something to sit on. The pieces of a Hangul syllable do not sit on a space. */
function onNoBreakSpace(marks: string): Glyph {
  return wouldJoin(NO_BREAK_SPACE, marks.codePointAt(0)!) ? clusterGlyph(NO_BREAK_SPACE + marks)! : REPLACEMENT;
}

/**
 * Any string as the glyph of one cell: its first cluster. Empty text is a space, marks with no base sit on a no-break
 * space, and controls become U+FFFD.
 */
export function cellGlyph(text: string): Glyph {
  const word = simpleWord(text);
  if (word !== 0) return { word, text };
  if (text === "") return { word: SPACE, text: " " };
  const cluster = text.length === 1 ? text : graphemeSegments(text).next().value.segment;
  if (traitsOf(cluster.codePointAt(0)!) & INVISIBLE) return REPLACEMENT;
  return clusterGlyph(cluster) ?? onNoBreakSpace(cluster);
}

/** The columns of a packed glyph: 1 or 2. */
export function columnsOf(word: number): number {
  return word & WIDE ? 2 : 1;
}

/** Whether a glyph and the one after it would read as one cluster, as the two letters of a flag do. */
export function wouldJoin(text: string, nextWord: number): boolean {
  return countGraphemes(text + String.fromCodePoint(nextWord & CODE_POINT)) === 1;
}
