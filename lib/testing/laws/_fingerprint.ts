import { isGrid } from "../../core/grid/_internal.ts";
import { fc } from "../../deps/fast_check.ts";
import { cellsOf } from "../_comparable.ts";

function plain(value: unknown, ancestors: readonly unknown[]): unknown {
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
  if (ancestors.includes(value)) return "a cycle";
  const inner = (part: unknown): unknown => plain(part, [...ancestors, value]);
  if (Array.isArray(value)) return value.map(inner);
  if (value instanceof Map || value instanceof Set) return { [value.constructor.name]: [...value].map(inner) };
  if (value instanceof Date || value instanceof RegExp) return value;
  const fields: Record<string, unknown> = isGrid(value)
    ? { ...value, width: value.width, height: value.height, at: cellsOf(value) }
    : { ...value };
  return Object.fromEntries(Object.keys(fields).sort().map((key) => [key, inner(fields[key])]));
}

/** All that a value holds now, as text. Grids count by their cells, and the order of keys does not count. */
export function fingerprint(value: unknown): string {
  return fc.stringify(plain(value, []));
}

/** The first place where two fingerprints differ, with a little of what is around it. */
export function difference(before: string, after: string): string {
  let index = 0;
  while (index < before.length && before[index] === after[index]) index++;
  const near = (text: string): string => `${index > 40 ? "…" : ""}${text.slice(Math.max(0, index - 40), index + 40)}`;
  return `\n  first: ${near(before)}\n  then:  ${near(after)}\n`;
}
