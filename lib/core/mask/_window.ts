// The part of a mask that may hold true cells, as flat flags.
import { areaOf, boundsOf, overlap } from "../_bounds.ts";
import { checkDenseSize } from "../_check.ts";
import type { Rect } from "../_geometry.ts";
import { extentOf, readFlags } from "../grid/_internal.ts";
import { storageOf } from "../grid/_storage.ts";
import type { Grid } from "../grid/_types.ts";

/** Up to this many cells, a window is cheap however few of them are true. */
export const SMALL_WINDOW = 4096;

/** One rectangle outside which the mask is false, or undefined if its cells may lie far apart. */
export function windowOf(mask: Grid<boolean>): Rect | undefined {
  const storage = storageOf(mask);
  if (storage?.kind === "window") return storage.window;
  const extent = extentOf(mask);
  if (extent?.outside !== false) return boundsOf(mask);
  // Chunks and edits work out their windows on demand, which takes time.
  if (storage?.kind === "sparse" && !("chunks" in storage) && extent.windows.length === 1) return extent.windows[0];
  return areaOf(mask) > SMALL_WINDOW ? undefined : boundsOf(mask);
}

/** The flags of one window as they lie in another, which is false beyond the part that they share. */
function reframed(where: string, from: Uint8Array, fromWindow: Rect, window: Rect): Uint8Array {
  checkDenseSize(where, window.width, window.height);
  const cells = new Uint8Array(areaOf(window));
  const { x, y, width, height } = overlap(fromWindow, window);
  for (let row = y; row < y + height; row++) {
    const source = (row - fromWindow.y) * fromWindow.width + x - fromWindow.x;
    const target = (row - window.y) * window.width + x - window.x;
    for (let column = 0; column < width; column++) cells[target + column] = from[source + column];
  }
  return cells;
}

/** The flags of any rectangle on the mask, row by row. The array may be the mask's own: never write to it. */
export function readWindow(where: string, mask: Grid<boolean>, window: Rect): Uint8Array {
  const storage = storageOf(mask);
  if (storage?.kind === "window") {
    return storage.window === window ? storage.cells : reframed(where, storage.cells, storage.window, window);
  }
  const { x: left, y: top, width, height } = window;
  if (width === mask.width && height === mask.height) return readFlags(where, mask);
  checkDenseSize(where, width, height);
  const cells = new Uint8Array(width * height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++) cells[index++] = mask.at(left + x, top + y) ? 1 : 0;
  }
  return cells;
}
