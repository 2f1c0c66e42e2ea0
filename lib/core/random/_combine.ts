import { checkArray, checkFunction, checkInteger, MAX_DECODED_CELLS } from "../_check.ts";
import { none, type Option, some } from "../_result.ts";
import type { Rng } from "./_state.ts";
import type { Rand } from "./_stream.ts";

export { flatMap, map } from "./_chain.ts";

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

/** What {@linkcode retryUntil} looks for, and for how long. */
export interface RetryOptions<A> {
  /** Whether a value will do. */
  readonly test: (value: A) => boolean;
  /** The most times that the recipe is run. */
  readonly tries: number;
}

/**
 * Runs a recipe until its value passes a test. It gives None if the tries are used up.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * const six = pipe(Random.int(1, 6), Random.retryUntil({ test: (roll) => roll === 6, tries: 100 }));
 * Random.run("ember")(six); // => { _tag: "Some", value: 6 }
 * ```
 */
export function retryUntil<A>(options: RetryOptions<A>): (rand: Rand<A>) => Rand<Option<A>> {
  const { test, tries } = options;
  checkFunction("Random.retryUntil", "test", test);
  checkInteger("Random.retryUntil", "tries", tries, 0);
  return (rand) => (rng) => {
    let next = rng;
    for (let tried = 0; tried < tries; tried++) {
      const [value, after] = rand(next);
      if (test(value)) return [some(value), after];
      next = after;
    }
    return [none, next];
  };
}

/**
 * Makes a recipe of each item and runs those in order. A list of any length is safe for the stack.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * const rolls = pipe([4, 6, 20], Random.traverse((sides) => Random.int(1, sides)));
 * Random.run("ember")(rolls).length; // => 3
 * ```
 */
export function traverse<A, B>(
  recipeFor: (item: A, index: number) => Rand<B>,
): (items: readonly A[]) => Rand<readonly B[]> {
  return (items) => {
    checkArray("Random.traverse", "items", items);
    const recipes = Array.from(items, (item, index) => recipeFor(item, index));
    for (const recipe of recipes) checkFunction("Random.traverse", "each recipe", recipe);
    return (rng) => inTurn(recipes.length, (index) => recipes[index], rng);
  };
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
  const isList = Array.isArray(recipes);
  const entries: [string, Rand<unknown>][] = Object.entries(recipes);
  for (const [, recipe] of entries) checkFunction("Random.all", "each recipe", recipe);
  return (rng) => {
    const [values, next] = inTurn(entries.length, (index) => entries[index][1], rng);
    const shaped = isList ? values : Object.fromEntries(entries.map(([key], i) => [key, values[i]]));
    return [shaped as never, next];
  };
}

/**
 * Writes a recipe as ordinary steps, with loops and branches: `draw` gives the value of any other recipe. The recipe is
 * pure if `steps` is.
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
