import { checkFinite, checkInteger, checkPositive } from "../../core/_check.ts";
import { float, repeat, run, type Seed } from "../../core/random/mod.ts";
import { fc } from "../../deps/fast_check.ts";
import { seed } from "../arbitrary/_values.ts";
import { broken, type Law, law } from "./_law.ts";

/** A noise function for each seed. A position has one number for each dimension. */
export type NoiseSource = (seed: Seed) => (position: readonly number[]) => number;

/** The positions at which to test a noise function. */
export interface NoiseOptions {
  /** The default is 2. */
  readonly dimensions?: number;
  /** How far from 0 a coordinate may be, up to 1e9. The default is 1000. */
  readonly reach?: number;
  /** The steepest change, per unit of distance, that does not count as a jump. The default is 100. */
  readonly maxSlope?: number;
}

/** The properties that you can test of a noise function. */
export interface NoiseLaws {
  /** Every value is from -1 to 1. */
  readonly bounded: Law;
  /** The value never jumps, not even across a very thin seam. */
  readonly continuous: Law;
}

/** More properties of a noise function. */
export interface SourceLaws {
  /** A seed and a position give one value, whatever was sampled before. */
  readonly deterministic: Law;
  /** The value changes along each axis, somewhere. */
  readonly varies: Law;
}

const STEPS = 64;
const ZOOMS = 4;

/**
 * Closes in on the likeliest jump between 0 and 1, and gives the two places either side of it. Two random samples
 * would never fall that near a seam, so each zoom takes the step that least resembles the steps beside it.
 */
function likeliestJump(valueAt: (t: number) => number): readonly [number, number] {
  let start = 0;
  let length = 1;
  for (let zoom = 0; zoom < ZOOMS; zoom++) {
    length /= STEPS;
    const values = Array.from({ length: STEPS + 3 }, (_, index) => valueAt(start + (index - 1) * length));
    const oddness = values.slice(3).map((last, i) =>
      Math.abs(last - 3 * values[i + 2] + 3 * values[i + 1] - values[i])
    );
    start += length * Math.max(0, oddness.indexOf(Math.max(...oddness)));
  }
  return [start, start + length];
}

/**
 * Returns property tests for your noise function.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { rejects } from "node:assert";
 * import { Laws } from "gloam/testing";
 * const sawtooth = Laws.noise(() => ([x]) => x - Math.floor(x), { dimensions: 1 });
 * await fc.assert(sawtooth.bounded);
 * await rejects(async () => await fc.assert(sawtooth.continuous, { seed: 1 }), /Property failed/);
 * ```
 */
export function noise(source: NoiseSource, options: NoiseOptions = {}): NoiseLaws & SourceLaws {
  const { dimensions = 2, reach = 1000, maxSlope = 100 } = options;
  checkInteger("Laws.noise", "dimensions", dimensions, 1, 16);
  checkFinite("Laws.noise", "reach", reach, 0, 1e9);
  checkPositive("Laws.noise", "maxSlope", maxSlope);
  const vector = (limit: number): fc.Arbitrary<number[]> => {
    const thousandths = fc.integer({ min: -Math.ceil(1000 * limit), max: Math.ceil(1000 * limit) });
    return fc.array(thousandths.map((value) => value / 1000), { minLength: dimensions, maxLength: dimensions });
  };
  const inputs = fc.record({ seed: seed(), from: vector(reach), heading: vector(1) }, { noNullPrototype: true });
  const alongLine = (check: (valueAt: (t: number) => number, place: (t: number) => number[]) => void): Law =>
    law(inputs, ({ seed, from, heading }) => {
      const sample = source(seed);
      const place = (t: number): number[] => from.map((start, axis) => start + t * heading[axis]);
      check((t) => sample(place(t)), place);
    });
  return {
    bounded: alongLine((valueAt, place) => {
      for (let t = 0; t < 8; t += 8 / STEPS) {
        if (!(Math.abs(valueAt(t)) <= 1)) broken(`The value at (${place(t).join(", ")}) is ${valueAt(t)}.`);
      }
    }),
    continuous: alongLine((valueAt, place) => {
      const [before, after] = likeliestJump(valueAt);
      const jump = Math.abs(valueAt(after) - valueAt(before));
      // Far from 0, the rounding of the coordinates is itself a step.
      const distance = dimensions * (after - before + 4 * Number.EPSILON * reach);
      if (!(jump <= maxSlope * distance)) broken(`The value jumps by ${jump} at (${place(after).join(", ")}).`);
    }),
    deterministic: law(inputs, ({ seed, from, heading }) => {
      const places = [0, 0.3, 1, 7].map((t) => from.map((start, axis) => start + t * heading[axis]));
      const [first, second] = [source(seed), source(seed)];
      const values = places.map((place) => first([...place]));
      for (const sample of [second, first]) {
        for (const [index, place] of [...places.entries()].reverse()) {
          const again = sample([...place]);
          if (Object.is(values[index], again)) continue;
          broken(`With one seed, the value at (${place.join(", ")}) was ${values[index]}, and then ${again}.`);
        }
      }
    }),
    varies: law(seed(), (seed) => {
      const sample = source(seed);
      // Near and far, and off the lattice, where many kinds of noise are 0.
      const positions = run(seed)(repeat(STEPS)(repeat(dimensions + 1)(float(-1, 1))))
        .map((position, index) => position.map((share) => share * reach / (1 << (index % 12))));
      for (let axis = 0; axis < dimensions; axis++) {
        const changes = ([other, ...position]: readonly number[]): boolean =>
          sample(position) !== sample(position.map((value, index) => index === axis ? other : value));
        if (positions.some(changes)) continue;
        broken(`The value never changes with coordinate ${axis + 1} of ${dimensions}.`);
      }
    }),
  };
}
