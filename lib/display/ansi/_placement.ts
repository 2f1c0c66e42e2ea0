// Putting a glyph in its cell although terminals disagree on its width, or on what happens at the right edge.
import { glyphAt, type Planes } from "../canvas/_planes.ts";
import { startOfGlyph } from "../canvas/_rows.ts";
import { CLUSTER, separateColumns, UNSTEADY, WIDE } from "../text/_glyph.ts";
import { closeSequence, openSequence, type Output, writeParameter, writeText } from "./_output.ts";
import { type Pen, selectCell, writeGlyph } from "./_pen.ts";

const ERASE_TWO_CELLS = "\x1b[2X";
const WRAP_OFF = "\x1b[?7l";
const WRAP_ON = "\x1b[?7h";

/** The cells that a glyph may have overwritten, on a terminal that draws it wider than we do. */
export interface Spill {
  /** The column after the last of them, in the glyph's own row. */
  readonly reach: number;
  /** How many of them are at the start of the next row. */
  readonly wrapped: number;
}

const NO_SPILL: Spill = { reach: 0, wrapped: 0 };

export function moveCursor(output: Output, x: number, y: number): void {
  openSequence(output);
  writeParameter(output, y + 1);
  writeParameter(output, x + 1);
  closeSequence(output, "H");
}

function writeCell(pen: Pen, planes: Planes, index: number): void {
  selectCell(pen, planes.glyphs[index], planes.fgs[index], planes.bgs[index]);
  writeGlyph(pen, planes, index, index % planes.width);
}

/** Writes the glyph that starts at (x, y), where the cursor is. */
export function writeInPlace(pen: Pen, planes: Planes, x: number, y: number): Spill {
  const { width, height } = planes;
  const { output } = pen;
  const index = y * width + x;
  const word = planes.glyphs[index];
  selectCell(pen, word, planes.fgs[index], planes.bgs[index]);
  if (!(word & (CLUSTER | UNSTEADY))) {
    writeGlyph(pen, planes, index, x);
    return NO_SPILL;
  }

  const { usual, most } = separateColumns(glyphAt(planes, index));
  const reach = x + most;
  // With wrapping off, the cursor stays in the last column, and tmux then hangs a mark on the cell before it.
  const endsAtEdge = (word & CLUSTER) !== 0 && x + usual === width;
  // So wrapping stays on for such a glyph, unless it might spill from the last row, which would scroll the screen.
  const wraps = endsAtEdge && (reach === width || (y < height - 1 && reach <= 2 * width));
  const isHeldBack = reach > width && !wraps;
  if (word & WIDE && word & UNSTEADY) writeText(output, ERASE_TWO_CELLS);
  if (isHeldBack) writeText(output, WRAP_OFF);
  writeGlyph(pen, planes, index, x);
  if (isHeldBack && endsAtEdge && x > 0) {
    const previous = startOfGlyph(planes, index - 1);
    moveCursor(output, previous % width, y);
    writeCell(pen, planes, previous);
  }
  if (isHeldBack) writeText(output, WRAP_ON);
  return { reach, wrapped: wraps ? reach - width : 0 };
}
