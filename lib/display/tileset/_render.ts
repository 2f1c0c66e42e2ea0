import { checkDenseSize } from "../../core/_check.ts";
import { packedBlend } from "../../core/color/_blend.ts";
import { black, type Color, white } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import { BOLD, type Canvas, OVERLINE, REVERSE, STRIKETHROUGH, UNDERLINE } from "../canvas/_cell.ts";
import { checkedColor, glyphAt, readPlanes } from "../canvas/_planes.ts";
import { collectPixels, type Image, imageOf, packedView } from "../image/_pixels.ts";
import { QUADRANTS } from "../image/_quadrants.ts";
import { columnsOf, WIDE } from "../text/_glyph.ts";
import { tile, type Tileset } from "./_tileset.ts";

/** What stands in for the terminal's own colours. */
export interface RenderOptions {
  /** For glyphs with a transparent foreground. The default is white. */
  readonly fg?: Color;
  /** What lies beneath every background. The default is black, and it may be transparent. */
  readonly bg?: Color;
}

const WHERE = "Tileset.render";
/** Opaque white, packed. */
const SOLID = -1;
const LOWER_EIGHTHS = " ▁▂▃▄▅▆▇";
const LEFT_EIGHTHS = " ▏▎▍▌▋▊▉";
/** The bits of a cell's word that change its shape. */
const SHAPING = BOLD | UNDERLINE | STRIKETHROUGH | OVERLINE | WIDE;

/** Whether a block glyph covers a point, given as fractions of the cell. Images and bars need these, and few fonts have all. */
function blockShape(glyph: string): ((x: number, y: number) => boolean) | undefined {
  const quarters = QUADRANTS.indexOf(glyph);
  if (quarters >= 0) return (x, y) => (quarters >> (x < 0.5 ? 0 : 1) + (y < 0.5 ? 0 : 2) & 1) === 1;
  if (LOWER_EIGHTHS.includes(glyph)) return (_, y) => 8 * (1 - y) <= LOWER_EIGHTHS.indexOf(glyph);
  return LEFT_EIGHTHS.includes(glyph) ? (x) => 8 * x < LEFT_EIGHTHS.indexOf(glyph) : undefined;
}

function plainShape(tileset: Tileset, glyph: string): Grid<number> {
  const { tileWidth: width, tileHeight: height } = tileset;
  const covers = tileset.glyphs.has(glyph) ? undefined : blockShape(glyph);
  const found = tile(tileset.glyphs.has(glyph) ? glyph : "?")(tileset);
  if (!covers && found._tag === "Some") return packedView(WHERE, found.value);
  return { width, height, at: (x, y) => covers?.((x + 0.5) / width, (y + 0.5) / height) ? SOLID : 0 };
}

/** The pixels of a glyph with its styles, across the one or two cells that it takes. */
function styledShape(tileset: Tileset, glyph: string, word: number): Int32Array {
  const { width, height, at } = plainShape(tileset, glyph);
  const columns = columnsOf(word);
  const lines = [word & OVERLINE ? 0 : -1, word & STRIKETHROUGH ? height >> 1 : -1, word & UNDERLINE ? height - 1 : -1];
  const styledAt = (across: number, y: number): number => {
    const x = Math.floor(across / columns);
    if (lines.includes(y)) return SOLID;
    return word & BOLD && x > 0 && at(x - 1, y) >>> 24 > at(x, y) >>> 24 ? at(x - 1, y) : at(x, y);
  };
  return collectPixels(WHERE, { width: width * columns, height, at: styledAt });
}

function tinted(pixel: number, tint: number): number {
  let result = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    result |= ((pixel >> shift & 255) * (tint >> shift & 255) / 255 + 0.5) << shift;
  }
  return result;
}

/**
 * The picture of a canvas: each cell's tile, tinted by its foreground, over its background. Block glyphs that the
 * tileset lacks are drawn anyway, and other missing glyphs show as "?". Italic and blink are ignored.
 *
 * ```ts
 * import { Canvas, Color, Grid, Tileset } from "gloam";
 * const font = Tileset.fromSheet()(Grid.view(128, 256, () => Color.black));
 * const { width, height } = Tileset.render(font)(Canvas.make(10, 3));
 * [width, height]; // => [80, 48]
 * ```
 */
export function render(tileset: Tileset, options: RenderOptions = {}): (canvas: Canvas) => Image {
  const { tileWidth, tileHeight } = tileset;
  const ownFg = checkedColor(WHERE, "fg", options.fg ?? white);
  const ownBg = checkedColor(WHERE, "bg", options.bg ?? black);
  const over = packedBlend(WHERE, {});
  return (canvas) => {
    const width = canvas.width * tileWidth;
    checkDenseSize(WHERE, width, canvas.height * tileHeight);
    const planes = readPlanes(WHERE, canvas);
    const pixels = new Int32Array(width * planes.height * tileHeight);
    const shapes = new Map<string, Int32Array>();

    function paint(shape: Int32Array, corner: number, fg: number, bg: number): void {
      const span = shape.length / tileHeight;
      const solid = over(bg, fg);
      for (let y = 0, index = 0; y < tileHeight; y++) {
        for (let x = 0; x < span; x++) {
          const pixel = shape[index++];
          pixels[corner + y * width + x] = pixel >>> 24 === 0
            ? bg
            : pixel === SOLID
            ? solid
            : over(bg, tinted(pixel, fg));
        }
      }
    }

    for (let index = 0; index < planes.glyphs.length; index += columnsOf(planes.glyphs[index])) {
      const word = planes.glyphs[index];
      const glyph = glyphAt(planes, index);
      const name = `${word & SHAPING} ${glyph}`;
      if (!shapes.has(name)) shapes.set(name, styledShape(tileset, glyph, word));
      const fg = planes.fgs[index] >>> 24 === 0 ? ownFg : planes.fgs[index];
      const bg = over(ownBg, planes.bgs[index]);
      const corner = Math.floor(index / planes.width) * tileHeight * width + index % planes.width * tileWidth;
      paint(shapes.get(name)!, corner, word & REVERSE ? bg : fg, word & REVERSE ? fg : bg);
    }
    return imageOf(width, planes.height * tileHeight, pixels);
  };
}
