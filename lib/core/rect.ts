/**
 * Rectangles of cells: rooms, panels and cameras.
 *
 * @module
 */
import type { Eq as EqOf, Option, Show as ShowOf } from "../deps/types.ts";
import { enclosing, inBounds, overlap } from "./_bounds.ts";
import { checkedPoint, checkedRect, checkInteger, checkRect, checkSize } from "./_check.ts";
import type { Point, Rect, Size } from "./_geometry.ts";
import { none, some } from "./_result.ts";

export type { Rect, Size };

/**
 * Whether a cell is in the rectangle.
 *
 * ```ts
 * import { Rect } from "gloam";
 * Rect.contains({ x: 4, y: 1 })({ x: 1, y: 1, width: 3, height: 3 }); // => false
 * ```
 */
export function contains(point: Point): (rect: Rect) => boolean {
  const { x, y } = checkedPoint("Rect.contains", "point", point);
  return (rect) => {
    checkRect("Rect.contains", "rect", rect);
    return inBounds(rect, x - rect.x, y - rect.y);
  };
}

/**
 * Returns the middle cell. If two columns or rows are in the middle, it takes the right or the lower one.
 *
 * ```ts
 * import { Rect } from "gloam";
 * Rect.center({ x: 1, y: 1, width: 3, height: 4 }); // => { x: 2, y: 3 }
 * ```
 */
export function center(rect: Rect): Point {
  checkRect("Rect.center", "rect", rect);
  return { x: rect.x + (rect.width >> 1), y: rect.y + (rect.height >> 1) };
}

/**
 * Returns a rectangle of a given size whose {@linkcode center} is a point. Use it for a camera that follows the player.
 *
 * ```ts
 * import { Rect } from "gloam";
 * Rect.around({ x: 10, y: 10 })({ width: 5, height: 3 }); // => { x: 8, y: 9, width: 5, height: 3 }
 * ```
 */
export function around(point: Point): (size: Size) => Rect {
  const { x, y } = checkedPoint("Rect.around", "point", point);
  return ({ width, height }) => {
    checkSize("Rect.around", width, height);
    return { x: x - (width >> 1), y: y - (height >> 1), width, height };
  };
}

/**
 * Moves a rectangle as little as possible, so that it lies within `bounds`. If it is wider or taller than `bounds`, it
 * is centred on that axis.
 *
 * ```ts
 * import { Rect } from "gloam";
 * const map = { x: 0, y: 0, width: 80, height: 50 };
 * Rect.keepInside(map)({ x: -2, y: 48, width: 9, height: 9 }); // => { x: 0, y: 41, width: 9, height: 9 }
 * ```
 */
export function keepInside(bounds: Rect): (rect: Rect) => Rect {
  const limits = checkedRect("Rect.keepInside", "bounds", bounds);
  const slide = (start: number, first: number, slack: number): number =>
    slack < 0 ? first + (slack >> 1) : Math.min(Math.max(start, first), first + slack);
  return (rect) => {
    checkRect("Rect.keepInside", "rect", rect);
    const { width, height } = rect;
    const x = slide(rect.x, limits.x, limits.width - width);
    return { x, y: slide(rect.y, limits.y, limits.height - height), width, height };
  };
}

/**
 * Adds a margin on every side. A negative margin shrinks the rectangle, but not below a size of 0.
 *
 * ```ts
 * import { Rect } from "gloam";
 * Rect.grow(-1)({ x: 0, y: 0, width: 5, height: 4 }); // => { x: 1, y: 1, width: 3, height: 2 }
 * ```
 */
export function grow(margin: number): (rect: Rect) => Rect {
  checkInteger("Rect.grow", "margin", margin);
  return (rect) => {
    checkRect("Rect.grow", "rect", rect);
    const width = Math.max(0, rect.width + 2 * margin);
    return { x: rect.x - margin, y: rect.y - margin, width, height: Math.max(0, rect.height + 2 * margin) };
  };
}

/**
 * Moves a rectangle by an offset.
 *
 * ```ts
 * import { Rect } from "gloam";
 * Rect.translate({ x: 2, y: 0 })({ x: 1, y: 1, width: 3, height: 3 }).x; // => 3
 * ```
 */
export function translate(offset: Point): (rect: Rect) => Rect {
  const { x, y } = checkedPoint("Rect.translate", "offset", offset);
  return (rect) => {
    checkRect("Rect.translate", "rect", rect);
    return { x: rect.x + x, y: rect.y + y, width: rect.width, height: rect.height };
  };
}

/**
 * Returns the rectangle that two rectangles share, or None if they share no cell.
 *
 * ```ts
 * import { Rect } from "gloam";
 * const room = { x: 0, y: 0, width: 4, height: 4 };
 * Rect.intersection({ x: 4, y: 0, width: 2, height: 2 })(room)._tag; // => "None"
 * ```
 */
export function intersection(other: Rect): (rect: Rect) => Option<Rect> {
  const second = checkedRect("Rect.intersection", "other", other);
  return (rect) => {
    checkRect("Rect.intersection", "rect", rect);
    const shared = overlap(rect, second);
    return shared.width > 0 ? some(shared) : none;
  };
}

/**
 * The smallest rectangle that holds the cells of both.
 *
 * ```ts
 * import { Rect } from "gloam";
 * Rect.union({ x: 4, y: 0, width: 2, height: 2 })({ x: 0, y: 0, width: 1, height: 1 }).width; // => 6
 * ```
 */
export function union(other: Rect): (rect: Rect) => Rect {
  const second = checkedRect("Rect.union", "other", other);
  return (rect) => {
    checkRect("Rect.union", "rect", rect);
    // A copy, since either rectangle may itself be the answer.
    return { ...enclosing(rect, second) };
  };
}

/**
 * Equality of rectangles.
 *
 * ```ts
 * import { Rect } from "gloam";
 * const room = { x: 0, y: 0, width: 4, height: 4 };
 * Rect.Eq.equals(room, Rect.grow(0)(room)); // => true
 * ```
 */
export const Eq: EqOf<Rect> = {
  equals: (a, b) => a.x === b.x && a.y === b.y && a.width === b.width && a.height === b.height,
};

/**
 * A rectangle as text.
 *
 * ```ts
 * import { Rect } from "gloam";
 * Rect.Show.show({ x: 1, y: 2, width: 4, height: 3 }); // => "4x3 at (1, 2)"
 * ```
 */
export const Show: ShowOf<Rect> = { show: ({ x, y, width, height }) => `${width}x${height} at (${x}, ${y})` };
