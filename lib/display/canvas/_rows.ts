// Cells as text that keeps its columns.
import { CLUSTER, columnsOf, GLYPH, TAIL, UNSTEADY, wouldJoin, ZERO_WIDTH_SPACE } from "../text/_glyph.ts";
import { glyphAt, type Planes } from "./_planes.ts";

/** The index of the first cell of the glyph that covers a cell. */
export function startOfGlyph({ glyphs }: Planes, index: number): number {
  return (glyphs[index] & GLYPH) === TAIL ? index - 1 : index;
}

/** Whether the glyph that starts in column `x` would read as one cluster with the next. */
export function joinsNext(planes: Planes, index: number, x: number): boolean {
  const word = planes.glyphs[index];
  // Some terminals, tmux among them, hang whatever comes next on a dangling joiner, even from a later row.
  if (word & CLUSTER && glyphAt(planes, index).endsWith("\u200d")) return true;
  if (x + columnsOf(word) >= planes.width) return false;
  const next = planes.glyphs[index + columnsOf(word)];
  return ((word | next) & UNSTEADY) !== 0 && wouldJoin(glyphAt(planes, index), next);
}

/** What to write for the glyph that starts in column `x`. */
export function writtenGlyph(planes: Planes, index: number, x: number): string {
  const text = glyphAt(planes, index);
  return text !== "" && joinsNext(planes, index, x) ? text + ZERO_WIDTH_SPACE : text;
}
