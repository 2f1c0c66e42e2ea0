// The base of every grid that the library returns. It lets JSON, consoles and test runners see the cells.
// Every bundle carries this file, so it only writes; reading the JSON form back is in formats/codec/_revive.ts.
import { areaOf, boundsOf } from "../_bounds.ts";
import { fail, MAX_DECODED_CELLS, printable } from "../_check.ts";
import type { Rect } from "../_geometry.ts";

/** Anything with a size and a cell at each position. Any object of this shape will do. */
export interface Grid<A> {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** The unchecked, fast read. Call it only with a cell that is on the grid. */
  at(x: number, y: number): A;
}

/** A promise that every cell outside some windows has one value. The windows lie on the grid, and may overlap. */
export interface Extent {
  readonly outside: unknown;
  readonly windows: readonly Rect[];
}

/** Up to this many cells, the JSON form lists them all, so that it does not depend on how the grid is stored. */
export const MOST_CELLS_LISTED = 0x10000;
const SHOWN_COLUMNS = 80;
const SHOWN_ROWS = 50;

function rowsIn<A>(grid: Grid<A>, { x, y, width, height }: Rect): A[][] {
  return Array.from({ length: height }, (_, dy) => Array.from({ length: width }, (_, dx) => grid.at(x + dx, y + dy)));
}

const scalarText = (value: unknown): string => Object.is(value, -0) ? "-0" : String(value);
const flagText = (flag: unknown): string => flag ? "." : "#";

/** A copy of plain data in which undefined, NaN, -0 and the infinities are spelled out. `copies` keeps cycles finite. */
function spelled(value: unknown, copies: Map<unknown, unknown>): unknown {
  const isLost = typeof value === "number" ? !isFinite(value) || Object.is(value, -0) : value === undefined;
  if (isLost) return { $gloam: scalarText(value) };
  if (!Array.isArray(value) && value?.constructor !== Object) return value;
  if (!copies.has(value)) {
    const copy = (Array.isArray(value) ? [...value] : { ...value }) as Record<string, unknown>;
    copies.set(value, copy);
    for (const key in copy) copy[key] = spelled(copy[key], copies);
  }
  return copies.get(value);
}

/** The methods are on the prototype, so `{ ...grid, at }` is a user's own grid and can never show stale cells. */
export class GridValue<A> implements Grid<A> {
  declare readonly width: number;
  declare readonly height: number;
  declare readonly at: (x: number, y: number) => A;

  constructor(width: number, height: number, at: (x: number, y: number) => A) {
    this.width = width;
    this.height = height;
    this.at = at;
  }

  /** Override it to let a vast grid be stored and compared by the part that matters. */
  knownExtent(): Extent | void {}

  /** What is stored beside the cells, such as the terrain of a goal map. */
  storedFields(): object {
    const { width: _width, height: _height, at: _at, ...fields } = this;
    return fields;
  }

  /** A row as it is stored. Booleans and numbers become one line of text, which reads well in a snapshot. */
  storedRow(row: readonly A[]): unknown {
    if (row.every((cell) => typeof cell === "boolean")) return row.map(flagText).join("");
    return row.every((cell) => typeof cell === "number") ? row.map(scalarText).join(" ") : row;
  }

  /** Version 1 of the JSON form, which docs/saves.md describes. */
  toJSON(): object {
    const { width, height } = this;
    const extent = (width || 1) * (height || 1) > MOST_CELLS_LISTED && this.knownExtent();
    const count = extent ? extent.windows.reduce((sum, part) => sum + areaOf(part), 0) : (width || 1) * (height || 1);
    if (count > MAX_DECODED_CELLS) fail("JSON", "a grid", `at most ${MAX_DECODED_CELLS} cells to be stored`, this);
    const rows = (window: Rect): unknown => rowsIn(this, window).map((row) => this.storedRow(row));
    const cells = extent
      ? { outside: extent.outside, windows: extent.windows.map((window) => ({ ...window, rows: rows(window) })) }
      : { rows: rows(boundsOf(this)) };
    const fields = this.storedFields();
    const form = { $gloam: "grid", version: 1, width, height, ...cells, ...(Object.keys(fields)[0] && { fields }) };
    return spelled(form, new Map()) as object;
  }

  /** A cell as a console shows it. */
  cellText(cell: A, inspect: (value: unknown) => string): string {
    if (typeof cell === "boolean") return flagText(cell);
    return typeof cell === "string" ? cell : inspect(cell).replace(/\n */g, " ");
  }

  /** Single characters make a picture. Longer texts make a table. */
  columnWidth(longestText: number): number {
    return longestText > 1 ? longestText + 1 : 1;
  }

  /** Node, Deno and Bun all call this to print a value. A large grid shows its top left corner. */
  [Symbol.for("nodejs.util.inspect.custom")](_depth: number, _options: object, inspect: (value: unknown) => string) {
    const { width, height } = this;
    const corner = { x: 0, y: 0, width: Math.min(width, SHOWN_COLUMNS), height: Math.min(height, SHOWN_ROWS) };
    const rows = rowsIn(this, corner).map((row) => row.map((cell) => printable(this.cellText(cell, inspect))));
    const columnWidth = this.columnWidth(Math.max(...rows.flat().map((text) => text.length)));
    const lines = rows.map((row) => row.map((text) => text.padStart(columnWidth)).join(""));
    return [`Grid ${width}x${height}`, ...lines].join("\n");
  }
}

/** Whether a value has the shape of a grid. */
export function isGrid(value: unknown): value is Grid<unknown> {
  const { width, height, at } = Object(value) as Partial<Grid<unknown>>;
  return typeof value === "object" && typeof at === "function" && Number.isInteger(width) && Number.isInteger(height);
}

/** What a grid promises about its cells outside some windows, if anything. */
export function extentOf(grid: Grid<unknown>): Extent | undefined {
  return grid instanceof GridValue && grid.knownExtent() || undefined;
}
