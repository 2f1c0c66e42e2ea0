import { overlap } from "../../core/_bounds.ts";
import { checkFunction, checkInteger, checkPoint, checkSize, fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import type { Color } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { SPACE } from "../text/_glyph.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Brush, columnsOfInk, inkOf, KEEP } from "./_ink.ts";
import { putGlyph, putInk } from "./_surface.ts";

/** How a grid is drawn. */
export interface GridOptions<A, C = Color> {
  /** Where the grid's top left cell goes. The default is (0, 0). */
  readonly at?: Point;
  /** What to paint for a value, given its place on the grid. Undefined leaves the cell alone. */
  readonly cell: (value: A, x: number, y: number) => Brush<C> | undefined;
  /** The columns for each value: 1 (the default), or 2 for square tiles and wide glyphs. */
  readonly cellWidth?: 1 | 2;
}

export function checkCellResult(where: string, brush: Brush<ColorLike>): void {
  if (typeof brush !== "object" || brush === null) fail(where, "the result of cell", "an object", brush);
}

/**
 * Draws any grid through a function. Only the cells that show are read, when the drawing is drawn, so the grid may be
 * a huge view. A glyph that is wider than its cell covers the next.
 *
 * ```ts
 * import { Canvas, Draw, Grid, pipe } from "gloam";
 * const trees = Grid.fromRows([[true, false, true]]);
 * const wood = pipe(trees, Draw.grid({ cell: (tree) => ({ glyph: tree ? "🌲" : "." }), cellWidth: 2 }));
 * pipe(Canvas.make(6, 1), Canvas.draw(wood), Canvas.toText); // => "🌲. 🌲"
 * ```
 */
export function grid<A>(options: GridOptions<A, ColorLike>): (grid: Grid<A>) => Drawing {
  const { at = { x: 0, y: 0 }, cell, cellWidth = 1 } = options;
  checkPoint("Draw.grid", "at", at);
  checkInteger("Draw.grid", "cellWidth", cellWidth, 1, 2);
  checkFunction("Draw.grid", "cell", cell);
  const { x: left, y: top } = at;
  return (source) => {
    const { width, height } = source;
    checkSize("Draw.grid", width, height);
    return drawingOf((surface) => {
      const clip = overlap(surface.clip, { x: left, y: top, width: width * cellWidth, height });
      const inside = { ...surface, clip };
      for (let y = clip.y; y < clip.y + clip.height; y++) {
        for (let x = clip.x - (clip.x - left) % cellWidth; x < clip.x + clip.width; x += cellWidth) {
          const column = (x - left) / cellWidth;
          const brush = cell(source.at(column, y - top), column, y - top);
          if (brush === undefined) continue;
          checkCellResult("Draw.grid", brush);
          const ink = inkOf("Draw.grid", brush);
          putInk(inside, x, y, ink);
          const spare = cellWidth - columnsOfInk(ink);
          if (spare < 0) x++;
          else if (spare > 0 && ink.word === KEEP) putInk(inside, x + 1, y, ink);
          else if (spare > 0) putGlyph(inside, x + 1, y, SPACE, " ", ink);
        }
      }
    });
  };
}
