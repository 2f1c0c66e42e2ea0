import { type Color, unpack } from "../../core/color/_color.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Size } from "../../core/rect.ts";
import { fromGrid } from "../../display/canvas/_canvas.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";

/** Something to show, in each of the shapes that formats take. Only the shape that is asked for is made. */
export interface Subject {
  /** Plain text. */
  readonly title: string;
  readonly json: () => unknown;
  readonly text: () => string;
  readonly canvas: () => Canvas;
  /** Bottom first. The default is the canvas alone. */
  readonly layers?: readonly Canvas[];
  readonly image: () => Grid<Color>;
  /** The pixels on a side of each cell of the image, unless the user says. */
  readonly scale: number;
}

/** How a cell appears. The colours are 0xrrggbb. */
export interface Look {
  readonly glyph: string;
  readonly fg: number;
  readonly bg: number;
  /** The one colour that stands for the cell in an image. */
  readonly pixel: number;
}

export function opaque(rgb: number): Color {
  return unpack(0xff000000 | rgb);
}

/** Six pixels to a cell, or as many as keep the image within 1024 on a side. */
export function usualScale({ width, height }: Size): number {
  return Math.max(1, Math.min(6, Math.floor(1024 / Math.max(width, height))));
}

/** The coloured shapes of a subject. */
export function painted(size: Size, paint: () => Grid<Look>): Pick<Subject, "canvas" | "image" | "scale"> {
  const view = <A>(show: (look: Look) => A): Grid<A> => {
    const { width, height, at } = paint();
    return { width, height, at: (x, y) => show(at(x, y)) };
  };
  return {
    canvas: () => fromGrid(view(({ glyph, fg, bg }) => ({ glyph, fg: opaque(fg), bg: opaque(bg) }))),
    image: () => view(({ pixel }) => opaque(pixel)),
    scale: usualScale(size),
  };
}

/** The character that stands for a brightness from 0 to 1. */
export function shadeOf(brightness: number): string {
  return " .:-=+*#%@"[Math.max(0, Math.min(9, Math.floor(brightness * 10)))];
}
