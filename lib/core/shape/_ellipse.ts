import { checkInteger, checkRect } from "../_check.ts";
import { pointsOfRuns } from "../_point_list.ts";
import type { Point } from "../point.ts";
import type { Rect } from "../rect.ts";

/** Keeps the squares of areas exact. */
const LONGEST_SIDE = 8192;

/**
 * The ellipse that fills a rectangle, or with `filled: false` its border. It has the cells whose centres are inside,
 * and always the middle rows and columns, so it touches all four sides. A side is at most 8,192 cells.
 *
 * ```ts
 * import { Grid, Mask, pipe, Shape } from "gloam";
 * const size = { width: 8, height: 4 };
 * const pond = pipe(Shape.ellipse({ x: 0, y: 0, ...size, filled: false }), Mask.fromPoints(size));
 * const rows = Grid.toRows(pond).map((row) => row.map((isShore) => isShore ? "#" : ".").join(""));
 * rows; // => [".######.", "#......#", "#......#", ".######."]
 * ```
 */
export function ellipse(options: Rect & { readonly filled?: boolean }): readonly Point[] {
  checkRect("Shape.ellipse", "rect", options);
  const { x, y, width, height, filled = true } = options;
  checkInteger("Shape.ellipse", "width", width, 0, LONGEST_SIDE);
  checkInteger("Shape.ellipse", "height", height, 0, LONGEST_SIDE);

  /** How many cells are left out at each end of a row. */
  const marginOf = (row: number): number => {
    if (row < 0 || row >= height) return width;
    // Distances from the centre are counted in half cells, which makes them whole numbers.
    const dy = Math.abs(2 * row + 1 - height);
    if (dy <= 1) return 0;
    const widestDx = Math.floor(Math.sqrt(width * width * (height * height - dy * dy)) / height);
    return Math.min(Math.ceil((width - 1 - widestDx) / 2), Math.floor((width - 1) / 2));
  };

  return pointsOfRuns("Shape.ellipse", (add) => {
    for (let row = 0; row < height && width > 0; row++) {
      const margin = marginOf(row);
      // A cell is off the border if it has a neighbour on all four sides.
      const hollowMargin = Math.max(margin + 1, marginOf(row - 1), marginOf(row + 1));
      const last = x + width - 1;
      if (filled || 2 * hollowMargin >= width) {
        add(y + row, x + margin, last - margin);
      } else {
        add(y + row, x + margin, x + hollowMargin - 1);
        add(y + row, last - hollowMargin + 1, last - margin);
      }
    }
  });
}
