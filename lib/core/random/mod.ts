/**
 * Seeded randomness without hidden state.
 *
 * A `Rand<A>` is a recipe for a random `A`. Build recipes from smaller ones, and {@linkcode run} the whole with a seed.
 * It is fp-ts' `State<Rng, A>`, so everything in `fp-ts/State` works on it too. None of this is fit for secrets.
 *
 * @module
 */
export type { Rng, Seed } from "./_state.ts";
export type { Rand } from "./_stream.ts";
export { cmwc, derive, fromSeed, mt19937, run } from "./_seeds.ts";
export { chance, float, int, pick, shuffle, uint32, weighted } from "./_values.ts";
export {
  type BellOptions,
  gaussian,
  type GaussianOptions,
  gaussianRange,
  type GaussianRangeOptions,
} from "./_gaussian.ts";
export { all, build, flatMap, map, of, repeat, type RetryOptions, retryUntil, traverse } from "./_combine.ts";
export { bind, bindTo, Do, letField as let, type WithField } from "./_do.ts";
