import type { Show } from "../../deps/types.ts";
import { checkDenseSize, checkInteger, checkOneOf, fail, MAX_DECODED_CELLS, quote } from "../_check.ts";
import { type DecodeError, type Either, left, right } from "../_result.ts";
import { collect } from "./_read.ts";
import type { Grid } from "./_storage.ts";

/** The value that each character of a picture stands for. A key is one code point. */
export type Legend<A> = Readonly<Record<string, A>>;

interface Row {
  readonly text: string;
  /** Where the row starts in the whole text, counted from 1. */
  readonly line: number;
  readonly column: number;
}

const MAX_LINES = 0x100000;

/** The lines of a picture, without the margin around it. Spaces are margin unless they have a meaning. */
function rowsOf(lines: readonly string[], spacesCount: boolean): readonly Row[] {
  const rows = lines.map((line, index): Row => ({
    text: spacesCount ? line : line.trim(),
    line: index + 1,
    column: spacesCount ? 1 : line.length - line.trimStart().length + 1,
  }));
  while (rows.at(-1)?.text === "") rows.pop();
  return rows.slice(Math.max(0, rows.findIndex((row) => row.text !== "")));
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let index = 0; index < text.length; count++) index += text.codePointAt(index)! > 0xffff ? 2 : 1;
  return count;
}

/**
 * Reads a picture in which each character is a cell. A byte-order mark, any line ending and blank lines around the
 * picture are ignored; so are indentation and trailing spaces, unless the legend gives the space a meaning.
 *
 * ```ts
 * import { Grid } from "gloam";
 * const parsed = Grid.parse({ "#": false, ".": true })(`
 *   ###
 *   #.
 * `);
 * parsed._tag === "Left" && parsed.left.message; // => "line 3: row 2 has 2 cells, but the first row has 3"
 * ```
 */
export function parse<A>(legend: Legend<A>): (text: string) => Either<DecodeError, Grid<A>> {
  const meanings = new Map(Object.entries(legend));
  for (const key of meanings.keys()) {
    if ([...key].length !== 1) fail("Grid.parse", "each key of the legend", "one character", key);
  }
  return (text) => {
    const lines = text.replace(/^\ufeff/, "").split(/\r\n|\r|\n/, MAX_LINES + 1);
    if (lines.length > MAX_LINES) return left({ message: `the text has more than ${MAX_LINES} lines` });
    const rows = rowsOf(lines, meanings.has(" "));
    const width = countCodePoints(rows[0]?.text ?? "");
    if (width * rows.length > MAX_DECODED_CELLS) {
      return left({ message: `a map of ${width}x${rows.length} has more than ${MAX_DECODED_CELLS} cells` });
    }
    const cells: A[] = [];
    for (const [y, { text, line, column: start }] of rows.entries()) {
      let x = 0;
      for (const character of text) {
        if (!meanings.has(character)) {
          const column = start + x;
          const known = [...meanings.keys()].map(quote).join(", ");
          const message = `line ${line}, column ${column}: expected one of ${known}, but found ${quote(character)}`;
          return left({ message, line, column });
        }
        if (x++ < width) cells.push(meanings.get(character) as A);
      }
      if (x !== width) {
        return left({ message: `line ${line}: row ${y + 1} has ${x} cells, but the first row has ${width}`, line });
      }
    }
    return right(collect("Grid.parse", width, rows.length, (x, y) => cells[y * width + x]));
  };
}

/** How a grid is written as text. */
export interface FormatOptions<A> {
  /** The text of a cell. The default is `String`. */
  readonly cell?: (value: A, x: number, y: number) => string;
  /** Shorter texts are padded with spaces to this length. The default is 0. */
  readonly fieldWidth?: number;
  /** Which side of its field a text keeps to. The default is "right". */
  readonly align?: "left" | "right";
  /** What stands between the cells of a row. The default is nothing. */
  readonly separator?: string;
}

/**
 * Writes a grid as lines of text, with no line break after the last.
 *
 * ```ts
 * import { Grid, pipe } from "gloam";
 * pipe(Grid.fromRows([[1, 20], [300, 4]]), Grid.format({ fieldWidth: 4 })); // => "   1  20\n 300   4"
 * ```
 */
export function format<A>(options: FormatOptions<A> = {}): (grid: Grid<A>) => string {
  const { cell = (value: A): string => String(value), fieldWidth = 0, align = "right", separator = "" } = options;
  checkInteger("Grid.format", "fieldWidth", fieldWidth, 0, 1000);
  checkOneOf("Grid.format", "align", align, ["left", "right"]);
  const pad = (text: string): string => align === "left" ? text.padEnd(fieldWidth) : text.padStart(fieldWidth);
  return (grid) => {
    checkDenseSize("Grid.format", grid.width, grid.height);
    const row = (_: unknown, y: number): string =>
      Array.from({ length: grid.width }, (_, x) => pad(cell(grid.at(x, y), x, y))).join(separator);
    return Array.from({ length: grid.height }, row).join("\n");
  };
}

/**
 * Shows a grid as a table whose columns line up.
 *
 * ```ts
 * import { Grid } from "gloam";
 * Grid.getShow().show(Grid.fromRows([[1, 20], [3, 4]])); // => " 1 20\n 3  4"
 * ```
 */
export function getShow<A>(cell: Show<A> = { show: String }): Show<Grid<A>> {
  return {
    show: (grid) => {
      let longest = 0;
      const texts = collect("Grid.getShow", grid.width, grid.height, (x, y) => {
        const text = cell.show(grid.at(x, y));
        longest = Math.max(longest, text.length);
        return text;
      });
      return format<string>({ cell: (text) => text.padStart(longest), separator: " " })(texts);
    },
  };
}
