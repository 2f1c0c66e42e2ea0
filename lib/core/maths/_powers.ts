// ln 2 in two parts. The first has 32 bits, so its product with any exponent is exact.
const LN2_HEAD = 0.6931471803691238;
const LN2_TAIL = 1.9082149292705877e-10;
const WORD = 0x100000000;

/** `base` to a whole power of at least 0, by squaring. */
function wholePower(base: number, exponent: number): number {
  let result = 1;
  for (let square = base, rest = exponent; rest > 0; square *= square, rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result *= square;
  }
  return result;
}

function powerOfTwo(exponent: number): number {
  return wholePower(exponent < 0 ? 0.5 : 2, Math.abs(exponent));
}

/**
 * Returns e raised to a power, like `Math.exp`.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.exp(Math.LN2); // => 2
 * ```
 */
export function exp(power: number): number {
  if (power > 710) return Infinity;
  if (power < -746) return 0;
  const doublings = Math.round(power * Math.LOG2E);
  const rest = power - doublings * LN2_HEAD - doublings * LN2_TAIL;
  let sum = 1;
  for (let n = 14; n > 0; n--) sum = 1 + rest * sum / n;
  // In two halves, because 2 to the whole power may overflow where the result does not.
  const half = doublings >> 1;
  return sum * powerOfTwo(half) * powerOfTwo(doublings - half);
}

/**
 * The natural logarithm.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.log(2); // => Math.LN2
 * ```
 */
export function log(value: number): number {
  if (!(value > 0)) return value === 0 ? -Infinity : NaN;
  if (value === Infinity) return value;
  let rest = value;
  let doublings = 0;
  for (; rest > WORD; doublings += 32) rest /= WORD;
  for (; rest < 1 / WORD; doublings -= 32) rest *= WORD;
  for (; rest > Math.SQRT2; doublings++) rest /= 2;
  for (; rest < Math.SQRT1_2; doublings--) rest *= 2;
  // ln x = 2 artanh((x - 1) / (x + 1))
  const u = (rest - 1) / (rest + 1);
  let sum = 0;
  for (let odd = 23; odd >= 1; odd -= 2) sum = 1 / odd + u * u * sum;
  return doublings * LN2_HEAD + (2 * u * sum + doublings * LN2_TAIL);
}

/**
 * Returns `base` raised to a power, with a relative error of at most 1e-12. Small whole powers of whole numbers are
 * exact.
 *
 * ```ts
 * import { Maths } from "gloam";
 * Maths.pow(-3, 3); // => -27
 * Maths.pow(16, 0.5); // => 4
 * ```
 */
export function pow(base: number, exponent: number): number {
  const whole = Number.isInteger(exponent);
  if (whole && Math.abs(exponent) <= 1024) {
    const power = wholePower(base, Math.abs(exponent));
    if (exponent >= 0) return power;
    if (Number.isFinite(power)) return 1 / power;
  }
  if (exponent === 0.5 && base > 0) return Math.sqrt(base);
  if (base < 0 && base > -Infinity && !whole && Number.isFinite(exponent)) return NaN;
  const size = exp(exponent * log(Math.abs(base)));
  return (base < 0 || Object.is(base, -0)) && Math.abs(exponent % 2) === 1 ? -size : size;
}
