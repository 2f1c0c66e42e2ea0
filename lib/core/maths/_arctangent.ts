import type { Point } from "../point.ts";

/** The arctangent for 0 <= t <= 1. */
function atanOfUnit(t: number): number {
  // Past tan(π/8), measure from the diagonal, so that Gregory's series always converges quickly.
  const far = t > Math.SQRT2 - 1;
  const u = far ? (t - 1) / (t + 1) : t;
  let sum = 0;
  for (let odd = 41; odd >= 1; odd -= 2) sum = 1 / odd - u * u * sum;
  return far ? Math.PI / 4 + u * sum : u * sum;
}

/**
 * The angle from the +x axis to (x, y), in radians from -π to π, like `Math.atan2`.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.atan2(1, 0); // => Math.PI / 2
 * ```
 */
export function atan2(y: number, x: number): number {
  const across = Math.abs(x);
  const up = Math.abs(y);
  let angle = up === 0 ? 0 : Math.PI / 4;
  if (Number.isNaN(x) || Number.isNaN(y)) return NaN;
  if (up < across) angle = atanOfUnit(up / across);
  if (up > across) angle = Math.PI / 2 - atanOfUnit(across / up);
  if (x < 0 || Object.is(x, -0)) angle = Math.PI - angle;
  return y < 0 || Object.is(y, -0) ? -angle : angle;
}

/**
 * The angle from the +x axis to (x, y), in turns from 0 up to 1. +y is a quarter turn, and (0, 0) gives 0.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.scaledAtan2(-1, 0); // => 0.75
 * ```
 */
export function scaledAtan2(y: number, x: number): number {
  const turns = atan2(y + 0, x + 0) / (2 * Math.PI);
  return turns < 0 ? (turns + 1) % 1 : turns + 0;
}

/**
 * The compass angle from one point to another, in degrees from 0 up to 360: 0 is up and 90 is right.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.bearing({ x: 5, y: 5 }, { x: 4, y: 6 }); // => 225
 * ```
 */
export function bearing(from: Point, to: Point): number {
  return 360 * scaledAtan2(to.x - from.x, from.y - to.y);
}
