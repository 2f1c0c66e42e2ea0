import type { Grid } from "../../core/grid/_storage.ts";
import type { Canvas, PartialCell } from "./_cell.ts";
import { blankPlanes, canvasOf, planesOf, readPlanes } from "./_planes.ts";
import { writtenGlyph } from "./_rows.ts";

/**
 * A canvas of spaces in the terminal's own colours.
 *
 * ```ts
 * import { Canvas, Color } from "gloam";
 * Canvas.make(80, 24).at(0, 0).bg; // => Color.transparent
 * ```
 */
export function make(width: number, height: number): Canvas {
  return canvasOf(blankPlanes("Canvas.make", width, height));
}

/**
 * Packs any grid of cells, whole or partial, into a canvas. What a cell leaves out is blank. Each glyph is cut to one
 * printable cluster, and half a wide glyph becomes a space.
 *
 * ```ts
 * import { Canvas, Grid, pipe } from "gloam";
 * const open = Grid.fromRows([[false, true, false]]);
 * pipe(open, Grid.map((floor) => ({ glyph: floor ? "." : "#" })), Canvas.fromGrid, Canvas.toText); // => "#.#"
 * ```
 */
export function fromGrid(grid: Grid<PartialCell>): Canvas {
  return planesOf(grid) ? grid as Canvas : canvasOf(readPlanes("Canvas.fromGrid", grid));
}

/**
 * The glyphs of a canvas, with a newline between rows and none at the end.
 *
 * ```ts
 * import { Canvas } from "gloam";
 * Canvas.toText(Canvas.make(2, 2)); // => "  \n  "
 * ```
 */
export function toText(canvas: Canvas): string {
  const planes = readPlanes("Canvas.toText", canvas);
  const rows: string[] = [];
  for (let y = 0, index = 0; y < planes.height; y++) {
    const row: string[] = [];
    for (let x = 0; x < planes.width; x++) row.push(writtenGlyph(planes, index++, x));
    rows.push(row.join(""));
  }
  return rows.join("\n");
}
