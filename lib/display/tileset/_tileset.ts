import { inBounds } from "../../core/_bounds.ts";
import { checkDenseSize, checkInteger, checkOneOf, checkPoint, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { checkColor, type Color, pack } from "../../core/color/_color.ts";
import { collect } from "../../core/grid/_read.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import { collectPixels, type Image, imageOf, packedView } from "../image/_pixels.ts";
import { RGB } from "../image/_recolor.ts";
import { CP437 } from "../text/_cp437.ts";

/** Tiles of one size, and the glyphs that they stand for. */
export interface Tileset {
  /** The width of a tile, in pixels. */
  readonly tileWidth: number;
  /** The height of a tile, in pixels. */
  readonly tileHeight: number;
  /** The tiles, as they lie on the sheet. A cell's foreground tints them, so a font's are white on transparent. */
  readonly tiles: Grid<Image>;
  /** The place of each glyph's tile. */
  readonly glyphs: ReadonlyMap<string, Point>;
}

/**
 * Which glyph each tile stands for: code points from 0 in reading order ("row") or down the columns ("column"), code
 * page 437 in reading order ("cp437"), or libtcod's own 32x8 arrangement ("tcod").
 */
export type SheetLayout = "row" | "column" | "cp437" | "tcod";

/** How a sheet is cut into tiles. */
export interface SheetOptions {
  /** The default is "cp437". */
  readonly layout?: SheetLayout;
  /** The tiles across the sheet. The default is 16, or 32 for "tcod". */
  readonly columns?: number;
  /** The tiles down the sheet. The default is 16, or 8 for "tcod". */
  readonly rows?: number;
  /** Whether an opaque tile of greys is antialiased white on black, with the grey as its opacity. The default is true. */
  readonly grayscale?: boolean;
  /** The colour that stands for transparent. The default is that of the first tile, if it is all one colour. */
  readonly keyColor?: Color;
}

const WHERE = "Tileset.fromSheet";
/** There are no more code points than this. */
const MOST_TILES = 0x110000;
const TCOD_COLUMNS = 32;
// libtcod names ▗ and ▖ the wrong way round, in its layout and its 2x blit alike. These follow the pictures.
const TCOD_ROWS = [
  " !\"#$%&'()*+,-./0123456789:;<=>?",
  "@[\\]^_`{|}~░▒▓│─┼┤┴├┬└┌┐┘▘▝▀▗▚▐▖",
  "↑↓←→▲▼◄►↕↔☐☑○◉║═╬╣╩╠╦╚╔╗╝",
  "ABCDEFGHIJKLMNOPQRSTUVWXYZ",
  "abcdefghijklmnopqrstuvwxyz",
];

function glyphPlaces(layout: SheetLayout, columns: number, rows: number): Map<string, Point> {
  const places = new Map<string, Point>();
  for (let index = 0; index < columns * rows; index++) {
    const [x, y] = [index % columns, Math.floor(index / columns)];
    const glyph = layout === "tcod"
      ? TCOD_ROWS[Math.floor(index / TCOD_COLUMNS)]?.[index % TCOD_COLUMNS]
      : layout === "cp437"
      ? CP437[index]
      : String.fromCodePoint(layout === "row" ? index : x * rows + y);
    if (glyph !== undefined) places.set(glyph, { x, y });
  }
  return places;
}

function isOpaqueGray(pixel: number): boolean {
  return pixel >>> 8 === (0xff0000 | (pixel & 255) * 0x101);
}

/**
 * Cuts a font sheet into tiles.
 *
 * ```ts
 * import { Color, Grid, Tileset } from "gloam";
 * const font = Tileset.fromSheet({ layout: "cp437" })(Grid.view(128, 256, () => Color.black));
 * [font.tileWidth, font.tileHeight, font.glyphs.get("@")]; // => [8, 16, { x: 0, y: 4 }]
 * ```
 */
export function fromSheet(options: SheetOptions = {}): (sheet: Image) => Tileset {
  const { layout = "cp437", grayscale = true, keyColor } = options;
  const { columns = layout === "tcod" ? TCOD_COLUMNS : 16, rows = layout === "tcod" ? 8 : 16 } = options;
  checkOneOf(WHERE, "layout", layout, ["row", "column", "cp437", "tcod"]);
  checkInteger(WHERE, "columns", columns, 1, MOST_TILES);
  checkInteger(WHERE, "rows", rows, 1, Math.floor(MOST_TILES / columns));
  if (keyColor !== undefined) checkColor(WHERE, "keyColor", keyColor);
  return (sheet) => {
    checkDenseSize(WHERE, sheet.width, sheet.height);
    const width = sheet.width / columns;
    const height = sheet.height / rows;
    if (!(Number.isInteger(width) && Number.isInteger(height) && width * height > 0)) {
      fail(WHERE, "the sheet", `${columns}x${rows} whole tiles in size`, sheet);
    }
    const { at } = packedView(WHERE, sheet);
    const cut = (column: number, row: number): Int32Array =>
      collectPixels(WHERE, { width, height, at: (x, y) => at(column * width + x, row * height + y) });
    const first = cut(0, 0);
    const key = keyColor ? pack(keyColor) : first.every((pixel) => pixel === first[0]) ? first[0] : 0;
    const tiles = collect(WHERE, columns, rows, (column, row) => {
      const pixels = cut(column, row);
      const isCoverage = grayscale && pixels.every(isOpaqueGray);
      return imageOf(width, height, pixels.map((pixel) => pixel === key ? 0 : isCoverage ? pixel << 24 | RGB : pixel));
    });
    return { tileWidth: width, tileHeight: height, tiles, glyphs: glyphPlaces(layout, columns, rows) };
  };
}

/**
 * Gives glyphs to a run of tiles, in reading order from the one at a column and row of the sheet.
 *
 * ```ts
 * import { Color, Grid, pipe, Tileset } from "gloam";
 * const font = pipe(Grid.view(128, 128, () => Color.black), Tileset.fromSheet(), Tileset.remap(["🐉", "Ж"], { x: 15, y: 0 }));
 * font.glyphs.get("Ж"); // => { x: 0, y: 1 }
 * ```
 */
export function remap(glyphs: readonly string[], from: Point): (tileset: Tileset) => Tileset {
  if (!Array.isArray(glyphs)) fail("Tileset.remap", "glyphs", "an array of strings", glyphs);
  checkPoint("Tileset.remap", "from", from);
  return (tileset) => {
    const { width, height } = tileset.tiles;
    const start = from.y * width + from.x;
    if (!inBounds(tileset.tiles, from.x, from.y) || start + glyphs.length > width * height) {
      fail("Tileset.remap", "from", `the first of ${glyphs.length} tiles on a sheet of ${width}x${height}`, from);
    }
    const places = new Map(tileset.glyphs);
    glyphs.forEach((glyph, step) =>
      places.set(glyph, { x: (start + step) % width, y: Math.floor((start + step) / width) })
    );
    return { ...tileset, glyphs: places };
  };
}

/**
 * The tile for a glyph, if there is one.
 *
 * ```ts
 * import { Color, Grid, pipe, Tileset } from "gloam";
 * pipe(Grid.view(128, 128, () => Color.black), Tileset.fromSheet(), Tileset.tile("龍")); // => { _tag: "None" }
 * ```
 */
export function tile(glyph: string): (tileset: Tileset) => Option<Image> {
  return ({ glyphs, tiles }) => {
    const place = glyphs.get(glyph);
    return place ? some(tiles.at(place.x, place.y)) : none;
  };
}
