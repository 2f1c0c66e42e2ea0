// Cells as text that keeps its columns.
import { countGraphemes } from "../../deps/unicode_segmenter.ts";
import { CODE_POINT, GLYPH, TAIL, UNSTEADY } from "../text/_glyph.ts";
import { glyphAt, type Planes } from "./_planes.ts";

const ZERO_WIDTH_SPACE = "\u200b";

/**
 * What to write for the cell in column `x`. Neighbours that would read as one cluster, such as the two letters of a
 * flag, are parted by a zero-width space.
 */
export function writtenGlyph(planes: Planes, index: number, x: number): string {
  const { glyphs } = planes;
  const text = glyphAt(planes, index);
  if (x === 0 || text === "") return text;
  const before = (glyphs[index - 1] & GLYPH) === TAIL ? index - 2 : index - 1;
  if (((glyphs[index] | glyphs[before]) & UNSTEADY) === 0) return text;
  const joins = countGraphemes(glyphAt(planes, before) + String.fromCodePoint(glyphs[index] & CODE_POINT)) === 1;
  return joins ? ZERO_WIDTH_SPACE + text : text;
}
