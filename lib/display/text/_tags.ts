import { pack } from "../../core/color/_color.ts";
import { parseCss } from "../../core/color/_parse.ts";
import { packStyle } from "../canvas/_cell.ts";

/** How a stretch of text looks: style bits, and packed colours where it has its own. */
export interface Look {
  readonly style: number;
  readonly fg: number | undefined;
  readonly bg: number | undefined;
}

export const PLAIN: Look = { style: 0, fg: undefined, bg: undefined };

/** Reads what stands between a tag's brackets, such as "bold red on #004". Undefined if it is just text. */
export function parseTag(inside: string): Look | undefined {
  const words = inside.split(" ");
  let { style, fg, bg } = PLAIN;
  for (let index = 0; index < words.length; index++) {
    const bit = packStyle({ [words[index]]: true });
    style |= bit;
    if (bit !== 0) continue;
    const isBackground = words[index] === "on";
    const word = isBackground ? words[++index] ?? "" : words[index];
    // A bare list of numbers is more likely a position than a colour.
    const color = /^[#a-z]/i.test(word) ? parseCss(word) : undefined;
    if (color?._tag !== "Right" || (isBackground ? bg : fg) !== undefined) return undefined;
    if (isBackground) bg = pack(color.right);
    else fg = pack(color.right);
  }
  return { style, fg, bg };
}
