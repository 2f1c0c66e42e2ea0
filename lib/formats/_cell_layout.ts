// REXPaint and ASCII Paint keep cells alike: column by column, each a glyph code and then two colours of three bytes.
import { checkOneOf } from "../core/_check.ts";

/** What the glyph codes in a file mean. */
export interface ArtOptions {
  /**
   * With "cp437", the default, codes up to 255 are code page 437, as in REXPaint and ASCII Paint. With "raw", a code is
   * the glyph's code point, as in libtcod, and control characters and wide glyphs are not replaced.
   *
   * In reading "cp437", higher codes are code points, and a wide glyph with no blank cell after it becomes U+FFFD. In one
   * layer, 4,096 cells plus a sixteenth of all may hold only a combining mark. Writing "cp437" takes only its own glyphs.
   * Writing "raw" takes any single code point in `.xp`, and those up to U+00FF in the other formats.
   */
  readonly codes?: "cp437" | "raw";
}

/** How one layer of a format keeps its cells. */
export interface CellLayout {
  readonly codeBytes: 1 | 4;
  readonly cellBytes: number;
  /** Whether a magenta background means a transparent one. */
  readonly keyed: boolean;
}

export const KEY_COLOR = 0xff00ff;
export const MOST_LAYERS = 256;

export function isRaw(where: string, { codes = "cp437" }: ArtOptions): boolean {
  checkOneOf(where, "codes", codes, ["cp437", "raw"]);
  return codes === "raw";
}
