/**
 * Sets of cells, such as a field of view. A mask is a `Grid<boolean>`, and any such grid is a mask.
 *
 * Those made here store only the window that holds their true cells, so their cost follows that window and not the map.
 *
 * @module
 */
import type { Monoid } from "../deps/types.ts";
import { enclosing, inBounds, overlap, rectAround } from "./_bounds.ts";
import { checkDenseSize, checkPoint, checkSameSize, checkSize } from "./_check.ts";
import { none, type Option, some } from "./_result.ts";
import { readWindow, windowOf } from "./_window.ts";
import { type Grid, windowMask } from "./grid/_storage.ts";
import type { Point } from "./point.ts";
import type { Rect, Size } from "./rect.ts";

/** A set of cells: those where the grid is true. */
export type Mask = Grid<boolean>;

/**
 * The mask of a grid's size that holds no cell.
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
 * The mask of a grid's size that holds some points. Those off the grid are dropped.
 *
 * ```ts
 * import { Mask, Shape } from "gloam";
 * const blast = Shape.circle({ origin: { x: 0, y: 0 }, radius: 1 });
 * Mask.count(Mask.fromPoints({ width: 80, height: 50 })(blast)); // => 3
 * ```
 */
export function fromPoints(size: Size): (points: Iterable<Point>) => Mask {
  checkSize("Mask.fromPoints", size.width, size.height);
  return (points) => {
    const kept = [...points].filter((point) => {
      checkPoint("Mask.fromPoints", "each point", point);
      return inBounds(size, point.x, point.y);
    });
    const window = rectAround(kept);
    checkDenseSize("Mask.fromPoints", window.width, window.height);
    const cells = new Uint8Array(window.width * window.height);
    for (const { x, y } of kept) cells[(y - window.y) * window.width + x - window.x] = 1;
    return windowMask(size.width, size.height, window, cells);
  };
}

/** `truthTable` has one bit for each pair of flags, at position `2 * first + second`. */
function combine(where: string, first: Mask, second: Mask, window: Rect, truthTable: number): Mask {
  checkSameSize(where, "other", second, first);
  const a = readWindow(where, first, window);
  const b = readWindow(where, second, window);
  const cells = new Uint8Array(a.length);
  for (let index = 0; index < cells.length; index++) cells[index] = truthTable >> 2 * a[index] + b[index] & 1;
  return windowMask(first.width, first.height, window, cells);
}

/**
 * The cells in either mask: what a party sees.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Grid.toRows(Mask.union(Grid.fromRows([[true, false]]))(Grid.fromRows([[false, true]]))); // => [[true, true]]
 * ```
 */
export function union(other: Mask): (mask: Mask) => Mask {
  return (mask) => combine("Mask.union", mask, other, enclosing(windowOf(mask), windowOf(other)), 0b1110);
}

/**
 * The cells in both masks.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.count(Mask.intersection(Grid.fromRows([[true, false]]))(Grid.fromRows([[true, true]]))); // => 1
 * ```
 */
export function intersection(other: Mask): (mask: Mask) => Mask {
  return (mask) => combine("Mask.intersection", mask, other, overlap(windowOf(mask), windowOf(other)), 0b1000);
}

/**
 * The cells of a mask that are not in `other`: what has just come into sight.
 *
 * ```ts
 * import { Grid, Mask, pipe } from "gloam";
 * const before = Grid.fromRows([[true, false]]);
 * pipe(Grid.fromRows([[true, true]]), Mask.difference(before), Mask.points); // => [{ x: 1, y: 0 }]
 * ```
 */
export function difference(other: Mask): (mask: Mask) => Mask {
  return (mask) => combine("Mask.difference", mask, other, windowOf(mask), 0b0100);
}

/**
 * Whether a mask holds a point. It holds none off the grid.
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
 * How many cells a mask holds.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.count(Grid.fromRows([[true, false, true]])); // => 2
 * ```
 */
export function count(mask: Mask): number {
  const cells = readWindow("Mask.count", mask, windowOf(mask));
  let total = 0;
  for (let index = 0; index < cells.length; index++) total += cells[index];
  return total;
}

function listPoints(where: string, mask: Mask): readonly Point[] {
  const window = windowOf(mask);
  const cells = readWindow(where, mask, window);
  const found: Point[] = [];
  for (let y = 0, index = 0; y < window.height; y++) {
    for (let x = 0; x < window.width; x++) if (cells[index++]) found.push({ x: window.x + x, y: window.y + y });
  }
  return found;
}

/**
 * The cells of a mask, in reading order.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.points(Grid.fromRows([[false, true]])); // => [{ x: 1, y: 0 }]
 * ```
 */
export function points(mask: Mask): readonly Point[] {
  return listPoints("Mask.points", mask);
}

/**
 * The smallest rectangle around a mask's cells, or None if it has none.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.bounds(Grid.fromRows([[false, true]])); // => { _tag: "Some", value: { x: 1, y: 0, width: 1, height: 1 } }
 * ```
 */
export function bounds(mask: Mask): Option<Rect> {
  const window = rectAround(listPoints("Mask.bounds", mask));
  return window.width > 0 ? some(window) : none;
}

/**
 * The union of masks of one size, as a monoid.
 *
 * ```ts
 * import { Mask } from "gloam";
 * const size = { width: 9, height: 9 };
 * const { concat, empty } = Mask.getUnionMonoid(size);
 * const cells = [1, 2].map((x) => Mask.fromPoints(size)([{ x, y: 0 }]));
 * Mask.count(cells.reduce(concat, empty)); // => 2
 * ```
 */
export function getUnionMonoid(size: Size): Monoid<Mask> {
  return { empty: empty(size), concat: (a, b) => union(b)(a) };
}
