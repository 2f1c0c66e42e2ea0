// Making and changing an index.
import { checkedPoint } from "../_check.ts";
import type { Point } from "../point.ts";
import { cellInChunk, checkId, checkIndex, chunkOf, findPosition, hashOfChunk, hashOfId } from "./_layout.ts";
import { type Chunk, type Id, type Members, membersOf, type Position, type Spatial } from "./_layout.ts";
import { replace, type Table, tableOf } from "./_table.ts";

/** An id and its cell. */
export interface Entry<A extends Id = Id> {
  /** The id of a monster, an item or anything else. */
  readonly id: A;
  /** The cell that it is on. */
  readonly at: Point;
}

/**
 * The index that holds nothing.
 *
 * ```ts
 * import { Spatial } from "gloam";
 * Spatial.count(Spatial.empty); // => 0
 * ```
 */
export const empty: Spatial<never> = { byId: [], byChunk: [] };

function positionOf<A extends Id>(where: string, id: A, at: Point): Position<A> {
  checkId(where, id);
  const { x, y } = checkedPoint(where, "at", at);
  // JSON would turn an id of -0 into 0, so it is 0 from the start.
  return [hashOfId(id), id === 0 ? 0 as A : id, x, y];
}

/** The members of a chunk without an id or, given a cell, with the id there after all who are on it already. */
function regrouped<A extends Id>(members: Members<A>, id: A, cell: number | undefined): Members<A> {
  const result: (number | A)[] = [];
  for (let pair = 0; pair < members.length; pair += 2) {
    if (cell !== undefined && (members[pair] as number) > cell) {
      result.push(cell, id);
      cell = undefined;
    }
    if (members[pair + 1] !== id) result.push(members[pair], members[pair + 1]);
  }
  if (cell !== undefined) result.push(cell, id);
  return result;
}

/** Takes an id out of the chunk around a position or, if it `arrives`, puts it on that position. */
function editChunk<A extends Id>(chunks: Table<Chunk<A>>, position: Position<A>, arrives: boolean): Table<Chunk<A>> {
  const [, id, x, y] = position;
  const column = chunkOf(x);
  const row = chunkOf(y);
  const hash = hashOfChunk(column, row);
  const members = regrouped(membersOf(chunks, column, row), id, arrives ? cellInChunk(x, y) : undefined);
  return replace<Chunk<A>>(chunks, hash, column, row, members.length > 0 ? [hash, column, row, members] : undefined);
}

function isSameCell([, , x, y]: Position<Id>, [, , otherX, otherY]: Position<Id>): boolean {
  return x === otherX && y === otherY;
}

function isSameChunk([, , x, y]: Position<Id>, [, , otherX, otherY]: Position<Id>): boolean {
  return chunkOf(x) === chunkOf(otherX) && chunkOf(y) === chunkOf(otherY);
}

/**
 * Puts an id on a cell. If the index already holds the id, this moves it.
 *
 * ```ts
 * import { pipe, Spatial } from "gloam";
 * const index = pipe(Spatial.empty, Spatial.place("rat", { x: 1, y: 1 }), Spatial.place("rat", { x: 2, y: 1 }));
 * Spatial.entries(index); // => [{ id: "rat", at: { x: 2, y: 1 } }]
 * ```
 */
export function place<A extends Id>(id: A, at: Point): <B extends Id>(index: Spatial<B>) => Spatial<A | B> {
  const fresh = positionOf("Spatial.place", id, at);
  const [hash] = fresh;
  return <B extends Id>(index: Spatial<B>) => {
    checkIndex("Spatial.place", index);
    const old = findPosition(index, id, hash);
    if (old && isSameCell(old, fresh)) return index;
    let chunks: Table<Chunk<A | B>> = index.byChunk;
    if (old && !isSameChunk(old, fresh)) chunks = editChunk<A | B>(chunks, old, false);
    return {
      byId: replace<Position<A | B>>(index.byId, hash, id, undefined, fresh),
      byChunk: editChunk<A | B>(chunks, fresh, true),
    };
  };
}

/**
 * Takes an id out. If the index does not hold it, nothing changes.
 *
 * ```ts
 * import { pipe, Spatial } from "gloam";
 * pipe(Spatial.empty, Spatial.place("rat", { x: 1, y: 1 }), Spatial.remove("rat")); // => Spatial.empty
 * ```
 */
export function remove(id: Id): <A extends Id>(index: Spatial<A>) => Spatial<A> {
  checkId("Spatial.remove", id);
  const hash = hashOfId(id);
  return (index) => {
    checkIndex("Spatial.remove", index);
    const old = findPosition(index, id, hash);
    if (!old) return index;
    return {
      byId: replace(index.byId, hash, id, undefined, undefined),
      byChunk: editChunk(index.byChunk, old, false),
    };
  };
}

/**
 * An index of many ids at once, as if each were placed in turn. Other fields of the entries are left out.
 *
 * ```ts
 * import { Spatial } from "gloam";
 * const monsters = [{ id: 1, at: { x: 4, y: 2 }, health: 9 }, { id: 2, at: { x: 0, y: 0 }, health: 3 }];
 * Spatial.at({ x: 4, y: 2 })(Spatial.fromEntries(monsters)); // => [1]
 * ```
 */
export function fromEntries<A extends Id>(entries: Iterable<Entry<A>>): Spatial<A> {
  // A Map keeps its keys in order of arrival.
  const positions = new Map<A, Position<A>>();
  for (const entry of entries) {
    const position = positionOf("Spatial.fromEntries", entry?.id, entry?.at);
    const old = positions.get(entry.id);
    if (old && !isSameCell(old, position)) positions.delete(entry.id);
    positions.set(entry.id, position);
  }
  const chunks = new Map<string, [hash: number, column: number, row: number, members: (number | A)[]]>();
  const byCell = [...positions.values()].sort(([, , ax, ay], [, , bx, by]) => ay - by || ax - bx);
  for (const [, id, x, y] of byCell) {
    const [column, row] = [chunkOf(x), chunkOf(y)];
    const key = `${column},${row}`;
    if (!chunks.has(key)) chunks.set(key, [hashOfChunk(column, row), column, row, []]);
    chunks.get(key)![3].push(cellInChunk(x, y), id);
  }
  return { byId: tableOf([...positions.values()]), byChunk: tableOf<Chunk<A>>([...chunks.values()]) };
}
