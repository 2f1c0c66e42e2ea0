import { inBounds } from "../../core/_bounds.ts";
import { checkDenseSize, checkedPoint, checkInteger, checkOneOf, fail, MAX_SIDE, quote } from "../../core/_check.ts";
import { storableMap } from "../../core/_storable.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { collect } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import { checkedColor } from "../canvas/_planes.ts";
import { type Image, imageOf, packedView } from "../image/_pixels.ts";
import { cellGlyph } from "../text/_glyph.ts";
import { cutTile, type GapOptions, gapsOf, MOST_TILES, tileCount } from "./_cutting.ts";
import type { Tileset } from "./_tileset.ts";

/** How a sheet of sprites is cut into tiles. */
export interface SpriteOptions extends GapOptions {
  /** The width of a sprite, in pixels. */
  readonly tileWidth: number;
  /** The height of a sprite, in pixels. The default is its width. */
  readonly tileHeight?: number;
  /**
   * The column and row of each glyph's sprite. A key may also be a name, such as "goblin", for the sprites of a scene.
   * A cell of a canvas holds one glyph, and never a name.
   */
  readonly glyphs?: Readonly<Record<string, Point>>;
  /** A colour that stands for transparent, for a sheet with no transparency of its own. There is no default. */
  readonly keyColor?: ColorLike;
  /** Whether a cell's foreground is multiplied into its sprite, as for lighting. The default is true. */
  readonly tint?: boolean;
  /** Whether a sprite is two cells wide, like an emoji, so that text among sprites is narrow. The default is false. */
  readonly wide?: boolean;
}

const WHERE = "Tileset.fromSprites";

function checkedPlaces(glyphs: Readonly<Record<string, Point>>): (readonly [string, Point])[] {
  if (typeof glyphs !== "object" || glyphs === null || Symbol.iterator in glyphs) {
    fail(WHERE, "glyphs", 'an object such as { "@": { x: 0, y: 0 } }', glyphs);
  }
  return Object.entries(glyphs).map(([glyph, place]) => {
    if (!glyph.startsWith(cellGlyph(glyph).text)) fail(WHERE, "each key of glyphs", "a glyph or a name", glyph);
    return [glyph, checkedPoint(WHERE, `glyphs[${quote(glyph)}]`, place)];
  });
}

/**
 * Cuts a sheet of sprites into tiles, which keep their own colours and transparency. It throws a RangeError if the
 * sprites do not fill the sheet, or if a glyph's place is not on it.
 *
 * ```ts
 * import { Color, Grid, pipe, Text, Tileset } from "gloam";
 * const gray = Color.rgb(90, 90, 90);
 * const sprites = Tileset.fromSprites({ tileWidth: 8, glyphs: { "#": { x: 0, y: 0 } } })(Grid.view(16, 8, () => gray));
 * pipe("#", Text.toCells(), Tileset.render(sprites)).at(0, 0); // => gray
 * ```
 */
export function fromSprites(options: SpriteOptions): (sheet: Image) => Tileset {
  const { tileWidth, tileHeight = tileWidth, glyphs = {}, keyColor, tint = true, wide = false } = options;
  checkInteger(WHERE, "tileWidth", tileWidth, 1, MAX_SIDE);
  checkInteger(WHERE, "tileHeight", tileHeight, 1, MAX_SIDE);
  checkOneOf(WHERE, "tint", tint, [true, false]);
  checkOneOf(WHERE, "wide", wide, [true, false]);
  if (wide && tileWidth % 2 === 1) fail(WHERE, "tileWidth", "even, since the sprites are wide", tileWidth);
  const gaps = gapsOf(WHERE, options);
  const places = checkedPlaces(glyphs);
  const key = keyColor === undefined ? 0 : checkedColor(WHERE, "keyColor", keyColor);
  const size = { width: tileWidth, height: tileHeight };
  return (image) => {
    checkDenseSize(WHERE, image.width, image.height);
    const columns = tileCount(image.width, tileWidth, gaps);
    const rows = tileCount(image.height, tileHeight, gaps);
    if (columns === undefined || rows === undefined) {
      const cut = `${tileWidth}x${tileHeight} with a margin of ${gaps.margin} and spacing of ${gaps.spacing}`;
      return fail(WHERE, "the sheet", `filled by whole tiles of ${cut}`, image);
    }
    if (columns * rows > MOST_TILES) fail(WHERE, "the number of tiles", `at most ${MOST_TILES}`, columns * rows);
    for (const [glyph, place] of places) {
      if (inBounds({ width: columns, height: rows }, place.x, place.y)) continue;
      fail(WHERE, `glyphs[${quote(glyph)}]`, `on the sheet of ${columns}x${rows} tiles`, place);
    }
    const sheet = packedView(WHERE, image);
    const tiles = collect(WHERE, columns, rows, (column, row) => {
      const pixels = cutTile(WHERE, sheet, size, gaps, column, row);
      return imageOf(tileWidth, tileHeight, pixels.map((pixel) => pixel === key ? 0 : pixel));
    });
    return {
      tileWidth,
      tileHeight,
      tiles,
      glyphs: storableMap(new Map(places.map(([glyph, place]) => [glyph, { ...place }]))),
      tint,
      wide,
    };
  };
}
