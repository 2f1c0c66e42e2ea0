import { fail } from "../_check.ts";
import { checkedColor, type Color } from "./_color.ts";
import { parse } from "./_parse.ts";

/** A colour, or text that `Color.parse` reads, such as "red" or "#f80". */
export type ColorLike = Color | string;

/** A checked copy of a colour that a caller gave. */
export function resolveColor(where: string, name: string, color: ColorLike): Color {
  if (typeof color === "string") {
    const parsed = parse(color);
    return parsed._tag === "Right" ? parsed.right : fail(where, name, 'a colour, such as "red" or "#ff8800"', color);
  }
  return checkedColor(where, name, color);
}
