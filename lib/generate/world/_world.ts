import { checkedPoint, checkInteger, checkSameSize, checkSize } from "../../core/_check.ts";
import { unstorable } from "../../core/_storable.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { GridValue } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import { hashText, type Seed, seedText } from "../../core/random/_state.ts";
import type { Rect } from "../../core/rect.ts";

/**
 * An endless grid, made in square chunks. Any object with these fields is a world. To save one, store its seed and
 * options.
 */
export interface World<A> {
  /** The side of a chunk, in cells. */
  readonly chunkSize: number;
  /**
   * Returns the chunk at a column and row. It does not check its arguments. It must return the same cells every time.
   */
  chunk(x: number, y: number): Grid<A>;
}

/** Which world to make. */
export interface WorldOptions {
  /** It is hashed to 32 bits. So different seeds give unrelated worlds, except for about one pair in four billion. */
  readonly seed: Seed;
  /** The side of a chunk, from 8 to 1024. The default is 32. */
  readonly chunkSize?: number;
}

/** A rectangle of a world, in cells, and how many of its chunks are cached. */
export interface RegionOptions extends Rect {
  /** The most chunks that are kept. The default is 256. */
  readonly cacheSize?: number;
}

/** Chunks have 32-bit coordinates. */
const CHUNKS_EACH_WAY = 0x80000000;

/** The checked size of a world's chunks, and the key from which all its hashes start. */
export function settingsOf(where: string, options: WorldOptions): { readonly chunkSize: number; readonly key: number } {
  const { seed, chunkSize = 32 } = options;
  checkInteger(where, "chunkSize", chunkSize, 8, 1024);
  return { chunkSize, key: hashText(seedText(where, "seed", seed)).b };
}

/** A world of the library's own. JSON would keep only its `chunkSize`, so it refuses. */
export function makeWorld<A>(chunkSize: number, chunk: World<A>["chunk"]): World<A> {
  return unstorable({ chunkSize, chunk }, "a World", "store its seed and options, and make it again");
}

function sideOf(where: string, world: World<unknown>): number {
  checkInteger(where, "chunkSize", world?.chunkSize, 1);
  return world.chunkSize;
}

function checkedChunk<A>(where: string, world: World<A>, x: number, y: number): Grid<A> {
  const side = sideOf(where, world);
  const cells = world.chunk(x, y);
  checkSameSize(where, "each chunk", cells, { width: side, height: side });
  return cells;
}

/**
 * Returns one chunk, by its column and row. Both are 32-bit integers, and may be negative. The chunk's top left cell is
 * at its column and row times `chunkSize`.
 *
 * ```ts
 * import { pipe, World } from "gloam";
 * pipe(World.caves({ seed: "ember" }), World.chunk({ x: -3, y: 1000000 })).width; // => 32
 * ```
 */
export function chunk(at: Point): <A>(world: World<A>) => Grid<A> {
  const { x, y } = at;
  checkInteger("World.chunk", "x", x, -CHUNKS_EACH_WAY, CHUNKS_EACH_WAY - 1);
  checkInteger("World.chunk", "y", y, -CHUNKS_EACH_WAY, CHUNKS_EACH_WAY - 1);
  return (world) => checkedChunk("World.chunk", world, x | 0, y | 0);
}

/**
 * The column and row of the chunk that holds a cell.
 *
 * ```ts
 * import { pipe, World } from "gloam";
 * pipe(World.caves({ seed: "ember" }), World.chunkAt({ x: -1, y: 32 })); // => { x: -1, y: 1 }
 * ```
 */
export function chunkAt(point: Point): (world: World<unknown>) => Point {
  const { x, y } = checkedPoint("World.chunkAt", "point", point);
  return (world) => {
    const side = sideOf("World.chunkAt", world);
    return { x: Math.floor(x / side), y: Math.floor(y / side) };
  };
}

/** Remembers the last `capacity` chunks that were asked for. A Map keeps its keys in the order of insertion. */
function cacheChunks<A>(world: World<A>, capacity: number): (x: number, y: number) => Grid<A> {
  const chunks = new Map<string, Grid<A>>();
  return (x, y) => {
    const name = `${x},${y}`;
    const cells = chunks.get(name) ?? checkedChunk("World.region", world, x, y);
    chunks.delete(name);
    if (chunks.set(name, cells).size > capacity) chunks.delete(chunks.keys().next().value!);
    return cells;
  };
}

/**
 * A rectangle of a world as a lazy grid, whose cell (0, 0) is the world's (`x`, `y`). It may be up to 2^31 - 1 cells on
 * a side. A chunk is made when one of its cells is first read, and the least recently used chunks are dropped from the
 * cache.
 *
 * ```ts
 * import { Fov, pipe, World } from "gloam";
 * const caves = pipe(World.caves({ seed: "ember" }), World.region({ x: -5e8, y: -5e8, width: 1e9, height: 1e9 }));
 * const origin = { x: 5e8, y: 5e8 };
 * pipe(caves, Fov.compute({ origin, radius: 8 })).at(origin.x, origin.y); // => true
 * ```
 */
export function region(options: RegionOptions): <A>(world: World<A>) => Grid<A> {
  const where = "World.region";
  const { x: left, y: top, width, height, cacheSize = 256 } = options;
  checkSize(where, width, height);
  checkInteger(where, "cacheSize", cacheSize, 1);
  return <A>(world: World<A>): Grid<A> => {
    const side = sideOf(where, world);
    checkInteger(where, "x", left, -CHUNKS_EACH_WAY * side, CHUNKS_EACH_WAY * side - width);
    checkInteger(where, "y", top, -CHUNKS_EACH_WAY * side, CHUNKS_EACH_WAY * side - height);
    const load = cacheChunks(world, cacheSize);
    // Most reads fall in the same chunk as the one before. Its corner is in the region's coordinates.
    let recent: Grid<A>;
    let recentX = NaN;
    let recentY = NaN;
    const at = (x: number, y: number): A => {
      if (!(x >= recentX && x < recentX + side && y >= recentY && y < recentY + side)) {
        const column = Math.floor((left + x) / side) | 0;
        const row = Math.floor((top + y) / side) | 0;
        recent = load(column, row);
        recentX = column * side - left;
        recentY = row * side - top;
      }
      return recent.at(x - recentX, y - recentY);
    };
    return new GridValue(width, height, at);
  };
}
