// A set of cells, in any of the forms that users have one in.
import { checkedPoint, fail } from "./_check.ts";
import type { Point } from "./_geometry.ts";
import { isGrid } from "./grid/_internal.ts";
import { type Mask, points } from "./mask/_mask.ts";
import { isOccupied, type Spatial } from "./spatial/_layout.ts";
import { occupiedCells } from "./spatial/_query.ts";

/** Some cells: a list of points, a mask, or the occupied cells of a `Spatial`. */
export type Cells = readonly Point[] | Mask | Spatial;

export function isSpatial(cells: unknown): cells is Spatial {
  return typeof cells === "object" && cells !== null && "byChunk" in cells;
}

/** A checked copy, as a list. */
export function checkedCells(where: string, name: string, cells: Cells): readonly Point[] {
  if (Array.isArray(cells)) return Array.from(cells, (cell) => checkedPoint(where, `each of ${name}`, cell));
  if (isSpatial(cells)) return occupiedCells(where, cells);
  return isGrid(cells) ? points(cells) : fail(where, name, "an array of points, a mask or a Spatial", cells);
}

/** Tells whether a cell of the map is one of some cells, without listing a mask or a `Spatial`. A view stays live. */
export function cellTest(where: string, name: string, cells: Cells): (x: number, y: number) => boolean {
  if (isSpatial(cells)) return (x, y) => isOccupied(cells, x, y);
  if (isGrid(cells)) return (x, y) => x < cells.width && y < cells.height && cells.at(x, y);
  const listed = checkedCells(where, name, cells);
  return (x, y) => listed.some((cell) => cell.x === x && cell.y === y);
}
