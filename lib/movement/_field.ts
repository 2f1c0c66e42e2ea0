// The part of a terrain that a search works on, copied into flat arrays inside a frame of walls, so that kernels check
// no bounds. A search starts with a small window and, if it gets to the rim, starts again with a larger one: its cost
// follows the ground that it covers, not the size of the map.
import { areaOf, boundsOf, inBounds, overlap } from "../core/_bounds.ts";
import { fail, MAX_DENSE_CELLS } from "../core/_check.ts";
import { MOST_CELLS_KEPT } from "../core/_scratch.ts";
import { STEP_X, STEP_Y } from "../core/_steps.ts";
import { settled } from "../core/grid/_read.ts";
import { flagsOf, type Grid } from "../core/grid/_storage.ts";
import type { Point } from "../core/point.ts";
import type { Rect, Size } from "../core/rect.ts";
import { entryCost, type Terrain } from "./_terrain.ts";

/** An open cell on a side of the window beyond which the map goes on. Like plain open cells, it has bit 0 set. */
export const RIM = 3;

export interface Field {
  readonly window: Rect;
  /** The length of a row, with the frame. */
  readonly stride: number;
  /** The change of index for each entry of the neighbour table. */
  readonly offsets: readonly number[];
  /** 0 for a blocked cell, otherwise 1 or `RIM`. */
  readonly open: Uint8Array;
  /** Absent for boolean terrain. */
  readonly costs: Float64Array | undefined;
  /** The lowest cost of an open cell. */
  readonly cheapest: number;
  /** Whether all open cells cost the same. */
  readonly uniform: boolean;
  /** The cells, open or not, beyond which the map goes on. There are none if the window is the whole map. */
  readonly rim: readonly number[];
}

/** The index of a cell of the window. */
export function cellOf({ window, stride }: Field, x: number, y: number): number {
  return (y - window.y + 1) * stride + x - window.x + 1 | 0;
}

/** The place on the map of an index. */
export function pointOf({ window, stride }: Field, cell: number): Point {
  return { x: window.x + cell % stride - 1, y: window.y + Math.floor(cell / stride) - 1 };
}

/** The window `margin` cells around `core`, or the whole map where that is not much more. */
export function windowAround(where: string, map: Size, core: Rect, margin: number): Rect {
  const { x, y, width, height } = core;
  const whole = boundsOf(map);
  const window = overlap(whole, {
    x: x - margin,
    y: y - margin,
    width: width + 2 * margin,
    height: height + 2 * margin,
  });
  if (areaOf(window) > MAX_DENSE_CELLS) {
    fail(where, "the area to search", `at most ${MAX_DENSE_CELLS} cells`, window);
  }
  return areaOf(map) > 0 && areaOf(map) <= Math.min(2 * areaOf(window), MAX_DENSE_CELLS) ? whole : window;
}

/** The margin to try after one that proved too narrow. */
export function widen(margin: number): number {
  return margin * (margin < 256 ? 4 : 2);
}

function rimOf(map: Size, { x, y, width, height }: Rect): number[] {
  const stride = width + 2;
  const rim: number[] = [];
  const addSide = (first: number, count: number, offset: number): void => {
    for (let index = 0; index < count; index++) rim.push(first + index * offset);
  };
  if (y > 0) addSide(stride + 1, width, 1);
  if (x > 0) addSide(stride + 1, height, stride);
  if (y + height < map.height) addSide(height * stride + 1, width, 1);
  if (x + width < map.width) addSide(stride + width, height, stride);
  return rim;
}

/** Fresh memory costs a page fault for each 4 KB, so one field's flags are passed on to the next. */
let spare: ArrayBufferLike | undefined;

/** Gives up a field that nothing will read again. */
export function recycle({ open: { buffer } }: Field): void {
  if (buffer.byteLength <= MOST_CELLS_KEPT) spare = buffer;
}

function spareFlags(size: number): Uint8Array {
  if (!spare || spare.byteLength < size) return new Uint8Array(size);
  const flags = new Uint8Array(spare, 0, size).fill(0);
  spare = undefined;
  return flags;
}

