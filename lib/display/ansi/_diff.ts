import { type Canvas, STYLE } from "../canvas/_cell.ts";
import { blankPlanes, glyphAt, type Planes, readPlanes, sameGlyph } from "../canvas/_planes.ts";
import { joinsNext } from "../canvas/_rows.ts";
import { CLUSTER, columnsOf, GLYPH, isPrintableAscii, separateColumns, TAIL, UNSTEADY, WIDE } from "../text/_glyph.ts";
import { closeSequence, flush, openSequence, type Output, writeParameter, writeText } from "./_output.ts";
import { backgroundShade, type ColorDepth, foregroundShade } from "./_palette.ts";
import { type AnsiOptions, depthOf, dip, type Pen, plainPen, reset, writeGlyph } from "./_pen.ts";

const CLEAR_SCREEN = "\x1b[0m\x1b[2J";
const ERASE_TWO_CELLS = "\x1b[2X";
const WRAP_OFF = "\x1b[?7l";
const WRAP_ON = "\x1b[?7h";
/** Writing this many cells again is still shorter than any move of the cursor. */
const LONGEST_BRIDGE = 5;

/** Whether a cell whose colours or glyph may have changed would be sent to the terminal just as before. */
function looksTheSame(depth: ColorDepth, before: Planes, after: Planes, index: number): boolean {
  return sameGlyph(before, after, index) &&
    backgroundShade(depth, before.bgs[index]) === backgroundShade(depth, after.bgs[index]) &&
    foregroundShade(depth, before.fgs[index], before.bgs[index], before.glyphs[index]) ===
      foregroundShade(depth, after.fgs[index], after.bgs[index], after.glyphs[index]);
}

/** The first index from `from` whose cell needs writing, or else `end`. */
function nextChange(depth: ColorDepth, before: Planes, after: Planes, from: number, end: number): number {
  const { glyphs, fgs, bgs } = after;
  const { glyphs: oldGlyphs, fgs: oldFgs, bgs: oldBgs } = before;
  for (let index = from; index < end; index++) {
    const word = glyphs[index];
    if (word !== oldGlyphs[index]) return index;
    const mayDiffer = word & CLUSTER | fgs[index] ^ oldFgs[index] | bgs[index] ^ oldBgs[index];
    if (mayDiffer && !looksTheSame(depth, before, after, index)) return index;
  }
  return end;
}

/** Whether the cells from `from` up to `to` are ASCII, and need the same pen as the cell before them. */
function canBridge({ glyphs, fgs, bgs }: Planes, from: number, to: number): boolean {
  for (let index = from; index < to; index++) {
    const samePen = fgs[index] === fgs[from - 1] && bgs[index] === bgs[from - 1] &&
      !((glyphs[index] ^ glyphs[from - 1]) & STYLE);
    if (!samePen || !isPrintableAscii(glyphs[index] & GLYPH)) return false;
  }
  return true;
}

function moveCursor(output: Output, x: number, y: number): void {
  openSequence(output);
  writeParameter(output, y + 1);
  writeParameter(output, x + 1);
  closeSequence(output, "H");
}

/**
 * A terminal may draw this glyph narrower than we do, or wider: even past the edge, where it must not wrap. Gives the
 * column after the last that it may reach.
 */
function writeUnsteady(pen: Pen, planes: Planes, index: number, x: number): number {
  const reach = x + separateColumns(glyphAt(planes, index));
  if (planes.glyphs[index] & WIDE) writeText(pen.output, ERASE_TWO_CELLS);
  if (reach > planes.width) writeText(pen.output, WRAP_OFF);
  writeGlyph(pen, planes, index, x);
  if (reach > planes.width) writeText(pen.output, WRAP_ON);
  return reach;
}

function diffRow(pen: Pen, before: Planes, after: Planes, y: number): void {
  const { width, glyphs } = after;
  const start = y * width;
  // The column after the last glyph written, and whether the cursor is known to be there.
  let written = 0;
  let isCursorKnown = false;
  // The cells before this column are written even if they have not changed.
  let spoiled = 0;
  while (written < width) {
    let x = written < spoiled ? written : nextChange(pen.depth, before, after, start + written, start + width) - start;
    if (x === width) return;
    if (x > written) {
      // What parts two glyphs that would join is written with the first of them.
      const neighbor = (glyphs[start + x - 1] & GLYPH) === TAIL ? x - 2 : x - 1;
      if (joinsNext(after, start + neighbor, neighbor)) [x, spoiled] = [neighbor, x + 1];
    }
    if (isCursorKnown && x - written <= LONGEST_BRIDGE && canBridge(after, start + written, start + x)) {
      for (; written < x; written++) writeGlyph(pen, after, start + written, written);
    } else moveCursor(pen.output, x, y);
    dip(pen, after, start + x);
    isCursorKnown = !(glyphs[start + x] & UNSTEADY);
    if (isCursorKnown) writeGlyph(pen, after, start + x, x);
    else spoiled = Math.max(spoiled, writeUnsteady(pen, after, start + x, x));
    written = x + columnsOf(glyphs[start + x]);
  }
}

/**
 * What to write to turn a screen that shows `previous` into one that shows the next canvas, with its top left corner
 * at the screen's. With no previous canvas, or one of another size, it clears the screen first. It expects the
 * terminal's own colours to be selected, and leaves them so.
 *
 * ```ts
 * import { Ansi, Canvas, Draw, pipe } from "gloam";
 * const before = Canvas.make(80, 24);
 * pipe(before, Canvas.draw(Draw.glyph({ at: { x: 9, y: 4 }, glyph: "@" })), Ansi.diff(before)); // => "\x1b[5;10H@"
 * ```
 */
export function diff(previous: Canvas | undefined, options: AnsiOptions = {}): (next: Canvas) => string {
  const depth = depthOf("Ansi.diff", options);
  return (next) => {
    const after = readPlanes("Ansi.diff", next);
    const { width, height } = after;
    const fits = previous?.width === width && previous.height === height;
    const before = fits ? readPlanes("Ansi.diff", previous) : blankPlanes("Ansi.diff", width, height);
    const pen = plainPen(depth);
    if (!fits) writeText(pen.output, CLEAR_SCREEN);
    for (let y = 0; y < height; y++) diffRow(pen, before, after, y);
    reset(pen);
    return flush(pen.output);
  };
}
