// Set operations. Masks that lie close together are combined as flat flags, which is fastest; all others as chunks.
import { areaOf, enclosing, overlap } from "../_bounds.ts";
import { checkSameSize } from "../_check.ts";
import type { Rect } from "../_geometry.ts";
import type { Grid } from "../grid/mod.ts";
import { windowMask } from "../grid/_internal.ts";
import { combine, DIFFERENCE, INTERSECTION, type Operation, UNION } from "./_chunks.ts";
import { chunksOf, filterChunks, isSparse, scatteredMask } from "./_scattered.ts";
import { readWindow, SMALL_WINDOW, windowOf } from "./_window.ts";

type Mask = Grid<boolean>;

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

export function unionOf(where: string, first: Mask, second: Mask): Mask {
  checkSameSize(where, "other", second, first);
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

export function intersectionOf(where: string, first: Mask, second: Mask): Mask {
  checkSameSize(where, "other", second, first);
  const firstWindow = windowOf(first);
  const secondWindow = windowOf(second);
  if (firstWindow && secondWindow) {
    return combineFlat(where, first, second, overlap(firstWindow, secondWindow), INTERSECTION);
  }
  if (!isSparse(first)) return filter(where, second, first, true);
  return isSparse(second) ? combineChunks(where, first, second, INTERSECTION) : filter(where, first, second, true);
}

export function differenceOf(where: string, first: Mask, second: Mask): Mask {
  checkSameSize(where, "other", second, first);
  const window = windowOf(first);
  if (window) return combineFlat(where, first, second, window, DIFFERENCE);
  return isSparse(second) ? combineChunks(where, first, second, DIFFERENCE) : filter(where, first, second, false);
}
