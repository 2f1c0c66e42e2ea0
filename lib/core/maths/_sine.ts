// π/2 in three parts (Cody and Waite). The first two have 33 bits, so a product with a 20-bit count is exact.
const HALF_PI_HEAD = 1.5707963267341256;
const HALF_PI_MIDDLE = 6.077100506303966e-11;
const HALF_PI_TAIL = 2.0222662487959506e-21;
const LARGEST_QUICK_ANGLE = 1e6;
/** Enough fixed-point bits to reduce the largest double and keep a full mantissa. */
const PRECISION = 1200n;

/** The sine of `quarters` right angles plus `rest` radians, where |rest| <= π/4, by Taylor's series. */
function sineAfter(quarters: number, rest: number): number {
  const square = rest * rest;
  const cosine = (quarters & 1) === 1;
  let sum = 1;
  for (let n = cosine ? 18 : 19; n > 1; n -= 2) sum = 1 - square * sum / (n * (n - 1));
  const value = cosine ? sum : rest * sum;
  return quarters & 2 ? 0 - value : value;
}

/** atan(1 / n) in fixed point. */
function arccotangent(n: bigint): bigint {
  let sum = 0n;
  for (let term = (1n << PRECISION) / n, odd = 1n; term !== 0n; term /= -n * n, odd += 2n) sum += term / odd;
  return sum;
}

let exactHalfPi: bigint | undefined;

function sineOfHuge(angle: number, shift: number): number {
  exactHalfPi ??= 8n * arccotangent(5n) - 2n * arccotangent(239n); // Machin's formula
  const whole = Math.floor(angle);
  const fixed = (BigInt(whole) << PRECISION) + (BigInt((angle - whole) * 0x10000000000) << (PRECISION - 40n));
  const quarters = (2n * fixed + (angle < 0 ? -exactHalfPi : exactHalfPi)) / (2n * exactHalfPi);
  const rest = Number((fixed - quarters * exactHalfPi) >> (PRECISION - 128n)) / Number(1n << 128n);
  return sineAfter(Number(quarters & 3n) + shift, rest);
}

/** The sine of `angle` radians plus `shift` right angles. */
function shiftedSine(angle: number, shift: number): number {
  if (!Number.isFinite(angle)) return NaN;
  if (Math.abs(angle) > LARGEST_QUICK_ANGLE) return sineOfHuge(angle, shift);
  const quarters = Math.round(angle / (Math.PI / 2));
  const rest = angle - quarters * HALF_PI_HEAD - quarters * HALF_PI_MIDDLE - quarters * HALF_PI_TAIL;
  return sineAfter(quarters + shift, rest);
}

function shiftedSineOfDegrees(degrees: number, shift: number): number {
  const angle = degrees % 360;
  const quarters = Math.round(angle / 90);
  return sineAfter(quarters + shift, (angle - 90 * quarters) * (Math.PI / 180));
}

/**
 * The sine of an angle in radians.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.sin(Math.PI / 2); // => 1
 * ```
 */
export function sin(radians: number): number {
  return shiftedSine(radians, 0);
}

/**
 * The cosine of an angle in radians.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.cos(Math.PI); // => -1
 * ```
 */
export function cos(radians: number): number {
  return shiftedSine(radians, 1);
}

/**
 * The sine of an angle in degrees, exact at every right angle.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.sinDegrees(180); // => 0
 * ```
 */
export function sinDegrees(degrees: number): number {
  return shiftedSineOfDegrees(degrees, 0);
}

/**
 * The cosine of an angle in degrees, exact at every right angle.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.cosDegrees(90); // => 0
 * ```
 */
export function cosDegrees(degrees: number): number {
  return shiftedSineOfDegrees(degrees, 1);
}
