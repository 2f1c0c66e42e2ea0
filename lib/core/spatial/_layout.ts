// How an index keeps its ids: by id, and by square chunks of cells, so that a search of an area visits few chunks.
// Users may store an index as plain JSON, so these fields, the hashes and the table's shape never change.
import { inBounds } from "../_bounds.ts";
import { fail } from "../_check.ts";
import type { Point, Rect } from "../_geometry.ts";
import { leafOf, rowAt, sizeOf, startOf, type Table, visitRows } from "./_table.ts";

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
const NOBODY: Members<never> = [];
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
  const leaf = leafOf(index.byId, hash);
  const start = startOf(leaf, hash, id);
  return start < 0 ? undefined : rowAt(leaf, start);
}

export function membersOf<A extends Id>(chunks: Table<Chunk<A>>, column: number, row: number): Members<A> {
  const hash = hashOfChunk(column, row);
  const leaf = leafOf(chunks, hash);
  const start = startOf(leaf, hash, column, row);
  return start < 0 ? NOBODY : leaf[start + 3] as Members<A>;
}

/** Whether it is less work to go through every chunk of an index than to look up those of an area. */
export function isLargerThanIndex({ width, height }: Rect, index: Spatial): boolean {
  return (width / CHUNK_SIDE + 1) * (height / CHUNK_SIDE + 1) > sizeOf(index.byChunk);
}

export function isOccupied(index: Spatial, x: number, y: number): boolean {
  const members = membersOf(index.byChunk, chunkOf(x), chunkOf(y));
  for (let pair = 0; pair < members.length; pair += 2) if (members[pair] === cellInChunk(x, y)) return true;
  return false;
}

type Visitor<A extends Id> = (x: number, y: number, id: A) => void;

/** Visits each id in an area, or every id. Those who share a cell come in order of arrival. */
export function visitIds<A extends Id>(index: Spatial<A>, area: Rect | undefined, visit: Visitor<A>): void {
  const visitChunk = (column: number, row: number, members: Members<A>): void => {
    for (let pair = 0; pair < members.length; pair += 2) {
      const cell = members[pair] as number;
      const x = column * CHUNK_SIDE + (cell & (CHUNK_SIDE - 1));
      const y = row * CHUNK_SIDE + (cell >> CHUNK_BITS);
      if (!area || inBounds(area, x - area.x, y - area.y)) visit(x, y, members[pair + 1] as A);
    }
  };
  if (!area || isLargerThanIndex(area, index)) {
    return visitRows(
      index.byChunk,
      (leaf, start) => visitChunk(leaf[start + 1] as number, leaf[start + 2] as number, leaf[start + 3] as Members<A>),
    );
  }
  const lastRow = chunkOf(area.y + (area.height - 1));
  const lastColumn = chunkOf(area.x + (area.width - 1));
  for (let row = chunkOf(area.y); row <= lastRow; row++) {
    for (let column = chunkOf(area.x); column <= lastColumn; column++) {
      visitChunk(column, row, membersOf(index.byChunk, column, row));
    }
  }
}

/** Those in an area, or in the whole index, whose cells pass a test. They come in reading order. */
export function occupantsOf<A extends Id>(
  index: Spatial<A>,
  area?: Rect,
  test: (cell: Point) => boolean = () => true,
): Occupant<A>[] {
  const found: Occupant<A>[] = [];
  visitIds(index, area, (x, y, id) => {
    const occupant = { id, x, y };
    if (test(occupant)) found.push(occupant);
  });
  // The sort is stable, so those who share a cell stay in order of arrival.
  return found.sort(inReadingOrder);
}

/** The cells that `visit` adds, each once and in reading order. */
export function distinctCells(visit: (add: (x: number, y: number) => void) => void): Point[] {
  const cells: Point[] = [];
  visit((x, y) => cells.push({ x, y }));
  return cells.sort(inReadingOrder).filter((cell, index) =>
    index === 0 || inReadingOrder(cells[index - 1], cell) !== 0
  );
}

export function inReadingOrder(a: Point, b: Point): number {
  return a.y - b.y || a.x - b.x;
}
