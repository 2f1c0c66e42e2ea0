import { overlap } from "../../core/_bounds.ts";
import { type Cells, checkedCells } from "../../core/_cells.ts";
import { checkPoint, checkRect, fail, MAX_DECODED_CELLS } from "../../core/_check.ts";
import { lineOffset } from "../../core/_line.ts";
import { type Color, transparent } from "../../core/color/_color.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Brush, columnsOfInk, type Ink, inkOf } from "./_ink.ts";
import { putInk, type Surface } from "./_surface.ts";

/** One cell to paint. */
export interface GlyphOptions<C = Color> extends Brush<C> {
  /** The cell. A wide glyph takes the next one too. */
  readonly at: Point;
}

/**
 * Paints one cell. Without a `glyph`, it changes only the colours and style. A cell holds one character, so
 * `glyph: "goblin"` draws `g`. Only a sprite of a `Scene` can have such a name.
 *
 * ```ts
 * import { Canvas, Color, Draw, pipe } from "gloam";
 * const hero = Draw.glyph({ at: { x: 1, y: 0 }, glyph: "@", fg: Color.white, style: { bold: true } });
 * pipe(Canvas.make(3, 1), Canvas.draw(hero), Canvas.toText); // => " @ "
 * ```
 */
export function glyph(options: GlyphOptions<ColorLike>): Drawing {
  checkPoint("Draw.glyph", "at", options.at);
  const { x, y } = options.at;
  const ink = inkOf("Draw.glyph", options);
  return drawingOf((surface) => putInk(surface, x, y, ink));
}

/** Applies an ink to every cell of a rectangle. Wide glyphs repeat from its left edge. */
export function fill(surface: Surface, rect: Rect, ink: Ink): void {
  const clip = overlap(surface.clip, rect);
  const inside = { ...surface, clip };
  const step = columnsOfInk(ink);
  const left = clip.x - (clip.x - rect.x) % step;
  for (let y = clip.y; y < clip.y + clip.height; y++) {
    for (let x = left; x < clip.x + clip.width; x += step) putInk(inside, x, y, ink);
  }
}

/**
 * Fills a rectangle. Without a `glyph`, it changes only the colours and style.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const pool = Draw.rectangle({ x: 1, y: 0, width: 2, height: 2, glyph: "~" });
 * pipe(Canvas.make(3, 2), Canvas.draw(pool), Canvas.toText); // => " ~~\n ~~"
 * ```
 */
export function rectangle(options: Rect & Brush<ColorLike>): Drawing {
  checkRect("Draw.rectangle", "options", options);
  const { x, y, width, height } = options;
  const ink = inkOf("Draw.rectangle", options);
  return drawingOf((surface) => fill(surface, { x, y, width, height }, ink));
}

/**
 * Makes a rectangle blank again: spaces in the terminal's own colours.
 *
 * ```ts
 * import { Canvas, Draw, pipe, Text } from "gloam";
 * const hole = Draw.clear({ x: 1, y: 0, width: 3, height: 1 });
 * pipe(Text.toCells()("troll"), Canvas.draw(hole), Canvas.toText); // => "t   l"
 * ```
 */
export function clear(rect: Rect): Drawing {
  checkRect("Draw.clear", "rect", rect);
  const { x, y, width, height } = rect;
  const eraser = { ...inkOf("Draw.clear", { glyph: " ", fg: transparent }), blend: () => 0 };
  return drawingOf((surface) => fill(surface, { x, y, width, height }, eraser));
}

/** Cells to paint with one brush. */
export interface PointsOptions<C = Color, Places = readonly Point[]> extends Brush<C> {
  /** The cells, such as a path or a `Shape`. `Draw.points` also takes a mask or a `Spatial`. */
  readonly points: Places;
}

/**
 * Paints a list of cells, a mask or the occupied cells of a `Spatial` with one brush. Without a `glyph`, it changes only the colours and style.
 *
 * ```ts
 * import { Canvas, Draw, pipe, Shape } from "gloam";
 * const blast = Draw.points({ points: Shape.circle({ origin: { x: 1, y: 1 }, radius: 1 }), glyph: "*" });
 * pipe(Canvas.make(3, 3), Canvas.draw(blast), Canvas.toText); // => " * \n***\n * "
 * ```
 */
export function points(options: PointsOptions<ColorLike, Cells>): Drawing {
  const cells = checkedCells("Draw.points", "points", options.points);
  const ink = inkOf("Draw.points", options);
  return drawingOf((surface) => cells.forEach(({ x, y }) => putInk(surface, x, y, ink)));
}

/** A line to paint. */
export interface LineOptions<C = Color> extends Brush<C> {
  /** One end. */
  readonly from: Point;
  /** The other end, which is painted too. */
  readonly to: Point;
}

/**
 * Paints the cells of `Shape.line`. The time depends only on the part that shows. Throws if the line is longer than
 * 2^24 cells.
 *
 * ```ts
 * import { Canvas, Draw, pipe } from "gloam";
 * const bolt = Draw.line({ from: { x: 0, y: 0 }, to: { x: 3, y: 1 }, glyph: "*" });
 * pipe(Canvas.make(4, 2), Canvas.draw(bolt), Canvas.toText); // => "**  \n  **"
 * ```
 */
export function line(options: LineOptions<ColorLike>): Drawing {
  checkPoint("Draw.line", "from", options.from);
  checkPoint("Draw.line", "to", options.to);
  const { x, y } = options.from;
  const dx = options.to.x - x;
  const dy = options.to.y - y;
  const steps = Math.max(Math.abs(dx), Math.abs(dy));
  if (steps >= MAX_DECODED_CELLS) fail("Draw.line", "the length", `at most ${MAX_DECODED_CELLS}`, steps + 1);
  const ink = inkOf("Draw.line", options);
  const isHorizontal = Math.abs(dx) === steps;
  const runsBackwards = (isHorizontal ? dx : dy) < 0;
  // Along a row, a wide glyph takes two steps.
  const stride = isHorizontal ? columnsOfInk(ink) : 1;
  return drawingOf((surface) => {
    const { clip } = surface;
    // Each step is one cell along the longer axis, so walk the clip along it. The column before the clip counts too,
    // because a wide glyph there reaches into it.
    const first = isHorizontal ? clip.x - 1 - x : clip.y - y;
    const count = isHorizontal ? clip.width + 1 : clip.height;
    for (let index = 0; index < count; index++) {
      const step = runsBackwards ? -(first + index) : first + index;
      if (step < 0 || step > steps || step % stride !== 0) continue;
      putInk(surface, x + lineOffset(dx, step, steps), y + lineOffset(dy, step, steps), ink);
    }
  });
}
