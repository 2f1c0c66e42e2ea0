// Which part of a line shows in a field, and in which columns.
import { cellGlyph, columnsOf } from "../../text/_glyph.ts";
import type { Line } from "./_editing.ts";

/** A grapheme that shows, or the blank cell after the last one, where the caret can also be. */
export interface Slot {
  readonly index: number;
  readonly column: number;
  readonly columns: number;
}

function columnsAt({ graphemes }: Line, index: number): number {
  return columnsOf(cellGlyph(graphemes[index] ?? " ").word);
}

/** The smallest scroll that shows the whole of the slot at `index`. */
function scrollEndingAt(line: Line, index: number, width: number): number {
  let first = index;
  let used = columnsAt(line, index);
  while (first > 0 && used + columnsAt(line, first - 1) <= width) used += columnsAt(line, --first);
  return first;
}

/** The scroll nearest to `scroll` that shows the caret, and hides no text on the left that there is room for. */
export function scrollToCaret(line: Line, scroll: number, width: number): number {
  const min = scrollEndingAt(line, line.caret, width);
  const max = Math.min(line.caret, scrollEndingAt(line, line.graphemes.length, width));
  return Math.max(Math.min(scroll, max), min);
}

/** The slots that show, from the left. The last may be a wide glyph that the right edge cuts. */
export function slotsIn(line: Line, scroll: number, width: number): Slot[] {
  const slots: Slot[] = [];
  for (let index = scroll, column = 0; index <= line.graphemes.length && column < width; index++) {
    const columns = columnsAt(line, index);
    slots.push({ index, column, columns });
    column += columns;
  }
  return slots;
}
