import { overlap } from "../../core/_bounds.ts";
import { checkPoint, checkSize, fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import { WIDE } from "../text/_glyph.ts";
import { type Drawing, drawingOf } from "./_drawing.ts";
import { type Brush, inkOf, KEEP } from "./_ink.ts";
import { putInk } from "./_surface.ts";

/** How a grid is drawn. */
export interface GridOptions<A> {
  /** Where the grid's top left cell goes. The default is (0, 0). */
  readonly at?: Point;
  /** What to paint for a value, given its place on the grid. Undefined leaves the cell alone. */
  readonly cell: (value: A, x: number, y: number) => Brush | undefined;
}

/**
 * Draws any grid through a function. Only the cells that show are read, when the drawing is drawn, so the grid may be
 * a huge view. A wide glyph covers the cell after it.
 *
 * ```ts
 * import { Canvas, Draw, Grid, pipe } from "gloam";
 * const map = pipe(Grid.fromRows([[false, true, false]]), Draw.grid({ cell: (open) => ({ glyph: open ? "." : "#" }) }));
 * pipe(Canvas.make(3, 1), Canvas.draw(map), Canvas.toText); // => "#.#"
 * ```
 */
export function grid<A>(options: GridOptions<A>): (grid: Grid<A>) => Drawing {
  const { at = { x: 0, y: 0 }, cell } = options;
  checkPoint("Draw.grid", "at", at);
  if (typeof cell !== "function") fail("Draw.grid", "cell", "a function", cell);
  const { x: left, y: top } = at;
  return (source) => {
    const { width, height } = source;
    checkSize("Draw.grid", width, height);
    return drawingOf((surface) => {
      const clip = overlap(surface.clip, { x: left, y: top, width, height });
      const inside = { ...surface, clip };
      for (let y = clip.y; y < clip.y + clip.height; y++) {
        for (let x = clip.x; x < clip.x + clip.width; x++) {
          const brush = cell(source.at(x - left, y - top), x - left, y - top);
          if (brush === undefined) continue;
          if (typeof brush !== "object" || brush === null) fail("Draw.grid", "the result of cell", "an object", brush);
          const ink = inkOf("Draw.grid", brush);
          putInk(inside, x, y, ink);
          if (ink.word !== KEEP && ink.word & WIDE) x++;
        }
      }
    });
  };
}
