// A stamp is a glyph as pixels, before it gets a cell's colours. Tileset.render and the browser both paint with stamps.
import { packedBlend } from "../../core/color/_blend.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { OVERLINE, STRIKETHROUGH, UNDERLINE } from "../canvas/_cell.ts";

/** Opaque white, packed. */
export const SOLID = -1;
const RGB = 0xffffff;
const RED_AND_BLUE = 0xff00ff;
const OPAQUE = 0xff << 24;
// Fixed-point numbers with 24 bits after the point.
const ONE_255TH = 0x10101;
const HALF = 0x800000;

/** Only the pixels that show are kept, because most of a letter is empty. */
export interface Stamp {
  /** The place of each pixel: y in the high 16 bits and x in the low. Pixels of one colour are together. */
  readonly places: Int32Array;
  /** Each packed colour that is used. */
  readonly colors: Int32Array;
  /** For each colour, the index in `places` after its last pixel. */
  readonly ends: Int32Array;
  /** Whether the colours are multiplied by the foreground. An emoji's are not. */
  readonly isTinted: boolean;
  /** What is pressed afterwards: the underline of an emoji, which does take the foreground. */
  readonly above?: Stamp;
}

/** Packed pixels to paint on, row by row. The alpha is the top byte; red and blue may be either way round. */
export interface Raster {
  readonly width: number;
  readonly pixels: Int32Array;
}

/** The longest side of a stamp, so that a place fits in a word. */
export const MAX_STAMP_SIDE = 0xffff;

/** White at an opacity from 0 to 1. */
export function whiteAt(opacity: number): number {
  return (Math.round(255 * Math.min(Math.max(opacity, 0), 1)) << 24) | RGB;
}

export function stampOf({ width, height, at }: Grid<number>, isTinted: boolean, above?: Stamp): Stamp {
  const placesByColor = new Map<number, number[]>();
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const color = at(x, y);
      if ((color >>> 24) === 0) continue;
      if (!placesByColor.has(color)) placesByColor.set(color, []);
      placesByColor.get(color)!.push((y << 16) | x);
    }
  }
  const groups = [...placesByColor.values()];
  let end = 0;
  return {
    places: Int32Array.from(groups.flat()),
    colors: Int32Array.from(placesByColor.keys()),
    ends: Int32Array.from(groups, (group) => end += group.length),
    isTinted,
    above,
  };
}

/** Pixels at another size, each taking the nearest. */
export function resized(source: Grid<number>, width: number, height: number): Grid<number> {
  if (source.width === width && source.height === height) return source;
  const at = (x: number, y: number): number =>
    source.at(Math.floor(x * source.width / width), Math.floor(y * source.height / height));
  return { width, height, at };
}

/** Adds the lines that a style puts above, through and below a glyph. `lift` raises the last off the cell's edge. */
export function withLines(source: Grid<number>, style: number, thickness: number, lift = 0): Grid<number> {
  const { width, height } = source;
  const tops = [[OVERLINE, 0], [STRIKETHROUGH, height >> 1], [UNDERLINE, height - thickness - lift]]
    .filter(([bit]) => style & bit)
    .map(([, top]) => top);
  const isOnLine = (y: number): boolean => tops.some((top) => y >= top && y < top + thickness);
  return tops.length === 0 ? source : { width, height, at: (x, y) => isOnLine(y) ? SOLID : source.at(x, y) };
}

/** Rounds `value / 255` in the low and the high 16 bits at once. Each half is at most 255 * 255. */
function divideBy255(value: number): number {
  const rounded = (value + 0x800080) | 0;
  return ((rounded + ((rounded >>> 8) & RED_AND_BLUE)) >>> 8) & RED_AND_BLUE;
}

/** `channel * factor / 255`, rounded. The factor has been multiplied by ONE_255TH. */
function scaleChannel(channel: number, factor: number): number {
  return (Math.imul(channel, factor) + HALF) >>> 24;
}

let overTranslucent: ((back: number, front: number) => number) | undefined;

/** The same as `Color.blend`, but quick on an opaque background. */
export function over(back: number, front: number): number {
  const alpha = front >>> 24;
  if (alpha === 255) return front;
  if ((back >>> 24) !== 255) return (overTranslucent ??= packedBlend("Color.blend", {}))(back, front);
  const redAndBlue = (Math.imul(front & RED_AND_BLUE, alpha) + Math.imul(back & RED_AND_BLUE, 255 - alpha)) | 0;
  const green = ((front >> 8) & 255) * alpha + ((back >> 8) & 255) * (255 - alpha);
  return OPAQUE | divideBy255(redAndBlue) | (divideBy255(green) << 8);
}

/** `corner` is the index of the rectangle's top left pixel. */
export function fillRect(raster: Raster, corner: number, width: number, height: number, color: number): void {
  const { pixels, width: stride } = raster;
  // Rows are short, and a loop starts faster than `fill`.
  for (let y = 0, start = corner; y < height; y++, start += stride) {
    for (let index = start, end = start + width; index < end; index++) pixels[index] = color;
  }
}

function pixelIndex(place: number, corner: number, stride: number): number {
  return (corner + Math.imul(place >>> 16, stride) + (place & 0xffff)) | 0;
}

/**
 * Lays a stamp over what is there, in the colour `fg`. If `flat` is given, every pixel beneath has that colour, so each
 * colour of the stamp is blended only once.
 */
export function pressStamp(raster: Raster, corner: number, stamp: Stamp, fg: number, flat?: number): void {
  const { pixels, width: stride } = raster;
  const { places, colors, ends } = stamp;
  const tint = stamp.isTinted ? fg : fg | RGB;
  const alpha = (tint >>> 24) * ONE_255TH;
  const red = ((tint >> 16) & 255) * ONE_255TH;
  const green = ((tint >> 8) & 255) * ONE_255TH;
  const blue = (tint & 255) * ONE_255TH;
  for (let group = 0, index = 0; group < colors.length; group++) {
    const color = colors[group];
    const end = ends[group];
    // All the pixels of a letter are white, and white times the tint is the tint.
    const rgb = (color & RGB) === RGB ? tint & RGB : (scaleChannel((color >> 16) & 255, red) << 16) |
      (scaleChannel((color >> 8) & 255, green) << 8) | scaleChannel(color & 255, blue);
    const tinted = (scaleChannel(color >>> 24, alpha) << 24) | rgb;
    if (flat === undefined) {
      for (; index < end; index++) {
        const target = pixelIndex(places[index], corner, stride);
        pixels[target] = over(pixels[target], tinted);
      }
    } else {
      const blended = over(flat, tinted);
      for (; index < end; index++) pixels[pixelIndex(places[index], corner, stride)] = blended;
    }
  }
  if (stamp.above) pressStamp(raster, corner, stamp.above, fg);
}
