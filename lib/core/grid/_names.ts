// Grids whose cells may be names, which are stored in a short form. Bundles with only booleans and numbers leave it out.
import { GridValue } from "./_value.ts";

/** A larger grid of names is stored with a legend. A smaller one gains little, and stays readable by older releases. */
export const MOST_NAMES_LISTED = 1024;
export const LARGEST_PALETTE = 256;
const LETTERS = 26;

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

export class NameGrid<A> extends GridValue<A> {
  override storedForm(): object {
    const form: { readonly rows?: readonly unknown[] } = super.storedForm();
    return { ...form, ...(form.rows && this.width * this.height > MOST_NAMES_LISTED && legendFields(form.rows)) };
  }
}
