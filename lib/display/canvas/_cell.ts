import type { Color } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/mod.ts";

/** The text style of a glyph. */
export interface Style {
  /** Heavier strokes. */
  readonly bold: boolean;
  /** Slanted. */
  readonly italic: boolean;
  /** A line below. */
  readonly underline: boolean;
  /** A line through. */
  readonly strikethrough: boolean;
  /** A line above. */
  readonly overline: boolean;
  /** Flashing, where the terminal allows it. */
  readonly blink: boolean;
  /** Foreground and background change places. */
  readonly reverse: boolean;
}

/** A glyph that lies beneath a cell's own, such as the floor under a sprite. */
export interface StackedGlyph<C = Color> {
  /** One grapheme cluster. */
  readonly glyph: string;
  /** Its colour. */
  readonly fg: C;
}

/** One character cell of a screen: a glyph with its colours and style. */
export interface Cell {
  /** One grapheme cluster. The second column of a wide glyph has "", and the colours and style of the first. */
  readonly glyph: string;
  /** The colour of the glyph. Where it is transparent, the terminal's own is used. */
  readonly fg: Color;
  /** The colour behind the glyph. Where it is transparent, the terminal's own is used. */
  readonly bg: Color;
  /** The text style of the glyph. */
  readonly style: Style;
  /**
   * The glyphs under this one, from the bottom up. It is present only where a drawing used `stack`. Tilesets and
   * `gloam/web` draw them all. Terminals, HTML and art files show only the top glyph.
   */
  readonly beneath?: readonly StackedGlyph[];
}

/**
 * Some parts of a cell. A whole `Cell` is accepted too. `C` is the type of its colours: functions take
 * `PartialCell<ColorLike>`, which also allows strings such as "red". Every options type with a `C` works this way.
 */
export interface PartialCell<C = Color> {
  /** One grapheme cluster. If there are several, only the first is used. */
  readonly glyph?: string;
  /** The colour of the glyph. */
  readonly fg?: C;
  /** The colour behind the glyph. */
  readonly bg?: C;
  /** The styles to turn on. */
  readonly style?: Partial<Style>;
  /** Glyphs to put under `glyph`, from the bottom up. The top eight are kept. */
  readonly beneath?: readonly StackedGlyph<C>[];
}

/** A picture made of cells. Any grid of cells is a canvas. The library's own are packed, which is faster. */
export type Canvas = Grid<Cell>;

// Packed colours that stand in for the terminal's own, where those must be mixed with others.
export const WHITE = -1;
export const BLACK = -0x1000000;

// A style is seven bits, above the glyph in the same word.
export const STYLE_SHIFT = 24;
export const BOLD = 0x1000000;
export const ITALIC = 0x2000000;
export const UNDERLINE = 0x4000000;
export const STRIKETHROUGH = 0x8000000;
export const OVERLINE = 0x10000000;
export const BLINK = 0x20000000;
export const REVERSE = 0x40000000;
export const STYLE = 0x7f000000;
/** The top bit of the word: the cell has layers beneath its glyph. */
export const STACKED = -0x80000000;

export function packStyle(style: Partial<Style> | undefined): number {
  if (!style) return 0;
  return (style.bold ? BOLD : 0) | (style.italic ? ITALIC : 0) | (style.underline ? UNDERLINE : 0) |
    (style.strikethrough ? STRIKETHROUGH : 0) | (style.overline ? OVERLINE : 0) | (style.blink ? BLINK : 0) |
    (style.reverse ? REVERSE : 0);
}

export function unpackStyle(word: number): Style {
  return {
    bold: (word & BOLD) !== 0,
    italic: (word & ITALIC) !== 0,
    underline: (word & UNDERLINE) !== 0,
    strikethrough: (word & STRIKETHROUGH) !== 0,
    overline: (word & OVERLINE) !== 0,
    blink: (word & BLINK) !== 0,
    reverse: (word & REVERSE) !== 0,
  };
}
