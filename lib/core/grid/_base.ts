// What lets JSON, consoles and test runners see the cells of a grid. Even the smallest bundle carries this file, so it
// knows only booleans, which is enough for a field of view. _value.ts extends it to cells of any kind, and
// formats/codec/_revive.ts reads the JSON form back.
import { areaOf, boundsOf } from "../_bounds.ts";
import { fail, MAX_DECODED_CELLS } from "../_check.ts";
import type { Rect } from "../_geometry.ts";
import { standIn } from "../_storable.ts";
import type { Extent, Grid, Storage } from "./_types.ts";

/** Up to this many cells, the JSON form lists them all, so that it does not depend on how the grid is stored. */
export const MOST_CELLS_LISTED = 0x10000;
export const SHOWN_COLUMNS = 120;
const SHOWN_ROWS = 50;

function rowsIn<A>(grid: Grid<A>, { x, y, width, height }: Rect): A[][] {
  return Array.from({ length: height }, (_, dy) => Array.from({ length: width }, (_, dx) => grid.at(x + dx, y + dy)));
}

export const flagText = (flag: unknown): string => flag ? "." : "#";

/**
 * The methods are on the prototype and the storage is a private field. So `{ ...grid, at }` is a user's own grid: it
 * takes no fast path, and can never be stored with stale cells.
 */
export class BaseGrid<A> implements Grid<A> {
  readonly #storage: Storage | undefined;
  declare readonly width: number;
  declare readonly height: number;
  declare readonly at: (x: number, y: number) => A;

  constructor(width: number, height: number, at: (x: number, y: number) => A, storage?: Storage) {
    this.#storage = storage;
    this.width = width;
    this.height = height;
    this.at = at;
  }

  static storageOf(grid: Grid<unknown>): Storage | undefined {
    return #storage in grid ? grid.#storage : undefined;
  }

  /** What is stored beside the cells, such as the terrain of a goal map. */
  storedFields(): object {
    const { width: _width, height: _height, at: _at, ...fields } = this;
    return fields;
  }

  /** A row as it is stored: one line of text, which reads well in a snapshot. */
  storedRow(row: readonly A[]): unknown {
    return row.map(flagText).join("");
  }

  /** Version 1 of the JSON form, which docs/stored-forms.md describes. */
  storedForm(): object {
    const { width, height } = this;
    const size = (width || 1) * (height || 1);
    const { outside, windows } = size > MOST_CELLS_LISTED && extentOf(this) || {};
    if ((windows ? windows.reduce((sum, window) => sum + areaOf(window), 0) : size) > MAX_DECODED_CELLS) {
      fail("JSON", "a grid", `at most ${MAX_DECODED_CELLS} cells to be stored`, this);
    }
    const rows = (window: Rect): unknown => rowsIn(this, window).map((row) => this.storedRow(row));
    const cells = windows
      ? { outside, windows: windows.map((window) => ({ ...window, rows: rows(window) })) }
      : { rows: rows(boundsOf(this)) };
    const fields = this.storedFields();
    return { $gloam: "grid", version: 1, width, height, ...cells, ...(Object.keys(fields).length > 0 && { fields }) };
  }

  toJSON(): object {
    return standIn(this, () => this.storedForm());
  }

  /** The lines that a console shows for the top left corner. A line that is cut short ends in "…". */
  shownRows(rows: readonly (readonly A[])[]): readonly string[] {
    return rows.map((row) => this.storedRow(row) + (row.length < this.width ? "…" : ""));
  }

  /** Node, Deno and Bun all call this to print a value. */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return this.toString();
  }

  /** fast-check calls this to print a counterexample. */
  toString(): string {
    const { width, height } = this;
    const rows = rowsIn(this, {
      x: 0,
      y: 0,
      width: Math.min(width, SHOWN_COLUMNS),
      height: Math.min(height, SHOWN_ROWS),
    });
    return [`Grid ${width}x${height}`, ...this.shownRows(rows)].join("\n") + (height > SHOWN_ROWS ? "\n…" : "");
  }
}

export function storageOf(grid: Grid<unknown>): Storage | undefined {
  return BaseGrid.storageOf(grid);
}

/** What a grid promises about its cells outside some windows. It lets a vast grid be stored and compared. */
export function extentOf(grid: Grid<unknown>): Extent | undefined {
  const storage = storageOf(grid);
  return storage?.kind === "window" ? { outside: false, windows: [storage.window] } : storage?.extent;
}
