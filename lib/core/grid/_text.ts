import type { Show } from "../../deps/types.ts";
import { checkDenseSize, checkInteger, checkOneOf, checkText } from "../_check.ts";
import { attempt } from "../_refusal.ts";
import type { DecodeError, Either } from "../_result.ts";
import { gridOfPicture, readPicture, symbolsOf } from "./_picture.ts";
import { collect } from "./_read.ts";
import type { Grid } from "./_storage.ts";

/** The value that each character of a picture stands for. A key is one code point. */
export type Legend<A> = Readonly<Record<string, A>>;

/**
 * Reads a picture in which each character is a cell. A byte-order mark, any line ending and blank lines around the
 * picture are ignored. So are trailing spaces and the indentation that all rows share, and a row that is indented further
 * is an error. If the legend has the space, every space is a cell instead, and short rows are filled up with spaces.
 * A picture has at most 2^24 cells and 2^20 lines.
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
  const symbols = symbolsOf("Grid.parse", legend);
  const values = Object.values(legend);
  return (text) => {
    checkText("Grid.parse", "the text", text);
    return attempt(() => gridOfPicture("Grid.parse", readPicture(text, { symbols }), values));
  };
}

/** How a grid is written as text. */
export interface FormatOptions<A> {
  /** The text of a cell. The default is `String`. */
  readonly cell?: (value: A, x: number, y: number) => string;
  /** Shorter texts are padded with spaces to this length. The default is 0. */
  readonly fieldWidth?: number;
  /** Whether a cell's text is aligned to the left or the right of its field. The default is "right". */
  readonly align?: "left" | "right";
  /** What stands between the cells of a row. The default is nothing. */
  readonly separator?: string;
  /** What stands between the rows. The default is a line break. */
  readonly rowSeparator?: string;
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
  const { rowSeparator = "\n" } = options;
  checkInteger("Grid.format", "fieldWidth", fieldWidth, 0, 1000);
  checkOneOf("Grid.format", "align", align, ["left", "right"]);
  const pad = (text: string): string => align === "left" ? text.padEnd(fieldWidth) : text.padStart(fieldWidth);
  return (grid) => {
    checkDenseSize("Grid.format", grid.width, grid.height);
    const row = (_: unknown, y: number): string =>
      Array.from({ length: grid.width }, (_, x) => pad(cell(grid.at(x, y), x, y))).join(separator);
    return Array.from({ length: grid.height }, row).join(rowSeparator);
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
