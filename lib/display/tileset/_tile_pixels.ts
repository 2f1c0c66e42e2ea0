// How a tileset shows a glyph.
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import { BOLD } from "../canvas/_cell.ts";
import { packedView } from "../image/_pixels.ts";
import { columnsOf } from "../text/_glyph.ts";
import { blockPixels } from "./_blocks.ts";
import { boxPixels } from "./_boxes.ts";
import { resized, withLines } from "./_stamp.ts";
import type { Tileset } from "./_tileset.ts";

/** The pixels of one cell, at a zoom of 1. */
export function cellSizeOf({ tileWidth, tileHeight, wide }: Tileset): Size {
  return { width: wide ? tileWidth / 2 : tileWidth, height: tileHeight };
}

/** The pixels of a block or a box-drawing glyph. Undefined for any other. */
export function geometricPixels(glyph: string, width: number, height: number): Grid<number> | undefined {
  return blockPixels(glyph, width, height) ?? boxPixels(glyph, width, height);
}

/** Thickens each stroke by a pixel on its right. */
function emboldened({ width, height, at }: Grid<number>): Grid<number> {
  const bolderAt = (x: number, y: number): number =>
    x > 0 && (at(x - 1, y) >>> 24) > (at(x, y) >>> 24) ? at(x - 1, y) : at(x, y);
  return { width, height, at: bolderAt };
}

export function isTintedBy(tileset: Tileset, glyph: string): boolean {
  return tileset.tint !== false || !tileset.glyphs.has(glyph);
}

/**
 * A glyph with the styles of its packed `word`, across the one or two cells that it takes, at a zoom of 1. Undefined if
 * it has no tile and cannot be drawn by geometry.
 */
export function tilePixels(where: string, tileset: Tileset, glyph: string, word: number): Grid<number> | undefined {
  const { width, height } = cellSizeOf(tileset);
  const place = tileset.glyphs.get(glyph);
  const plain = place ? packedView(where, tileset.tiles.at(place.x, place.y)) : geometricPixels(glyph, width, height);
  return plain && withLines(resized(word & BOLD ? emboldened(plain) : plain, width * columnsOf(word), height), word, 1);
}
