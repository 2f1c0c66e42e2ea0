// A persistent set of cells, whose cost follows the cells however far apart they lie. Its leaves are chunks of 16x16
// bits. Above them is a trie that splits a square 4x4 ways, and skips every level at which it would not branch.
import type { Point, Rect } from "../_geometry.ts";

/** An aligned square of 16x16 cells, of which at least one is in the set. (x, y) is its top left cell. */
export interface Chunk extends Point {
  readonly level: 0;
  /** One word for each row. The lowest bit is the leftmost cell. */
  readonly rows: readonly number[];
}

/** A square with at least two children. (x, y) is any cell in it. */
interface Branch extends Point {
  /** Each level is four times as wide as the one below. */
  readonly level: number;
  readonly children: readonly Chunks[];
}

/** The empty set is undefined. */
export type Chunks = Chunk | Branch | undefined;

/** A set operation on a word of cells. */
export type Operation = (first: number, second: number) => number;

export const CHUNK_SIDE = 16;
const CHUNK_BITS = 4;
const CHILDREN = 16;

export const UNION: Operation = (first, second) => first | second;
export const INTERSECTION: Operation = (first, second) => first & second;
export const DIFFERENCE: Operation = (first, second) => first & ~second;

/** Which child of a branch at this level holds a cell. */
function slotOf(x: number, y: number, level: number): number {
  const shift = CHUNK_BITS + 2 * (level - 1);
  return (((y >> shift) & 3) << 2) | ((x >> shift) & 3);
}

/** The lowest level at which two cells share a square. */
function sharedLevel(a: Point, b: Point): number {
  const differingBits = 32 - Math.clz32(((a.x ^ b.x) | (a.y ^ b.y)) >> CHUNK_BITS);
  return (differingBits + 1) >> 1;
}

function chunkOf({ x, y }: Point, rows: readonly number[]): Chunk | undefined {
  return rows.some((row) => row !== 0) ? { level: 0, x, y, rows } : undefined;
}

function branchOf(level: number, children: readonly Chunks[]): Chunks {
  const first = children.find((child) => child);
  const isOnlyChild = first === children.findLast((child) => child);
  return first && !isOnlyChild ? { level, x: first.x, y: first.y, children } : first;
}

/** What a set has in one child of a square that encloses it. */
function childOf(set: Chunk | Branch, level: number, slot: number): Chunks {
  if (set.level === level) return (set as Branch).children[slot];
  return slotOf(set.x, set.y, level) === slot ? set : undefined;
}

export function hasCell(set: Chunks, x: number, y: number): boolean {
  let node = set;
  while (node && node.level > 0) node = (node as Branch).children[slotOf(x, y, node.level)];
  // The skipped levels were not compared, so this may be another cell's chunk.
  if (!node || ((node.x ^ x) | (node.y ^ y)) >= CHUNK_SIDE) return false;
  return (((node as Chunk).rows[y % CHUNK_SIDE] >> (x % CHUNK_SIDE)) & 1) === 1;
}

/** Combines two sets. It visits only the parts where both have cells, and shares all the rest. */
export function combine(first: Chunks, second: Chunks, operation: Operation): Chunks {
  if (!second) return operation(1, 0) ? first : undefined;
  if (!first) return operation(0, 1) ? second : undefined;
  if (first === second) return operation(1, 1) ? first : undefined;
  const level = Math.max(first.level, second.level, sharedLevel(first, second));
  if (level === 0) {
    const before = (first as Chunk).rows;
    const rows = before.map((row, index) => operation(row, (second as Chunk).rows[index]));
    return rows.every((row, index) => row === before[index]) ? first : chunkOf(first, rows);
  }
  const children = new Array<Chunks>(CHILDREN);
  let isUnchanged = true;
  for (let slot = 0; slot < CHILDREN; slot++) {
    const before = childOf(first, level, slot);
    children[slot] = combine(before, childOf(second, level, slot), operation);
    isUnchanged &&= children[slot] === before;
  }
  return isUnchanged ? first : branchOf(level, children);
}

function join(chunks: readonly Chunk[]): Chunks {
  if (chunks.length <= 1) return chunks[0];
  const level = chunks.reduce((highest, chunk) => Math.max(highest, sharedLevel(chunk, chunks[0])), 0);
  if (level === 0) return chunks.reduce<Chunks>((set, chunk) => combine(set, chunk, UNION), undefined);
  const groups = Array.from({ length: CHILDREN }, (): Chunk[] => []);
  for (const chunk of chunks) groups[slotOf(chunk.x, chunk.y, level)].push(chunk);
  return branchOf(level, groups.map(join));
}

/** The set of the cells that `list` adds. It is fastest if the cells of one chunk come one after another. */
export function buildChunks(list: (add: (x: number, y: number) => void) => void): Chunks {
  const chunks: Chunk[] = [];
  let left = -1;
  let top = -1;
  let rows: number[] = [];
  list((x, y) => {
    const column = x % CHUNK_SIDE;
    const row = y % CHUNK_SIDE;
    if (x - column !== left || y - row !== top) {
      left = x - column;
      top = y - row;
      rows = new Array<number>(CHUNK_SIDE).fill(0);
      chunks.push({ level: 0, x: left, y: top, rows });
    }
    rows[row] |= 1 << column;
  });
  return join(chunks);
}

/** Visits the chunks that a rectangle touches. */
export function visitChunksIn(set: Chunks, rect: Rect, visit: (chunk: Chunk) => void): void {
  if (!set) return;
  // A multiplication, since the side of the top level does not fit in 32 bits.
  const side = CHUNK_SIDE * (1 << (2 * set.level));
  const left = set.x - set.x % side;
  const top = set.y - set.y % side;
  if (left >= rect.x + rect.width || top >= rect.y + rect.height || left + side <= rect.x || top + side <= rect.y) {
    return;
  }
  if (set.level === 0) visit(set as Chunk);
  else for (const child of (set as Branch).children) visitChunksIn(child, rect, visit);
}

/** The chunks of a set, in the reading order of their corners. */
export function listChunks(set: Chunks): readonly Chunk[] {
  const chunks: Chunk[] = [];
  const visit = (node: Chunks): void => {
    if (node?.level === 0) chunks.push(node as Chunk);
    else (node as Branch | undefined)?.children.forEach(visit);
  };
  visit(set);
  return chunks.sort((a, b) => a.y - b.y || a.x - b.x);
}
