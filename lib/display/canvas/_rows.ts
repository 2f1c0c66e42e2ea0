// Cells as text that keeps its columns.
import { columnsOf, UNSTEADY, wouldJoin, ZERO_WIDTH_SPACE } from "../text/_glyph.ts";
import { glyphAt, type Planes } from "./_planes.ts";

/** Whether the glyph that starts in column `x` would read as one cluster with the next. */
export function joinsNext(planes: Planes, index: number, x: number): boolean {
  const word = planes.glyphs[index];
  if (x + columnsOf(word) >= planes.width) return false;
  const next = planes.glyphs[index + columnsOf(word)];
  return ((word | next) & UNSTEADY) !== 0 && wouldJoin(glyphAt(planes, index), next);
}

/** What to write for the glyph that starts in column `x`. */
export function writtenGlyph(planes: Planes, index: number, x: number): string {
  const text = glyphAt(planes, index);
  return text !== "" && joinsNext(planes, index, x) ? text + ZERO_WIDTH_SPACE : text;
}
