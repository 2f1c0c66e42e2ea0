// A grid that stores only some rectangles, however far apart they lie.
import { inBounds } from "../_bounds.ts";
import type { Rect, Size } from "../_geometry.ts";
import { type Grid, sparseGrid } from "./_storage.ts";

export interface Patch<A> {
  readonly window: Rect;
  /** A dense grid of the window's size. */
  readonly cells: Grid<A>;
}

/** Patches are found through square blocks of the grid. */
export const BLOCK_SIDE = 32;
const BLOCK_BITS = 5;
const BLOCKS_PER_COLUMN = 0x4000000;

export function blockOf(x: number, y: number): number {
  return (x >> BLOCK_BITS) * BLOCKS_PER_COLUMN + (y >> BLOCK_BITS);
}

/** No patch may be empty. Where two overlap, the first counts. */
export function patchwork<A>(size: Size, patches: readonly Patch<A>[], outside: A): Grid<A> {
  const blocks = new Map<number, Patch<A>[]>();
  for (const patch of patches) {
    const { x: left, y: top, width, height } = patch.window;
    for (let y = top - top % BLOCK_SIDE; y < top + height; y += BLOCK_SIDE) {
      for (let x = left - left % BLOCK_SIDE; x < left + width; x += BLOCK_SIDE) {
        if (!blocks.get(blockOf(x, y))?.push(patch)) blocks.set(blockOf(x, y), [patch]);
      }
    }
  }
  const at = (x: number, y: number): A => {
    const near = blocks.get(blockOf(x, y));
    if (near === undefined) return outside;
    for (const { window, cells } of near) {
      if (inBounds(window, x - window.x, y - window.y)) return cells.at(x - window.x, y - window.y);
    }
    return outside;
  };
  return sparseGrid(size, at, { outside, windows: patches.map(({ window }) => window) });
}
