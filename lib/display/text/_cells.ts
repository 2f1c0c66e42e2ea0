import type { Canvas } from "../canvas/_cell.ts";
import { blankPlanes, canvasOf, writeTail } from "../canvas/_planes.ts";
import { CLUSTER, WIDE } from "./_glyph.ts";
import { type LayoutOptions, layoutWith, visitRow } from "./_layout.ts";
import { hasSyntax } from "./_syntax.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";

const ASCII_LINES = /^[ -~\n]+$/;

/** Each character is one cell, so there is nothing to lay out. */
function asciiCells(text: string): Canvas {
  const lines = text.split("\n");
  const width = lines.reduce((widest, line) => Math.max(widest, line.length), 0);
  const planes = blankPlanes("Text.toCells", width, lines.length);
  const { glyphs } = planes;
  for (let y = 0; y < lines.length; y++) {
    const line = lines[y];
    for (let x = 0; x < line.length; x++) glyphs[y * width + x] = line.charCodeAt(x);
  }
  return canvasOf(planes);
}

/**
 * Returns text as a canvas. The canvas is just large enough for the text, or as wide as `width` if that is given. Empty
 * text has no rows.
 *
 * ```ts
 * import { Canvas, pipe, Text } from "gloam";
 * const sign = pipe("**Beware** of 龍", Text.toCells({ markdown: true, width: 8, align: "center" }));
 * Canvas.toText(sign); // => " Beware \n of 龍  "
 * sign.at(1, 0).style.bold; // => true
 * ```
 */
export function toCells(options: LayoutOptions<ColorLike> = {}): (text: string) => Canvas {
  const layOut = layoutWith("Text.toCells", options);
  const isPlain = !hasSyntax(options) && options.width === undefined && (options.align ?? "left") === "left";
  return (source) => {
    if (isPlain && typeof source === "string" && ASCII_LINES.test(source)) return asciiCells(source);
    const layout = layOut(source);
    const planes = blankPlanes("Text.toCells", layout.width, layout.rows.length);
    const { width, glyphs, fgs, bgs, clusters } = planes;
    layout.rows.forEach((row, y) =>
      visitRow(layout, row, (x, word, text, { style, fg = 0, bg = 0 }) => {
        const index = y * width + x;
        glyphs[index] = word | style;
        fgs[index] = fg;
        bgs[index] = bg;
        if (word & CLUSTER) clusters.set(index, text);
        if (word & WIDE) writeTail(planes, index);
      })
    );
    return canvasOf(planes);
  };
}
