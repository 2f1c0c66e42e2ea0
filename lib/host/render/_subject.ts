import type { Color } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import type { Image } from "../../display/image/_pixels.ts";
import type { EncodeOptions } from "../../formats/tiled/_encode.ts";

/** A canvas that is made a few rows at a time. */
export interface Bands extends Size {
  readonly rows: (top: number, count: number) => Canvas;
}

/** An image, and how many times the file's writer must enlarge it. */
export interface Zoomed {
  readonly pixels: Image;
  readonly zoom: number;
}

/** What `Tiled.encode` and `Tiled.plainSheet` take. */
export interface TiledForm {
  readonly names: Grid<string>;
  readonly options: EncodeOptions;
}

/** Something to show, in each of the shapes that formats take. Only the shape that is asked for is made. */
export interface Subject {
  /** Plain text. */
  readonly title: string;
  /** Plain data. It, or a field of it, may be a `LazyArray`. */
  readonly json: () => unknown;
  readonly text: () => string;
  /** Only a map has it. */
  readonly tiled?: () => TiledForm;
  /** For the formats of code page 437, and for the others if there are no bands. */
  readonly canvas: () => Canvas;
  /** The cells, if they can be made a few rows at a time. */
  readonly bands?: () => Bands;
  /** Bottom first. The default is the canvas alone. */
  readonly layers?: readonly Canvas[];
  /** `scale` is the width of a cell in pixels. */
  readonly image: (scale: number) => Zoomed;
  /** The scale to use unless the user gives one. */
  readonly scale: number;
  /** True for hexes, since half a hex must be a whole number of pixels. */
  readonly needsEvenScale?: boolean;
}

/** Six pixels to a cell, or as many as keep the image within 1024 on a side. */
export function usualScale({ width, height }: Size): number {
  return Math.max(1, Math.min(6, Math.floor(1024 / Math.max(width, height))));
}

/** From 0 to 1, over black. */
export function brightnessOf({ r, g, b, a }: Color): number {
  return (0.299 * r + 0.587 * g + 0.114 * b) * a / 255 / 255;
}

/** The character that stands for a brightness from 0 to 1. */
export function shadeOf(brightness: number): string {
  return " .:-=+*#%@"[Math.max(0, Math.min(9, Math.floor(brightness * 10)))];
}
