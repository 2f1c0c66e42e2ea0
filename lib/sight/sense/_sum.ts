// The sum of several sources, stored so that its size follows their radii and not the map.
import { areaOf, enclosing } from "../../core/_bounds.ts";
import { fail, MAX_DENSE_CELLS } from "../../core/_check.ts";
import type { Rect, Size } from "../../core/_geometry.ts";
import { sparseGrid } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Layer } from "./_layers.ts";
import { WHERE } from "./_source.ts";

const CHUNK_BITS = 5;
const CHUNK_SIDE = 32;
const CHUNK_CELLS = 1024;
const CHUNKS_PER_ROW = 0x4000000;
/** One array is used while it is at most this many times the sources' own area. */
export const MOST_WASTE = 16;

const chunkKey = (x: number, y: number): number => (y >> CHUNK_BITS) * CHUNKS_PER_ROW + (x >> CHUNK_BITS);
const chunkIndex = (x: number, y: number): number => (y % CHUNK_SIDE) * CHUNK_SIDE + (x % CHUNK_SIDE);

type At = (x: number, y: number) => number;

function inOneArray(window: Rect, values: Float64Array): At {
  const { x: left, y: top, width, height } = window;
  return (x, y) =>
    x >= left && y >= top && x - left < width && y - top < height ? values[(y - top) * width + x - left] : 0;
}

function sumInOneArray(all: Rect, layers: readonly Layer[]): At {
  if (layers.length === 1) return inOneArray(all, layers[0].fill());
  const total = new Float64Array(areaOf(all));
  for (const { window: { x, y, width, height }, fill } of layers) {
    const values = fill();
    for (let row = 0, index = 0; row < height; row++) {
      const start = (y + row - all.y) * all.width + x - all.x;
      for (let column = 0; column < width; column++) total[start + column] += values[index++];
    }
  }
  return inOneArray(all, total);
}

function sumInChunks(layers: readonly Layer[]): At {
  const chunks = new Map<number, Float64Array>();
  const chunkAt = (x: number, y: number): Float64Array => {
    let chunk = chunks.get(chunkKey(x, y));
    if (chunk) return chunk;
    if (chunks.size * CHUNK_CELLS >= MAX_DENSE_CELLS) {
      fail(WHERE, "the number of sources", `small enough to span at most ${MAX_DENSE_CELLS} cells`, layers.length);
    }
    chunks.set(chunkKey(x, y), chunk = new Float64Array(CHUNK_CELLS));
    return chunk;
  };
  for (const { window, fill } of layers) {
    const values = fill();
    for (let y = window.y, index = 0; y < window.y + window.height; y++) {
      let chunk: Float64Array | undefined;
      for (let x = window.x; x < window.x + window.width; x++, index++) {
        if (x % CHUNK_SIDE === 0) chunk = undefined;
        if (values[index] > 0) (chunk ??= chunkAt(x, y))[chunkIndex(x, y)] += values[index];
      }
    }
  }
  return (x, y) => chunks.get(chunkKey(x, y))?.[chunkIndex(x, y)] ?? 0;
}

/** Adds up the layers in order, holding only one source's values at a time. */
export function sumLayers(size: Size, layers: readonly Layer[]): Grid<number> {
  const all = layers.reduce((rect: Rect, { window }) => enclosing(rect, window), { x: 0, y: 0, width: 0, height: 0 });
  const covered = layers.reduce((total, { window }) => total + areaOf(window), 0);
  const compact = areaOf(all) <= Math.min(MOST_WASTE * covered, MAX_DENSE_CELLS);
  const at = compact ? sumInOneArray(all, layers) : sumInChunks(layers);
  return sparseGrid(size, at, { outside: 0, windows: layers.map(({ window }) => window) });
}
