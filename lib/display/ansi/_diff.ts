import type { Canvas } from "../canvas/_cell.ts";
import { blankPlanes, glyphAt, readPlanes } from "../canvas/_planes.ts";
import { writtenGlyph } from "../canvas/_rows.ts";
import { CLUSTER, columnsOf, UNSTEADY } from "../text/_glyph.ts";
import { type AnsiOptions, depthOf, dip, plainPen, reset } from "./_pen.ts";

/**
 * What to write to turn a screen that shows `previous` into one that shows the next canvas, with its top left corner
 * at the screen's. With no previous canvas, or one of another size, it clears the screen first.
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
    const { width, height, glyphs, fgs, bgs } = after;
    const fits = previous?.width === width && previous.height === height;
    const before = fits ? readPlanes("Ansi.diff", previous) : blankPlanes("Ansi.diff", width, height);
    const pen = plainPen(depth);
    let output = fits ? "" : "\x1b[0m\x1b[2J";
    for (let y = 0; y < height; y++) {
      for (let x = 0, cursor = -1; x < width; x += columnsOf(glyphs[y * width + x])) {
        const index = y * width + x;
        const word = glyphs[index];
        const same = word === before.glyphs[index] && fgs[index] === before.fgs[index] &&
          bgs[index] === before.bgs[index] && !(word & CLUSTER && glyphAt(after, index) !== glyphAt(before, index));
        if (same) continue;
        if (cursor !== x) output += `\x1b[${y + 1};${x + 1}H`;
        output += dip(pen, after, index) + writtenGlyph(after, index, x);
        cursor = word & UNSTEADY ? -1 : x + columnsOf(word);
      }
    }
    return output + reset(pen);
  };
}
