import { checkDenseSize, checkInteger, checkOneOf } from "../../core/_check.ts";
import { storableMap } from "../../core/_storable.ts";
import type { Color } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { collect } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import { checkedColor } from "../canvas/_planes.ts";
import { collectPixels, type Image, imageOf, packedView } from "../image/_pixels.ts";
import { cutTile, type GapOptions, type Gaps, gapsOf, MOST_TILES, tileLength } from "./_cutting.ts";
import { glyphPlaces, type SheetLayout, usualCounts } from "./_layouts.ts";
import { backgroundOf, likelyCounts } from "./_survey.ts";
import type { Tileset } from "./_tileset.ts";

/** How a font sheet is cut into tiles. */
export interface SheetOptions<C = Color> extends GapOptions {
  /** The default is "cp437". */
  readonly layout?: SheetLayout;
  /** The tiles across the sheet. The default is 16, or 32 for "tcod". */
  readonly columns?: number;
  /** The tiles down the sheet. The default is 16, or 8 for "tcod". */
  readonly rows?: number;
  /** Whether an opaque tile of greys is antialiased white on black, with the grey as its opacity. The default is true. */
  readonly grayscale?: boolean;
  /**
   * The colour that stands for transparent. By default it is the colour of the first tile, if that is all one colour.
   * Otherwise it is the colour of the space, unless that is a grey, or else magenta if the background is magenta.
   * `Color.transparent` means that there is none.
   */
  readonly keyColor?: C;
}

const WHERE = "Tileset.fromSheet";
const RGB = 0xffffff;
const MAGENTA = 0xffff00ff | 0;
/** A transparent key colour changes nothing. */
const NO_KEY = 0;

function isOpaqueGray(pixel: number): boolean {
  return (pixel >>> 8) === (0xff0000 | ((pixel & 255) * 0x101));
}

function flatColorOf(tile: Int32Array | undefined): number | undefined {
  return tile?.every((pixel) => pixel === tile[0]) ? tile[0] : undefined;
}

function findKeyColor(sheet: Grid<number>, first: Int32Array, space: Int32Array | undefined): number {
  const ofFirst = flatColorOf(first);
  if (ofFirst !== undefined) return ofFirst;
  // Behind an antialiased font lies black, and `grayscale` deals with that.
  const ofSpace = flatColorOf(space);
  if (ofSpace !== undefined) return isOpaqueGray(ofSpace) ? NO_KEY : ofSpace;
  return backgroundOf(sheet) === MAGENTA ? MAGENTA : NO_KEY;
}

/** The size of a tile. A count that the caller left out is checked against what the sheet shows. */
function tileSizeOf(sheet: Grid<number>, counts: Size, given: Partial<Size>, gaps: Gaps): Size {
  const isCertain = given.width !== undefined && given.height !== undefined;
  const likely = isCertain ? counts : likelyCounts(sheet, counts, gaps);
  const { width: columns = likely.width, height: rows = likely.height } = given;
  const width = tileLength(sheet.width, counts.width, gaps);
  const height = tileLength(sheet.height, counts.height, gaps);
  const isAsAssumed = columns === counts.width && rows === counts.height;
  if (width !== undefined && height !== undefined && isAsAssumed) return { width, height };
  const withGaps = gaps.margin + gaps.spacing > 0
    ? ` with a margin of ${gaps.margin} and spacing of ${gaps.spacing}`
    : "";
  const expected = `${counts.width}x${counts.height} whole tiles in size${withGaps}`;
  const tcod = columns === 32 && rows === 8 ? ', or the layout "tcod" if the sheet is libtcod\'s' : "";
  const advice = isAsAssumed
    ? "Check the columns, rows, margin and spacing"
    : `It seems to have ${columns} columns and ${rows} rows: give the columns and rows${tcod}`;
  throw new RangeError(`${WHERE}: the sheet must be ${expected}, but got ${sheet.width}x${sheet.height}. ${advice}`);
}

/**
 * Cuts a font sheet into tiles. For pictures in their own colours, use {@link fromSprites}.
 *
 * It throws a RangeError if the tiles do not fill the sheet. If `columns` or `rows` is left out, it also throws when the
 * sheet seems to have another number of them, and the message says how many.
 *
 * ```ts
 * import { Color, Grid, Tileset } from "gloam";
 * const font = Tileset.fromSheet({ layout: "cp437" })(Grid.view(128, 256, () => Color.black));
 * [font.tileWidth, font.tileHeight, font.glyphs.get("@")]; // => [8, 16, { x: 0, y: 4 }]
 * ```
 */
export function fromSheet(options: SheetOptions<ColorLike> = {}): (sheet: Image) => Tileset {
  const { layout = "cp437", grayscale = true, keyColor } = options;
  checkOneOf(WHERE, "layout", layout, ["row", "column", "cp437", "tcod"]);
  const given = { width: options.columns, height: options.rows };
  const { width: columns = usualCounts(layout).width, height: rows = usualCounts(layout).height } = given;
  checkInteger(WHERE, "columns", columns, 1, MOST_TILES);
  checkInteger(WHERE, "rows", rows, 1, Math.floor(MOST_TILES / columns));
  const gaps = gapsOf(WHERE, options);
  const givenKey = keyColor === undefined ? undefined : checkedColor(WHERE, "keyColor", keyColor);
  return (image) => {
    checkDenseSize(WHERE, image.width, image.height);
    // The sheet is read several times, and it may be a costly view.
    const sheet = packedView(WHERE, imageOf(image.width, image.height, collectPixels(WHERE, packedView(WHERE, image))));
    const size = tileSizeOf(sheet, { width: columns, height: rows }, given, gaps);
    const cut = (column: number, row: number): Int32Array => cutTile(WHERE, sheet, size, gaps, column, row);
    const glyphs = storableMap(glyphPlaces(layout, columns, rows));
    const space = glyphs.get(" ");
    const key = givenKey ?? findKeyColor(sheet, cut(0, 0), space && cut(space.x, space.y));
    const tiles = collect(WHERE, columns, rows, (column, row) => {
      const pixels = cut(column, row);
      const isCoverage = grayscale && pixels.every(isOpaqueGray);
      const convert = (pixel: number): number => pixel === key ? 0 : isCoverage ? (pixel << 24) | RGB : pixel;
      return imageOf(size.width, size.height, pixels.map(convert));
    });
    return { tileWidth: size.width, tileHeight: size.height, tiles, glyphs };
  };
}
