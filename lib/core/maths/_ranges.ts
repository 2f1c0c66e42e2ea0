import { checkFinite, checkPositive, fail } from "../_check.ts";

/**
 * Wraps a number into the range from 0 up to, but not including, `length`. Unlike `%`, it never gives a negative
 * result.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.wrap(360)(-90); // => 270
 * ```
 */
export function wrap(length: number): (value: number) => number {
  checkPositive("Maths.wrap", "length", length);
  return (value) => {
    checkFinite("Maths.wrap", "value", value);
    const rest = value % length;
    // A tiny negative rest plus `length` can round to `length` itself.
    return rest < 0 ? (rest + length) % length : rest + 0;
  };
}

/**
 * Rounds a number up to a multiple of `step`.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.roundUpToMultiple(5)(-7); // => -5
 * ```
 */
export function roundUpToMultiple(step: number): (value: number) => number {
  checkPositive("Maths.roundUpToMultiple", "step", step);
  return (value) => {
    checkFinite("Maths.roundUpToMultiple", "value", value);
    return Math.ceil(value / step) * step + 0;
  };
}

/**
 * Limits a number to the range from `min` to `max`. Either limit may be infinite.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.clamp(0, 10)(12); // => 10
 * ```
 */
export function clamp(min: number, max: number): (value: number) => number {
  if (!(min <= max)) fail("Maths.clamp", "max", `at least min (${min})`, max);
  return (value) => Math.min(Math.max(value, min), max);
}

/**
 * Interpolates linearly from a number (at a `t` of 0) to `to` (at 1). A `t` outside that range extrapolates.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.lerp(20, 0.25)(10); // => 12.5
 * ```
 */
export function lerp(to: number, t: number): (from: number) => number {
  checkFinite("Maths.lerp", "t", t);
  return (from) => t === 1 ? to : from + (to - from) * t;
}
