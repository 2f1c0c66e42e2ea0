import { fail } from "../_check.ts";
import { checkColor, type Color, hexText } from "./_color.ts";
import { parse } from "./_parse.ts";

/** A colour, or text that `Color.parse` reads, such as "red" or "#f80". */
export type ColorLike = Color | string;

/** A table of tile types has its colours as text, which is then read for every cell of every frame. */
const MOST_REMEMBERED = 512;
let remembered: Map<string, Color> | undefined;

/** A checked colour, to read at once. It may be the caller's own object, or a shared one. */
export function readColor(where: string, name: string, color: ColorLike): Color {
  if (typeof color !== "string") {
    checkColor(where, name, color);
    return color;
  }
  const known = remembered?.get(color);
  if (known) return known;
  const parsed = parse(color);
  if (parsed._tag === "Left") fail(where, name, 'a colour, such as "red" or "#ff8800"', color);
  if (remembered === undefined || remembered.size === MOST_REMEMBERED) remembered = new Map();
  remembered.set(color, parsed.right);
  return parsed.right;
}

/** A checked copy of a colour that a caller gave, to keep or to return. */
export function resolveColor(where: string, name: string, color: ColorLike): Color {
  const { r, g, b, a } = readColor(where, name, color);
  return { r, g, b, a };
}

/**
 * Writes an opaque colour as `#rrggbb`, and any other as `#rrggbbaa`.
 *
 * ```ts
 * import { Color } from "gloam";
 * Color.toHex(Color.rgb(255, 128, 0)); // => "#ff8000"
 * ```
 */
export function toHex(color: ColorLike): string {
  return hexText(readColor("Color.toHex", "color", color));
}
