import { checkDenseSize, checkInteger } from "../../core/_check.ts";
import { black, type Color, white } from "../../core/color/_color.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import type { Canvas } from "../canvas/_cell.ts";
import { checkedColor, readPlanes } from "../canvas/_planes.ts";
import { type Image, imageOf } from "../image/_pixels.ts";
import { columnsOf } from "../text/_glyph.ts";
import { cellPainter } from "./_cell_painter.ts";
import { MAX_STAMP_SIDE, resized, type Stamp, stampOf } from "./_stamp.ts";
import { cellSizeOf, isTintedBy, tilePixels } from "./_tile_pixels.ts";
import { checkedTileset, type Tileset } from "./_tileset.ts";

/** The colours that stand in for the terminal's own, and the zoom. */
export interface RenderOptions<C = Color> {
  /** For glyphs with a transparent foreground. The default is white, which leaves a sprite's colours as they are. */
  readonly fg?: C;
  /** What lies beneath every background. The default is black, and it may be transparent. */
  readonly bg?: C;
  /** How many pixels across each pixel of a tile becomes: a whole number. The default is 1. */
  readonly zoom?: number;
}

const WHERE = "Tileset.render";

/**
 * Draws a canvas as an image. Each cell shows its background, then any stacked sprites, then its own tile tinted by its
 * foreground. Block and box-drawing glyphs are drawn even if the tileset lacks them. Other missing glyphs show as "?",
 * or are blank if that has no tile either. A wide glyph's tile is stretched over two cells, unless the sprites are
 * `wide`. Italic and blink are ignored.
 *
 * ```ts
 * import { Canvas, Color, Grid, Tileset } from "gloam";
 * const font = Tileset.fromSheet()(Grid.view(128, 256, () => Color.black));
 * const { width, height } = Tileset.render(font)(Canvas.make(10, 3));
 * [width, height]; // => [80, 48]
 * ```
 */
export function render(tileset: Tileset, options: RenderOptions<ColorLike> = {}): (canvas: Canvas) => Image {
  const own = checkedTileset(WHERE, tileset);
  const { zoom = 1 } = options;
  checkInteger(WHERE, "zoom", zoom, 1, Math.floor(MAX_STAMP_SIDE / Math.max(2 * own.tileWidth, own.tileHeight)));
  const fg = checkedColor(WHERE, "fg", options.fg ?? white);
  const bg = checkedColor(WHERE, "bg", options.bg ?? black);
  const cell = { width: cellSizeOf(own).width * zoom, height: own.tileHeight * zoom };

  function makeStamp(glyph: string, word: number): Stamp {
    const pixels = tilePixels(WHERE, own, glyph, word);
    if (!pixels) return makeStamp(own.glyphs.has("?") ? "?" : " ", word);
    return stampOf(resized(pixels, cell.width * columnsOf(word), cell.height), isTintedBy(own, glyph));
  }

  return (canvas) => {
    const width = canvas.width * cell.width;
    const height = canvas.height * cell.height;
    checkDenseSize(WHERE, width, height);
    const planes = readPlanes(WHERE, canvas);
    const raster = { width, pixels: new Int32Array(width * height) };
    const paint = cellPainter({ cell, fg, bg, stacks: true, convert: (color) => color, makeStamp });
    for (let index = 0; index < planes.glyphs.length; index += columnsOf(planes.glyphs[index])) {
      const corner = Math.floor(index / planes.width) * cell.height * width + (index % planes.width) * cell.width;
      paint(raster, corner, planes, index);
    }
    return imageOf(width, height, raster.pixels);
  };
}
