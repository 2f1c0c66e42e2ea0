import { collectGraphemes } from "../../deps/unicode_segmenter.ts";
import { clusterGlyph, columnsOf } from "./_glyph.ts";

/**
 * The columns that text takes in a terminal.
 *
 * ```ts
 * import { Text } from "gloam";
 * ["orc", "龍", "👩‍🚀", "e\u0301"].map(Text.width); // => [3, 2, 2, 1]
 * ```
 */
export function width(text: string): number {
  return collectGraphemes(text).map(clusterGlyph).reduce((sum, glyph) => sum + (glyph ? columnsOf(glyph.word) : 0), 0);
}
