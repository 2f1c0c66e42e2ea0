// The printed and stored forms of grids, whatever their cells are, and the one walk over a state that JSON is to hold.
import { printable } from "../_check.ts";
import { classOf, objectForm, scalarForm, scalarText, standIn } from "../_storable.ts";
import { type Color, hexText } from "../color/_color.ts";
import { BaseGrid, flagText, SHOWN_COLUMNS } from "./_base.ts";
import type { Grid } from "./_types.ts";

/** A larger grid of names is stored with a legend. A smaller one gains little, and stays readable by older releases. */
export const MOST_NAMES_LISTED = 1024;
export const LARGEST_PALETTE = 256;
const LETTERS = 26;
const SHOWN_DIGITS = 4;
const LONGEST_CELL = 40;
const DEEPEST_SHOWN = 2;

/** Converts the part of a state that is under `key`. `convert` does the work, so a guard need only refuse. */
export type Guard = (key: string, value: unknown, convert: (value: unknown) => unknown) => unknown;

/**
 * A copy of a state, with what JSON would lose spelled out for `Codec.revive`. Each object is converted once, so what
 * was shared stays shared, and a cycle stays a cycle. What has no form is left as it is.
 */
export function spelled(state: unknown, guard: Guard = (_, value, convert) => convert(value)): unknown {
  const copies = new Map<unknown, unknown>();
  const convert = (value: unknown): unknown => {
    if (typeof value !== "object" || value === null) return scalarForm(value);
    if (!copies.has(value)) {
      const copy = shallowForm(value) as Record<string, unknown> | undefined;
      copies.set(value, copy ?? value);
      if (copy) { for (const key of Object.keys(copy)) copy[key] = guard(key, copy[key], convert); }
    }
    return copies.get(value);
  };
  return guard("", state, convert);
}

/** A fresh object with the parts of a value that JSON must keep, or undefined if JSON is left to write the value. */
function shallowForm(value: object): object | undefined {
  if (Array.isArray(value)) return [...value];
  if (isGrid(value)) return gridForm(value);
  const isRecord = classOf(value) === "Object" && typeof (value as GridValue<unknown>).toJSON !== "function";
  return objectForm(value) ?? (isRecord ? Object.fromEntries(Object.entries(value)) : undefined);
}

/** The JSON form of any grid, with its cells as they are. A user's own grid is stored as a view with its fields. */
function gridForm(grid: Grid<unknown>): object {
  if (grid instanceof BaseGrid) return grid.storedForm();
  const { width: _width, height: _height, at: _at, ...fields } = grid;
  return gridForm(Object.assign(new GridValue(grid.width, grid.height, (x, y) => grid.at(x, y)), fields));
}

/** A value on one short line. */
function briefText(value: unknown, depth: number): string {
  // The word would make every column of a goal map twice as wide.
  if (value === Infinity) return "∞";
  if (typeof value === "number") return scalarText(value % 1 ? +value.toPrecision(SHOWN_DIGITS) : value);
  if (typeof value !== "object" || value === null) return String(value);
  if (isGrid(value)) return `[Grid ${value.width}x${value.height}]`;
  if (depth === DEEPEST_SHOWN) return "…";
  // Any other iterable may be endless, or be used up by a reading.
  const isList = /^(Map|Set|\w*Array)$/.test(classOf(value));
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
    return standIn(this, () => spelled(this) as object);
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

/** Grids of these are stored with a palette. A map of what the player remembers has names and gaps. */
export function isName(value: unknown): boolean {
  return typeof value === "string" || value === undefined || value === null;
}

/** Version 2 of the JSON form has a letter for each name: "a" to "z", and then from "À" on. */
function legendFields(rows: readonly unknown[]): object | undefined {
  const letters = new Map<unknown, string>();
  for (const row of rows) {
    if (!Array.isArray(row)) return undefined;
    for (const cell of row) {
      if (letters.has(cell)) continue;
      const { size } = letters;
      if (!isName(cell) || size === LARGEST_PALETTE) return undefined;
      letters.set(cell, String.fromCharCode(size < LETTERS ? 0x61 + size : 0xc0 + size - LETTERS));
    }
  }
  return {
    version: 2,
    rows: (rows as unknown[][]).map((row) => row.map((cell) => letters.get(cell)).join("")),
    legend: Object.fromEntries([...letters].map(([name, letter]) => [letter, name])),
  };
}

/** A grid whose cells may be names, which it stores in a short form. Bundles with only numbers leave it out. */
export class NameGrid<A> extends GridValue<A> {
  override storedForm(): object {
    const form: { readonly rows?: readonly unknown[] } = super.storedForm();
    return { ...form, ...(form.rows && this.width * this.height > MOST_NAMES_LISTED && legendFields(form.rows)) };
  }
}

/** A grid of valid colours, such as an image. It is stored and shown as hexadecimal colours. */
export class ColorGrid extends GridValue<Color> {
  override storedRow(row: readonly Color[]): unknown {
    return row.map(hexText).join(" ");
  }

  override cellText(color: Color): string {
    return hexText(color);
  }
}

/** Whether a value has the shape of a grid. */
export function isGrid(value: unknown): value is Grid<unknown> {
  const { width, height, at } = Object(value) as Partial<Grid<unknown>>;
  return typeof value === "object" && typeof at === "function" && Number.isInteger(width) && Number.isInteger(height);
}
