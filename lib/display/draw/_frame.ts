import { collectGraphemes } from "../../deps/unicode_segmenter.ts";
import { checkOneOf, checkRect, checkText, fail } from "../../core/_check.ts";
import { type Color, transparent } from "../../core/color/_color.ts";
import type { Rect } from "../../core/rect.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { cellGlyph, type Glyph, WIDE } from "../text/_glyph.ts";
import { type Align, alignedStart, layoutWith } from "../text/_layout.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Brush, textInkOf } from "./_ink.ts";
import { fill } from "./_shapes.ts";
import { paintLayout } from "./_text.ts";

/** Ready-made borders for `Draw.frame`. Code page 437 has "single", "double" and "ascii". */
export const borders: Readonly<Record<"single" | "double" | "rounded" | "heavy" | "ascii", string>> = {
  single: "┌─┐│ │└─┘",
  double: "╔═╗║ ║╚═╝",
  rounded: "╭─╮│ │╰─╯",
  heavy: "┏━┓┃ ┃┗━┛",
  ascii: "+-+| |+-+",
};

/** A frame around the edge of a rectangle. Its `fg` is the terminal's own unless one is given. */
export interface FrameOptions<C = Color> extends Rect, Omit<Brush<C>, "glyph"> {
  /** Nine narrow glyphs in reading order: the top, the sides and middle, the bottom. The default is a single line. */
  readonly border?: string;
  /** Plain text for the top edge, truncated if it is too long. */
  readonly title?: string;
  /** Where the title sits. The default is "center". */
  readonly align?: Align;
  /** Whether the inside is painted too. The default is true. */
  readonly filled?: boolean;
}

function borderGlyphs(border: string): Glyph[] {
  const glyphs = typeof border === "string" ? collectGraphemes(border).map(cellGlyph) : [];
  if (glyphs.length === 9 && !glyphs.some(({ word }) => word & WIDE)) return glyphs;
  return fail("Draw.frame", "border", "nine glyphs of one column each", border);
}

/** The start and length of the near edge, the middle and the far edge. No two share a cell. */
function thirds(start: number, length: number): (readonly [number, number])[] {
  return [[start, Math.min(length, 1)], [start + 1, Math.max(length - 2, 0)], [start + length - 1, length > 1 ? 1 : 0]];
}

/**
 * Draws a frame, with an optional title.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const box = Draw.frame({ x: 0, y: 0, width: 9, height: 2, title: "Bag", border: Draw.borders.rounded });
 * pipe(Canvas.make(9, 2), Canvas.draw(box), Canvas.toText); // => "╭─ Bag ─╮\n╰───────╯"
 * ```
 */
export function frame(options: FrameOptions<ColorLike>): Drawing {
  const { x, y, width, height, border = borders.single, title = "", align = "center", filled = true } = options;
  checkRect("Draw.frame", "options", options);
  checkOneOf("Draw.frame", "align", align, ["left", "center", "right"]);
  checkText("Draw.frame", "title", title);
  const glyphs = borderGlyphs(border);
  const ink = textInkOf("Draw.frame", { ...options, fg: options.fg ?? transparent });
  const layout = layoutWith("Draw.frame", { width: Math.max(width - 4, 0), overflow: "truncate" })(title);
  const columns = layout.rows[0]?.columns ?? 0;
  return drawingOf((surface) => {
    thirds(y, height).forEach(([y, height], row) =>
      thirds(x, width).forEach(([x, width], column) => {
        const part = 3 * row + column;
        if (filled || part !== 4) fill(surface, { x, y, width, height }, { ...ink, ...glyphs[part] });
      })
    );
    if (columns === 0 || height === 0) return;
    // The edge has its background already: blending it again would darken the title.
    const titleInk = { ...ink, ...cellGlyph(" "), bg: 0, blend: undefined, stacking: undefined };
    const left = x + 1 + alignedStart(align, columns + 2, width - 2);
    fill(surface, { x: left, y, width: columns + 2, height: 1 }, titleInk);
    paintLayout(surface, { x: left + 1, y }, layout, 1, titleInk);
  });
}
