import { checkText, quote } from "../_check.ts";
import { type DecodeError, type Either, left, right } from "../_result.ts";
import { type Color, rgb } from "./_color.ts";
import { hexOfLibtcodName } from "./_libtcod_names.ts";
import { hexOfCssName } from "./_names.ts";

const LONGEST_COLOR = 200;
const HEX = /^#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/;
const CSS_FUNCTION = /^rgba?\((.*)\)$/s;
const AMOUNT = /^[+-]?(\d+(\.\d*)?|\.\d+)%?$/;

function fromDigits(digits: string): Color {
  const pairs = (digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f");
  const [r, g, b, a] = [0, 2, 4, 6].map((start) => parseInt(pairs.slice(start, start + 2), 16));
  return { r, g, b, a };
}

/** Whether some numbers are meant as fractions of 1: none is larger, and one is written with a decimal point. */
function areFractions(parts: readonly string[]): boolean {
  return parts.every((part) => !part.endsWith("%") && parseFloat(part) <= 1) &&
    parts.some((part) => part.includes("."));
}

/** The number that stands for a full channel, in a list without `rgb(…)` around it. */
function fullInBareList(parts: readonly string[], index: number): number {
  const colorIsFractions = areFractions(parts.slice(0, 3));
  if (index < 3) return colorIsFractions ? 1 : 255;
  return areFractions([parts[3]]) || (colorIsFractions && parseFloat(parts[3]) <= 1) ? 1 : 255;
}

function parseWith(text: string, hexOfName: (name: string) => string | undefined): Either<DecodeError, Color> {
  const refuse = (cause: string): Either<DecodeError, never> =>
    left({ message: `${quote(text)} is not a colour: ${cause}` });
  const clean = text.trim().toLowerCase();
  if (clean.length > LONGEST_COLOR) return refuse("it is too long");
  const digits = HEX.exec(clean)?.[1] ?? hexOfName(clean);
  if (digits) return right(fromDigits(digits));
  if (clean.startsWith("#")) return refuse("expected 3, 4, 6 or 8 hexadecimal digits after the #");

  const inside = CSS_FUNCTION.exec(clean)?.[1].trim();
  const parts = inside === undefined ? clean.split(/\s*,\s*/) : inside.split(/\s*[,/]\s*|\s+/);
  if (parts.length < 3 || parts.length > 4 || !parts.every((part) => AMOUNT.test(part))) {
    return refuse("expected #rrggbb, r,g,b, rgb(r, g, b) or a CSS name");
  }
  const channels: number[] = [];
  for (const [index, part] of parts.entries()) {
    const fullInCss = index === 3 ? 1 : 255;
    const full = part.endsWith("%") ? 100 : inside === undefined ? fullInBareList(parts, index) : fullInCss;
    const amount = parseFloat(part);
    if (amount < 0 || amount > full) return refuse(`${part} is not from 0 to ${full}`);
    channels.push(amount * 255 / full);
  }
  return right(rgb(channels[0], channels[1], channels[2], channels[3]));
}

/** Like `parse`, with only the names of CSS. Markup uses it, so that "[flame]" and "[sea]" stay text. */
export function parseCss(text: string): Either<DecodeError, Color> {
  return parseWith(text, hexOfCssName);
}

/**
 * Reads a colour, in upper or lower case: `#rgb` or `#rrggbb` (each may end with an opacity), `rgb(…)` or `rgba(…)` as
 * in CSS, a list `r,g,b` or `r,g,b,a`, or a name from CSS or libtcod. Where both have a name, it means the CSS colour.
 *
 * In a list, numbers go from 0 to 255. They go from 0 to 1 instead if none is above 1 and one has a decimal point.
 * An opacity of at most 1 with a decimal point is always a fraction.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.parse("Teal"); // => { _tag: "Right", right: Color.rgb(0, 128, 128) }
 * Color.parse("lighterOrange"); // => Color.parse("255,191,127")
 * Color.parse("1.0,0.5,0.0"); // => Color.parse("#ff8000")
 * Color.parse("300,2,3")._tag; // => "Left"
 * ```
 */
export function parse(text: string): Either<DecodeError, Color> {
  checkText("Color.parse", "text", text);
  return parseWith(text, (name) => {
    const letters = name.replace(/([a-z])[ _-](?=[a-z])/g, "$1");
    return hexOfCssName(letters) ?? hexOfLibtcodName(letters);
  });
}
