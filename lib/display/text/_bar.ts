import { checkInteger, checkOneOf, fail, MAX_DECODED_CELLS } from "../../core/_check.ts";

/** How full a bar is, and which way it grows. */
export interface BarFill {
  /** How full the bar is. It is clamped to the range from 0 to 1. */
  readonly proportion: number;
  /** The way that it grows. The default is "east". */
  readonly direction?: "north" | "east" | "south" | "west";
  /** The empty space before the start of the bar, as a fraction of one cell: at least 0 (the default) and below 1. */
  readonly offset?: number;
}

/** A bar that is smooth to an eighth of a cell. */
export interface BarOptions extends BarFill {
  /** The cells that it takes when it is full. */
  readonly length: number;
}

/** The cells that a bar touches. */
export interface Bar {
  readonly cells: number;
  /** The glyph of a cell, counted from the base. */
  readonly glyph: (index: number) => string;
  /** Whether that glyph shows the empty part, and so must be drawn reversed. */
  readonly showsGap: (index: number) => boolean;
}

/** Halves go to the even eighth. */
function toEighths(fraction: number): number {
  const eighths = Math.round(8 * fraction);
  return eighths - 8 * fraction === 0.5 ? eighths & ~1 : eighths;
}

export function barOf(where: string, length: number, fill: BarFill): Bar {
  const { proportion, direction = "east", offset = 0 } = fill;
  if (typeof proportion !== "number" || Number.isNaN(proportion)) fail(where, "proportion", "a number", proportion);
  checkOneOf(where, "direction", direction, ["north", "east", "south", "west"]);
  if (!(typeof offset === "number" && offset >= 0 && offset < 1)) {
    fail(where, "offset", "at least 0 and below 1", offset);
  }
  const filled = length * Math.min(Math.max(proportion, 0), 1);
  const wholeCells = Math.floor(filled);
  // How far the tip reaches past the whole cells, from 0 to 2 cells.
  const tip = filled - wholeCells + offset;
  const isExactlyFull = filled === length && (offset === 0 || length === 0);
  const cells = isExactlyFull ? length : wholeCells + (tip > 1 ? 2 : 1);
  const share = (index: number): number => {
    // No glyph has a gap at both ends, so a bar within its first cell keeps its length and moves to the far side.
    if (index === 0 && offset > 0) return cells === 1 ? 1 - filled : offset;
    if (index < cells - 1 || filled === cells) return 1;
    return tip > 1 ? tip - 1 : tip;
  };
  const blocks = direction === "east" || direction === "west" ? " ▏▎▍▌▋▊▉█" : " ▁▂▃▄▅▆▇█";
  // Unicode's partial blocks start from the left or the bottom, so the other two ways are drawn in negative.
  const negative = direction === "south" || direction === "west";
  return {
    cells,
    glyph: (index) => blocks[negative ? 8 - toEighths(share(index)) : toEighths(share(index))],
    showsGap: (index) => negative !== (index === 0 && offset > 0),
  };
}

/**
 * Returns the glyphs of a smooth bar, from its base to its tip. If the bar grows south or west, the glyphs show the
 * empty part, and must be drawn in reverse. With an `offset`, the first glyph is the other way round. `Draw.bar`
 * handles both cases for you.
 *
 * ```ts
 * import { Text } from "gloam";
 * Text.bar({ length: 5, proportion: 0.5 }); // => ["█", "█", "▌"]
 * ```
 */
export function bar(options: BarOptions): readonly string[] {
  checkInteger("Text.bar", "length", options.length, 0, MAX_DECODED_CELLS);
  const { cells, glyph } = barOf("Text.bar", options.length, options);
  return Array.from({ length: cells }, (_, index) => glyph(index));
}
