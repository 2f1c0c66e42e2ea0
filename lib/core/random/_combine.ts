import { checkFunction, checkInteger, MAX_DECODED_CELLS } from "../_check.ts";
import type { Rng } from "./_state.ts";
import type { Rand } from "./_stream.ts";

/**
 * The recipe that always gives one value and draws nothing.
 *
 * ```ts
 * import { Random } from "gloam";
 * Random.run("ember")(Random.of("orc")); // => "orc"
 * ```
 */
export function of<A>(value: A): Rand<A> {
  return (rng) => [value, rng];
}

/**
 * Changes the value of a recipe.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * pipe(Random.int(1, 6), Random.map((roll) => roll * 10), Random.run("ember")) % 10; // => 0
 * ```
 */
export function map<A, B>(change: (value: A) => B): (rand: Rand<A>) => Rand<B> {
  return (rand) => (rng) => {
    const [value, next] = rand(rng);
    return [change(value), next];
  };
}

/**
 * Goes on with a recipe that depends on the value so far. Each `map` and `flatMap` nests a call, so for thousands of
 * steps use {@linkcode repeat}, {@linkcode all} or {@linkcode build}.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * const pack = pipe(Random.int(2, 4), Random.flatMap((size) => Random.repeat(size)(Random.pick(["wolf", "warg"]))));
 * Random.run("ember")(pack).length >= 2; // => true
 * ```
 */
export function flatMap<A, B>(then: (value: A) => Rand<B>): (rand: Rand<A>) => Rand<B> {
  return (rand) => (rng) => {
    const [value, next] = rand(rng);
    return then(value)(next);
  };
}

function inTurn<A>(count: number, recipe: (index: number) => Rand<A>, rng: Rng): [A[], Rng] {
  const values: A[] = [];
  let next = rng;
  for (let index = 0; index < count; index++) [values[index], next] = recipe(index)(next);
  return [values, next];
}

/**
 * Runs a recipe many times. Any count is safe for the stack.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * pipe(Random.int(1, 6), Random.repeat(100_000), Random.run("ember")).length; // => 100_000
 * ```
 */
export function repeat(count: number): <A>(rand: Rand<A>) => Rand<readonly A[]> {
  checkInteger("Random.repeat", "count", count, 0, MAX_DECODED_CELLS);
  return (rand) => (rng) => inTurn(count, () => rand, rng);
}

/**
 * Runs an array or a record of recipes in order, and gives their values in the same shape.
 *
 * ```ts
 * import { Random } from "gloam";
 * const monster = Random.all({ name: Random.pick(["orc"]), health: Random.int(5, 5) });
 * Random.run("ember")(monster); // => { name: "orc", health: 5 }
 * ```
 */
export function all<const R extends readonly Rand<unknown>[] | Readonly<Record<string, Rand<unknown>>>>(
  recipes: R,
): Rand<{ readonly [K in keyof R]: R[K] extends Rand<infer A> ? A : never }> {
  const entries: [string, Rand<unknown>][] = Object.entries(recipes);
  for (const [, recipe] of entries) checkFunction("Random.all", "each recipe", recipe);
  return (rng) => {
    const [values, next] = inTurn(entries.length, (index) => entries[index][1], rng);
    const shaped = Array.isArray(recipes) ? values : Object.fromEntries(entries.map(([key], i) => [key, values[i]]));
    return [shaped as never, next];
  };
}

/**
 * Writes a recipe as ordinary steps, with loops and branches: `draw` gives the value of any other recipe. The result
 * is as pure as `steps` is.
 *
 * ```ts
 * import { Random } from "gloam";
 * const exploding = Random.build((draw) => {
 *   const first = draw(Random.int(1, 6));
 *   return first === 6 ? first + draw(Random.int(1, 6)) : first;
 * });
 * Random.run("ember")(exploding) === 6; // => false
 * ```
 */
export function build<A>(steps: (draw: <B>(rand: Rand<B>) => B) => A): Rand<A> {
  return (rng) => {
    let next = rng;
    let open = true;
    const value = steps(<B>(rand: Rand<B>): B => {
      // A `draw` kept in a lazy view would give new values on every read.
      if (!open) throw new RangeError("Random.build: draw must be called before the steps return, but came later");
      const [drawn, after] = rand(next);
      next = after;
      return drawn;
    });
    open = false;
    return [value, next];
  };
}
