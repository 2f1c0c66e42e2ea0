import { quote } from "../_check.ts";
import { type DecodeError, type Either, left, right } from "../_result.ts";
import { type Color, rgb } from "./_color.ts";
import { hexOfName } from "./_names.ts";

const LONGEST_COLOR = 200;
const HEX = /^#([0-9a-f]{3,4}|[0-9a-f]{6}|[0-9a-f]{8})$/;
const CSS_FUNCTION = /^rgba?\((.*)\)$/s;
const AMOUNT = /^[+-]?(\d+(\.\d*)?|\.\d+)%?$/;

function fromDigits(digits: string): Color {
  const pairs = (digits.length <= 4 ? digits.replace(/./g, "$&$&") : digits).padEnd(8, "f");
  const [r, g, b, a] = [0, 2, 4, 6].map((start) => parseInt(pairs.slice(start, start + 2), 16));
  return { r, g, b, a };
}

/**
 * Reads a colour in any case: `#rgb`, `#rrggbb` (either with opacity), `r,g,b`, `rgb(…)`, `rgba(…)` or a CSS name.
 * A fourth number is the opacity: from 0 to 1 inside `rgb()`, as in CSS, and from 0 to 255 in a bare list.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.parse("Teal"); // => { _tag: "Right", right: Color.rgb(0, 128, 128) }
 * Color.parse("300,2,3")._tag; // => "Left"
 * ```
 */
export function parse(text: string): Either<DecodeError, Color> {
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
    const full = part.endsWith("%") ? 100 : index === 3 && inside !== undefined ? 1 : 255;
    const amount = parseFloat(part);
    if (amount < 0 || amount > full) return refuse(`${part} is not from 0 to ${full}`);
    channels.push(amount * 255 / full);
  }
  return right(rgb(channels[0], channels[1], channels[2], channels[3]));
}
