import { checkInteger } from "../../core/_check.ts";
import { fc } from "../../deps/fast_check.ts";
import { pictured } from "./_pictured.ts";

const PLAIN = [..."a Zq7.,-"];
const MARKUP = [..."*_~^`\\[]{}<>&\"'%"];
/** Whole glyphs: accented, wide, Hangul from its parts, emoji with a selector, a tone or joiners, a flag, a keycap. */
export const GLYPHS = [
  "é",
  "e\u0301",
  "n\u0303\u0323",
  "漢",
  "ア",
  "\u1112\u1161\u11ab",
  "─",
  "🐉",
  "\u2764\ufe0f",
  "👍🏽",
  "👩\u200d👩\u200d👧",
  "🇳🇿",
  "1\ufe0f\u20e3",
];
/** Parts of glyphs, on their own: a mark, joiners, a selector, half a flag, and a space of no width. */
const FRAGMENTS = ["\u0301", "\u200d", "\u200c", "\ufe0f", "\u{1f1f3}", "\u200b", "\u00ad"];
/** What a terminal or a page would obey, and the halves of a surrogate pair. */
const CONTROLS = [
  "\n",
  "\r\n",
  "\r",
  "\t",
  "\0",
  "\x07",
  "\b",
  "\x1b[2J",
  "\x7f",
  "\x9b",
  "\u202e",
  "\ud83d",
  "\udc09",
];

/** Which texts to make. */
export interface TextOptions {
  /** The most pieces in a text. The default is 12. */
  readonly maxLength?: number;
  /** False leaves out line breaks, tabs, escape sequences and broken surrogates. The default is true. */
  readonly controls?: boolean;
}

/**
 * Generates text that is hard to lay out: wide glyphs, combining marks, emoji sequences and their loose parts, markup
 * characters and control characters. It shrinks towards plain letters.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Text } from "gloam";
 * import { Arb } from "gloam/testing";
 * await fc.assert(fc.property(Arb.text(), (text) => Text.width(text) >= 0));
 * ```
 */
export function text(options: TextOptions = {}): fc.Arbitrary<string> {
  const { maxLength = 12, controls = true } = options;
  checkInteger("Arb.text", "maxLength", maxLength, 0, 100_000);
  const groups = [PLAIN, PLAIN, GLYPHS, GLYPHS, MARKUP, FRAGMENTS, ...controls ? [CONTROLS] : []];
  const piece = fc.oneof({ withCrossShrink: true }, ...groups.map((group) => fc.constantFrom(...group)));
  return pictured(fc.array(piece, { maxLength, size: "max" })).map((pieces) => pieces.join(""));
}
