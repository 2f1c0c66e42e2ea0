// Looks at a font sheet to see whether the default number of tiles is wrong for it. A wrong count often divides the
// sheet evenly, so the size alone cannot tell. But cuts in the wrong places run through the glyphs.
import type { Grid } from "../../core/grid/_storage.ts";
import type { Size } from "../../core/rect.ts";
import { type Gaps, tileCount, tileLength, tileStart } from "./_cutting.ts";

/** No font has tiles smaller than this, or fewer of them along a side. */
const SMALLEST_TILE = 4;
const FEWEST_TILES = 4;
/** A pixel is ink if one of its channels is this far from the background's. */
const INK_CONTRAST = 64;
// The ink that cuts cross, as a share of what an average line crosses. Right cuts still cross box-drawing glyphs.
const CLEAN = 0.25;
const DIRTY = 0.55;

/** The colour of more than half of the pixels, if there is one (Boyer and Moore's majority vote). */
export function backgroundOf({ width, height, at }: Grid<number>): number {
  let candidate = 0;
  let votes = 0;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (votes === 0) candidate = at(x, y);
      votes += at(x, y) === candidate ? 1 : -1;
    }
  }
  return candidate;
}

function isInk(pixel: number, background: number): boolean {
  const differs = (shift: number): boolean =>
    Math.abs(((pixel >> shift) & 255) - ((background >> shift) & 255)) >= INK_CONTRAST;
  return differs(24) || ((pixel >>> 24) !== 0 && (differs(16) || differs(8) || differs(0)));
}

/** One side of a sheet. */
interface Side {
  readonly length: number;
  /** The ink that the cuts between `count` tiles cross, where 1 is the average. NaN if there is no ink to judge by. */
  damage(count: number): number;
}

function sideOf(length: number, breadth: number, hasInk: (along: number, across: number) => boolean, gaps: Gaps): Side {
  const crossings = new Int32Array(length);
  for (let along = 1; along < length; along++) {
    for (let across = 0; across < breadth; across++) {
      if (hasInk(along, across) && hasInk(along - 1, across)) crossings[along]++;
    }
  }
  const average = crossings.reduce((sum, count) => sum + count, 0) / length;
  const damage = (count: number): number => {
    const tile = tileLength(length, count, gaps) ?? NaN;
    let crossed = 0;
    for (let index = 1; index < count; index++) crossed += crossings[tileStart(index, tile, gaps)];
    return crossed / (count - 1) / average;
  };
  return { length, damage };
}

/** The count whose cuts are clean, if those of the assumed count are not. Of several, the largest. */
function likelyCount({ length, damage }: Side, assumed: number, gaps: Gaps): number {
  if (damage(assumed) < DIRTY) return assumed;
  for (let tile = SMALLEST_TILE; tile * FEWEST_TILES <= length; tile++) {
    const count = tileCount(length, tile, gaps);
    if (count !== undefined && count >= FEWEST_TILES && damage(count) <= CLEAN) return count;
  }
  return assumed;
}

/** The columns and rows of tiles that a sheet seems to have. They are the assumed ones unless there is evidence. */
export function likelyCounts(sheet: Grid<number>, assumed: Size, gaps: Gaps): Size {
  const background = backgroundOf(sheet);
  const hasInk = (x: number, y: number): boolean => isInk(sheet.at(x, y), background);
  const across = sideOf(sheet.width, sheet.height, hasInk, gaps);
  const down = sideOf(sheet.height, sheet.width, (y, x) => hasInk(x, y), gaps);
  const tileWidth = tileLength(sheet.width, assumed.width, gaps) ?? 0;
  const tileHeight = tileLength(sheet.height, assumed.height, gaps) ?? 0;
  const mayHave = (side: Side, count: number): boolean => !(side.damage(count) > CLEAN);

  // Glyphs are hardly ever wider than they are tall. Two that lie side by side are.
  const isTwoGlyphsWide = tileWidth >= 2 * SMALLEST_TILE && tileWidth >= 2 * tileHeight && tileHeight > 0;
  const columns = isTwoGlyphsWide && tileWidth % 2 === 0 && mayHave(across, 2 * assumed.width)
    ? 2 * assumed.width
    : likelyCount(across, assumed.width, gaps);

  // Square tiles in 21 rows are far likelier than 16 rows of tiles that are 16 by 21, or 8 by 4.
  const side = tileLength(sheet.width, columns, gaps) ?? 0;
  const squareRows = side >= SMALLEST_TILE ? tileCount(sheet.height, side, gaps) : undefined;
  const prefersSquare = squareRows !== undefined && mayHave(down, squareRows) &&
    (squareRows % 2 === 1 || 2 * squareRows <= assumed.height);
  return { width: columns, height: prefersSquare ? squareRows : likelyCount(down, assumed.height, gaps) };
}
