// Reaching the cells that changed by the shortest way. This is the largest cost of a typical frame.
import type { Canvas } from "../canvas/_cell.ts";
import { blankPlanes, type Planes, readPlanes } from "../canvas/_planes.ts";
import { joinsNext, startOfGlyph } from "../canvas/_rows.ts";
import { columnsOf, UNSTEADY } from "../text/_glyph.ts";
import { canBridge, nextChange } from "./_changes.ts";
import { flush, writeText } from "./_output.ts";
import { type AnsiOptions, depthOf, type Pen, plainPen, reset, writeGlyph } from "./_pen.ts";
import { moveCursor, writeInPlace } from "./_placement.ts";
import { diffSimpleRow, isSimpleRow } from "./_simple_row.ts";

const CLEAR_SCREEN = "\x1b[0m\x1b[2J";

/**
 * Writes the changes in a row. The first `damaged` columns are written even if they have not changed, because a glyph
 * may have spilled over them. Returns that number for the next row.
 */
function diffRow(pen: Pen, before: Planes, after: Planes, y: number, damaged: number): number {
  const { width, glyphs } = after;
  const start = y * width;
  const end = start + width;
  // The column after the last glyph written, and whether the cursor is known to be there.
  let written = 0;
  let isCursorKnown = false;
  while (written < width) {
    let x = written < damaged ? written : nextChange(pen.depth, before, after, start + written, end) - start;
    if (x === width) return 0;
    if (x > written) {
      // What parts two glyphs that would join is written with the first of them.
      const neighbor = startOfGlyph(after, start + x - 1) - start;
      if (joinsNext(after, start + neighbor, neighbor)) {
        damaged = x + 1;
        x = neighbor;
      }
    }
    if (isCursorKnown && canBridge(after, start + written, start + x)) {
      for (; written < x; written++) writeGlyph(pen, after, start + written, written);
    } else moveCursor(pen.output, x, y);
    const { reach, wrapped } = writeInPlace(pen, after, x, y);
    damaged = Math.max(damaged, reach);
    isCursorKnown = !(glyphs[start + x] & UNSTEADY);
    written = x + columnsOf(glyphs[start + x]);
    if (written === width) return wrapped;
  }
  return 0;
}

/**
 * Returns the string that changes a screen from `previous` to the next canvas. The canvas starts at the screen's top
 * left corner. If `previous` is undefined or has another size, the string clears the screen first. It expects the
 * terminal to have its default colours and line wrapping, and restores both at the end.
 *
 * The screen must be at least as large as the canvas. Terminals disagree on the width of emoji and of some conjuncts,
 * so after each the cursor is placed again, and the cells that it may have covered are repainted. If it could pass the
 * right edge, line wrapping is turned off for it. In the bottom right cell only, tmux loses the marks of scripts such
 * as Thai and Devanagari.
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
    for (let y = 0, damaged = 0; y < height; y++) {
      if (damaged === 0 && isSimpleRow(after, y)) diffSimpleRow(pen, before, after, y);
      else damaged = diffRow(pen, before, after, y, damaged);
    }
    reset(pen);
    return flush(pen.output);
  };
}
