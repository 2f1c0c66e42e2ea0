import { overlap } from "../../core/_bounds.ts";
import {
  checkDenseSize,
  checkFinite,
  checkInteger,
  checkOneOf,
  checkPoint,
  checkSize,
  MAX_SIDE,
} from "../../core/_check.ts";
import { type BlendOptions, packedBlend } from "../../core/color/_blend.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { cosDegrees, sinDegrees } from "../../core/maths/_sine.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { isOpaque } from "../canvas/_packed_color.ts";
import { type Drawing, drawingOf } from "../draw/_drawing.ts";
import { type Ink, KEEP } from "../draw/_ink.ts";
import { indexAt, putInk, type Surface } from "../draw/_surface.ts";
import { type Image, packedView } from "./_pixels.ts";
import { blockOf, QUADRANTS } from "./_quadrants.ts";
import { type Filter, type Sampler, samplerOf } from "./_sample.ts";

/**
 * How many pixels a cell shows. "full" shows one, as the background, and keeps the cell's glyph. "half" shows two, one
 * above the other, and each is about square. "quadrant" shows 2x2, in the two colours that match them best.
 */
export type Blocks = "full" | "half" | "quadrant";

/** Where and how an image is drawn. */
export interface DrawOptions {
  /** The cell of the top left corner, before any turn. The default is (0, 0). */
  readonly at?: Point;
  /** The default is "full". */
  readonly blocks?: Blocks;
  /** The columns to stretch the image to. Given only the height, the width keeps the image's proportions. */
  readonly width?: number;
  /** The rows to stretch the image to. Given only the width, the height keeps the image's proportions. */
  readonly height?: number;
  /** The factor by which to enlarge the image, if neither `width` nor `height` is given. The default is 1. */
  readonly scale?: number;
  /** Degrees to turn it clockwise about its middle. The default is 0. */
  readonly angle?: number;
  /**
   * A cell's height divided by its width, which is about 2 in a terminal. Give it so that a turned image keeps its
   * shape. By default, pixels count as square.
   */
  readonly cellAspect?: number;
  /** The default is "average". */
  readonly filter?: Filter;
  /** How a pixel combines with the background beneath it. By default it covers as much as its opacity says. */
  readonly blend?: BlendOptions;
}

/** An image as it lies on the screen, in the screen's pixels, counted from the corner at `at`. */
interface Placed {
  readonly bounds: Rect;
  /** A packed colour, or undefined off the image. */
  readonly at: (x: number, y: number) => number | undefined;
}

const WHERE = "Image.draw";
const PIXELS_IN_CELL: Readonly<Record<Blocks, Point>> = {
  full: { x: 1, y: 1 },
  half: { x: 1, y: 2 },
  quadrant: { x: 2, y: 2 },
};

function drawnSize(image: Size, { width, height, scale = 1 }: DrawOptions, density: Point): Size {
  const across = width === undefined ? undefined : width * density.x;
  const down = height === undefined ? undefined : height * density.y;
  let factor = scale;
  if (across !== undefined) factor = across / image.width;
  else if (down !== undefined) factor = down / image.height;
  return { width: across ?? Math.round(image.width * factor), height: down ?? Math.round(image.height * factor) };
}

/** `aspect` is a screen pixel's height over its width. */
function place(pixels: Grid<number>, { width, height }: Size, angle: number, aspect: number, sampler: Sampler): Placed {
  const cos = cosDegrees(angle);
  const sin = sinDegrees(angle);
  const turnedWidth = Math.abs(width * cos) + Math.abs(height * sin * aspect);
  const turnedHeight = Math.abs(width * sin / aspect) + Math.abs(height * cos);
  // A quarter turn can leave the image between pixels, where it would blur.
  const nudge = cos === 0 && (width - height) % 2 !== 0 ? 0.5 : 0;
  const middleX = width / 2 - nudge;
  const middleY = height / 2 - nudge;
  const across = (x: number): number => x * pixels.width / width;
  const down = (y: number): number => y * pixels.height / height;
  const at = (x: number, y: number): number | undefined => {
    // Turn the middle of the screen's pixel back, to find where it lies on the stretched image.
    const u = (x + 0.5 - middleX) * cos + (y + 0.5 - middleY) * sin * aspect + width / 2;
    const v = (y + 0.5 - middleY) * cos - (x + 0.5 - middleX) * sin / aspect + height / 2;
    if (!(u >= 0 && v >= 0 && u < width && v < height)) return undefined;
    return sampler(pixels, across(u - 0.5), down(v - 0.5), across(u + 0.5), down(v + 0.5));
  };
  const bounds = {
    x: middleX - turnedWidth / 2,
    y: middleY - turnedHeight / 2,
    width: turnedWidth,
    height: turnedHeight,
  };
  return { bounds, at };
}

