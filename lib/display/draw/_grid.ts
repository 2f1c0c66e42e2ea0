import { overlap } from "../../core/_bounds.ts";
import { checkFunction, checkInteger, checkPoint, checkSize, fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Color } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { isOpaque } from "../canvas/_packed_color.ts";
import { packStyle } from "../canvas/_cell.ts";
import { checkedColor } from "../canvas/_checked.ts";
import type { Planes } from "../canvas/_planes.ts";
import { GLYPH, simpleWord, SPACE, TAIL, WIDE } from "../text/_glyph.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Brush, columnsOfInk, inkOf, KEEP } from "./_ink.ts";
import { indexAt, putGlyph, putInk, type Surface } from "./_surface.ts";

/** How a grid is drawn. */
export interface GridOptions<A, C = Color> {
  /** Where the grid's top left cell goes. The default is (0, 0). */
  readonly at?: Point;
  /** What to paint for a value, given its place on the grid. Undefined leaves the cell alone. */
  readonly cell: (value: A, x: number, y: number) => Brush<C> | undefined;
  /** The columns for each value: 1 (the default), or 2 for square tiles and wide glyphs. */
  readonly cellWidth?: 1 | 2;
}

const WHERE = "Draw.grid";

export function checkCellResult(where: string, brush: Brush<ColorLike>): void {
  if (typeof brush !== "object" || brush === null) fail(where, "the result of cell", "an object", brush);
}

/**
 * Paints the usual kind of brush straight onto the planes: a narrow glyph over a narrow glyph, with nothing to blend or
 * stack. For any other it paints nothing and returns false. Making an ink for each cell would double a map's cost.
 * Of what is left, more than half is the caller's `cell` function and the brush that it allocates.
 */
function paintSimple({ glyphs, fgs, bgs }: Planes, index: number, brush: Brush<ColorLike>): boolean {
  const { glyph, fg, bg, style } = brush;
  if (typeof glyph !== "string" || brush.blend !== undefined || brush.stack || brush.beneath !== undefined) {
    return false;
  }
  const word = simpleWord(glyph);
  const old = glyphs[index];
  if (word === 0 || old & WIDE || (old & GLYPH) === TAIL) return false;
  if (bg !== undefined) {
    const color = checkedColor(WHERE, "bg", bg);
    if (isOpaque(color)) bgs[index] = color;
    else if (color !== 0) return false;
  }
  if (fg !== undefined) fgs[index] = checkedColor(WHERE, "fg", fg);
  glyphs[index] = style === undefined ? word : word | packStyle(style);
  return true;
}

/** Paints any brush on a cell of the grid, and returns how many of the grid's cells it covered. */
function paintCell(surface: Surface, x: number, y: number, brush: Brush<ColorLike>, cellWidth: number): number {
  const ink = inkOf(WHERE, brush);
  putInk(surface, x, y, ink);
  if (columnsOfInk(ink) >= cellWidth) return columnsOfInk(ink) / cellWidth;
  if (ink.word === KEEP) putInk(surface, x + 1, y, ink);
  else putGlyph(surface, x + 1, y, SPACE, " ", { ...ink, stacking: undefined });
  return 1;
}

/** Paints the part of a grid's row that lies in the clip. The row starts at (left, y) on the surface. */
function paintRow<A>(
  surface: Surface,
  source: Grid<A>,
  cell: GridOptions<A, ColorLike>["cell"],
  left: number,
  row: number,
  y: number,
  cellWidth: number,
): void {
  const { planes, clip } = surface;
  const rowStart = indexAt(surface, left, y);
  const end = Math.ceil((clip.x + clip.width - left) / cellWidth);
  for (let column = Math.floor((clip.x - left) / cellWidth); column < end;) {
    const brush = cell(source.at(column, row), column, row);
    if (brush !== undefined) checkCellResult(WHERE, brush);
    if (brush === undefined || (cellWidth === 1 && paintSimple(planes, rowStart + column, brush))) column++;
    else column += paintCell(surface, left + column * cellWidth, y, brush, cellWidth);
  }
}

/**
 * Draws a grid, such as a map. `cell` returns the brush for each value. The grid is read when the drawing is applied,
 * and only where it shows, so it may be a huge view. A glyph that is wider than its cell covers the next cell too.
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
  checkPoint(WHERE, "at", at);
  checkInteger(WHERE, "cellWidth", cellWidth, 1, 2);
  checkFunction(WHERE, "cell", cell);
  const { x: left, y: top } = at;
  return (source) => {
    const { width, height } = source;
    checkSize(WHERE, width, height);
    return drawingOf((surface) => {
      const clip = overlap(surface.clip, { x: left, y: top, width: width * cellWidth, height });
      const inside = { ...surface, clip };
      for (let y = clip.y; y < clip.y + clip.height; y++) paintRow(inside, source, cell, left, y - top, y, cellWidth);
    });
  };
}
