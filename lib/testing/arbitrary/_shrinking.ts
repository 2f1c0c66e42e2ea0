import { fc } from "../../deps/fast_check.ts";

type Shrinks<A> = ReturnType<fc.Arbitrary<A>["shrink"]>;

/** An arbitrary whose values shrink by a rule of their own. */
export class Shrinking<A> extends fc.Arbitrary<A> {
  readonly #draw: (random: fc.Random, bias: number | undefined) => A;
  readonly #simpler: (value: A) => Iterable<A>;

  constructor(draw: (random: fc.Random, bias: number | undefined) => A, simpler: (value: A) => Iterable<A>) {
    super();
    this.#draw = draw;
    this.#simpler = simpler;
  }

  generate(random: fc.Random, bias: number | undefined): fc.Value<A> {
    return new fc.Value(this.#draw(random, bias), undefined);
  }

  canShrinkWithoutContext(_value: unknown): _value is A {
    return false;
  }

  shrink(value: A): Shrinks<A> {
    const values = this.#candidates(value);
    // fast-check 4 wants a Stream of its own, and 5 a plain iterator.
    const toStream: unknown = Reflect.get(fc, "stream");
    return typeof toStream === "function" ? toStream(values) : values as Iterable<fc.Value<A>> as Shrinks<A>;
  }

  *#candidates(value: A): Generator<fc.Value<A>> {
    for (const candidate of this.#simpler(value)) yield new fc.Value(candidate, undefined);
  }
}
