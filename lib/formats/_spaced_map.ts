// Maps with spaces between their cells: squares that are drawn twice as wide, and the staggered text of hexes.
import type { Layout } from "../core/_hex.ts";
import { refuse } from "../core/_refusal.ts";
import type { Picture } from "../core/grid/_internal.ts";
import type { Rect } from "../core/rect.ts";

/** A way to spread cells over text: the characters and lines for each cell, and which cells are shifted by half. */
interface Spacing {
  readonly across: number;
  readonly down: number;
  readonly hex?: Layout;
}

const SPACINGS: readonly Spacing[] = [
  { across: 2, down: 1 },
  { across: 2, down: 1, hex: "oddR" },
  { across: 2, down: 1, hex: "evenR" },
  { across: 2, down: 2, hex: "oddQ" },
  { across: 2, down: 2, hex: "evenQ" },
  { across: 3, down: 2, hex: "oddQ" },
  { across: 3, down: 2, hex: "evenQ" },
];

/** The most characters of a spaced map that stand for one cell, with room for its margins. */
export const MOST_CHARACTERS_PER_CELL = 8;

export function isSpaced(text: string): boolean {
  return !/\S\S/u.test(text) && /\S[ \t]+\S/.test(text);
}

/** The smallest rectangle around the characters that are not blank, and their number. */
function inkOf({ width, height, cells }: Picture, isBlank: (cell: number) => boolean): Rect & { count: number } {
  let [left, top, right, bottom, count] = [width, height, 0, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (isBlank(cells[y * width + x])) continue;
      left = Math.min(left, x);
      top = Math.min(top, y);
      right = Math.max(right, x);
      bottom = y;
      count++;
    }
  }
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1, count };
}

/** The cells alone, and the hex layout that their spacing shows. Refuses a picture that has no regular spacing. */
export function withoutSpaces(picture: Picture, isBlank: (cell: number) => boolean): Picture & { hex?: Layout } {
  const ink = inkOf(picture, isBlank);
  for (const { across, down, hex } of SPACINGS) {
    const width = (ink.width - (hex?.endsWith("R") ? 2 : 1)) / across + 1;
    const height = (ink.height - (hex?.endsWith("Q") ? 2 : 1)) / down + 1;
    if (!Number.isInteger(width) || !Number.isInteger(height) || width * height !== ink.count) continue;
    const cells = picture.cells.slice(0, ink.count).map((_, index) => {
      const [x, y] = [index % width, Math.floor(index / width)];
      const column = ink.x + x * across + (hex === (y % 2 === 0 ? "evenR" : "oddR") ? 1 : 0);
      const row = ink.y + y * down + (hex === (x % 2 === 0 ? "evenQ" : "oddQ") ? 1 : 0);
      return picture.cells[row * picture.width + column];
    });
    if (!cells.some(isBlank)) return { width, height, cells, hex };
  }
  refuse("the map has spaces between its cells, but they line up neither as squares nor as hexes");
}
