import { fc } from "../../deps/fast_check.ts";
import { printedAs, printerOf } from "../_picture.ts";

/** Gives a picture to each of gloam's values in `whole`, at any depth. */
function withPictures<A>(whole: A): A {
  const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;
  // A Set's loop also visits what is added to it.
  const objects = new Set([whole].filter(isObject) as object[]);
  for (const value of objects) {
    if (ArrayBuffer.isView(value)) continue;
    // Descriptors, so that no getter runs.
    const fields = Array.isArray(value) || value instanceof Set || value instanceof Map
      ? [...value]
      : Object.values(Object.getOwnPropertyDescriptors(value)).map((field) => field.value);
    for (const field of fields) if (isObject(field)) objects.add(field);
    const print = !Object.hasOwn(value, fc.toStringMethod) && printerOf(value);
    if (print) printedAs(value, print);
  }
  return whole;
}

class Pictured<A> extends fc.Arbitrary<A> {
  readonly #values: fc.Arbitrary<A>;

  constructor(values: fc.Arbitrary<A>) {
    super();
    this.#values = values;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<A> {
    return this.#values.generate(random, bias);
  }

  canShrinkWithoutContext(value: unknown): value is A {
    return this.#values.canShrinkWithoutContext(value);
  }

  shrink(value: A, context: unknown): ReturnType<fc.Arbitrary<A>["shrink"]> {
    return this.#values.shrink(value, context);
  }

  override map<B>(change: (value: A) => B, undo?: (value: unknown) => A): fc.Arbitrary<B> {
    return pictured(super.map(change, undo));
  }

  override chain<B>(next: (value: A) => fc.Arbitrary<B>): fc.Arbitrary<B> {
    return pictured(super.chain(next));
  }

  override filter<B extends A>(test: (value: A) => value is B): fc.Arbitrary<B>;
  override filter(test: (value: A) => boolean): fc.Arbitrary<A>;
  override filter(test: (value: A) => boolean): fc.Arbitrary<A> {
    return new Pictured(super.filter(test));
  }
}

/**
 * Makes a counterexample show each level, tile map, spatial index, scene, path and scheduler as a picture, however deep
 * it lies in the value. This lasts through `map`, `chain` and `filter`. Every arbitrary of `Arb` and every law does it
 * already, so you need it only for an arbitrary that starts from fast-check's own. A frozen value gets no picture.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Spatial } from "gloam";
 * import { Arb } from "gloam/testing";
 * const games = Arb.pictured(fc.nat(9)).map((x) => ({ rats: Spatial.fromEntries([{ id: "rat", at: { x, y: 0 } }]) }));
 * fc.stringify(await fc.sample(games, 1)).includes('A is "rat"'); // => true
 * ```
 */
export function pictured<A>(values: fc.Arbitrary<A>): fc.Arbitrary<A> {
  return values instanceof Pictured ? values : new Pictured(values.map(withPictures, (value) => value as A));
}
