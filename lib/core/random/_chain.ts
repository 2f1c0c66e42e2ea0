// `map` and `flatMap` record a link instead of nesting a call, and one loop runs the links. So a chain of any length
// is safe for the stack, whether it was piped together or grows by recursion.
import type { Rng } from "./_state.ts";
import type { Rand } from "./_stream.ts";

interface Link {
  readonly source: Rand<unknown>;
  readonly next: (value: never) => unknown;
  /** Whether `next` gives a recipe, as in `flatMap`, or a plain value, as in `map`. */
  readonly givesRecipe: boolean;
}

type Linked = Rand<unknown> & { link?: Link };

function runChain(chain: Linked, start: Rng): [unknown, Rng] {
  const waiting: Link[] = [];
  let recipe = chain;
  let rng = start;
  for (;;) {
    for (; recipe.link; recipe = recipe.link.source) waiting.push(recipe.link);
    const drawn = recipe(rng);
    let value = drawn[0];
    rng = drawn[1];
    let link = waiting.pop();
    for (; link && !link.givesRecipe; link = waiting.pop()) value = link.next(value as never);
    if (!link) return [value, rng];
    recipe = link.next(value as never) as Linked;
  }
}

function linked<B>(link: Link): Rand<B> {
  const recipe: Linked = (rng) => runChain(recipe, rng);
  recipe.link = link;
  return recipe as Rand<B>;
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
  return (source) => linked({ source, next: change, givesRecipe: false });
}

/**
 * Continues with a recipe that depends on the value so far. A chain of any length is safe for the stack, even a
 * recursive one.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * const pack = pipe(Random.int(2, 4), Random.flatMap((size) => Random.repeat(size)(Random.pick(["wolf", "warg"]))));
 * Random.run("ember")(pack).length >= 2; // => true
 * ```
 */
export function flatMap<A, B>(then: (value: A) => Rand<B>): (rand: Rand<A>) => Rand<B> {
  return (source) => linked({ source, next: then, givesRecipe: true });
}
