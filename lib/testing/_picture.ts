import { printable } from "../core/_check.ts";
import type { Grid } from "../core/grid/mod.ts";
import type { Point } from "../core/point.ts";
import { fc } from "../deps/fast_check.ts";

function symbolOf(value: unknown): string {
  if (typeof value === "boolean") return value ? "." : "#";
  return printable(typeof value === "number" ? String(value) : fc.stringify(value));
}

/** A grid as lines of text, in which the points are A, B, C and so on. */
export function picture(grid: Grid<unknown>, points: readonly Point[] = []): string {
  const letter = (index: number): string => String.fromCharCode(65 + index);
  const rows = Array.from({ length: grid.height }, (_, y) =>
    Array.from({ length: grid.width }, (_, x) => {
      const value = grid.at(x, y);
      const mark = points.findIndex((point) => point.x === x && point.y === y);
      return mark < 0 ? symbolOf(value) : letter(mark) + (value === true ? "" : `:${symbolOf(value)}`);
    }));
  const longest = rows.flat().reduce((most, text) => Math.max(most, text.length), 1);
  const places = points.map(({ x, y }, index) => `, ${letter(index)} at (${x}, ${y})`).join("");
  const lines = rows.map((row) => `  ${row.map((text) => text.padStart(longest)).join(" ")}\n`);
  return `\n${grid.width}x${grid.height}${places}\n${lines.join("")}`;
}

/** Makes fast-check print a freshly made value in this way. */
export function printedAs<A extends object>(value: A, print: () => string): A {
  return Object.defineProperty(value, fc.toStringMethod, { value: print });
}
