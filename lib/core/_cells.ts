// A set of cells, in any of the forms that users have one in.
import { boundsOf } from "./_bounds.ts";
import { checkDenseSize, checkedPoint, fail } from "./_check.ts";
import type { Point } from "./_geometry.ts";
import { isGrid } from "./grid/_internal.ts";
import type { Mask } from "./mask/_mask.ts";
import { isSparse, visitCellsIn } from "./mask/_scattered.ts";
import { distinctCells, isOccupied, type Spatial, visitIds } from "./spatial/_layout.ts";

/** Some cells: a list of points, a mask, or the occupied cells of a `Spatial`. */
export type Cells = readonly Point[] | Mask | Spatial;

export function isSpatial(cells: unknown): cells is Spatial {
  return Array.isArray((cells as Spatial | undefined)?.byChunk);
}

function checkedList(where: string, name: string, cells: Cells): Point[] {
  if (!Array.isArray(cells)) fail(where, name, "an array of points, a mask or a Spatial", cells);
  return Array.from(cells, (cell) => checkedPoint(where, `each of ${name}`, cell));
}

/** A checked copy, as a list. A mask or a `Spatial` comes in reading order. */
export function checkedCells(where: string, name: string, cells: Cells): readonly Point[] {
  if (isSpatial(cells)) return distinctCells((add) => visitIds(cells, undefined, add));
  if (!isGrid(cells)) return checkedList(where, name, cells);
  if (!isSparse(cells)) checkDenseSize(where, cells.width, cells.height);
  return distinctCells((add) => visitCellsIn(cells, boundsOf(cells), add));
}

/** Tells whether a cell of the map is one of some cells, without listing a mask or a `Spatial`. A view stays live. */
export function cellTest(where: string, name: string, cells: Cells): (x: number, y: number) => boolean {
  if (isSpatial(cells)) return (x, y) => isOccupied(cells, x, y);
  if (isGrid(cells)) return (x, y) => x < cells.width && y < cells.height && cells.at(x, y);
  const listed = checkedList(where, name, cells);
  return (x, y) => listed.some((cell) => cell.x === x && cell.y === y);
}
