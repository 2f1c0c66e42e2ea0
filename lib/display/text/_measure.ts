import { collectGraphemes } from "../../deps/unicode_segmenter.ts";
import { checkInteger, checkText, MAX_SIDE } from "../../core/_check.ts";
import type { Size } from "../../core/rect.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { UNSTEADY, wouldJoin, ZERO_WIDTH_SPACE } from "./_glyph.ts";
import { type Layout, type LayoutOptions, layoutWith, plainLetters, visitRow, widestOf } from "./_layout.ts";
import { isPrintableAsciiText } from "./_letters.ts";
import { rowsOf } from "./_rows.ts";

/**
 * Text split into extended grapheme clusters, by Unicode 17: what a reader takes for single characters.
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
 * The columns that plain text takes in a terminal: those of its widest line.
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
 * The columns of the widest row, and the number of rows, once text is laid out.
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

function rowTexts(layout: Layout): string[] {
  return layout.rows.map((row) => {
    let output = "";
    let lastWord = 0;
    let lastText = "";
    visitRow(layout, row, (x, word, text) => {
      output += x > 0 && (lastWord | word) & UNSTEADY && wouldJoin(lastText, word) ? ZERO_WIDTH_SPACE + text : text;
      lastWord = word;
      lastText = text;
    });
    return output;
  });
}

/**
 * Plain text as rows of at most `width` columns. Tabs become spaces, and control characters are dropped.
 *
 * ```ts
 * import { Text } from "gloam";
 * Text.wrap({ width: 8 })("a two-handed sword"); // => ["a two-", "handed", "sword"]
 * ```
 */
export function wrap(options: { readonly width: number }): (text: string) => readonly string[] {
  checkInteger("Text.wrap", "width", options?.width, 0, MAX_SIDE);
  const layOut = layoutWith("Text.wrap", { width: options.width });
  return (text) => rowTexts(layOut(text));
}

/** How plain text is cut short. */
export interface TruncateOptions {
  /** The most columns that a line may take. */
  readonly width: number;
  /** What ends a line that was cut. The default is "…". */
  readonly ellipsis?: string;
}

/**
 * Cuts each line of plain text to at most `width` columns, never inside a glyph. Tabs become spaces, and control
 * characters are dropped.
 *
 * ```ts
 * import { Text } from "gloam";
 * Text.truncate({ width: 6 })("longsword"); // => "longs…"
 * Text.truncate({ width: 3, ellipsis: "" })("龍の剣"); // => "龍"
 * ```
 */
export function truncate(options: TruncateOptions): (text: string) => string {
  checkInteger("Text.truncate", "width", options?.width, 0, MAX_SIDE);
  const layOut = layoutWith("Text.truncate", {
    width: options.width,
    ellipsis: options.ellipsis,
    overflow: "truncate",
  });
  return (text) => rowTexts(layOut(text)).join("\n");
}
