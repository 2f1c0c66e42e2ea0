import { type Canvas, STYLE } from "../canvas/_cell.ts";
import { blankPlanes, glyphAt, type Planes, readPlanes, sameCell, sameGlyph } from "../canvas/_planes.ts";
import { joinsNext, writtenGlyph } from "../canvas/_rows.ts";
import { columnsOf, GLYPH, isPrintableAscii, separateColumns, TAIL, UNSTEADY, WIDE } from "../text/_glyph.ts";
import { backgroundShade, type ColorDepth, foregroundShade } from "./_palette.ts";
import { type AnsiOptions, depthOf, dip, type Pen, plainPen, reset } from "./_pen.ts";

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
    foregroundShade(depth, before.fgs[index], before.bgs[index]) ===
      foregroundShade(depth, after.fgs[index], after.bgs[index]);
}

/** The cells from `from` up to `to`, if they are ASCII and need the same pen as the cell before them. */
function bridge(planes: Planes, from: number, to: number): string | undefined {
  const { glyphs, fgs, bgs } = planes;
  let text = "";
  for (let index = from; index < to; index++) {
    const samePen = fgs[index] === fgs[from - 1] && bgs[index] === bgs[from - 1] &&
      !((glyphs[index] ^ glyphs[from - 1]) & STYLE);
    if (!samePen || !isPrintableAscii(glyphs[index] & GLYPH)) return undefined;
    text += glyphAt(planes, index);
  }
  return text;
}

function diffRow(pen: Pen, before: Planes, after: Planes, y: number): string {
  const { width, glyphs } = after;
  const start = y * width;
  let output = "";
  // The cursor's column, if it is known to be on this row.
  let cursor = -Infinity;
  // The column after the last glyph written, and after the last cell that a terminal may have drawn it on.
  let written = 0;
  let spoiled = 0;
  for (let x = 0; x < width; x++) {
    if (x >= spoiled && (sameCell(before, after, start + x) || looksTheSame(pen.depth, before, after, start + x))) {
      continue;
    }
    // What parts two glyphs that would join is written with the first of them.
    const neighbor = (glyphs[start + x - 1] & GLYPH) === TAIL ? x - 2 : x - 1;
    if (x > written && joinsNext(after, start + neighbor, neighbor)) {
      spoiled = x + 1;
      x = neighbor;
    }
    const word = glyphs[start + x];
    const bridged = x - cursor <= LONGEST_BRIDGE ? bridge(after, start + cursor, start + x) : undefined;
    output += (bridged ?? `\x1b[${y + 1};${x + 1}H`) + dip(pen, after, start + x);
    const text = writtenGlyph(after, start + x, x);
    written = x + columnsOf(word);
    if (word & UNSTEADY) {
      // A terminal may draw it narrower than we do, or wider: even past the edge, where it must not wrap.
      const reach = x + separateColumns(text);
      output += (word & WIDE ? ERASE_TWO_CELLS : "") + (reach > width ? WRAP_OFF + text + WRAP_ON : text);
      spoiled = Math.max(spoiled, reach);
    } else output += text;
    cursor = word & UNSTEADY ? -Infinity : written;
    x = written - 1;
  }
  return output;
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
    let output = fits ? "" : CLEAR_SCREEN;
    for (let y = 0; y < height; y++) output += diffRow(pen, before, after, y);
    return output + reset(pen);
  };
}
