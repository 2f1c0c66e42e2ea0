import { collectGraphemes } from "../../deps/unicode_segmenter.ts";
import { checkPoint } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import { clusterGlyph, columnsOf } from "../text/_glyph.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Brush, inkOf } from "./_ink.ts";
import { putGlyph } from "./_surface.ts";

/** Text, and where and how to draw it. */
export interface TextOptions extends Omit<Brush, "glyph"> {
  /** The top left corner. */
  readonly at: Point;
  /** What to write. Control characters are dropped. */
  readonly text: string;
}

/**
 * Writes text.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * pipe(Canvas.make(4, 1), Canvas.draw(Draw.text({ at: { x: 1, y: 0 }, text: "orc" })), Canvas.toText); // => " orc"
 * ```
 */
export function text(options: TextOptions): Drawing {
  checkPoint("Draw.text", "at", options.at);
  const { x: left, y: top } = options.at;
  const ink = inkOf("Draw.text", options);
  const rows = options.text.split("\n").map((row) => collectGraphemes(row).map(clusterGlyph));
  return drawingOf((surface) =>
    rows.forEach((row, y) => {
      let x = left;
      for (const glyph of row) {
        if (!glyph) continue;
        putGlyph(surface, x, top + y, glyph.word, glyph.text, ink);
        x += columnsOf(glyph.word);
      }
    })
  );
}
