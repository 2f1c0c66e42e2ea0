// Masks whose cells lie too far apart for one window, and the way between any mask and a set of chunks.
import { boundsOf, inBounds, overlap } from "../_bounds.ts";
import { checkDenseSize } from "../_check.ts";
import type { Rect, Size } from "../_geometry.ts";
import { BaseGrid, extentOf } from "../grid/_base.ts";
import { flagsOf, storageOf } from "../grid/_storage.ts";
import type { Grid } from "../grid/_types.ts";
import { listWindows, visitCells, visitRow } from "./_cells.ts";
import { buildChunks, CHUNK_SIDE, type Chunks, combine, DIFFERENCE, hasCell, UNION, visitChunksIn } from "./_chunks.ts";

/** The mask of some chunks, whose cells all lie on a grid of this size. */
export function scatteredMask({ width, height }: Size, chunks: Chunks): Grid<boolean> {
  const extent = {
    outside: false,
    get windows(): readonly Rect[] {
      return listWindows(chunks);
    },
  };
  return new BaseGrid(width, height, (x, y) => hasCell(chunks, x, y), { kind: "sparse", chunks, extent });
}

/** Whether a mask is known to be false outside some windows. */
export function isSparse(mask: Grid<boolean>): boolean {
  return extentOf(mask)?.outside === false;
}

/** Adds the true cells of a window, a chunk at a time. */
export function addWindow(window: Rect, at: Grid<unknown>["at"], add: (x: number, y: number) => void): void {
  const right = window.x + window.width;
  const bottom = window.y + window.height;
  const nextEdge = (position: number): number => position - position % CHUNK_SIDE + CHUNK_SIDE;
  for (let top = window.y; top < bottom; top = nextEdge(top)) {
    for (let left = window.x; left < right; left = nextEdge(left)) {
      const endX = Math.min(nextEdge(left), right);
      const endY = Math.min(nextEdge(top), bottom);
      for (let y = top; y < endY; y++) for (let x = left; x < endX; x++) if (at(x, y)) add(x, y);
    }
  }
}

/** The true cells of any mask. It costs nothing for a scattered one. */
export function chunksOf(where: string, mask: Grid<boolean>): Chunks {
  const storage = storageOf(mask);
  if (storage?.kind === "sparse" && "chunks" in storage) return storage.chunks;
  if (storage?.kind === "edited" && isSparse(mask)) {
    const edits = storage.list();
    const setTo = (wanted: boolean): Chunks =>
      buildChunks((add) => edits.forEach(({ x, y, value }) => Boolean(value) === wanted && add(x, y)));
    const kept = combine(chunksOf(where, storage.base as Grid<boolean>), setTo(false), DIFFERENCE);
    return combine(kept, setTo(true), UNION);
  }
  const windows = isSparse(mask) ? extentOf(mask)!.windows : [boundsOf(mask)];
  return buildChunks((add) => {
    for (const window of windows) {
      checkDenseSize(where, window.width, window.height);
      addWindow(window, (x, y) => mask.at(x, y), add);
    }
  });
}

/** Visits the true cells of a mask in a rectangle, which may overhang. A cell may come twice, and in any order. */
export function visitCellsIn(mask: Grid<boolean>, rect: Rect, visit: (x: number, y: number) => void): void {
  const storage = storageOf(mask);
  if (storage?.kind === "sparse" && "chunks" in storage) {
    const visitInside = (x: number, y: number): void => void (inBounds(rect, x - rect.x, y - rect.y) && visit(x, y));
    return visitChunksIn(storage.chunks, rect, (chunk) => {
      for (let row = 0; row < CHUNK_SIDE; row++) visitRow(chunk, row, visitInside);
    });
  }
  const stored = storage?.kind === "window" ? storage.window : boundsOf(mask);
  for (const window of isSparse(mask) ? extentOf(mask)!.windows : [stored]) {
    const { x: left, y: top, width, height } = overlap(window, rect);
    const flags = storage?.kind === "window" ? storage.cells : flagsOf(mask);
    for (let y = top; y < top + height; y++) {
      const row = (y - stored.y) * stored.width - stored.x;
      for (let x = left; x < left + width; x++) if (flags ? flags[row + x] : mask.at(x, y)) visit(x, y);
    }
  }
}

/** The cells of a set that pass a test. */
export function filterChunks(set: Chunks, test: (x: number, y: number) => boolean): Chunks {
  return buildChunks((add) => visitCells(set, (x, y) => void (test(x, y) && add(x, y))));
}
