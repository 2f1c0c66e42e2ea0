import { checkFinite } from "../_check.ts";
import { log } from "../maths/_powers.ts";
import { drawing, type Rand, type Stream } from "./_stream.ts";

/** The options that `gaussian` and `gaussianRange` share. */
export interface BellOptions {
  /**
   * Inverts the curve, so that values are most common three deviations from the mean, on either side. The default is
   * false.
   */
  readonly inverse?: boolean;
  /** Rounds to an integer, halves away from zero. The default is false. */
  readonly round?: boolean;
}

/** A bell curve by its middle and width. */
export interface GaussianOptions extends BellOptions {
  /** The default is 0. */
  readonly mean?: number;
  /** The standard deviation. The default is 1. */
  readonly deviation?: number;
}

/** A bell curve by its ends. */
export interface GaussianRangeOptions extends BellOptions {
  /** The least value. */
  readonly min: number;
  /** The greatest value. */
  readonly max: number;
  /** The default is half way. */
  readonly mean?: number;
}

/** Marsaglia's polar method. A try succeeds with probability π/4, so only a damaged state uses them all up. */
function normalDeviate(stream: Stream): number {
  for (let tries = 0; tries < 128; tries++) {
    const u = 2 * stream.float() - 1;
    const v = 2 * stream.float() - 1;
    const square = u * u + v * v;
    if (square > 0 && square < 1) return u * Math.sqrt(-2 * log(square) / square);
  }
  return 0;
}

function bell(mean: number, deviation: number, min: number, max: number, options: BellOptions): Rand<number> {
  const { inverse, round } = options;
  return drawing((stream) => {
    const z = normalDeviate(stream);
    const value = mean + deviation * (inverse ? (z >= 0 ? z - 3 : z + 3) : z);
    return Math.min(Math.max(round ? Math.sign(value) * Math.round(Math.abs(value)) : value, min), max) + 0;
  });
}

/**
 * A number from the normal distribution.
 *
 * ```ts
 * import { Random } from "gloam";
 * const height = Random.run("ember")(Random.gaussian({ mean: 170, deviation: 10, round: true }));
 * Math.abs(height - 170) < 50; // => true
 * ```
 */
export function gaussian(options: GaussianOptions = {}): Rand<number> {
  const { mean = 0, deviation = 1 } = options;
  checkFinite("Random.gaussian", "mean", mean);
  checkFinite("Random.gaussian", "deviation", deviation, 0);
  return bell(mean, deviation, -Number.MAX_VALUE, Number.MAX_VALUE, options);
}

/**
 * A number from `min` to `max` on a bell curve. The farther end is three deviations from the mean, and the few values
 * past an end are moved to it.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run("ember")(Random.gaussianRange({ min: 3, max: 18, mean: 12, round: true })) <= 18; // => true
 * ```
 */
export function gaussianRange(options: GaussianRangeOptions): Rand<number> {
  const { min, max, mean = min / 2 + max / 2 } = options;
  checkFinite("Random.gaussianRange", "min", min);
  checkFinite("Random.gaussianRange", "max", max, min);
  checkFinite("Random.gaussianRange", "mean", mean, min, max);
  const [least, most] = options.round ? [Math.ceil(min), Math.floor(max)] : [min, max];
  checkFinite("Random.gaussianRange", "max", max, least);
  return bell(mean, Math.max(max / 3 - mean / 3, mean / 3 - min / 3), least, most, options);
}
