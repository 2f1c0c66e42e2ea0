import { areaOf, enclosing, inBounds, rectAround } from "../_bounds.ts";
import { checkPoint, checkSize } from "../_check.ts";
import type { Point, Rect, Size } from "../_geometry.ts";
import { none, type Option, some } from "../_result.ts";
import type { Grid } from "../grid/_types.ts";
import { extentOf, windowMask } from "../grid/_internal.ts";
import { countCells, listWindows } from "./_cells.ts";
import { buildChunks } from "./_chunks.ts";
import { chunksOf, scatteredMask } from "./_scattered.ts";
import { readWindow, SMALL_WINDOW, windowOf } from "./_window.ts";

/** Points are kept in one window while it has at most this many cells for each of them. */
const MOST_CELLS_PER_POINT = 16;

/** A set of cells: those where the grid is true. */
export type Mask = Grid<boolean>;

/**
 * Returns a mask with no true cell, of the same size as a grid.
 *
 * ```ts
 * import { Mask } from "gloam";
 * Mask.count(Mask.empty({ width: 80, height: 50 })); // => 0
 * ```
 */
export function empty(size: Size): Mask {
  checkSize("Mask.empty", size.width, size.height);
  return windowMask(size.width, size.height, rectAround([]), new Uint8Array(0));
}

/**
 * Returns a mask of the same size as a grid, in which the given points are true. Points off the grid are dropped.
 *
 * ```ts
 * import { Mask, Shape } from "gloam";
 * const blast = Shape.circle({ origin: { x: 0, y: 0 }, radius: 1 });
 * Mask.count(Mask.fromPoints({ width: 80, height: 50 })(blast)); // => 3
 * ```
 */
export function fromPoints(size: Size): (points: Iterable<Point>) => Mask {
  const { width, height } = size;
  checkSize("Mask.fromPoints", width, height);
  const map = { width, height };
  return (points) => {
    const kept: Point[] = [];
    for (const point of points) {
      checkPoint("Mask.fromPoints", "each point", point);
      if (inBounds(map, point.x, point.y)) kept.push({ x: point.x, y: point.y });
    }
    const window = rectAround(kept);
    if (areaOf(window) > Math.max(SMALL_WINDOW, MOST_CELLS_PER_POINT * kept.length)) {
      return scatteredMask(map, buildChunks((add) => kept.forEach(({ x, y }) => add(x, y))));
    }
    const cells = new Uint8Array(areaOf(window));
    for (const { x, y } of kept) cells[(y - window.y) * window.width + x - window.x] = 1;
    return windowMask(width, height, window, cells);
  };
}

/**
 * Returns whether a mask is true at a point. It is false for a point off the grid.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.has({ x: -1, y: 0 })(Grid.fromRows([[true]])); // => false
 * ```
 */
export function has(point: Point): (mask: Mask) => boolean {
  const { x, y } = point;
  return (mask) => Number.isInteger(x) && Number.isInteger(y) && inBounds(mask, x, y) && mask.at(x, y);
}

/**
 * Returns the number of true cells in a mask.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.count(Grid.fromRows([[true, false, true]])); // => 2
 * ```
 */
export function count(mask: Mask): number {
  const window = windowOf(mask);
  if (!window) return countCells(chunksOf("Mask.count", mask));
  const cells = readWindow("Mask.count", mask, window);
  let total = 0;
  for (let index = 0; index < cells.length; index++) total += cells[index];
  return total;
}

function pointsIn(mask: Mask, window: Rect): Point[] {
  const cells = readWindow("Mask.points", mask, window);
  const found: Point[] = [];
  for (let y = 0, index = 0; y < window.height; y++) {
    for (let x = 0; x < window.width; x++) if (cells[index++]) found.push({ x: window.x + x, y: window.y + y });
  }
  return found;
}

/**
 * Returns the true cells of a mask, in reading order: by row, then by column.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.points(Grid.fromRows([[false, true]])); // => [{ x: 1, y: 0 }]
 * ```
 */
export function points(mask: Mask): readonly Point[] {
  const window = windowOf(mask);
  if (window) return pointsIn(mask, window);
  // Going by windows rather than by chunks keeps the trie out of bundles that only list a mask. Windows may overlap.
  const found = extentOf(mask)!.windows.flatMap((part) => pointsIn(mask, part)).sort((a, b) => a.y - b.y || a.x - b.x);
  return found.filter(({ x, y }, index) => index === 0 || x !== found[index - 1].x || y !== found[index - 1].y);
}

/**
 * Returns the smallest rectangle around a mask's true cells, or None if it has none.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.bounds(Grid.fromRows([[false, true]])); // => { _tag: "Some", value: { x: 1, y: 0, width: 1, height: 1 } }
 * ```
 */
export function bounds(mask: Mask): Option<Rect> {
  const window = listWindows(chunksOf("Mask.bounds", mask)).reduce(enclosing, rectAround([]));
  return window.width > 0 ? some(window) : none;
}
