// The base of every grid that the library returns, whatever its cells are.
import { printable } from "../_check.ts";
import { BaseGrid, flagText, SHOWN_COLUMNS } from "./_base.ts";
import type { Extent, Grid } from "./_types.ts";

export type { Extent, Grid };

const SHOWN_DIGITS = 4;
const LONGEST_CELL = 40;
const DEEPEST_SHOWN = 2;

const scalarText = (value: unknown): string => Object.is(value, -0) ? "-0" : String(value);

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

/** A value on one short line. */
function briefText(value: unknown, depth: number): string {
  if (typeof value === "number") return scalarText(value % 1 ? +value.toPrecision(SHOWN_DIGITS) : value);
  if (typeof value !== "object" || value === null) return String(value);
  if (isGrid(value)) return `[Grid ${value.width}x${value.height}]`;
  if (depth === DEEPEST_SHOWN) return "…";
  const isList = Symbol.iterator in value;
  const entries = Object.entries(isList ? [...value as Iterable<unknown>] : value).slice(0, LONGEST_CELL);
  const parts = entries.map(([key, part]) => (isList ? "" : `${key}:`) + briefText(part, depth + 1));
  return isList ? `[${parts}]` : `{${parts}}`;
}

export class GridValue<A> extends BaseGrid<A> {
  override storedRow(row: readonly A[]): unknown {
    if (row.every((cell) => typeof cell === "boolean")) return super.storedRow(row);
    return row.every((cell) => typeof cell === "number") ? row.map(scalarText).join(" ") : row;
  }

  override toJSON(): object {
    return spelled(super.toJSON(), new Map()) as object;
  }

  /** A cell as a console shows it. */
  cellText(cell: A): string {
    return typeof cell === "boolean" ? flagText(cell) : briefText(cell, 0);
  }

  /** Single characters make a picture. Longer texts make a table. */
  override shownRows(rows: readonly (readonly A[])[]): readonly string[] {
    const shorten = (text: string): string => text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
    const texts = rows.map((row) => row.map((cell) => shorten(printable(this.cellText(cell)))));
    const longest = Math.max(...texts.flat().map((text) => text.length));
    const columnWidth = longest > 1 ? longest + 1 : 1;
    const columns = Math.floor(SHOWN_COLUMNS / columnWidth);
    const lineOf = (row: readonly string[]): string => row.map((text) => text.padStart(columnWidth)).join("");
    return texts.map((row) => lineOf(row.slice(0, columns)) + (columns < this.width ? "…" : ""));
  }
}

/** Whether a value has the shape of a grid. */
export function isGrid(value: unknown): value is Grid<unknown> {
  const { width, height, at } = Object(value) as Partial<Grid<unknown>>;
  return typeof value === "object" && typeof at === "function" && Number.isInteger(width) && Number.isInteger(height);
}

/** What a grid promises about its cells outside some windows, if anything. */
export function extentOf(grid: Grid<unknown>): Extent | undefined {
  return grid instanceof BaseGrid ? grid.knownExtent() : undefined;
}
