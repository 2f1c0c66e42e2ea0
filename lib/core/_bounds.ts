import type { Point, Rect, Size } from "./_geometry.ts";

export function isSamePoint(a: Point, b: Point): boolean {
  return a.x === b.x && a.y === b.y;
}

/** Whether the integer cell (x, y) is on a grid of this size. */
export function inBounds(size: Size, x: number, y: number): boolean {
  return x >= 0 && y >= 0 && x < size.width && y < size.height;
}

/** The whole of a grid, as a rectangle. */
export function boundsOf(size: Size): Rect {
  return { x: 0, y: 0, width: size.width, height: size.height };
}

/** The cells in both rectangles. Where there are none, the result is 0x0. */
export function overlap(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  const height = Math.min(a.y + a.height, b.y + b.height) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : { x: 0, y: 0, width: 0, height: 0 };
}

/** The smallest rectangle that holds the cells of both. */
export function enclosing(a: Rect, b: Rect): Rect {
  if (a.width === 0 || a.height === 0) return b;
  if (b.width === 0 || b.height === 0) return a;
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  const width = Math.max(a.x + a.width, b.x + b.width) - x;
  const height = Math.max(a.y + a.height, b.y + b.height) - y;
  return { x, y, width, height };
}

/** The smallest rectangle around some points. Around none, it is 0x0. */
export function rectAround(points: readonly Point[]): Rect {
  const nowhere: Rect = { x: 0, y: 0, width: 0, height: 0 };
  return points.reduce((rect: Rect, { x, y }) => enclosing(rect, { x, y, width: 1, height: 1 }), nowhere);
}

export function areaOf({ width, height }: Size): number {
  return width * height;
}

/** Arguments that start with a size, as one value or as two numbers. */
export type SizeAnd<A> = [size: Size, last?: A] | [width: number, height: number, last?: A];

export function withSides<A>(args: SizeAnd<A>): [width: number, height: number, last: A] {
  const [size, last] = args;
  return typeof size === "object" && size ? [size.width, size.height, last as A] : args as [number, number, A];
}
