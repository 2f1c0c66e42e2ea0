import { checkInteger, checkText } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";

/** The glyph of each code, as an IBM PC showed it: pictures in place of the control characters, and 0 blank. */
export const CP437: string = " ☺☻♥♦♣♠•◘○◙♂♀♪♫☼►◄↕‼¶§▬↨↑↓→←∟↔▲▼" +
  " !\"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~⌂" +
  "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐" +
  "└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0";

/**
 * Returns the glyph for a byte in code page 437, the character set of DOS, REXPaint and most font sheets. Codes below
 * 32 give the pictures that a PC showed for them, and 0 gives a space.
 *
 * ```ts
 * import { Text } from "gloam";
 * [1, 64, 219].map(Text.fromCp437); // => ["☺", "@", "█"]
 * ```
 */
export function fromCp437(code: number): string {
  checkInteger("Text.fromCp437", "code", code, 0, 255);
  return CP437[code];
}

/**
 * Returns the byte for a glyph in code page 437, or None if it has none. A space is 32.
 *
 * ```ts
 * import { Text } from "gloam";
 * Text.toCp437("█"); // => { _tag: "Some", value: 219 }
 * Text.toCp437("龍"); // => { _tag: "None" }
 * ```
 */
export function toCp437(glyph: string): Option<number> {
  checkText("Text.toCp437", "glyph", glyph);
  const code = glyph.length === 1 ? CP437.indexOf(glyph, 1) : -1;
  return code < 0 ? none : some(code);
}
