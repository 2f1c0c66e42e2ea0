// A caller's colours and glyphs, checked and packed.
import { checkText } from "../../core/_check.ts";
import { checkColor, pack } from "../../core/color/_color.ts";
import { type ColorLike, resolveColor } from "../../core/color/_resolve.ts";
import { cellGlyph, type Glyph } from "../text/_glyph.ts";

/** Colour strings that were parsed before. Parsing one for each cell would cost more than the rest of a frame. */
const parsedColors = /* @__PURE__ */ new Map<string, number>();
const MAX_PARSED_COLORS = 4096;

function parsedColor(where: string, name: string, text: string): number {
  const known = parsedColors.get(text);
  if (known !== undefined) return known;
  const color = pack(resolveColor(where, name, text));
  if (parsedColors.size === MAX_PARSED_COLORS) parsedColors.clear();
  parsedColors.set(text, color);
  return color;
}

/** A caller's colour, checked and packed. */
export function checkedColor(where: string, name: string, color: ColorLike): number {
  if (typeof color === "string") return parsedColor(where, name, color);
  checkColor(where, name, color);
  return pack(color);
}

export function checkedGlyph(where: string, name: string, glyph: string): Glyph {
  checkText(where, name, glyph);
  return cellGlyph(glyph);
}
