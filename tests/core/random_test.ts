import {
  deepStrictEqual as deepEqual,
  notDeepStrictEqual as notDeepEqual,
  ok,
  strictEqual as equal,
  throws,
} from "node:assert/strict";
import fc from "fast-check";
import * as State from "fp-ts/lib/State.js";
import { pipe, Random } from "gloam";
import { Arb } from "gloam/testing";
import { holds, near, refuses } from "../support/assertions.ts";
import { vectors } from "../support/data.ts";

const many = (rand, count = 20_000, seed = "many") => pipe(rand, Random.repeat(count), Random.run(seed));
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const deviation = (values) => Math.sqrt(mean(values.map((value) => value * value)) - mean(values) ** 2);

/** Pearson's test, at about five standard deviations. */
function assertShares(values, shares) {
  const counts = Map.groupBy(values, (value) => value);
  equal(counts.size, shares.length);
  const expected = shares.map((share) => share * values.length);
  const sorted = [...counts].sort(([a], [b]) => a < b ? -1 : 1);
  const chiSquare = sorted.reduce((sum, [, group], i) => sum + (group.length - expected[i]) ** 2 / expected[i], 0);
  ok(chiSquare < shares.length + 10 + 5 * Math.sqrt(2 * shares.length), `chi-square ${chiSquare}`);
}
const assertEven = (values, kinds) => assertShares(values, Array(kinds).fill(1 / kinds));

Deno.test("MT19937 and CMWC equal libtcod's", () => {
  for (const { algorithm, seed, first16, at1000, at10000 } of vectors("libtcod/random")) {
    const outputs = many(Random.uint32, 10_000, algorithm === "mt" ? Random.mt19937(seed) : Random.cmwc(seed));
    deepEqual([outputs.slice(0, 16), outputs[999], outputs[9999]], [first16, at1000, at10000]);
  }
});

Deno.test("the default generator is xoshiro128**, by its definition in big integers", () => {
  const rng = Random.fromSeed("ember");
  const word = (value) => BigInt.asUintN(32, value);
  const rotate = (value, bits) => word(value << bits) | (value >> (32n - bits));
  const s = [rng.a, rng.b, rng.c, rng.d].map((value) => word(BigInt(value)));
  const expected = Array.from({ length: 100 }, () => {
    const output = word(rotate(word(s[1] * 5n), 7n) * 9n);
    const shifted = word(s[1] << 9n);
    for (const [target, source] of [[2, 0], [3, 1], [1, 2], [0, 3]]) s[target] ^= s[source];
    [s[2], s[3]] = [s[2] ^ shifted, rotate(s[3], 11n)];
    return Number(output);
  });
  deepEqual(many(Random.uint32, 100, rng), expected);
});

Deno.test("a generator is a value: using it twice gives the same, also across a block", () => {
  for (const rng of [Random.fromSeed(1), Random.mt19937(1), Random.cmwc(1)]) {
    const [, later] = Random.repeat(4090)(Random.uint32)(rng);
    deepEqual(many(Random.uint32, 700, later), many(Random.uint32, 700, later));
    deepEqual(many(Random.uint32, 700, later), many(Random.uint32, 4790, rng).slice(4090));
  }
});

Deno.test("neighbouring seeds and keys are unrelated from the first draw", () => {
  const world = Random.fromSeed("world");
  for (
    const rngOf of [Random.fromSeed, (n) => Random.fromSeed(`level ${n}!`), (n) => Random.derive("depth", n)(world)]
  ) {
    const firsts = Array.from({ length: 4000 }, (_, n) => Random.run(rngOf(n))(Random.uint32));
    for (let bit = 0; bit < 32; bit++) {
      near(mean(firsts.slice(1).map((value, n) => ((value ^ firsts[n]) >>> bit) & 1)), 0.5, 0.04, `bit ${bit}`);
    }
  }
  notDeepEqual(Random.derive("a,b")(world), Random.derive("a", "b")(world));
  notDeepEqual(Random.fromSeed(""), Random.fromSeed("\0"));
  deepEqual(Random.fromSeed(7), Random.fromSeed("7"));
});

Deno.test("integers are even, also where a plain remainder would not be", () => {
  assertEven(many(Random.int(-3, 3)), 7);
  for (const third of [2 ** 30, 2 ** 51]) {
    assertEven(many(Random.int(0, 3 * third - 1)).map((value) => Math.floor(value / third)), 3);
  }
  holds(fc.property(Arb.seed(), fc.maxSafeInteger(), fc.nat(), (seed, max, span) => {
    fc.pre(Number.isSafeInteger(max - span));
    const value = Random.run(seed)(Random.int(max - span, max));
    ok(Number.isInteger(value) && value >= max - span && value <= max);
  }));
  const rng = Random.fromSeed(1);
  deepEqual(Random.int(4, 4)(rng), [4, rng]);
  deepEqual(Random.int(0, 2 ** 32 - 1)(rng), Random.uint32(rng));
});

