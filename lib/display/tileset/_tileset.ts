import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkInteger, checkText, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { storableMap } from "../../core/_storable.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Image } from "../image/_pixels.ts";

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
  /** If false, tiles keep their own colours whatever the foreground is. */
  readonly tint?: boolean;
  /** If true, a tile is two cells wide, so that text among the tiles is half as wide as they are. */
  readonly wide?: boolean;
}

/** A checked copy, for a function that uses the tileset after it has returned. */
export function checkedTileset(where: string, tileset: Tileset): Tileset {
  if (typeof tileset?.glyphs?.get !== "function" || typeof tileset.tiles?.at !== "function") {
    fail(where, "tileset", "a tileset, as Tileset.fromSheet or Tileset.fromSprites makes", tileset);
  }
  checkInteger(where, "tileWidth", tileset.tileWidth, 1);
  checkInteger(where, "tileHeight", tileset.tileHeight, 1);
  return { ...tileset, glyphs: new Map(Array.from(tileset.glyphs, ([glyph, { x, y }]) => [glyph, { x, y }])) };
}

/**
 * Assigns glyphs to consecutive tiles, in reading order. `from` is the column and row of the first tile.
 *
 * ```ts
 * import { Color, Grid, pipe, Tileset } from "gloam";
 * const font = pipe(Grid.view(128, 128, () => Color.black), Tileset.fromSheet(), Tileset.remap(["🐉", "Ж"], { x: 15, y: 0 }));
 * font.glyphs.get("Ж"); // => { x: 0, y: 1 }
 * ```
 */
export function remap(glyphs: readonly string[], from: Point): (tileset: Tileset) => Tileset {
  if (!Array.isArray(glyphs)) fail("Tileset.remap", "glyphs", "an array of strings", glyphs);
  const names = [...glyphs];
  names.forEach((glyph, index) => checkText("Tileset.remap", `glyphs[${index}]`, glyph));
  const first = checkedPoint("Tileset.remap", "from", from);
  return (tileset) => {
    const { width, height } = tileset.tiles;
    const start = first.y * width + first.x;
    if (!inBounds(tileset.tiles, first.x, first.y) || start + names.length > width * height) {
      fail("Tileset.remap", "from", `the first of ${names.length} tiles on a sheet of ${width}x${height}`, first);
    }
    const placeOf = (index: number): Point => ({ x: index % width, y: Math.floor(index / width) });
    const added = names.map((glyph, step) => [glyph, placeOf(start + step)] as const);
    return { ...tileset, glyphs: storableMap(new Map([...tileset.glyphs, ...added])) };
  };
}

/**
 * Returns the tile for a glyph, or None if it has none.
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
