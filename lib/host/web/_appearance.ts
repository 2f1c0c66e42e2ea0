// From the options and a scale, the size of cells and how each one is painted.
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import { columnsOf } from "../../display/text/_glyph.ts";
import { strokeFor } from "../../display/tileset/_boxes.ts";
import { type CellPainter, cellPainter } from "../../display/tileset/_cell_painter.ts";
import { resized, type Stamp, stampOf, withLines } from "../../display/tileset/_stamp.ts";
import { cellSizeOf, geometricPixels, isTintedBy, tilePixels } from "../../display/tileset/_tile_pixels.ts";
import type { Tileset } from "../../display/tileset/_tileset.ts";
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
  readonly tileset: Tileset | undefined;
  readonly paintCell: CellPainter;
}

/** gloam packs 0xAARRGGBB. The bytes of `ImageData`, read as words on a little-endian machine, are 0xAABBGGRR. */
export function swapRedAndBlue(color: number): number {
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
    const scaled = (length: number): number => Math.max(Math.round(length * scale), 1);
    return { width: scaled(width), height: scaled(tileset.tileHeight) };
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

/** Pixels at a smaller size. Each is the mean of those that it covers, since taking the nearest would lose thin lines. */
function shrunk(source: Grid<number>, { width, height }: Size): Grid<number> {
  const [across, down] = [source.width / width, source.height / height];
  const share = (pixel: number, from: number, to: number): number => Math.min(pixel + 1, to) - Math.max(pixel, from);
  const at = (x: number, y: number): number => {
    const sums = [0, 0, 0];
    let opacity = 0;
    for (let row = Math.floor(y * down); row < Math.min((y + 1) * down, source.height); row++) {
      for (let column = Math.floor(x * across); column < Math.min((x + 1) * across, source.width); column++) {
        const pixel = source.at(column, row);
        const weight = (pixel >>> 24) * share(column, x * across, (x + 1) * across) *
          share(row, y * down, (y + 1) * down);
        opacity += weight;
        sums.forEach((_, channel) => sums[channel] += weight * ((pixel >> (8 * channel)) & 255));
      }
    }
    const alpha = Math.round(opacity / (across * down)) << 24;
    return sums.reduce((color, sum, channel) => color | (Math.round(sum / opacity) << (8 * channel)), alpha);
  };
  return { width, height, at };
}

/** `behind` is the colour that shows through a transparent `bg`. */
export function appearanceOf(
  settings: Settings,
  font: Font,
  scale: number,
  density: number,
  behind: number,
): Appearance {
  const { where, hex, fg, bg } = settings;
  // A hexagon shows a whole tile, however many columns its glyph has.
  const tileset = hex && settings.tileset ? { ...settings.tileset, wide: false } : settings.tileset;
  const lattice = latticeOf(settings, font, scale, density);
  const { cell } = lattice;
  const fontSize = tileset ? sizeAmongTiles(font, cell, hex !== undefined) : scale;
  const stroke = tileset ? Math.ceil(scale) : strokeFor(cell.width, cell.height);
  const lift = tileset ? 0 : Math.round(UNDERLINE_LIFT * cell.height);

  function makeStamp(glyph: string, word: number): Stamp {
    const box = { width: cell.width * columnsOf(word), height: cell.height };
    const tile = tileset && tilePixels(where, tileset, glyph, word);
    if (tile) {
      const pixels = scale < 1 ? shrunk(tile, box) : resized(tile, box.width, box.height);
      return stampOf(inImageOrder(pixels), isTintedBy(tileset, glyph));
    }
    const lined = (pixels: Grid<number>): Stamp => stampOf(withLines(pixels, word, stroke, lift), true);
    const geometric = geometricPixels(glyph, box.width, box.height);
    if (geometric) return lined(geometric);
    const { pixels, isColored } = font.draw(glyph, word, fontSize, box);
    return isColored ? stampOf(pixels, false, lined({ ...box, at: () => 0 })) : lined(pixels);
  }

  const stacks = tileset !== undefined;
  const look = { cell, fg, bg, behind, stacks, narrows: hex !== undefined, convert: swapRedAndBlue, makeStamp };
  return { lattice, backdrop: swapRedAndBlue(bg), tileset, paintCell: cellPainter(look) };
}
