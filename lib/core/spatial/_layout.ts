// How an index keeps its ids: by id, and by square chunks of cells, so that a search of an area visits few chunks.
// Users may store an index as plain JSON, so these fields, the hashes and the table's shape never change.
import { inBounds } from "../_bounds.ts";
import { fail } from "../_check.ts";
import type { Point, Rect } from "../_geometry.ts";
import { find, rowsOf, sizeOf, type Table } from "./_table.ts";

/** What an index holds: the name or the number of a thing in your game. */
export type Id = string | number;

/** An index of ids by cell. It is plain data, but read it only through the functions of `Spatial`. */
export interface Spatial<A extends Id = Id> {
  /** Private: each id with its cell. */
  readonly byId: Table<Position<A>>;
  /** Private: the chunks that are not empty. */
  readonly byChunk: Table<Chunk<A>>;
}

/** @internal */
export type Position<A extends Id> = readonly [hash: number, id: A, x: number, y: number];

/** @internal */
export type Chunk<A extends Id> = readonly [hash: number, column: number, row: number, members: Members<A>];

/** Pairs of a cell's number in its chunk and an id, end to end: in reading order, and on one cell in order of arrival. */
export type Members<A extends Id> = readonly (number | A)[];

export interface Occupant<A extends Id> extends Point {
  readonly id: A;
}

const CHUNK_BITS = 3;
const CHUNK_SIDE = 8;
const TWO_TO_THE_32 = 0x100000000;

/** The column or row of chunks that holds a coordinate. */
export function chunkOf(coordinate: number): number {
  return Math.floor(coordinate / CHUNK_SIDE);
}

/** The number of a cell in its chunk, in reading order. */
export function cellInChunk(x: number, y: number): number {
  return (y & (CHUNK_SIDE - 1)) * CHUNK_SIDE + (x & (CHUNK_SIDE - 1));
}

function mix(hash: number, word: number): number {
  const product = Math.imul(hash ^ word, 0x9e3779b1);
  return product ^ (product >>> 15);
}

function mixInteger(hash: number, integer: number): number {
  return mix(mix(hash, integer | 0), Math.floor(integer / TWO_TO_THE_32) | 0);
}

export function hashOfChunk(column: number, row: number): number {
  return mixInteger(mixInteger(1, column), row) >>> 2;
}

export function hashOfId(id: Id): number {
  if (typeof id === "number" && Number.isSafeInteger(id)) return mixInteger(1, id) >>> 2;
  const text = String(id);
  let hash = 1;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return mix(hash, text.length) >>> 2;
}

export function checkId(where: string, id: Id): void {
  if (typeof id !== "string" && !Number.isFinite(id)) fail(where, "id", "a string or a finite number", id);
}

export function checkIndex(where: string, index: Spatial): void {
  if (index?.byId === undefined || index.byChunk === undefined) fail(where, "index", "a Spatial index", index);
}

export function findPosition<A extends Id>(index: Spatial<A>, id: Id, hash: number): Position<A> | undefined {
  return find(index.byId, hash, (position) => position[1] === id);
}

export function isChunkAt(column: number, row: number): (chunk: Chunk<Id>) => boolean {
  return (chunk) => chunk[1] === column && chunk[2] === row;
}

export function findChunk<A extends Id>(chunks: Table<Chunk<A>>, column: number, row: number): Chunk<A> | undefined {
  return find<Chunk<A>>(chunks, hashOfChunk(column, row), isChunkAt(column, row));
}

/** Whether it is less work to go through every chunk of an index than to look up those of an area. */
export function isLargerThanIndex({ width, height }: Rect, index: Spatial): boolean {
  return (width / CHUNK_SIDE + 1) * (height / CHUNK_SIDE + 1) > sizeOf(index.byChunk);
}

/** The chunks that touch an area, and perhaps others. The area may be infinite. */
export function chunksTouching<A extends Id>(area: Rect, index: Spatial<A>): Chunk<A>[] {
  if (isLargerThanIndex(area, index)) return rowsOf(index.byChunk);
  const chunks: Chunk<A>[] = [];
  for (let row = chunkOf(area.y); row <= chunkOf(area.y + (area.height - 1)); row++) {
    for (let column = chunkOf(area.x); column <= chunkOf(area.x + (area.width - 1)); column++) {
      const chunk = findChunk(index.byChunk, column, row);
      if (chunk) chunks.push(chunk);
    }
  }
  return chunks;
}

export function isOccupied(index: Spatial, x: number, y: number): boolean {
  const members = findChunk(index.byChunk, chunkOf(x), chunkOf(y))?.[3] ?? [];
  for (let pair = 0; pair < members.length; pair += 2) if (members[pair] === cellInChunk(x, y)) return true;
  return false;
}

/** Visits the cell of each id in an area, in no order. */
export function visitOccupied(index: Spatial, area: Rect, visit: (x: number, y: number) => void): void {
  for (const chunk of chunksTouching(area, index)) {
    const left = chunk[1] * CHUNK_SIDE;
    const top = chunk[2] * CHUNK_SIDE;
    const members = chunk[3];
    for (let pair = 0; pair < members.length; pair += 2) {
      const cell = members[pair] as number;
      const x = left + (cell & (CHUNK_SIDE - 1));
      const y = top + (cell >> CHUNK_BITS);
      if (inBounds(area, x - area.x, y - area.y)) visit(x, y);
    }
  }
}

/** Those in some chunks whose cells pass a test, in reading order. */
export function occupantsOf<A extends Id>(chunks: readonly Chunk<A>[], test: (cell: Point) => boolean): Occupant<A>[] {
  const found: Occupant<A>[] = [];
  for (const [, column, row, members] of chunks) {
    for (let pair = 0; pair < members.length; pair += 2) {
      const cell = members[pair] as number;
      const x = column * CHUNK_SIDE + (cell % CHUNK_SIDE);
      const y = row * CHUNK_SIDE + Math.floor(cell / CHUNK_SIDE);
      const occupant = { id: members[pair + 1] as A, x, y };
      if (test(occupant)) found.push(occupant);
    }
  }
  // The sort is stable, so those who share a cell stay in order of arrival.
  return found.sort(inReadingOrder);
}

export function inReadingOrder(a: Point, b: Point): number {
  return a.y - b.y || a.x - b.x;
}
