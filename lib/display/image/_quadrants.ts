// A cell has two colours, so four pixels are sorted into two groups and a block glyph shows which is where.
// The grouping gives the same cells as libtcod's 2x blit.
import { isTransparent } from "../canvas/_packed_color.ts";

/** The glyph for each set of quarters: 1 is the upper left, 2 the upper right, 4 the lower left, 8 the lower right. */
export const QUADRANTS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";

const ALL = 15;
/** The sets of quarters that are drawn as the foreground, since old fonts have only these seven glyphs. */
const IN_OLD_FONTS = [1, 2, 3, 4, 8, 9, 10];

/** The quarters in `quarters` have the packed colour `fg`, and the others `bg`. */
export interface Block {
  readonly quarters: number;
  readonly fg: number;
  readonly bg: number;
}

function squaredDistance(a: number, b: number): number {
  let sum = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    const difference = ((a >> shift) & 255) - ((b >> shift) & 255);
    sum += difference * difference;
  }
  return sum;
}

function weightedMean(a: number, countA: number, b: number, countB: number): number {
  let mean = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    mean |= ((((a >> shift) & 255) * countA + ((b >> shift) & 255) * countB) / (countA + countB)) << shift;
  }
  return mean;
}

/** The terminal's own background has no value to mix, and cannot be a foreground. So it is one group by itself. */
function blockWithHoles(pixels: readonly number[]): Block {
  let quarters = 0;
  let fg = 0;
  for (let index = 0, count = 0; index < 4; index++) {
    if (isTransparent(pixels[index])) continue;
    quarters |= 1 << index;
    fg = weightedMean(fg, count++, pixels[index], 1);
  }
  return { quarters, fg, bg: 0 };
}

/** The best two-colour block for four packed pixels in reading order, each opaque or transparent. */
export function blockOf(pixels: readonly number[]): Block {
  if (pixels.some((pixel) => isTransparent(pixel))) return blockWithHoles(pixels);
  // Each group is its mean colour and its number of pixels. `inSecond` is the set of quarters in the second.
  let first = pixels[0];
  let firstCount = 1;
  let second = first;
  let secondCount = 0;
  let inSecond = 0;
  for (let index = 1; index < 4; index++) {
    const pixel = pixels[index];
    const toFirst = squaredDistance(pixel, first);
    const toSecond = secondCount === 0 ? 0 : squaredDistance(pixel, second);
    if (toFirst > 0 && Math.min(toFirst, toSecond) > squaredDistance(first, second)) {
      // The two groups are more alike than this pixel is to either, so they merge.
      first = weightedMean(first, firstCount++, second, secondCount);
      second = pixel;
      inSecond = 1 << index;
    } else if (toFirst === 0 || toFirst < toSecond) {
      first = weightedMean(first, firstCount++, pixel, 1);
    } else {
      second = weightedMean(second, secondCount++, pixel, 1);
      inSecond |= 1 << index;
    }
  }
  return inSecond === 0 || IN_OLD_FONTS.includes(inSecond)
    ? { quarters: inSecond, fg: second, bg: first }
    : { quarters: ALL ^ inSecond, fg: first, bg: second };
}
