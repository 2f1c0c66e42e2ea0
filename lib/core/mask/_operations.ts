// Set operations. Masks that lie close together are combined as flat flags, which is fastest; all others as chunks.
import type { Monoid } from "../../deps/types.ts";
import { areaOf, enclosing, overlap } from "../_bounds.ts";
import type { Cells } from "../_cells.ts";
import type { Rect, Size } from "../_geometry.ts";
import { windowMask } from "../grid/_internal.ts";
import { combine, DIFFERENCE, INTERSECTION, type Operation, UNION } from "./_chunks.ts";
import { maskMaker } from "./_from_cells.ts";
import { empty, type Mask } from "./_mask.ts";
import { chunksOf, filterChunks, isSparse, scatteredMask } from "./_scattered.ts";
import { readWindow, SMALL_WINDOW, windowOf } from "./_window.ts";

/** A union stays flat while its window is at most this many times that of the smaller mask. */
const MOST_GROWTH = 4;

function combineFlat(where: string, first: Mask, second: Mask, window: Rect, operation: Operation): Mask {
  const firstCells = readWindow(where, first, window);
  const secondCells = readWindow(where, second, window);
  // A table, so that the loop makes no call.
  const results = [operation(0, 0), operation(0, 1), operation(1, 0), operation(1, 1)];
  const cells = new Uint8Array(firstCells.length);
  for (let index = 0; index < cells.length; index++) cells[index] = results[2 * firstCells[index] + secondCells[index]];
  return windowMask(first.width, first.height, window, cells);
}

function combineChunks(where: string, first: Mask, second: Mask, operation: Operation): Mask {
  return scatteredMask(first, combine(chunksOf(where, first), chunksOf(where, second), operation));
}

/** The cells of `mask` at which `other` is `wanted`. Only those cells of `other` are read, so it may be endless. */
function filter(where: string, mask: Mask, other: Mask, wanted: boolean): Mask {
  return scatteredMask(mask, filterChunks(chunksOf(where, mask), (x, y) => Boolean(other.at(x, y)) === wanted));
}

function unionOf(where: string, first: Mask, second: Mask): Mask {
  const firstWindow = windowOf(first);
  const secondWindow = windowOf(second);
  if (firstWindow && secondWindow) {
    const window = enclosing(firstWindow, secondWindow);
    const smaller = Math.min(areaOf(firstWindow), areaOf(secondWindow));
    if (areaOf(window) <= Math.max(SMALL_WINDOW, MOST_GROWTH * smaller)) {
      return combineFlat(where, first, second, window, UNION);
    }
  }
  return combineChunks(where, first, second, UNION);
}

function intersectionOf(where: string, first: Mask, second: Mask): Mask {
  const firstWindow = windowOf(first);
  const secondWindow = windowOf(second);
  if (firstWindow && secondWindow) {
    return combineFlat(where, first, second, overlap(firstWindow, secondWindow), INTERSECTION);
  }
  if (!isSparse(first)) return filter(where, second, first, true);
  return isSparse(second) ? combineChunks(where, first, second, INTERSECTION) : filter(where, first, second, true);
}

function differenceOf(where: string, first: Mask, second: Mask): Mask {
  const window = windowOf(first);
  if (window) return combineFlat(where, first, second, window, DIFFERENCE);
  return isSparse(second) ? combineChunks(where, first, second, DIFFERENCE) : filter(where, first, second, false);
}

function withOther(where: string, other: Cells, operate: typeof unionOf): (mask: Mask) => Mask {
  const otherOn = maskMaker(where, "other", other);
  return (mask) => operate(where, mask, otherOn(mask));
}

/**
 * Returns the cells that are in either mask. Use it to join the views of a party. It reads every cell of a view
 * of your own, so such a view may have at most 2^26.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Grid.toRows(Mask.union(Grid.fromRows([[true, false]]))(Grid.fromRows([[false, true]]))); // => [[true, true]]
 * ```
 */
export function union(other: Cells): (mask: Mask) => Mask {
  return withOther("Mask.union", other, unionOf);
}

/**
 * Returns the cells that are in both masks. A vast view is read only at the other mask's cells.
 *
 * ```ts
 * import { Grid, Mask } from "gloam";
 * Mask.count(Mask.intersection(Grid.fromRows([[true, false]]))(Grid.fromRows([[true, true]]))); // => 1
 * ```
 */
export function intersection(other: Cells): (mask: Mask) => Mask {
  return withOther("Mask.intersection", other, intersectionOf);
}

/**
 * Returns the cells of a mask that are not in `other`. Use it to find what has just come into sight. If
 * `other` is a vast view, it is read only at the mask's cells.
 *
 * ```ts
 * import { Grid, Mask, pipe } from "gloam";
 * const before = Grid.fromRows([[true, false]]);
 * pipe(Grid.fromRows([[true, true]]), Mask.difference(before), Mask.points); // => [{ x: 1, y: 0 }]
 * ```
 */
export function difference(other: Cells): (mask: Mask) => Mask {
  return withOther("Mask.difference", other, differenceOf);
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
