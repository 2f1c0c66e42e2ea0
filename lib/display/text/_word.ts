import { checkText } from "../../core/_check.ts";
import { isAlphanumeric } from "../../deps/unicode_letters.ts";

/**
 * Returns whether a glyph is a letter or digit of any script, or an underscore. Only its first code point is tested.
 *
 * ```ts
 * import { Text } from "gloam";
 * ["é", "龍", "7", "_", "-", ""].map(Text.isWordChar); // => [true, true, true, true, false, false]
 * ```
 */
export function isWordChar(glyph: string): boolean {
  checkText("Text.isWordChar", "glyph", glyph);
  return glyph !== "" && (glyph[0] === "_" || isAlphanumeric(glyph.codePointAt(0)!));
}
