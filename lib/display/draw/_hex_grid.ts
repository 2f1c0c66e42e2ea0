import { boundsOf, overlap } from "../../core/_bounds.ts";
import { checkFunction, checkSize } from "../../core/_check.ts";
import type { Color } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Rect } from "../../core/rect.ts";
import { SPACE } from "../text/_glyph.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { checkCellResult, type GridOptions } from "./_grid.ts";
import { blockOf, type HexText, hexTextOf, type HexTextOptions, middleOf, pointUnder } from "./_hex_text.ts";
import { columnsOfInk, type Ink, inkOf, KEEP } from "./_ink.ts";
import { putInk, type Surface } from "./_surface.ts";

/** How a hex map is drawn as text. */
export interface HexGridOptions<A, C = Color> extends HexTextOptions, Pick<GridOptions<A, C>, "cell"> {}

const WHERE = "Draw.hexGrid";

/** A rectangle of map points that holds every hex under a part of the screen. */
function pointsUnder(text: HexText, { x, y, width, height }: Rect): Rect {
  const first = pointUnder(text, { x, y });
  const last = pointUnder(text, { x: x + width - 1, y: y + height - 1 });
  // Shifted rows or columns may reach one hex further than those at the corners.
  return { x: first.x - 1, y: first.y - 1, width: last.x - first.x + 3, height: last.y - first.y + 3 };
}

/** Paints the part of a block that lies in the clip: the glyph in the middle, and blanks around it. */
function paintBlock(surface: Surface, block: Rect, ink: Ink): void {
  const { clip } = surface;
  const middle = middleOf(block);
  const blank = ink.word === KEEP ? ink : { ...ink, word: SPACE, stacking: undefined };
  for (let y = clip.y; y < clip.y + clip.height; y++) {
    for (let x = clip.x; x < clip.x + clip.width; x++) {
      const isUnderGlyph = y === middle.y && x >= middle.x && x < middle.x + columnsOfInk(ink);
      if (!isUnderGlyph) putInk(surface, x, y, blank);
    }
  }
  putInk(surface, middle.x, middle.y, ink);
}

/**
 * Draws a hex map as staggered text. Each hex is a small block of cells in its brush's colours, with the glyph in the
 * middle. As with {@link grid}, only the hexes that show are read.
 *
 * ```ts
 * import { Canvas, Draw, Grid, pipe } from "gloam";
 * const map = Grid.fromRows([["a", "b", "c"], ["d", "e", "f"]]);
 * const drawing = pipe(map, Draw.hexGrid({ hex: "oddR", cell: (glyph) => ({ glyph }) }));
 * pipe(Canvas.make(7, 2), Canvas.draw(drawing), Canvas.toText).split("\n"); // => ["a b c  ", " d e f "]
 * ```
 */
export function hexGrid<A>(
  options: Omit<HexGridOptions<A, ColorLike>, "hex"> & Partial<HexTextOptions>,
): (grid: Grid<A>) => Drawing {
  const text = hexTextOf(WHERE, options);
  const { cell } = options;
  checkFunction(WHERE, "cell", cell);
  return (source) => {
    checkSize(WHERE, source.width, source.height);
    const bounds = boundsOf(source);
    return drawingOf((surface) => {
      const points = overlap(bounds, pointsUnder(text, surface.clip));
      for (let y = points.y; y < points.y + points.height; y++) {
        for (let x = points.x; x < points.x + points.width; x++) {
          const block = blockOf(text, x, y);
          const clip = overlap(surface.clip, block);
          const brush = clip.width > 0 ? cell(source.at(x, y), x, y) : undefined;
          if (brush === undefined) continue;
          checkCellResult(WHERE, brush);
          paintBlock({ ...surface, clip }, block, inkOf(WHERE, brush));
        }
      }
    });
  };
}