Deno.test("floats, chances, picks and shuffles have their shares", () => {
  assertEven(many(Random.float(2, 7)).map(Math.floor), 5);
  ok(many(Random.float(1, 1 + Number.EPSILON), 50).every((value) => value === 1));
  assertShares(many(Random.chance(0.2)), [0.8, 0.2]);
  assertEven(many(Random.pick(["a", "b", "c"])), 3);
  assertShares(many(Random.weighted([["x", 0], ["a", 1], ["y", 0], ["b", 0.5], ["c", 8.5], ["z", 0]])), [
    0.1,
    0.05,
    0.85,
  ]);
  assertEven(many(Random.shuffle(Object.freeze([1, 2, 3, 4]))).map(String), 24);
});

Deno.test("bell curves have their mean, width and ends", () => {
  const normal = many(Random.gaussian({ mean: 10, deviation: 2 }));
  near(mean(normal), 10, 0.06);
  near(deviation(normal), 2, 0.05);
  near(mean(normal.map((value) => Math.abs(value - 10) < 2)), 0.6827, 0.015);
  // Folded, the inverse curve is the normal one measured inwards from three deviations.
  near(mean(many(Random.gaussian({ inverse: true })).map(Math.abs)), 3 - Math.sqrt(2 / Math.PI), 0.02);
  const ranged = many(Random.gaussianRange({ min: 0, max: 60 }));
  near(mean(ranged), 30, 0.3);
  near(deviation(ranged), 10, 0.25);
  deepEqual([Math.min(...ranged), Math.max(...ranged)], [0, 60]);
  const skewed = many(Random.gaussianRange({ min: 0, max: 40, mean: 10 }));
  near(mean(skewed.map((value) => value === 0)), 0.1587, 0.012);
  const rounded = many(Random.gaussianRange({ min: -1.5, max: 1.5, inverse: true, round: true }), 2000);
  deepEqual(new Set(rounded), new Set([-1, 0, 1]));
});

Deno.test("every way to combine recipes threads one stream, as fp-ts' State does", () => {
  const [a, b] = [Random.int(1, 1e6), Random.float()];
  const rng = Random.fromSeed("combine");
  const expected = State.sequenceArray([a, b])(rng);
  deepEqual(Random.all([a, b])(rng), expected);
  deepEqual(pipe(Random.all({ a, b }), Random.map(Object.values))(rng), expected);
  deepEqual(Random.build((draw) => [draw(a), draw(b)])(rng), expected);
  deepEqual(pipe(a, Random.flatMap((first) => Random.all([Random.of(first), b])))(rng), expected);
  refuses(() => Random.run(1)(Random.build((draw) => () => draw(a)))(), /draw must be called before the steps return/);
});

Deno.test("impossible requests are refused", () => {
  refuses(() => Random.int(3, 2), /^Random.int: max must be an integer of at least 3, but got 2$/);
  refuses(() => Random.int(0.5, 2), /min/);
  refuses(() => Random.int(-(2 ** 53) + 1, 2 ** 53 - 1), /max - min/);
  refuses(() => Random.float(-1e308, 1e308), /max - min/);
  refuses(() => Random.chance(50), /from 0 to 1, but got 50/);
  refuses(() => Random.pick([]), /at least one/);
  refuses(() => Random.weighted([["a", 0]]), /total weight/);
  refuses(() => Random.weighted([["a", -1]]), /each weight/);
  refuses(() => Random.gaussianRange({ min: 0.2, max: 0.8, round: true }), /max/);
  refuses(() => Random.fromSeed(NaN), /seed must be a string or a finite number/);
  refuses(() => Random.run(undefined), /seed/);
  refuses(() => Random.uint32("ember"), /an Rng from Random.fromSeed/);
  refuses(() => Random.mt19937(-1), /seed/);
});

Deno.test("a recipe keeps the items that it was made from", () => {
  const items = ["orc"];
  const recipes = Random.all([Random.pick(items), Random.shuffle(items)]);
  items.pop();
  deepEqual(Random.run(1)(recipes), ["orc", ["orc"]]);
});

Deno.test("retryUntil gives the first value that passes, within its tries, and goes on from there", () => {
  const die = Random.int(1, 20);
  const rolls = Random.run(1)(Random.repeat(200)(die));
  const first = rolls.indexOf(20);
  const search = (tries) =>
    Random.run(1)(Random.all([Random.retryUntil({ test: (roll) => roll === 20, tries })(die), die]));
  deepEqual(search(first + 1), [{ _tag: "Some", value: 20 }, rolls[first + 1]]);
  deepEqual(search(first), [{ _tag: "None" }, 20]);
  throws(() => Random.retryUntil({ test: () => true, tries: Infinity }), /Random.retryUntil: tries/);
});
