// A picture of few kinds of cell, and its pixels, for squares or for hexes.
import type { Layout } from "../../core/_hex.ts";
import type { Size } from "../../core/rect.ts";
import { type Image, imageOf } from "../../display/image/_pixels.ts";
import type { Look } from "./_looks.ts";

/** Row by row, the index of each cell's look in the palette. */
export interface Painting extends Size {
  readonly palette: readonly Look[];
  readonly cells: Uint16Array;
}

export const OPAQUE = 0xff000000;
/** Beside the shifted rows or columns of a hex map. */
const MARGIN: Look = { glyph: " ", fg: 0x121218, bg: 0x121218, pixel: 0x16161e };

/** Each cell as a block of this size, with its glyph in the block's first cell. Hexes are laid like bricks. */
export function inBlocks({ width, height, palette, cells }: Painting, block: Size, hex: Layout | undefined): Painting {
  const indentOf = (y: number): number => hex === (y % 2 === 0 ? "evenR" : "oddR") ? block.width >> 1 : 0;
  const dropOf = (x: number): number => hex === (x % 2 === 0 ? "evenQ" : "oddQ") ? block.height >> 1 : 0;
  const size = {
    width: width * block.width + Math.max(indentOf(0), height > 1 ? indentOf(1) : 0),
    height: height * block.height + Math.max(dropOf(0), width > 1 ? dropOf(1) : 0),
  };
  const blanks = palette.map((look) => ({ ...look, glyph: " " }));
  const spread = new Uint16Array(size.width * size.height).fill(2 * palette.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const start = (y * block.height + dropOf(x)) * size.width + x * block.width + indentOf(y);
      const look = cells[y * width + x];
      for (let row = 0; row < block.height; row++) {
        for (let column = 0; column < block.width; column++) {
          spread[start + row * size.width + column] = palette.length + look;
        }
      }
      spread[start] = look;
    }
  }
  return { ...size, palette: [...palette, ...blanks, MARGIN], cells: spread };
}

/** Each cell as a square of `scale` pixels. */
export function pixelsOf(painting: Painting, scale: number, hex: Layout | undefined): Image {
  const { width, height, palette, cells } = scale > 1
    ? inBlocks(painting, { width: scale, height: scale }, hex)
    : painting;
  const pixels = new Int32Array(cells.length);
  for (let index = 0; index < cells.length; index++) pixels[index] = OPAQUE | palette[cells[index]].pixel;
  return imageOf(width, height, pixels);
}