function cellsUnder(bounds: Rect, at: Point, density: Point): Rect {
  const x = Math.floor(bounds.x / density.x);
  const y = Math.floor(bounds.y / density.y);
  const width = Math.ceil((bounds.x + bounds.width) / density.x) - x;
  return { x: at.x + x, y: at.y + y, width, height: Math.ceil((bounds.y + bounds.height) / density.y) - y };
}

function quartersAt({ at }: Placed, x: number, y: number, blocks: Blocks): (number | undefined)[] {
  if (blocks === "quadrant") {
    return [at(2 * x, 2 * y), at(2 * x + 1, 2 * y), at(2 * x, 2 * y + 1), at(2 * x + 1, 2 * y + 1)];
  }
  const upper = at(x, 2 * y);
  const lower = at(x, 2 * y + 1);
  return [upper, upper, lower, lower];
}

/** A translucent foreground would show the cell's other colour, not what lies beneath, so it is all or nothing. */
function solidOrHole(pixel: number): number {
  return (pixel >>> 24) < 128 ? 0 : pixel | (255 << 24);
}

function blockInk(pixels: readonly number[]): Ink {
  const { quarters, fg, bg } = blockOf(pixels.map(solidOrHole));
  return { word: QUADRANTS.charCodeAt(quarters), text: "", style: KEEP, hasFg: true, fg, bg, blend: undefined };
}

/**
 * Draws an image with coloured cells or block glyphs. It can be stretched, scaled and turned. A transparent pixel shows
 * the background beneath it. Only the pixels that show are read.
 *
 * Half blocks and quadrants replace the glyph of every cell that the image covers. Over the terminal's own background,
 * they show a pixel only if it is at least half opaque.
 *
 * ```ts
 * import { Canvas, Color, Grid, Image, pipe } from "gloam";
 * const slope = Grid.make(4, 4, (x, y) => x === y ? Color.white : Color.transparent);
 * pipe(Canvas.make(4, 2), Canvas.draw(Image.draw({ blocks: "half" })(slope)), Canvas.toText); // => "▀▄  \n  ▀▄"
 * ```
 */
export function draw(options: DrawOptions = {}): (image: Image) => Drawing {
  const { at = { x: 0, y: 0 }, blocks = "full", width = 0, height = 0, scale = 1, angle = 0 } = options;
  checkPoint(WHERE, "at", at);
  checkOneOf(WHERE, "blocks", blocks, Object.keys(PIXELS_IN_CELL));
  checkInteger(WHERE, "width", width, 0, MAX_SIDE);
  checkInteger(WHERE, "height", height, 0, MAX_SIDE);
  checkFinite(WHERE, "scale", scale, 0, MAX_SIDE);
  checkFinite(WHERE, "angle", angle);
  const { filter = "average" } = options;
  const sampler = samplerOf(WHERE, filter);
  const stretch = { width: options.width, height: options.height, scale };
  const blendWords = packedBlend(WHERE, options.blend ?? {});
  const blend = options.blend
    ? blendWords
    : (back: number, over: number) => isOpaque(over) ? over : blendWords(back, over);
  const density = PIXELS_IN_CELL[blocks];
  const { cellAspect = density.y / density.x } = options;
  checkFinite(WHERE, "cellAspect", cellAspect, 0.1, 10);
  const { x: left, y: top } = at;

  function paintCell(surface: Surface, placed: Placed, x: number, y: number): void {
    if (blocks === "full") {
      const bg = placed.at(x - left, y - top) ?? 0;
      return putInk(surface, x, y, { word: KEEP, text: "", style: KEEP, hasFg: false, fg: 0, bg, blend });
    }
    const pixels = quartersAt(placed, x - left, y - top, blocks);
    if (pixels.every((pixel) => pixel === undefined)) return;
    const back = surface.planes.bgs[indexAt(surface, x, y)];
    putInk(surface, x, y, blockInk(pixels.map((pixel) => blend(back, pixel ?? 0))));
  }

  return (image) => {
    checkSize(WHERE, image.width, image.height);
    const size = image.width * image.height === 0 ? { width: 0, height: 0 } : drawnSize(image, stretch, density);
    const shrinks = size.width < image.width || size.height < image.height;
    if (shrinks && filter === "average") checkDenseSize(WHERE, image.width, image.height);
    const placed = place(packedView(WHERE, image), size, angle, cellAspect * density.x / density.y, sampler);
    const covered = cellsUnder(placed.bounds, { x: left, y: top }, density);
    return drawingOf((surface) => {
      const cells = overlap(surface.clip, covered);
      for (let y = cells.y; y < cells.y + cells.height; y++) {
        for (let x = cells.x; x < cells.x + cells.width; x++) paintCell(surface, placed, x, y);
      }
    });
  };
}
