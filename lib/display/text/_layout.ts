import { checkInteger, checkOneOf, checkText, fail, MAX_SIDE } from "../../core/_check.ts";
import type { Color } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { columnsOf, SPACE } from "./_glyph.ts";
import { advance, BREAK, type Letters, lettersOf, TAB } from "./_letters.ts";
import { type Row, rowsOf, truncated } from "./_rows.ts";
import { type SyntaxOptions, syntaxReader } from "./_syntax.ts";
import { type Look, PLAIN } from "./_tags.ts";

/** Where a row sits in its box. */
export type Align = "left" | "center" | "right";

/** How text is read and arranged in rows. */
export interface LayoutOptions<C = Color> extends SyntaxOptions<C> {
  /** The columns of the box. By default it is as wide as the longest line. */
  readonly width?: number;
  /** The default is "left". */
  readonly align?: Align;
  /** What to do with a line that is wider than the box. The default is "wrap". */
  readonly overflow?: "wrap" | "truncate";
  /** What ends a truncated line. The default is "…". */
  readonly ellipsis?: string;
}

export interface Layout {
  readonly letters: Letters;
  readonly rows: readonly Row[];
  /** The columns of the box. */
  readonly width: number;
  readonly align: Align;
}

export function plainLetters(text: string): Letters {
  return lettersOf({ text, spans: [{ ...PLAIN, end: text.length }] });
}

export function widestOf(rows: readonly Row[]): number {
  return rows.reduce((widest, row) => Math.max(widest, row.columns), 0);
}

function ellipsisLetters(where: string, ellipsis: string): Letters {
  const letters = typeof ellipsis === "string" ? plainLetters(ellipsis) : undefined;
  if (letters && !letters.words.includes(TAB) && !letters.words.includes(BREAK)) return letters;
  return fail(where, "ellipsis", "a string with no tab or line break", ellipsis);
}

/** Checks the options once, and gives the layout of a text. */
export function layoutWith(where: string, options: LayoutOptions<ColorLike>): (text: string) => Layout {
  const { width, align = "left", overflow = "wrap", ellipsis = "…" } = options;
  if (width !== undefined) checkInteger(where, "width", width, 0, MAX_SIDE);
  checkOneOf(where, "align", align, ["left", "center", "right"]);
  checkOneOf(where, "overflow", overflow, ["wrap", "truncate"]);
  const ending = overflow === "truncate" ? ellipsisLetters(where, ellipsis) : undefined;
  const read = syntaxReader(where, options);
  return (text) => {
    checkText(where, "text", text);
    const whole = lettersOf(read(text));
    const letters = ending && width !== undefined ? truncated(whole, width, ending) : whole;
    const rows = rowsOf(letters, width ?? Infinity);
    return { letters, rows, width: width ?? widestOf(rows), align };
  };
}

/** The column at which something `columns` wide starts in a box. */
export function alignedStart(align: Align, columns: number, width: number): number {
  return align === "left" ? 0 : align === "right" ? width - columns : Math.floor((width - columns) / 2);
}

/** Visits the glyphs of a row with their columns in the box. Tabs, and a wide glyph with no room, come as spaces. */
export function visitRow(
  { letters: { words, texts, looks }, width, align }: Layout,
  { start, end, columns }: Row,
  visit: (x: number, word: number, text: string, look: Look) => void,
): void {
  const left = alignedStart(align, columns, width);
  for (let index = start, column = 0; index < end && column < columns; index++) {
    const word = words[index];
    const next = Math.min(column + advance(word, column), columns);
    if (word !== TAB && next - column === columnsOf(word)) visit(left + column, word, texts[index], looks[index]);
    else for (let x = column; x < next; x++) visit(left + x, SPACE, " ", looks[index]);
    column = next;
  }
}