/** Reads each cell of a window once. A `lasting` field gets memory of its own. */
export function readField(where: string, terrain: Terrain, window: Rect, lasting = false): Field {
  const { x: left, y: top, width, height } = window;
  const stride = width + 2;
  const size = stride * (height + 2);
  const open = lasting ? new Uint8Array(size) : spareFlags(size);
  // Folding a grid's edits into a copy pays only if much of it will be read.
  const source: Grid<boolean | number> = 32 * areaOf(window) > areaOf(terrain)
    ? settled<boolean | number>(terrain)
    : terrain;
  const flags = flagsOf(source);
  let costs: Float64Array | undefined;
  let kind: string | undefined;
  let cheapest = Infinity;
  let dearest = 0;
  for (let y = top, first = stride + 1; y < top + height; y++, first += stride) {
    if (flags) {
      const start = y * source.width + left;
      if (width > 64) open.set(flags.subarray(start, start + width), first);
      else for (let column = 0; column < width; column++) open[first + column] = flags[start + column];
      continue;
    }
    for (let x = left, cell = first; x < left + width; x++, cell++) {
      const value = source.at(x, y);
      if (typeof value === "boolean" && !costs) {
        kind = "boolean";
        open[cell] = +value;
        continue;
      }
      const cost = entryCost(where, kind ??= "number", value, x, y);
      (costs ??= new Float64Array(open.length))[cell] = cost;
      if (cost === 0) continue;
      open[cell] = 1;
      if (cost < cheapest) cheapest = cost;
      if (cost > dearest) dearest = cost;
    }
  }
  const rim = rimOf(terrain, window);
  for (const cell of rim) open[cell] *= RIM;
  if (dearest === 0) cheapest = dearest = 1;
  const offsets = STEP_X.map((dx, step) => STEP_Y[step] * stride + dx);
  return { window, stride, offsets, open, costs, cheapest, uniform: cheapest === dearest, rim };
}

export function inWindow({ window }: Field, { x, y }: Point): boolean {
  return inBounds(window, x - window.x, y - window.y);
}

/** Walls up some cells of a field that has just been read. */
export function block(field: Field, points: readonly Point[]): void {
  for (const point of points) {
    if (!inWindow(field, point)) continue;
    const cell = cellOf(field, point.x, point.y);
    field.open[cell] = 0;
    if (field.costs) field.costs[cell] = 0;
  }
}

/** One bit for each entry of the neighbour table that leads to an open cell. */
export function neighborsOf(open: Uint8Array, stride: number, cell: number): number {
  const above = cell - stride | 0;
  const below = cell + stride | 0;
  return open[above] & 1 | (open[cell + 1] & 1) << 1 | (open[below] & 1) << 2 | (open[cell - 1] & 1) << 3 |
    (open[above + 1] & 1) << 4 | (open[below + 1] & 1) << 5 | (open[below - 1] & 1) << 6 | (open[above - 1] & 1) << 7;
}

/** The bits of the open neighbours that a gait may step to. */
export function allowedOf(neighbors: number, steps: number, sides: number): number {
  const straight = neighbors & 15;
  if (steps === 4) return straight;
  if (sides === 0) return neighbors;
  const clockwise = straight >> 1 | straight << 3;
  return neighbors & (15 | (sides === 1 ? straight | clockwise : straight & clockwise) << 4);
}

/** One bit for each entry of the neighbour table that may be taken from a cell. */
export function exitsOf(open: Uint8Array, stride: number, cell: number, steps: number, sides: number): number {
  return allowedOf(neighborsOf(open, stride, cell), steps, sides);
}

/** One bit for each neighbour whose value is above an offer. A branch on each would be mispredicted half of the time. */
export function dearerThan(
  values: Float64Array,
  stride: number,
  cell: number,
  straight: number,
  diagonal: number,
): number {
  const above = cell - stride | 0;
  const below = cell + stride | 0;
  return +(straight < values[above]) | +(straight < values[cell + 1]) << 1 | +(straight < values[below]) << 2 |
    +(straight < values[cell - 1]) << 3 | +(diagonal < values[above + 1]) << 4 | +(diagonal < values[below + 1]) << 5 |
    +(diagonal < values[below - 1]) << 6 | +(diagonal < values[above - 1]) << 7;
}

/** The entry of the neighbour table that the lowest of some bits stands for. */
export function firstStep(bits: number): number {
  // Unlike -bits, this is never -0, which would not be an integer to the compiler.
  return 31 - Math.clz32(bits & 0 - bits);
}
