import { collectGraphemes } from "../../deps/unicode_segmenter.ts";
import { checkInteger, checkText, MAX_SIDE } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import type { Color } from "../../core/color/_color.ts";
import { type LayoutOptions, layoutWith, plainLetters, widestOf } from "./_layout.ts";
import { isPrintableAsciiText } from "./_letters.ts";
import { writeRows } from "./_marked_rows.ts";
import { rowsOf } from "./_rows.ts";
import { copySyntax, type SyntaxOptions } from "./_syntax.ts";

/**
 * Splits text into extended grapheme clusters, by Unicode 17. A cluster is what a reader sees as one character.
 *
 * ```ts
 * import { Text } from "gloam";
 * Text.graphemes("e\u0301🇯🇵\r\n"); // => ["e\u0301", "🇯🇵", "\r\n"]
 * ```
 */
export function graphemes(text: string): readonly string[] {
  checkText("Text.graphemes", "text", text);
  return collectGraphemes(text);
}

/**
 * Returns the number of columns that plain text takes in a terminal. For several lines, it is that of the widest.
 *
 * Emoji and East Asian wide and fullwidth characters take 2, and others 1, those of ambiguous width too. A cluster
 * takes the sum of its spacing characters, but at most 2. Control characters and marks with no base take none, and a
 * tab reaches the next multiple of 4. LF, CRLF, CR and U+2028 end a line, and U+2029 also leaves an empty one.
 *
 * ```ts
 * import { Text } from "gloam";
 * ["orc", "龍", "👩‍🚀", "e\u0301", "a\tb"].map(Text.width); // => [3, 2, 2, 1, 5]
 * ```
 */
export function width(text: string): number {
  checkText("Text.width", "text", text);
  return isPrintableAsciiText(text) ? text.length : widestOf(rowsOf(plainLetters(text), Infinity));
}

/**
 * Returns the size of text once it is laid out: the columns of the widest row, and the number of rows.
 *
 * ```ts
 * import { Text } from "gloam";
 * Text.measure({ width: 10, markdown: true })("a **rusty** dagger"); // => { width: 7, height: 2 }
 * ```
 */
export function measure(options: LayoutOptions<ColorLike> = {}): (text: string) => Size {
  const layOut = layoutWith("Text.measure", options);
  return (text) => {
    const { rows } = layOut(text);
    return { width: widestOf(rows), height: rows.length };
  };
}

/** How text is wrapped. */
export interface WrapOptions<C = Color> extends SyntaxOptions<C> {
  /** The most columns that a row may take. */
  readonly width: number;
}

function rowWriter(where: string, options: WrapOptions<ColorLike>, cut: LayoutOptions): (text: string) => string[] {
  checkInteger(where, "width", options?.width, 0, MAX_SIDE);
  const syntax = copySyntax(where, options);
  const layOut = layoutWith(where, { ...syntax, ...cut, width: options.width });
  return (text) => writeRows(where, syntax, text, layOut(text));
}

/**
 * Splits text into rows of at most `width` columns: the rows that `Draw.text` draws and {@link measure} counts. Tabs
 * become spaces, and control characters are dropped. With `markup`, `markdown` or `colorControls`, marks take no room,
 * and each row opens and closes its own, so it can be drawn alone with the same options.
 *
 * A row does not end at a no-break space, or after a dash that begins a word. A word that is longer than the row is
 * cut, but a signed number stays whole if it fits in one. Spaces after the end of a row are dropped, and all others
 * stay. At a width of 1, a wide glyph becomes a space. The marks may be spelled differently from yours: with `markup`,
 * all become tags.
 *
 * ```ts
 * import { Text } from "gloam";
 * Text.wrap({ width: 8 })("a two-handed sword"); // => ["a two-", "handed", "sword"]
 * Text.wrap({ width: 8, markup: true })("a [red]rusty old[/] axe"); // => ["a [red]rusty[/]", "[red]old[/] axe"]
 * ```
 */
export function wrap(options: WrapOptions<ColorLike>): (text: string) => readonly string[] {
  return rowWriter("Text.wrap", options, {});
}

/** How text is cut short. */
export interface TruncateOptions<C = Color> extends WrapOptions<C> {
  /** What ends a line that was cut. The default is "…". */
  readonly ellipsis?: string;
}

/**
 * Cuts each line to at most `width` columns, never inside a glyph. Tabs, control characters and marks are treated as in
 * {@link wrap}.
 *
 * ```ts
 * import { Text } from "gloam";
 * Text.truncate({ width: 6 })("longsword"); // => "longs…"
 * Text.truncate({ width: 3, ellipsis: "" })("龍の剣"); // => "龍"
 * Text.truncate({ width: 6, markdown: true })("**longsword**"); // => "**longs…**"
 * ```
 */
export function truncate(options: TruncateOptions<ColorLike>): (text: string) => string {
  const rowsOfText = rowWriter("Text.truncate", options, { overflow: "truncate", ellipsis: options?.ellipsis });
  return (text) => rowsOfText(text).join("\n");
}
