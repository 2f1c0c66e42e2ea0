// Between axial coordinates and the two ways to number hexes by column and row.
import { checkOneOf, checkPoint, fail } from "../_check.ts";
import { checkLayout, columnShift, type Layout, LAYOUTS, rowShift } from "../_hex.ts";
import type { Point } from "../point.ts";
import { checkedHex, type Hex, hexAt, neighbors } from "./_hex.ts";

/** Which coordinate counts in half hexes: "width" doubles x (pointy tops, as in rot.js), and "height" doubles y. */
export type Doubling = "width" | "height";

const DOUBLINGS: readonly Doubling[] = ["width", "height"];

/** Every layout. */
export const layouts: readonly Layout[] = LAYOUTS;

/**
 * Converts a cell of a grid (offset coordinates) to a hex (axial coordinates).
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.fromPoint("oddR")({ x: 2, y: 5 }); // => { q: 0, r: 5 }
 * ```
 */
export function fromPoint(layout: Layout): (point: Point) => Hex {
  checkLayout("Hex.fromPoint", "layout", layout);
  return (point) => {
    checkPoint("Hex.fromPoint", "point", point);
    const { x, y } = point;
    return hexAt(x - rowShift(layout, y), y - columnShift(layout, x));
  };
}

/**
 * Converts a hex (axial coordinates) to a cell of a grid (offset coordinates).
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.toPoint("evenR")({ q: 0, r: 5 }); // => { x: 3, y: 5 }
 * ```
 */
export function toPoint(layout: Layout): (hex: Hex) => Point {
  checkLayout("Hex.toPoint", "layout", layout);
  return (hex) => {
    const { q, r } = checkedHex("Hex.toPoint", "hex", hex);
    return { x: q + rowShift(layout, r), y: r + columnShift(layout, q) };
  };
}

/**
 * The six cells around a cell of a hex map, in the order of `Hex.directions`. Some may be off the map.
 *
 * ```ts
 * import { Hex } from "gloam";
 * // To the south-east of an odd row, x grows. From an even row, it does not.
 * Hex.pointNeighbors("oddR")({ x: 4, y: 1 })[1]; // => { x: 5, y: 2 }
 * Hex.pointNeighbors("oddR")({ x: 4, y: 2 })[1]; // => { x: 4, y: 3 }
 * ```
 */
export function pointNeighbors(layout: Layout): (point: Point) => readonly Point[] {
  checkLayout("Hex.pointNeighbors", "layout", layout);
  const [hexOf, pointOf] = [fromPoint(layout), toPoint(layout)];
  return (point) => {
    checkPoint("Hex.pointNeighbors", "point", point);
    return neighbors(hexOf(point)).map(pointOf);
  };
}

/**
 * The hex at doubled coordinates. Throws if `x + y` is odd, because such a point lies between two hexes.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.fromDoubled("width")({ x: 5, y: 1 }); // => { q: 2, r: 1 }
 * ```
 */
export function fromDoubled(doubling: Doubling): (point: Point) => Hex {
  checkOneOf("Hex.fromDoubled", "doubling", doubling, DOUBLINGS);
  return (point) => {
    checkPoint("Hex.fromDoubled", "point", point);
    const { x, y } = point;
    if ((x + y) % 2 !== 0) fail("Hex.fromDoubled", "point", "one whose x + y is even", point);
    return doubling === "width" ? hexAt((x - y) / 2, y) : hexAt(x, (y - x) / 2);
  };
}

/**
 * The doubled coordinates of a hex.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.toDoubled("width")({ q: 2, r: 1 }); // => { x: 5, y: 1 }
 * ```
 */
export function toDoubled(doubling: Doubling): (hex: Hex) => Point {
  checkOneOf("Hex.toDoubled", "doubling", doubling, DOUBLINGS);
  return (hex) => {
    const { q, r } = checkedHex("Hex.toDoubled", "hex", hex);
    return doubling === "width" ? { x: 2 * q + r, y: r } : { x: q, y: 2 * r + q };
  };
}
