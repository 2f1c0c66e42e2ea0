import { overlap } from "../../core/_bounds.ts";
import { checkPoint, checkRect } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import { WIDE } from "../text/_glyph.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Brush, type Ink, inkOf, KEEP } from "./_ink.ts";
import { putInk, type Surface } from "./_surface.ts";

/** One cell to paint. */
export interface GlyphOptions extends Brush {
  /** The cell. A wide glyph takes the next one too. */
  readonly at: Point;
}

/**
 * Paints one cell. With no `glyph`, it recolours what is there.
 *
 * ```ts
 * import { Canvas, Color, Draw, pipe } from "gloam";
 * const hero = Draw.glyph({ at: { x: 1, y: 0 }, glyph: "@", fg: Color.white, style: { bold: true } });
 * pipe(Canvas.make(3, 1), Canvas.draw(hero), Canvas.toText); // => " @ "
 * ```
 */
export function glyph(options: GlyphOptions): Drawing {
  checkPoint("Draw.glyph", "at", options.at);
  const { x, y } = options.at;
  const ink = inkOf("Draw.glyph", options);
  return drawingOf((surface) => putInk(surface, x, y, ink));
}

/** Applies an ink to every cell of a rectangle. Wide glyphs repeat from its left edge. */
export function fill(surface: Surface, rect: Rect, ink: Ink): void {
  const clip = overlap(surface.clip, rect);
  const inside = { ...surface, clip };
  const step = ink.word !== KEEP && ink.word & WIDE ? 2 : 1;
  const left = clip.x - (clip.x - rect.x) % step;
  for (let y = clip.y; y < clip.y + clip.height; y++) {
    for (let x = left; x < clip.x + clip.width; x += step) putInk(inside, x, y, ink);
  }
}

/**
 * Fills a rectangle. With no `glyph`, it recolours what is there.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const pool = Draw.rectangle({ x: 1, y: 0, width: 2, height: 2, glyph: "~" });
 * pipe(Canvas.make(3, 2), Canvas.draw(pool), Canvas.toText); // => " ~~\n ~~"
 * ```
 */
export function rectangle(options: Rect & Brush): Drawing {
  checkRect("Draw.rectangle", "options", options);
  const { x, y, width, height } = options;
  const ink = inkOf("Draw.rectangle", options);
  return drawingOf((surface) => fill(surface, { x, y, width, height }, ink));
}
