// Reading an index by id, by cell, or as a whole.
import { checkedPoint, checkSize } from "../_check.ts";
import { none, type Option, some } from "../_result.ts";
import { fromPoints, type Mask } from "../mask/_mask.ts";
import type { Point } from "../point.ts";
import type { Size } from "../rect.ts";
import type { Entry } from "./_change.ts";
import { cellInChunk, checkId, checkIndex, chunkOf, findPosition, hashOfId } from "./_layout.ts";
import { distinctCells, type Id, membersOf, occupantsOf, type Spatial, visitIds } from "./_layout.ts";
import { sizeOf } from "./_table.ts";

function occupiedCells(where: string, index: Spatial): Point[] {
  checkIndex(where, index);
  return distinctCells((add) => visitIds(index, undefined, add));
}

/**
 * The ids on a cell, in the order in which they arrived there.
 *
 * ```ts
 * import { pipe, Spatial } from "gloam";
 * const cell = { x: -3, y: 7 };
 * pipe(Spatial.empty, Spatial.place("gold", cell), Spatial.place("rat", cell), Spatial.at(cell)); // => ["gold", "rat"]
 * ```
 */
export function at(point: Point): <A extends Id>(index: Spatial<A>) => readonly A[] {
  const { x, y } = checkedPoint("Spatial.at", "point", point);
  const cell = cellInChunk(x, y);
  return <A extends Id>(index: Spatial<A>) => {
    checkIndex("Spatial.at", index);
    const ids: A[] = [];
    const members = membersOf(index.byChunk, chunkOf(x), chunkOf(y));
    for (let pair = 0; pair < members.length; pair += 2) {
      if (members[pair] === cell) ids.push(members[pair + 1] as A);
    }
    return ids;
  };
}

/**
 * The cell of an id, or None if the index does not hold it.
 *
 * ```ts
 * import { pipe, Spatial } from "gloam";
 * const index = pipe(Spatial.empty, Spatial.place("rat", { x: 1, y: 2 }));
 * Spatial.locate("rat")(index); // => { _tag: "Some", value: { x: 1, y: 2 } }
 * ```
 */
export function locate(id: Id): (index: Spatial) => Option<Point> {
  checkId("Spatial.locate", id);
  const hash = hashOfId(id);
  return (index) => {
    checkIndex("Spatial.locate", index);
    const position = findPosition(index, id, hash);
    if (!position) return none;
    const [, , x, y] = position;
    return some({ x, y });
  };
}

/**
 * How many ids an index holds.
 *
 * ```ts
 * import { pipe, Spatial } from "gloam";
 * pipe(Spatial.empty, Spatial.place("rat", { x: 1, y: 2 }), Spatial.count); // => 1
 * ```
 */
export function count(index: Spatial): number {
  checkIndex("Spatial.count", index);
  return sizeOf(index.byId);
}

/**
 * Every id with its cell, in reading order.
 *
 * ```ts
 * import { pipe, Spatial } from "gloam";
 * pipe(Spatial.empty, Spatial.place(7, { x: 1, y: 2 }), Spatial.entries); // => [{ id: 7, at: { x: 1, y: 2 } }]
 * ```
 */
export function entries<A extends Id>(index: Spatial<A>): readonly Entry<A>[] {
  checkIndex("Spatial.entries", index);
  return occupantsOf(index).map(({ id, x, y }) => ({ id, at: { x, y } }));
}

/**
 * The occupied cells in reading order, each once.
 *
 * ```ts
 * import { pipe, Spatial } from "gloam";
 * const cell = { x: 1, y: 2 };
 * pipe(Spatial.empty, Spatial.place("gold", cell), Spatial.place("rat", cell), Spatial.points); // => [cell]
 * ```
 */
export function points(index: Spatial): readonly Point[] {
  return occupiedCells("Spatial.points", index);
}

/**
 * The occupied cells as a mask of a grid's size. Cells off that grid are left out.
 *
 * ```ts
 * import { Grid, pipe, Spatial } from "gloam";
 * const index = pipe(Spatial.empty, Spatial.place("rat", { x: 1, y: 0 }));
 * pipe(index, Spatial.toMask({ width: 3, height: 1 }), Grid.toRows); // => [[false, true, false]]
 * ```
 */
export function toMask(size: Size): (index: Spatial) => Mask {
  const { width, height } = size;
  checkSize("Spatial.toMask", width, height);
  return (index) => fromPoints({ width, height })(occupiedCells("Spatial.toMask", index));
}
