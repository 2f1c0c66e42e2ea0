// The sum of several sources, stored so that its size follows their radii and not the map.
import { areaOf, enclosing } from "../../core/_bounds.ts";
import { fail, MAX_DENSE_CELLS } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { WHERE } from "./_source.ts";

/** The window is a private field, so that `{ ...senseMap, at }` is a user's grid with no such promise. */
export class SenseMap implements Grid<number> {
  readonly #window: Rect;
  declare readonly width: number;
  declare readonly height: number;
  declare readonly at: (x: number, y: number) => number;

  constructor(size: Size, window: Rect, at: (x: number, y: number) => number) {
    this.#window = window;
    this.width = size.width;
    this.height = size.height;
    this.at = at;
  }

  /** A rectangle outside which the grid is 0, if one is known. */
  static windowOf(grid: Grid<number>): Rect | undefined {
    return #window in grid ? grid.#window : undefined;
  }
}

/** Gives the values of the window at some position in the list. */
type Fill = (position: number) => Float64Array;

const CHUNK_BITS = 5;
const CHUNK_SIDE = 32;
const CHUNK_CELLS = 1024;
const CHUNKS_PER_ROW = 0x4000000;
/** One array is used while it is at most this many times the sources' own area. */
const MOST_WASTE = 16;

const chunkKey = (x: number, y: number): number => (y >> CHUNK_BITS) * CHUNKS_PER_ROW + (x >> CHUNK_BITS);
const chunkIndex = (x: number, y: number): number => y % CHUNK_SIDE * CHUNK_SIDE + x % CHUNK_SIDE;

function oneArray(size: Size, window: Rect, values: Float64Array): Grid<number> {
  const { x: left, y: top, width, height } = window;
  const at = (x: number, y: number): number =>
    x >= left && y >= top && x - left < width && y - top < height ? values[(y - top) * width + x - left] : 0;
  return new SenseMap(size, window, at);
}

function sumInOneArray(size: Size, all: Rect, windows: readonly Rect[], fill: Fill): Grid<number> {
  const total = new Float64Array(areaOf(all));
  windows.forEach(({ x, y, width, height }, position) => {
    const values = fill(position);
    for (let row = 0, index = 0; row < height; row++) {
      const start = (y + row - all.y) * all.width + x - all.x;
      for (let column = 0; column < width; column++) total[start + column] += values[index++];
    }
  });
  return oneArray(size, all, total);
}

function sumInChunks(size: Size, all: Rect, windows: readonly Rect[], fill: Fill): Grid<number> {
  const chunks = new Map<number, Float64Array>();
  const chunkAt = (x: number, y: number): Float64Array => {
    let chunk = chunks.get(chunkKey(x, y));
    if (chunk) return chunk;
    if (chunks.size * CHUNK_CELLS >= MAX_DENSE_CELLS) {
      fail(WHERE, "the number of sources", `small enough to span at most ${MAX_DENSE_CELLS} cells`, windows.length);
    }
    chunks.set(chunkKey(x, y), chunk = new Float64Array(CHUNK_CELLS));
    return chunk;
  };
  windows.forEach((window, position) => {
    const values = fill(position);
    for (let y = window.y, index = 0; y < window.y + window.height; y++) {
      let chunk: Float64Array | undefined;
      for (let x = window.x; x < window.x + window.width; x++, index++) {
        if (x % CHUNK_SIDE === 0) chunk = undefined;
        if (values[index] > 0) (chunk ??= chunkAt(x, y))[chunkIndex(x, y)] += values[index];
      }
    }
  });
  return new SenseMap(size, all, (x, y) => chunks.get(chunkKey(x, y))?.[chunkIndex(x, y)] ?? 0);
}

/** Adds up the windows' values in order, holding only one window's at a time. */
export function sumWindows(size: Size, windows: readonly Rect[], fill: Fill): Grid<number> {
  if (windows.length === 1) return oneArray(size, windows[0], fill(0));
  const all = windows.reduce(enclosing, { x: 0, y: 0, width: 0, height: 0 });
  const covered = windows.reduce((total, window) => total + areaOf(window), 0);
  const compact = areaOf(all) <= Math.min(MOST_WASTE * covered, MAX_DENSE_CELLS);
  return (compact ? sumInOneArray : sumInChunks)(size, all, windows, fill);
}
