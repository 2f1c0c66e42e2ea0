import { checkInteger } from "../_check.ts";
import { seedCmwc, seedMt } from "./_blocks.ts";
import { hashText, type Rng, type Seed, seedText } from "./_state.ts";
import { type Rand, Stream } from "./_stream.ts";

/**
 * The generator for a seed. Seeds that look alike, such as 1 and 2, give unrelated values from the first draw.
 *
 * ```ts
 * import { Random } from "gloam";
 * const [first, rng] = Random.int(1, 6)(Random.fromSeed("ember"));
 * const [second] = Random.int(1, 6)(rng);
 * first + second <= 12; // => true
 * ```
 */
export function fromSeed(seed: Seed): Rng {
  return hashText(seedText("Random.fromSeed", "seed", seed));
}

/**
 * The value of a recipe, for a seed or a generator.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run(7)(Random.int(1, 100)) === Random.run("7")(Random.int(1, 100)); // => true
 * ```
 */
export function run(seed: Seed | Rng): <A>(rand: Rand<A>) => A {
  const rng = typeof seed === "object" ? seed : hashText(seedText("Random.run", "seed", seed));
  return (rand) => rand(rng)[0];
}

/**
 * Returns an independent generator, identified by some keys. Give each level or system its own, so that drawing from
 * one never changes the values of another.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * const world = Random.fromSeed("ember");
 * const loot = (depth: number) => pipe(Random.uint32, Random.run(Random.derive("loot", depth)(world)));
 * loot(1) === loot(2); // => false
 * ```
 */
export function derive(...keys: readonly Seed[]): (rng: Rng) => Rng {
  // Each key has its length in front, so that ("ab", "c") is not ("a", "bc").
  const name = keys.map((key) => seedText("Random.derive", "each key", key)).map((key) => `${key.length}:${key}`);
  return (rng) => {
    const stream = new Stream(rng);
    return hashText([stream.uint32(), stream.uint32(), stream.uint32(), stream.uint32(), ...name].join());
  };
}

/**
 * The Mersenne Twister, for a 32-bit seed. It gives the raw stream of libtcod and of C++'s `std::mt19937`.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run(Random.mt19937(1))(Random.uint32); // => 1791095845
 * ```
 */
export function mt19937(seed: number): Rng {
  checkInteger("Random.mt19937", "seed", seed, 0, 0xffffffff);
  return seedMt(seed);
}

/**
 * Complementary multiply-with-carry, for a 32-bit seed. It gives the raw stream of libtcod's default generator.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run(Random.cmwc(0))(Random.uint32); // => 1245241678
 * ```
 */
export function cmwc(seed: number): Rng {
  checkInteger("Random.cmwc", "seed", seed, 0, 0xffffffff);
  return seedCmwc(seed);
}
