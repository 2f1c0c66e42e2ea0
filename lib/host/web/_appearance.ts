// From the options and a scale, the size of cells and how each one is painted.
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import { columnsOf } from "../../display/text/_glyph.ts";
import { strokeFor } from "../../display/tileset/_boxes.ts";
import { type CellPainter, cellPainter } from "../../display/tileset/_cell_painter.ts";
import { resized, type Stamp, stampOf, withLines } from "../../display/tileset/_stamp.ts";
import { cellSizeOf, geometricPixels, isTintedBy, tilePixels } from "../../display/tileset/_tile_pixels.ts";
import type { Font } from "./_font.ts";
import { hexLattice, regularHexBox } from "./_hex_lattice.ts";
import { type Lattice, rectLattice } from "./_lattice.ts";
import type { Settings } from "./_options.ts";

/** How far a hexagon is from side to side, in lines of text, so that a glyph stays clear of its slanted edges. */
const HEX_LINES = 1.3;
/** How far an underline is above the bottom of a line of text, as a share of the line's height. */
const UNDERLINE_LIFT = 1 / 12;
/** A large size, at which rounding does not disturb a font's proportions. */
const SAMPLE_SIZE = 100;

/** Everything that depends on the scale. It is made again when the scale or the font changes. */
export interface Appearance {
  readonly lattice: Lattice;
  /** The colour of pixels that belong to no cell, in the order of `ImageData`. */
  readonly backdrop: number;
  readonly paintCell: CellPainter;
}

/** gloam packs 0xAARRGGBB. The bytes of `ImageData`, read as words on a little-endian machine, are 0xAABBGGRR. */
function swapRedAndBlue(color: number): number {
  return (color & 0xff00ff00) | ((color >> 16) & 255) | ((color & 255) << 16);
}

function inImageOrder({ width, height, at }: Grid<number>): Grid<number> {
  return { width, height, at: (x, y) => swapRedAndBlue(at(x, y)) };
}

/** The scale that the options ask for: the font's size, or the width of a tile's pixel, in device pixels. */
export function scaleOf({ tileset, zoom, fontSize }: Settings, density: number): number {
  return tileset ? Math.max(Math.round(zoom * density), 1) : fontSize * density;
}

function cellBox({ tileset, hex, square }: Settings, font: Font, scale: number): Size {
  if (tileset) {
    const width = hex ? tileset.tileWidth : cellSizeOf(tileset).width;
    return { width: width * scale, height: tileset.tileHeight * scale };
  }
  const { width, height } = font.cellAt(scale);
  return hex ? regularHexBox(hex, Math.round(HEX_LINES * height)) : { width: square ? height : width, height };
}

export function latticeOf(settings: Settings, font: Font, scale: number, density: number): Lattice {
  const { hex, gap } = settings;
  const box = cellBox(settings, font, scale);
  return hex ? hexLattice(hex, box, Math.ceil(gap * density)) : rectLattice(box);
}

/** The largest size of the font whose letters fit among tiles. */
function sizeAmongTiles(font: Font, cell: Size, isHex: boolean): number {
  const sample = font.cellAt(SAMPLE_SIZE);
  const size = SAMPLE_SIZE * Math.min(cell.width / sample.width, cell.height / sample.height);
  return Math.max(Math.floor(isHex ? size / HEX_LINES : size), 1);
}

export function appearanceOf(settings: Settings, font: Font, scale: number, density: number): Appearance {
  const { where, hex, fg, bg } = settings;
  // A hexagon shows a whole tile, however many columns its glyph has.
  const tileset = hex && settings.tileset ? { ...settings.tileset, wide: false } : settings.tileset;
  const lattice = latticeOf(settings, font, scale, density);
  const { cell } = lattice;
  const fontSize = tileset ? sizeAmongTiles(font, cell, hex !== undefined) : scale;
  const stroke = tileset ? scale : strokeFor(cell.width, cell.height);
  const lift = tileset ? 0 : Math.round(UNDERLINE_LIFT * cell.height);

  function makeStamp(glyph: string, word: number): Stamp {
    const box = { width: cell.width * columnsOf(word), height: cell.height };
    const tile = tileset && tilePixels(where, tileset, glyph, word);
    if (tile) return stampOf(inImageOrder(resized(tile, box.width, box.height)), isTintedBy(tileset, glyph));
    const lined = (pixels: Grid<number>): Stamp => stampOf(withLines(pixels, word, stroke, lift), true);
    const geometric = geometricPixels(glyph, box.width, box.height);
    if (geometric) return lined(geometric);
    const { pixels, isColored } = font.draw(glyph, word, fontSize, box);
    return isColored ? stampOf(pixels, false, lined({ ...box, at: () => 0 })) : lined(pixels);
  }

  const stacks = tileset !== undefined;
  const look = { cell, fg, bg, stacks, narrows: hex !== undefined, convert: swapRedAndBlue, makeStamp };
  return { lattice, backdrop: swapRedAndBlue(bg), paintCell: cellPainter(look) };
}
