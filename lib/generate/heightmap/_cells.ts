// How every operation reads its input and hands over its result. One NaN would spread through a whole pipeline, so
// it is refused where it first appears.
import { checkFinite, fail } from "../../core/_check.ts";
import { numberGrid, readNumbers } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";

/** An elevation for each cell. Any grid of finite numbers will do. */
export type Heightmap = Grid<number>;

/** The elevations from `min` to `max`, both included. */
export interface Band {
  /** Absent means no lower limit. */
  readonly min?: number;
  /** Absent means no upper limit. */
  readonly max?: number;
}

/** The most cell visits that one call may ask for: some seconds of work. */
const MOST_VISITS = 0x80000000;

export function checkWork(where: string, name: string, visits: number): void {
  if (visits > MOST_VISITS) fail(where, name, `at most ${MOST_VISITS}`, visits);
}

export function limitsOf(where: string, band: Band): Required<Band> {
  if (typeof band !== "object") fail(where, "the limits", "an object with min and max", band);
  const { min = -Infinity, max = Infinity } = band;
  if (!(min <= Infinity)) fail(where, "min", "a number", min);
  if (!(max >= min)) fail(where, "max", `at least min (${min})`, max);
  return { min, max };
}

function checkCells(where: string, name: string, width: number, cells: Float64Array): Float64Array {
  for (let index = 0; index < cells.length; index++) {
    if (Number.isFinite(cells[index])) continue;
    checkFinite(where, `${name} at (${index % width}, ${Math.floor(index / width)})`, cells[index]);
  }
  return cells;
}

/** Every cell. The array may be the grid's own: `slice` it before writing. */
export function readHeights(where: string, map: Heightmap, name = "the cell"): Float64Array {
  return checkCells(where, name, map?.width, readNumbers(where, map));
}

/** One cell, or the nearest if (x, y) is off the map. */
export function heightNear(where: string, map: Heightmap, x: number, y: number): number {
  if (!(map.width > 0 && map.height > 0)) fail(where, "the heightmap", "at least 1x1", map);
  const column = Math.min(Math.max(x, 0), map.width - 1);
  const row = Math.min(Math.max(y, 0), map.height - 1);
  const height = map.at(column, row);
  if (!Number.isFinite(height)) checkFinite(where, `the cell at (${column}, ${row})`, height);
  return height;
}

/** Takes ownership of the cells of a result. */
export function finished(where: string, size: Size, cells: Float64Array): Heightmap {
  return numberGrid(size.width, size.height, checkCells(where, "the result", size.width, cells));
}

/** The heightmap that `change` makes of a copy of the cells. */
export function changed(where: string, map: Heightmap, change: (cells: Float64Array) => void): Heightmap {
  const cells = readHeights(where, map).slice();
  change(cells);
  return finished(where, map, cells);
}
