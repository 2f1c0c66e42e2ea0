import { areaOf } from "../core/_bounds.ts";
import { checkDenseSize } from "../core/_check.ts";
import { type Extent, extentOf, isGrid } from "../core/grid/_internal.ts";
import { type Grid, toRows } from "../core/grid/mod.ts";

/** Above this many cells, a grid that is mostly one value is listed by its other cells. */
const MOST_CELLS_IN_ROWS = 0x1000000;

/** The cells that differ from those outside the windows, each once and in reading order. */
function unusualCells(
  grid: Grid<unknown>,
  { outside, windows }: Extent,
): readonly (readonly [number, number, unknown])[] {
  const cells = new Map<string, readonly [number, number, unknown]>();
  for (const window of windows) {
    checkDenseSize("comparable", window.width, window.height);
    for (let y = window.y; y < window.y + window.height; y++) {
      for (let x = window.x; x < window.x + window.width; x++) {
        const value = grid.at(x, y);
        if (!Object.is(value, outside)) cells.set(`${x},${y}`, [x, y, value]);
      }
    }
  }
  return [...cells.values()].sort((a, b) => a[1] - b[1] || a[0] - b[0]);
}

/** A grid's size and cells as plain data, which does not depend on how the grid is stored. */
export function cellsOf(grid: Grid<unknown>): object {
  const { width, height } = grid;
  const extent = areaOf(grid) > MOST_CELLS_IN_ROWS ? extentOf(grid) : undefined;
  if (extent) return { width, height, outside: extent.outside, cells: unusualCells(grid, extent) };
  checkDenseSize("comparable", width, height);
  return { width, height, rows: toRows(grid) };
}

function convert(value: unknown, copies: Map<unknown, unknown>): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (copies.has(value)) return copies.get(value);
  // Each copy is noted before it is filled, so that a cycle stays a cycle.
  const noted = <C>(copy: C): C => (copies.set(value, copy), copy);
  const type = isGrid(value) ? "[object Object]" : Object.prototype.toString.call(value);
  if (type === "[object Map]") {
    const copy = noted(new Map());
    for (const [key, part] of value as Map<unknown, unknown>) copy.set(convert(key, copies), convert(part, copies));
    return copy;
  }
  if (type === "[object Set]") {
    const copy = noted(new Set());
    for (const item of value as Set<unknown>) copy.add(convert(item, copies));
    return copy;
  }
  if (type !== "[object Object]" && !Array.isArray(value)) return value;
  const prototype = isGrid(value) ? Object.prototype : Object.getPrototypeOf(value);
  const copy = noted(Array.isArray(value) ? new Array(value.length) : Object.create(prototype));
  const fields = (isGrid(value) ? cellsOf(value) : { ...value }) as Record<PropertyKey, unknown>;
  for (const key of Reflect.ownKeys(fields)) {
    const part = convert(fields[key], copies);
    Object.defineProperty(copy, key, { value: part, enumerable: true, writable: true, configurable: true });
  }
  return copy;
}

/**
 * A copy of a value in which every grid is replaced by `{ width, height, rows }`. Use it where equality cannot be
 * extended, as in `node:assert`. Throws a RangeError for a view of more than 2^26 cells. A mask may be of any size.
 *
 * ```ts
 * import { deepStrictEqual } from "node:assert";
 * import { Grid } from "gloam";
 * import { comparable } from "gloam/compare";
 * const state = { map: Grid.view(2, 1, (x) => x) };
 * deepStrictEqual(comparable(state), comparable({ map: Grid.fromRows([[0, 1]]) }));
 * comparable(state); // => { map: { width: 2, height: 1, rows: [[0, 1]] } }
 * ```
 */
export function comparable(value: unknown): unknown {
  return convert(value, new Map());
}
