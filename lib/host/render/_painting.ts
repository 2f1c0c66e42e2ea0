// A picture of few kinds of cell, and its canvas, image and text, for squares or for hexes.
import type { Layout } from "../../core/_hex.ts";
import type { Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { blankPlanes, canvasOf } from "../../display/canvas/_planes.ts";
import { blockOf, hexGridSize, hexTextOf } from "../../display/draw/_hex_text.ts";
import { imageOf } from "../../display/image/_pixels.ts";
import { cellGlyph } from "../../display/text/_glyph.ts";
import type { Look } from "./_looks.ts";
import { type Subject, usualScale, type Zoomed } from "./_subject.ts";

/** Row by row, the index of each cell's look in the palette. Each glyph is one code point and one column wide. */
export interface Painting extends Size {
  readonly palette: readonly Look[];
  readonly cells: Uint16Array;
}

const OPAQUE = 0xff000000;
/** Beside the shifted rows or columns of a hex map. */
const MARGIN: Look = { glyph: " ", fg: 0x121218, bg: 0x121218, pixel: 0x16161e };

/** Lays hexes out like bricks, each in a block of this size, with its glyph in the block's first cell. */
function staggered({ width, height, palette, cells }: Painting, layout: Layout, block: Size): Painting {
  const options = hexTextOf("gloam", { hex: layout, cellWidth: block.width, cellHeight: block.height });
  const size = hexGridSize(options)({ width, height });
  const blanks = palette.map((look) => ({ ...look, glyph: " " }));
  const spread = new Uint16Array(size.width * size.height).fill(2 * palette.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const corner = blockOf(options, x, y);
      const start = corner.y * size.width + corner.x;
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

/** In text a hex is two columns wide. It is also two rows high if columns are shifted. */
function asText(painting: Painting, hex: Layout | undefined): Painting {
  return hex ? staggered(painting, hex, { width: 2, height: hex.endsWith("Q") ? 2 : 1 }) : painting;
}

function rowsOf({ width, palette, cells }: Painting, top: number, count: number): Canvas {
  const planes = blankPlanes("the picture", width, count);
  const words = palette.map(({ glyph }) => cellGlyph(glyph).word);
  for (let index = 0; index < width * count; index++) {
    const look = cells[top * width + index];
    planes.glyphs[index] = words[look];
    planes.fgs[index] = OPAQUE | palette[look].fg;
    planes.bgs[index] = OPAQUE | palette[look].bg;
  }
  return canvasOf(planes);
}

function zoomed({ width, height, palette, cells }: Painting, zoom: number): Zoomed {
  const pixels = new Int32Array(cells.length);
  for (let index = 0; index < cells.length; index++) pixels[index] = OPAQUE | palette[cells[index]].pixel;
  return { pixels: imageOf(width, height, pixels), zoom };
}

/** The glyphs as lines, with no line break after the last. They must be ASCII. */
export function textOf(painting: Painting, hex: Layout | undefined): string {
  const { width, height, palette, cells } = asText(painting, hex);
  const codes = palette.map(({ glyph }) => glyph.charCodeAt(0));
  const bytes = new Uint8Array((width + 1) * height).fill(0x0a);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) bytes[y * (width + 1) + x] = codes[cells[y * width + x]];
  }
  return new TextDecoder().decode(bytes.subarray(0, -1));
}

/** The coloured shapes of a subject. */
export function painted(size: Size, paint: () => Painting, hex?: Layout): Omit<Subject, "title" | "json" | "text"> {
  const bands: Subject["bands"] = () => {
    const painting = asText(paint(), hex);
    return { width: painting.width, height: painting.height, rows: (top, count) => rowsOf(painting, top, count) };
  };
  return {
    bands,
    canvas: () => {
      const { height, rows } = bands();
      return rows(0, height);
    },
    image: (scale) =>
      hex ? zoomed(staggered(paint(), hex, { width: 2, height: 2 }), scale / 2) : zoomed(paint(), scale),
    scale: hex ? Math.max(2, usualScale(size) - usualScale(size) % 2) : usualScale(size),
    needsEvenScale: hex !== undefined,
  };
}
