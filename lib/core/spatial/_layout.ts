// How an index keeps its ids: by id, and by square chunks of cells, so that a search of an area visits few chunks.
// Users may store an index as plain JSON, so these fields, the hashes and the table's shape never change.
import { fail } from "../_check.ts";
import type { Point } from "../point.ts";
import { candidates, type Hashed, type Table } from "./_table.ts";

/** What an index holds: the name or the number of a thing in your game. */
export type Id = string | number;

/** Where each of some ids stands. It is plain data. Read it only through the functions of `Spatial`. */
export interface Spatial<A extends Id = Id> {
  /** Private: each id with its cell. */
  readonly byId: Table<Occupant<A>>;
  /** Private: the chunks that are not empty. */
  readonly byChunk: Table<Chunk<A>>;
}

export interface Occupant<A extends Id> extends Hashed, Point {
  readonly id: A;
}

export interface Chunk<A extends Id> extends Hashed {
  readonly column: number;
  readonly row: number;
  /** In reading order, and within a cell in order of arrival. */
  readonly occupants: readonly Occupant<A>[];
}

const CHUNK_SIDE = 8;
const TWO_TO_THE_32 = 0x100000000;

/** The column or row of chunks that holds a coordinate. */
export function chunkOf(coordinate: number): number {
  return Math.floor(coordinate / CHUNK_SIDE);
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

export function findOccupant<A extends Id>(index: Spatial<A>, id: Id, hash: number): Occupant<A> | undefined {
  for (const occupant of candidates(index.byId, hash)) {
    if (occupant.hash === hash && occupant.id === id) return occupant;
  }
}

export function findChunk<A extends Id>(chunks: Table<Chunk<A>>, column: number, row: number): Chunk<A> | undefined {
  for (const chunk of candidates(chunks, hashOfChunk(column, row))) {
    if (chunk.column === column && chunk.row === row) return chunk;
  }
}

export function inReadingOrder(a: Point, b: Point): number {
  return a.y - b.y || a.x - b.x;
}
