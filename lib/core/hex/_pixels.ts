// Where hexes are on a screen. Hex (0, 0) has its centre at pixel (0, 0), and y grows downwards.
import { checkFinite, checkOneOf, checkPositive } from "../_check.ts";
import { checkLayout, type Layout } from "../_hex.ts";
import { shiftsRows } from "../_topology.ts";
import type { Point } from "../point.ts";
import { checkedHex, directions, type Hex, hexAt } from "./_hex.ts";

/** Whether a hexagon has a corner or a side at the top. */
export type Top = "pointy" | "flat";

/** How hexagons are drawn. */
export interface PixelOptions {
  /** Whether the hexagons have pointy or flat tops. `Hex.topOf` gives this for a layout. */
  readonly top: Top;
  /** The distance from a centre to a corner, in pixels. */
  readonly size: number;
}

const SQRT_3 = 1.7320508075688772;
/** Beyond this many hexes from the origin, a pixel no longer names one hex. */
const FARTHEST = 1e15;

function checked(where: string, { top, size }: PixelOptions): PixelOptions {
  checkOneOf(where, "top", top, ["pointy", "flat"]);
  checkPositive(where, "size", size);
  return { top, size };
}

/** The pixel at axial coordinates, which may be fractional. */
function pixelAt({ top, size }: PixelOptions, q: number, r: number): Point {
  return top === "pointy"
    ? { x: size * SQRT_3 * (q + r / 2), y: size * 1.5 * r }
    : { x: size * 1.5 * q, y: size * SQRT_3 * (r + q / 2) };
}

/** Rounds all three coordinates, and then works out the one that moved most from the other two. */
function nearestHex(q: number, r: number): Hex {
  const s = -q - r;
  const [wholeQ, wholeR, wholeS] = [Math.round(q), Math.round(r), Math.round(s)];
  const [errorQ, errorR, errorS] = [Math.abs(wholeQ - q), Math.abs(wholeR - r), Math.abs(wholeS - s)];
  if (errorQ > errorR && errorQ > errorS) return hexAt(-wholeR - wholeS, wholeR);
  return hexAt(wholeQ, errorR > errorS ? -wholeQ - wholeS : wholeR);
}

/**
 * Returns whether the hexagons of a layout have pointy or flat tops.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.layouts.map(Hex.topOf); // => ["pointy", "pointy", "flat", "flat"]
 * ```
 */
export function topOf(layout: Layout): Top {
  checkLayout("Hex.topOf", "layout", layout);
  return shiftsRows(layout) ? "pointy" : "flat";
}

/**
 * The pixel at the centre of a hex.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.toPixel({ top: "flat", size: 10 })({ q: 2, r: -1 }); // => { x: 30, y: 0 }
 * ```
 */
export function toPixel(options: PixelOptions): (hex: Hex) => Point {
  const drawing = checked("Hex.toPixel", options);
  return (hex) => {
    const { q, r } = checkedHex("Hex.toPixel", "hex", hex);
    return pixelAt(drawing, q, r);
  };
}

/**
 * The hex that holds a pixel, such as the one under the mouse.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.fromPixel({ top: "flat", size: 10 })({ x: 33.5, y: -4 }); // => { q: 2, r: -1 }
 * ```
 */
export function fromPixel(options: PixelOptions): (pixel: Point) => Hex {
  const { top, size } = checked("Hex.fromPixel", options);
  return (pixel) => {
    checkFinite("Hex.fromPixel", "pixel.x", pixel?.x, -FARTHEST * size, FARTHEST * size);
    checkFinite("Hex.fromPixel", "pixel.y", pixel.y, -FARTHEST * size, FARTHEST * size);
    const [x, y] = [pixel.x / size, pixel.y / size];
    return top === "pointy" ? nearestHex(x / SQRT_3 - y / 3, y / 1.5) : nearestHex(x / 1.5, y / SQRT_3 - x / 3);
  };
}

/**
 * The six corners of a hex as pixels, clockwise. The side from corner i to the next faces `Hex.directions[i]`.
 * Hexes that share a corner get exactly the same pixel for it.
 *
 * ```ts
 * import { Hex } from "gloam";
 * Hex.corners({ top: "flat", size: 30 })({ q: 0, r: 0 })[0]; // => { x: 30, y: 0 }
 * ```
 */
export function corners(options: PixelOptions): (hex: Hex) => readonly Point[] {
  const drawing = checked("Hex.corners", options);
  return (hex) => {
    const { q, r } = checkedHex("Hex.corners", "hex", hex);
    // A corner is the mean of the three centres around it.
    return directions.map((step, index) => {
      const before = directions[(index + 5) % 6];
      return pixelAt(drawing, (3 * q + before.q + step.q) / 3, (3 * r + before.r + step.r) / 3);
    });
  };
}
