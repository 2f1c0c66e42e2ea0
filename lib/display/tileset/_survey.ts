// Looks at a font sheet to see whether the default number of tiles is wrong for it. A wrong count often divides the
// sheet evenly, so the size alone cannot tell. But cuts in the wrong places run through the glyphs.
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import { type Gaps, tileCount, tileLength, tileStart } from "./_cutting.ts";

/** No font has tiles smaller than this, or fewer of them along a side. */
const SMALLEST_TILE = 4;
const FEWEST_TILES = 4;
/** A pixel is ink if one of its channels is this far from the background's. */
const INK_CONTRAST = 64;
/** Cuts that cross this share of the ink of an average line are suspect. Right ones cross only boxes and blocks. */
const DIRTY = 0.55;
/** Another count is believed only if its cuts cross at most this share of the ink that the assumed ones cross. */
const CLEANER = 0.5;
/** Tiles that are this many times as long as they are broad are suspect, and no font's are longer than the second. */
const LONG_TILE = 3;
const LONGEST_TILE = 4;
/** Cuts whose damage differs by less than this are equally clean. */
const NOISE = 0.1;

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
  /** Whether each of `count` tiles is really two: a clean cut halves them, and leaves like amounts of ink on each side. */
  holdsPairs(count: number): boolean;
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
  const holdsPairs = (count: number): boolean => {
    const half = tileLength(length, 2 * count, gaps) ?? 0;
    if (half < SMALLEST_TILE || !(damage(2 * count) < DIRTY)) return false;
    const ink = [0, 0];
    for (let index = 0; index < 2 * count; index++) {
      const start = tileStart(index, half, gaps);
      ink[index % 2] += crossings.subarray(start, start + half).reduce((sum, crossed) => sum + crossed, 0);
    }
    return Math.min(...ink) > Math.max(...ink) / 2;
  };
  return { length, damage, holdsPairs };
}

/** The largest number of tiles whose cuts are clean, if there is one. */
function cleanCount({ length, damage }: Side, limit: number, gaps: Gaps): number | undefined {
  for (let tile = SMALLEST_TILE; tile * FEWEST_TILES <= length; tile++) {
    const count = tileCount(length, tile, gaps);
    if (count !== undefined && count >= FEWEST_TILES && damage(count) <= limit) return count;
  }
}

/** The count to use in place of the assumed one, if that does not fit or cuts through the glyphs. */
function betterCount(side: Side, assumed: number, gaps: Gaps): number | undefined {
  if (tileLength(side.length, assumed, gaps) === undefined) return cleanCount(side, DIRTY, gaps);
  if (side.holdsPairs(assumed)) return 2 * assumed;
  const damage = side.damage(assumed);
  return damage >= DIRTY ? cleanCount(side, damage * CLEANER, gaps) : undefined;
}

/**
 * The count along a side whose assumed tiles are far too long, as on a sheet of several hundred rows. Ink alone cannot
 * tell that, since the cuts between whole blocks of rows may be clean.
 */
function countOfLongSide({ length, damage }: Side, assumed: number, breadth: number, gaps: Gaps): number | undefined {
  const ratio = (tileLength(length, assumed, gaps) ?? NaN) / breadth;
  if (!(breadth >= SMALLEST_TILE && ratio >= LONG_TILE)) return undefined;
  const tiles = Array.from({ length: 2 * breadth }, (_, index) => index + Math.max(breadth >> 1, SMALLEST_TILE));
  const counts = tiles.flatMap((tile) => tileCount(length, tile, gaps) ?? []);
  const least = counts.reduce((low, count) => Math.min(low, damage(count)), Infinity);
  const cleanest = counts.find((count) => damage(count) <= least + NOISE);
  return ratio > LONGEST_TILE ? cleanest ?? counts.at(-1) : least < NOISE ? cleanest : undefined;
}

/** The columns and rows of tiles that a sheet seems to have. They are the assumed ones unless there is evidence. */
export function likelyCounts(sheet: Grid<number>, assumed: Size, gaps: Gaps): Size {
  const tileWidth = tileLength(sheet.width, assumed.width, gaps) ?? NaN;
  const tileHeight = tileLength(sheet.height, assumed.height, gaps) ?? NaN;
  // Square tiles in 32 columns and 8 rows come out four times as wide as they are tall, which no font is.
  const looksLikeTcod = assumed.width === 16 && sheet.width >= 32 * SMALLEST_TILE && tileWidth >= 3 * tileHeight;
  if (looksLikeTcod && tileLength(sheet.width, 32, gaps) === tileLength(sheet.height, 8, gaps)) {
    return { width: 32, height: 8 };
  }

  const background = backgroundOf(sheet);
  const hasInk = (x: number, y: number): boolean => isInk(sheet.at(x, y), background);
  const across = sideOf(sheet.width, sheet.height, hasInk, gaps);
  const down = sideOf(sheet.height, sheet.width, (y, x) => hasInk(x, y), gaps);
  const manyRows = countOfLongSide(down, assumed.height, tileWidth, gaps);
  const manyColumns = countOfLongSide(across, assumed.width, tileHeight, gaps);
  // Square tiles in 21 rows are far likelier than 16 rows of tiles that are 16 by 21, unless the ink says otherwise.
  const squareRows = tileWidth >= SMALLEST_TILE ? tileCount(sheet.height, tileWidth, gaps) ?? 0 : 0;
  const prefersSquare = squareRows % 2 === 1 && down.damage(squareRows) <= CLEANER * down.damage(assumed.height);
  const rows = manyRows ?? (prefersSquare ? squareRows : betterCount(down, assumed.height, gaps));
  const columns = manyColumns ?? betterCount(across, assumed.width, gaps);
  if (rows === undefined && columns === undefined) return assumed;
  // Once one count is wrong the other is in doubt too, since cuts between every second tile are also clean.
  return {
    width: columns ?? cleanCount(across, DIRTY, gaps) ?? assumed.width,
    height: rows ?? cleanCount(down, DIRTY, gaps) ?? assumed.height,
  };
}
