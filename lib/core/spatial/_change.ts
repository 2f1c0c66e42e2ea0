// Making and changing an index.
import { checkedPoint } from "../_check.ts";
import type { Point } from "../point.ts";
import { checkId, checkIndex, chunkOf, findChunk, findOccupant, hashOfChunk, hashOfId } from "./_layout.ts";
import { type Chunk, type Id, inReadingOrder, type Occupant, type Spatial } from "./_layout.ts";
import { replace, type Table, tableOf } from "./_table.ts";

/** An id and its cell. */
export interface Entry<A extends Id = Id> {
  /** Who or what. */
  readonly id: A;
  /** Where. */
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

function occupantOf<A extends Id>(where: string, id: A, at: Point): Occupant<A> {
  checkId(where, id);
  const { x, y } = checkedPoint(where, "at", at);
  // JSON would turn an id of -0 into 0, so it is 0 from the start.
  return { hash: hashOfId(id), id: id === 0 ? 0 as A : id, x, y };
}

function chunkAround<A extends Id>({ x, y }: Point, occupants: readonly Occupant<A>[]): Chunk<A> {
  const [column, row] = [chunkOf(x), chunkOf(y)];
  return { hash: hashOfChunk(column, row), column, row, occupants };
}

/** Changes the occupants of the chunk around a cell. */
function editChunk<A extends Id>(
  chunks: Table<Chunk<A>>,
  cell: Point,
  edit: (occupants: readonly Occupant<A>[]) => readonly Occupant<A>[],
): Table<Chunk<A>> {
  const old = findChunk(chunks, chunkOf(cell.x), chunkOf(cell.y));
  const fresh = chunkAround(cell, edit(old?.occupants ?? []));
  return replace(chunks, fresh.hash, old, fresh.occupants.length > 0 ? fresh : undefined);
}

function without<A extends Id>(occupants: readonly Occupant<A>[], id: Id): Occupant<A>[] {
  return occupants.filter((occupant) => occupant.id !== id);
}

/** Puts a newcomer after all who are already on its cell, in place. */
function admit<A extends Id>(occupants: Occupant<A>[], newcomer: Occupant<A>): Occupant<A>[] {
  let position = occupants.length;
  for (; position > 0 && inReadingOrder(occupants[position - 1], newcomer) > 0; position--) {
    occupants[position] = occupants[position - 1];
  }
  occupants[position] = newcomer;
  return occupants;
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
  const fresh = occupantOf("Spatial.place", id, at);
  return <B extends Id>(index: Spatial<B>) => {
    checkIndex("Spatial.place", index);
    const old = findOccupant(index, id, fresh.hash);
    if (old?.x === fresh.x && old.y === fresh.y) return index;
    let chunks: Table<Chunk<A | B>> = index.byChunk;
    const leavesChunk = old && (chunkOf(old.x) !== chunkOf(fresh.x) || chunkOf(old.y) !== chunkOf(fresh.y));
    if (leavesChunk) chunks = editChunk(chunks, old, (occupants) => without(occupants, id));
    return {
      byId: replace<Occupant<A | B>>(index.byId, fresh.hash, old, fresh),
      byChunk: editChunk(chunks, fresh, (occupants) => admit(without(occupants, id), fresh)),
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
    const old = findOccupant(index, id, hash);
    if (!old) return index;
    return {
      byId: replace(index.byId, hash, old, undefined),
      byChunk: editChunk(index.byChunk, old, (occupants) => without(occupants, id)),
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
  const byId = new Map<A, Occupant<A>>();
  for (const entry of entries) {
    const occupant = occupantOf("Spatial.fromEntries", entry?.id, entry?.at);
    const old = byId.get(occupant.id);
    if (old && inReadingOrder(old, occupant) !== 0) byId.delete(occupant.id);
    byId.set(occupant.id, occupant);
  }
  const groups = new Map<string, Occupant<A>[]>();
  for (const occupant of byId.values()) {
    const key = `${chunkOf(occupant.x)},${chunkOf(occupant.y)}`;
    const group = groups.get(key);
    if (group) group.push(occupant);
    else groups.set(key, [occupant]);
  }
  const chunks = [...groups.values()].map((group) => chunkAround(group[0], group.sort(inReadingOrder)));
  return { byId: tableOf([...byId.values()]), byChunk: tableOf(chunks) };
}
