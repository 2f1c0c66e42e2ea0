import { checkFinite, checkInteger, checkPositive, fail } from "../_check.ts";
import { drawing, type Rand } from "./_stream.ts";

/**
 * The generator's next raw output, from 0 to 2^32 - 1.
 *
 * ```ts
 * import { Random } from "gloam";
 * Number.isInteger(Random.run("ember")(Random.uint32)); // => true
 * ```
 */
export const uint32: Rand<number> = /* @__PURE__ */ drawing((stream) => stream.uint32());

/**
 * An integer from `min` to `max`, both included, with no bias.
 *
 * ```ts
 * import { Random } from "gloam";
 * [1, 2, 3, 4, 5, 6].includes(Random.run("ember")(Random.int(1, 6))); // => true
 * ```
 */
export function int(min: number, max: number): Rand<number> {
  checkInteger("Random.int", "min", min);
  checkInteger("Random.int", "max", max, min);
  checkInteger("Random.int", "max - min", max - min, 0, Number.MAX_SAFE_INTEGER);
  return drawing((stream) => stream.int(min, max));
}

/**
 * A number from `min` up to, but not including, `max`. The default range is 0 to 1.
 *
 * ```ts
 * import { Random } from "gloam";
 * Math.floor(Random.run("ember")(Random.float(2, 3))); // => 2
 * ```
 */
export function float(min = 0, max = 1): Rand<number> {
  checkFinite("Random.float", "min", min);
  checkFinite("Random.float", "max", max, min);
  checkFinite("Random.float", "max - min", max - min);
  return drawing((stream) => {
    const value = min + (max - min) * stream.float();
    return value < max ? value : min; // The sum can round up to `max`.
  });
}

/**
 * True with a probability from 0 to 1.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run("ember")(Random.chance(1)); // => true
 * ```
 */
export function chance(probability: number): Rand<boolean> {
  checkFinite("Random.chance", "probability", probability, 0, 1);
  return drawing((stream) => stream.chance(probability));
}

/**
 * One of some items, each as likely as the next.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run("ember")(Random.pick(["orc", "imp"])).length; // => 3
 * ```
 */
export function pick<A>(items: readonly A[]): Rand<A> {
  if (items.length === 0) fail("Random.pick", "items", "at least one", items);
  const own = items.slice();
  return drawing((stream) => stream.pick(own));
}

/**
 * One of some values, each as likely as its share of the total weight. A weight of 0 is never picked.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run("ember")(Random.weighted([["orc", 8], ["dragon", 0]])); // => "orc"
 * ```
 */
export function weighted<A>(entries: readonly (readonly [value: A, weight: number])[]): Rand<A> {
  for (const [, weight] of entries) checkFinite("Random.weighted", "each weight", weight, 0);
  const possible = entries.filter(([, weight]) => weight > 0);
  const values = possible.map(([value]) => value);
  let total = 0;
  const limits = possible.map(([, weight]) => total += weight);
  checkPositive("Random.weighted", "the total weight", total);
  return drawing((stream) => {
    const target = stream.float() * total;
    let low = 0;
    for (let high = limits.length - 1; low < high;) {
      const middle = (low + high) >> 1;
      if (target < limits[middle]) high = middle;
      else low = middle + 1;
    }
    return values[low];
  });
}

/**
 * The items in a random order, each order as likely as the next.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run("ember")(Random.shuffle([1, 2, 3])).toSorted(); // => [1, 2, 3]
 * ```
 */
export function shuffle<A>(items: readonly A[]): Rand<readonly A[]> {
  const own = [...items];
  return drawing((stream) => stream.shuffle(own.slice()));
}
