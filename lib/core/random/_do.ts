// Do notation, as in fp-ts: a record that gains one named value at each step.
import { flatMap, map } from "./_chain.ts";
import type { Rng } from "./_state.ts";
import type { Rand } from "./_stream.ts";

/** The record `A` with one more field. */
export type WithField<A, N extends string, B> = { readonly [K in keyof A | N]: K extends keyof A ? A[K] : B };

function withField<A, N extends string, B>(record: A, name: N, value: B): WithField<A, N, B> {
  return { ...record, [name]: value } as WithField<A, N, B>;
}

/**
 * The empty record, which starts do notation. Add fields to it with {@linkcode bind} and `let`.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * pipe(Random.Do, Random.bind("gold", () => Random.int(5, 5)), Random.run("ember")); // => { gold: 5 }
 * ```
 */
export const Do: Rand<Record<never, never>> = (rng: Rng): [Record<never, never>, Rng] => [{}, rng];

/**
 * Runs a recipe that may depend on the fields so far, and adds its value as a new field.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * const monster = pipe(
 *   Random.Do,
 *   Random.bind("level", () => Random.int(1, 5)),
 *   Random.bind("health", ({ level }) => Random.int(level, 8 * level)),
 *   Random.run("ember"),
 * );
 * monster.health >= monster.level; // => true
 * ```
 */
export function bind<N extends string, A, B>(
  name: Exclude<N, keyof A>,
  then: (fields: A) => Rand<B>,
): (rand: Rand<A>) => Rand<WithField<A, N, B>> {
  return flatMap((fields) => map((value: B) => withField<A, N, B>(fields, name, value))(then(fields)));
}

/**
 * Starts do notation from a recipe, whose value becomes the first field.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * pipe(Random.pick(["orc"]), Random.bindTo("kind"), Random.run("ember")); // => { kind: "orc" }
 * ```
 */
export function bindTo<N extends string>(name: N): <A>(rand: Rand<A>) => Rand<Readonly<Record<N, A>>> {
  return <A>(rand: Rand<A>) => map((value: A) => ({ [name]: value }) as Record<N, A>)(rand);
}

/**
 * Adds a field that is worked out from the fields so far. It draws nothing.
 *
 * ```ts
 * import { pipe, Random } from "gloam";
 * const hoard = pipe(Random.int(3, 3), Random.bindTo("gems"), Random.let("worth", ({ gems }) => 50 * gems));
 * Random.run("ember")(hoard); // => { gems: 3, worth: 150 }
 * ```
 */
export function letField<N extends string, A, B>(
  name: Exclude<N, keyof A>,
  compute: (fields: A) => B,
): (rand: Rand<A>) => Rand<WithField<A, N, B>> {
  return map((fields) => withField<A, N, B>(fields, name, compute(fields)));
}
