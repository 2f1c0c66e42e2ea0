// The part of a mask that may hold true cells, as flat flags.
import { boundsOf, enclosing } from "./_bounds.ts";
import { checkDenseSize } from "./_check.ts";
import { readFlags } from "./grid/_read.ts";
import { type Grid, storageOf } from "./grid/_storage.ts";
import type { Rect } from "./rect.ts";

/** A rectangle outside which the mask is false. */
export function windowOf(mask: Grid<boolean>): Rect {
  const storage = storageOf(mask);
  if (storage?.kind === "edited") return enclosing(windowOf(storage.base as Grid<boolean>), storage.touched);
  return storage?.kind === "window" ? storage.window : boundsOf(mask);
}

/** The flags of any rectangle on the mask, row by row. The array may be the mask's own: never write to it. */
export function readWindow(where: string, mask: Grid<boolean>, window: Rect): Uint8Array {
  const storage = storageOf(mask);
  if (storage?.kind === "window" && storage.window === window) return storage.cells;
  const { x: left, y: top, width, height } = window;
  if (width === mask.width && height === mask.height) return readFlags(where, mask);
  checkDenseSize(where, width, height);
  const cells = new Uint8Array(width * height);
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++) cells[index++] = mask.at(left + x, top + y) ? 1 : 0;
  }
  return cells;
}
