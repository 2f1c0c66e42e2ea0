// A caller's colours and glyphs, checked and packed.
import { checkText } from "../../core/_check.ts";
import { pack } from "../../core/color/_color.ts";
import { type ColorLike, resolveColor } from "../../core/color/_resolve.ts";
import { cellGlyph, type Glyph } from "../text/_glyph.ts";

/** Colour strings that were parsed before. Parsing one for each cell would cost more than the rest of a frame. */
const parsedColors = /* @__PURE__ */ new Map<ColorLike, number>();
const MAX_PARSED_COLORS = 4096;

/** Packs a colour string, and throws for anything that is no colour. */
function parsedColor(where: string, name: string, color: ColorLike): number {
  const known = parsedColors.get(color);
  if (known !== undefined) return known;
  const packed = pack(resolveColor(where, name, color));
  if (parsedColors.size === MAX_PARSED_COLORS) parsedColors.clear();
  if (typeof color === "string") parsedColors.set(color, packed);
  return packed;
}

/** A caller's colour, checked and packed. It is called for every cell of a map, so it stays small enough to inline. */
export function checkedColor(where: string, name: string, color: ColorLike): number {
  if (typeof color === "object" && color !== null) {
    const { r, g, b, a } = color;
    const isValid = (r & 255) === r && (g & 255) === g && (b & 255) === b && (a & 255) === a;
    if (isValid) return (a << 24) | (r << 16) | (g << 8) | b;
  }
  return parsedColor(where, name, color);
}

export function checkedGlyph(where: string, name: string, glyph: string): Glyph {
  checkText(where, name, glyph);
  return cellGlyph(glyph);
}
