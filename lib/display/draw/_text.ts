import { checkInteger, checkPoint, checkText, MAX_SIDE } from "../../core/_check.ts";
import { packedBlend } from "../../core/color/_blend.ts";
import type { Point } from "../../core/point.ts";
import type { Color } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { type Layout, type LayoutOptions, layoutWith, visitRow } from "../text/_layout.ts";
import { isPrintableAsciiText } from "../text/_letters.ts";
import { hasSyntax } from "../text/_syntax.ts";
import { type Look, PLAIN } from "../text/_tags.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Brush, type Ink, textInkOf } from "./_ink.ts";
import { putGlyph, type Surface } from "./_surface.ts";

/**
 * Text, and where and how to draw it. Colours in the text's markup replace `fg` and `bg`. Styles in the markup are
 * added to `style`.
 */
export interface TextOptions<C = Color> extends Omit<Brush<C>, "glyph">, LayoutOptions<C> {
  /** The top left corner of the box. */
  readonly at: Point;
  /** What to write. Control characters are dropped. */
  readonly text: string;
  /** The most rows to draw. By default there is no limit. */
  readonly height?: number;
}

function inkWith(ink: Ink, { fg, bg }: Look): Ink {
  const colored = fg === undefined ? ink : { ...ink, hasFg: true, fg };
  return bg === undefined ? colored : { ...colored, bg, blend: ink.blend ?? packedBlend("Draw.text", {}) };
}

/** Paints the first `height` rows of a layout, with its top left corner at `at`. */
export function paintLayout(surface: Surface, at: Point, layout: Layout, height: number, ink: Ink): void {
  const { clip } = surface;
  const rows = Math.min(layout.rows.length, height, clip.y + clip.height - at.y);
  let current = PLAIN;
  let currentInk = ink;
  for (let y = Math.max(0, clip.y - at.y); y < rows; y++) {
    visitRow(layout, layout.rows[y], (x, word, text, look) => {
      if (look !== current) currentInk = inkWith(ink, current = look);
      putGlyph(surface, at.x + x, at.y + y, word | look.style, text, currentInk);
    });
  }
}

function needsLayout(options: TextOptions<ColorLike>): boolean {
  return (options.width ?? options.height ?? options.align ?? options.overflow) !== undefined || hasSyntax(options) ||
    !isPrintableAsciiText(options.text);
}

/**
 * Draws text. If it has a `width`, it is wrapped and aligned in a box that wide. Cells beside the text do not change.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const news = Draw.text({ at: { x: 0, y: 0 }, text: "The [red]orc[/] hits", markup: true, width: 8, align: "right" });
 * pipe(Canvas.make(8, 2), Canvas.draw(news), Canvas.toText); // => " The orc\n    hits"
 * ```
 */
export function text(options: TextOptions<ColorLike>): Drawing {
  const { text, height = MAX_SIDE } = options;
  checkPoint("Draw.text", "at", options.at);
  checkText("Draw.text", "text", text);
  const { x, y } = options.at;
  const ink = textInkOf("Draw.text", options);
  if (needsLayout(options)) {
    checkInteger("Draw.text", "height", height, 0, MAX_SIDE);
    const layout = layoutWith("Draw.text", options)(text);
    return drawingOf((surface) => paintLayout(surface, { x, y }, layout, height, ink));
  }
  return drawingOf((surface) => {
    for (let index = 0; index < text.length; index++) putGlyph(surface, x + index, y, text.charCodeAt(index), "", ink);
  });
}
