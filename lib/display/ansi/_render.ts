import type { Canvas } from "../canvas/_cell.ts";
import { readPlanes } from "../canvas/_planes.ts";
import { columnsOf } from "../text/_glyph.ts";
import { flush, writeText } from "./_output.ts";
import { type AnsiOptions, depthOf, plainPen, reset, selectCell, writeGlyph } from "./_pen.ts";

/**
 * Returns a whole canvas as a string to print. It holds only text, newlines, and colour and style sequences. The
 * colours are reset at the end of each row.
 *
 * It cannot move the cursor, so where a terminal gives an emoji another width, the rest of that row shifts. A
 * terminal's own colours are unknown: mixed with a translucent colour, they count as white on black.
 *
 * ```ts
 * import { Ansi, Canvas, Color, Draw, pipe } from "gloam";
 * const hero = Draw.glyph({ at: { x: 0, y: 0 }, glyph: "@", fg: Color.rgb(255, 0, 0) });
 * pipe(Canvas.make(2, 1), Canvas.draw(hero), Ansi.render({ colors: "16" })); // => "\x1b[91m@\x1b[0m "
 * ```
 */
export function render(options: AnsiOptions = {}): (canvas: Canvas) => string {
  const depth = depthOf("Ansi.render", options);
  return (canvas) => {
    const planes = readPlanes("Ansi.render", canvas);
    const pen = plainPen(depth);
    for (let y = 0; y < planes.height; y++) {
      if (y > 0) writeText(pen.output, "\n");
      for (let x = 0, start = y * planes.width; x < planes.width; x += columnsOf(planes.glyphs[start + x])) {
        selectCell(pen, planes.glyphs[start + x], planes.fgs[start + x], planes.bgs[start + x]);
        writeGlyph(pen, planes, start + x, x);
      }
      reset(pen);
    }
    return flush(pen.output);
  };
}
