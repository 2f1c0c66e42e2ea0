// The sprites and labels of a scene as small pictures. They are painted as cells are, so both look alike.
import { collectGraphemes } from "../../deps/unicode_segmenter.ts";
import { checkDenseSize } from "../../core/_check.ts";
import type { ColorLike } from "../../core/color/_resolve.ts";
import { lerpWords, RGB } from "../../display/canvas/_packed_color.ts";
import { blankPlanes, checkedColor } from "../../display/canvas/_planes.ts";
import type { Label, Sprite } from "../../display/scene/_scene.ts";
import { cellGlyph, CLUSTER, columnsOf, type Glyph, WIDE } from "../../display/text/_glyph.ts";
import { over } from "../../display/tileset/_stamp.ts";
import { type Appearance, swapRedAndBlue } from "./_appearance.ts";
import type { Document, HtmlCanvas } from "./_dom.ts";

/** The most that the pictures of one look hold: 16 MB. */
const CACHE_PIXELS = 0x400000;
/** What a canvas element costs apart from its pixels. */
const ENTRY_PIXELS = 1024;

export type SpritePictures = (item: Sprite | Label) => HtmlCanvas;

/** The appearance must have a transparent background. */
export function spritePictures(where: string, page: Document, appearance: Appearance): SpritePictures {
  const { lattice: { cell, rows }, tileset, paintCell } = appearance;
  const pictures = new Map<string, HtmlCanvas>();
  const costOf = ({ width, height }: HtmlCanvas): number => width * height + ENTRY_PIXELS;
  const packed = (color?: ColorLike): number => color === undefined ? 0 : checkedColor(where, "a colour", color);
  let cost = 0;

  function glyphOf({ glyph, fallback = glyph }: Sprite): Glyph {
    if (!tileset?.glyphs.has(glyph)) return cellGlyph(fallback);
    const own = cellGlyph(glyph);
    return own.text === glyph ? own : { text: glyph, word: CLUSTER | (tileset.wide ? WIDE : 0) };
  }

  function paint(glyphs: readonly Glyph[], fg: number, bg: number, flash: number): HtmlCanvas {
    const widths = glyphs.map(({ word }) => cell.width * (rows ? 1 : columnsOf(word)));
    const size = { width: widths.reduce((sum, width) => sum + width, 0) || 1, height: cell.height };
    checkDenseSize(where, size.width, size.height);
    const picture = Object.assign(page.createElement("canvas"), size);
    const context = picture.getContext("2d")!;
    const image = context.createImageData(size.width, size.height);
    const pixels = new Int32Array(image.data.buffer);
    const planes = blankPlanes(where, 1, 1);
    planes.fgs[0] = fg;
    let corner = 0;
    glyphs.forEach(({ word, text }, index) => {
      planes.glyphs[0] = word;
      planes.clusters.set(0, text);
      paintCell({ width: size.width, pixels }, corner, planes, 0);
      corner += widths[index];
    });
    const [light, strength] = [swapRedAndBlue(flash) & RGB, (flash >>> 24) / 255];
    if (strength > 0) pixels.forEach((pixel, at) => pixels[at] = lerpWords(pixel, (pixel & ~RGB) | light, strength));
    if (bg !== 0) pixels.forEach((pixel, at) => pixels[at] = over(swapRedAndBlue(bg), pixel));
    context.putImageData(image, 0, 0, 0, 0, size.width, size.height);
    return picture;
  }

  function remember(key: string, picture: HtmlCanvas): HtmlCanvas {
    cost += costOf(picture);
    for (const [oldestKey, oldest] of pictures) {
      if (cost <= CACHE_PIXELS) break;
      pictures.delete(oldestKey);
      cost -= costOf(oldest);
    }
    pictures.set(key, picture);
    return picture;
  }

  return (item) => {
    const [fg, bg] = [packed(item.fg), packed(item.bg)];
    if (!("glyph" in item)) {
      const key = `label ${fg} ${bg} ${item.text}`;
      return pictures.get(key) ?? remember(key, paint(collectGraphemes(item.text).map(cellGlyph), fg, bg, 0));
    }
    const flash = packed(item.flash);
    const key = `${fg} ${bg} ${flash} ${item.glyph}\0${item.fallback}`;
    return pictures.get(key) ?? remember(key, paint([glyphOf(item)], fg, bg, flash));
  };
}
