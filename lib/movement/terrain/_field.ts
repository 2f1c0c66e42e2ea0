// A field is the part of a terrain that a search works on. It is copied into flat arrays inside a frame of walls, so
// that kernels check no bounds. A cell of a field is an index into those arrays.
import { inBounds } from "../../core/_bounds.ts";
import { MOST_CELLS_KEPT } from "../../core/_scratch.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { bitmapBytes, type Bitmaps, emptyBitmaps, packRows, writeBit } from "./_bitmaps.ts";

// What `Field.open` holds. Every kind of open cell has bit 0 set, and a blocked cell is 0.
export const OPEN = 1;
/** An open cell from which the map goes on outside the window. */
export const RIM = 3;
/** A cell of the frame that stands for an open cell on the far side of a map that wraps. */
export const SEAM = 5;

/** Reading several cells at once may run this far past the last one. */
const SPARE_BYTES = 8;

export interface Field {
  /** The size of the whole terrain. */
  readonly map: Size;
  readonly window: Rect;
  /** The length of a row, with the frame. */
  readonly stride: number;
  /** The cell that the place (0, 0) would have, modulo 2^32. */
  readonly origin: number;
  /** The number of cells, with the frame. */
  readonly cellCount: number;
  /** How much each step changes the index. */
  readonly offsets: readonly number[];
  readonly open: Uint8Array;
  /** The same memory as `open`, for reading several cells at once. */
  readonly openWords: DataView;
  /** Whether the memory goes back to a pool after the search. */
  readonly isPooled: boolean;
  /** Whether the terrain holds booleans. */
  isBoolean: boolean;
  /** The cost of each open cell. It is absent while they all cost 1. */
  costs: Float64Array | undefined;
  /** No open cell costs less than the first, or more than the second. */
  lowestCost: number;
  highestCost: number;
  /** The cells, open or not, from which the map goes on. There are none if the window is the whole map. */
  rim: readonly number[];
  /** Made on demand, by `bitmapsOf`. */
  bitmaps: Bitmaps | undefined;
}

// Fresh memory costs a page fault for each 4 KB, so one field's memory is passed on to the next. A field removes a
// buffer from the pool while it is in use, so a search inside a user's callback gets its own.
type Use = "open" | "costs" | "bitmaps";
const pool: Record<Use, ArrayBufferLike | undefined> = { open: undefined, costs: undefined, bitmaps: undefined };

function allocate(isPooled: boolean, use: Use, bytes: number): ArrayBufferLike {
  const spare = pool[use];
  if (!isPooled || !spare || spare.byteLength < bytes) return new ArrayBuffer(bytes);
  pool[use] = undefined;
  return spare;
}

/** Gives up a field that nothing will read again. */
export function recycle({ isPooled, cellCount, openWords, costs, bitmaps }: Field): void {
  if (!isPooled || cellCount > MOST_CELLS_KEPT) return;
  pool.open = openWords.buffer;
  if (costs) pool.costs = costs.buffer;
  if (bitmaps) pool.bitmaps = bitmaps.bits.buffer;
}

/** A field in which every cell is blocked. */
export function emptyField(map: Size, window: Rect, isPooled: boolean): Field {
  const stride = window.width + 2;
  const cellCount = stride * (window.height + 2);
  const buffer = allocate(isPooled, "open", cellCount + SPARE_BYTES);
  const open = new Uint8Array(buffer, 0, cellCount);
  return {
    map: { width: map.width, height: map.height },
    window,
    stride,
    origin: (Math.imul(1 - window.y, stride) + 1 - window.x) | 0,
    cellCount,
    offsets: STEP_X.map((dx, step) => STEP_Y[step] * stride + dx),
    open: isPooled ? open.fill(0) : open,
    openWords: new DataView(buffer),
    isPooled,
    isBoolean: true,
    costs: undefined,
    lowestCost: Infinity,
    highestCost: 0,
    rim: [],
    bitmaps: undefined,
  };
}

/** Gives a field its array of costs, which may hold anything at first. */
export function allocateCosts(field: Field): Float64Array {
  return field.costs = new Float64Array(allocate(field.isPooled, "costs", 8 * field.cellCount), 0, field.cellCount);
}

/** Gives a field its bitmaps, which may hold anything at first. */
export function allocateBitmaps(field: Field): Bitmaps {
  return field.bitmaps = emptyBitmaps(field, allocate(field.isPooled, "bitmaps", bitmapBytes(field)));
}

export function bitmapsOf(field: Field): Bitmaps {
  if (!field.bitmaps) packRows(allocateBitmaps(field), field, 0, field.window.height + 2);
  return field.bitmaps!;
}

/** The cell for a place in the window. */
export function cellOf({ origin, stride }: Field, x: number, y: number): number {
  return (origin + Math.imul(y, stride) + (x | 0)) | 0;
}

/** The place on the map of a cell. */
export function pointOf({ window, stride }: Field, cell: number): Point {
  return { x: window.x + (cell % stride) - 1, y: window.y + Math.floor(cell / stride) - 1 };
}

export function inWindow({ window }: Field, x: number, y: number): boolean {
  return inBounds(window, x - window.x, y - window.y);
}

/** Whether all the open cells cost the same. */
export function isUniform({ lowestCost, highestCost }: Field): boolean {
  return lowestCost === highestCost;
}

/** The cost of entering a cell, or 0 if it is blocked. */
export function costOf({ open, costs }: Field, cell: number): number {
  return open[cell] === 0 ? 0 : costs ? costs[cell] : 1;
}

/** Changes a cell of a field that has no rim yet. A cost of 0 blocks it. */
export function setCost(field: Field, cell: number, cost: number): void {
  const state = cost > 0 ? OPEN : 0;
  if (field.bitmaps && field.open[cell] !== state) writeBit(field.bitmaps, field.stride, cell, cost > 0);
  field.open[cell] = state;
  if (cost === 0) return;
  if (!field.costs && cost !== 1) allocateCosts(field).fill(1);
  if (field.costs) field.costs[cell] = cost;
  if (cost < field.lowestCost) field.lowestCost = cost;
  if (cost > field.highestCost) field.highestCost = cost;
}

/** Changes some cells, in order, and returns a function that changes them back. */
export function patch(
  field: Field,
  cells: readonly number[],
  costAt: (index: number, before: number) => number,
): () => void {
  const { lowestCost, highestCost } = field;
  const before = new Array<number>(cells.length);
  for (let index = 0; index < cells.length; index++) before[index] = costOf(field, cells[index]);
  for (let index = 0; index < cells.length; index++) setCost(field, cells[index], costAt(index, before[index]));
  return () => {
    for (let index = 0; index < cells.length; index++) setCost(field, cells[index], before[index]);
    field.lowestCost = lowestCost;
    field.highestCost = highestCost;
  };
}

/** Copies the cells of a window out of their frame. */
export function unframe<Cells extends Uint8Array | Float64Array>(field: Field, from: Cells, into: Cells): Cells {
  const { window: { width, height }, stride } = field;
  for (let y = 0, first = stride + 1; y < height; y++, first += stride) {
    into.set(from.subarray(first, first + width), y * width);
  }
  return into;
}
