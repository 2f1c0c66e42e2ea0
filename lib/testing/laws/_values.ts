import type { Either } from "../../core/_result.ts";
import type { fc } from "../../deps/fast_check.ts";
import { difference, fingerprint } from "./_fingerprint.ts";
import { broken, type Law, law } from "./_law.ts";

/** Two ways between a value and its stored form. Every io-ts codec is one. */
export interface TwoWayCodec<A, Stored> {
  /** Gives the stored form. */
  readonly encode: (value: A) => Stored;
  /** Reads it back. */
  readonly decode: (stored: Stored) => Either<unknown, A>;
}

/** What may hold of a codec. */
export interface CodecLaws {
  /** What is encoded decodes to an equal value. Unless it is bytes, the stored form passes through JSON text between. */
  readonly roundTrips: Law;
}

/** What may hold of any function. */
export interface PurityLaws {
  /** The input is afterwards as it was before. */
  readonly leavesInputUnchanged: Law;
  /** A second call gives an equal result, and leaves the first result as it was. */
  readonly repeatable: Law;
}

/**
 * The law of codecs, for yours. Values are equal if they hold the same, and grids if they show the same cells.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import * as t from "io-ts";
 * import { Laws } from "gloam/testing";
 * (await fc.check(Laws.codec(t.number, fc.nat()).roundTrips)).failed; // => false
 * (await fc.check(Laws.codec(t.number, fc.constant(Infinity)).roundTrips)).failed; // => true
 * ```
 */
export function codec<A, Stored>(twoWay: TwoWayCodec<A, Stored>, values: fc.Arbitrary<A>): CodecLaws {
  return {
    roundTrips: law(values, (value) => {
      const before = fingerprint(value);
      const stored = twoWay.encode(value);
      const decoded = twoWay.decode(stored instanceof Uint8Array ? stored : JSON.parse(JSON.stringify([stored]))[0]);
      if (decoded._tag === "Left") broken(`The stored form is refused: ${fingerprint(stored).slice(0, 200)}`);
      const after = fingerprint(decoded.right);
      if (before !== after) broken(`The value came back changed.${difference(before, after)}`);
    }),
  };
}

/**
 * The laws of pure functions, for yours.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Laws } from "gloam/testing";
 * const sortInPlace = Laws.pure((scores: number[]) => scores.sort(), fc.array(fc.nat()));
 * (await fc.check(sortInPlace.leavesInputUnchanged, { seed: 1 })).failed; // => true
 * ```
 */
export function pure<A>(call: (input: A) => unknown, inputs: fc.Arbitrary<A>): PurityLaws {
  return {
    leavesInputUnchanged: law(inputs, (input) => {
      const before = fingerprint(input);
      // The result is read whole, since a lazy one does its work only then.
      fingerprint(call(input));
      const after = fingerprint(input);
      if (before !== after) broken(`The input changed.${difference(before, after)}`);
    }),
    repeatable: law(inputs, (input) => {
      const result = call(input);
      const first = fingerprint(result);
      for (const later of [fingerprint(call(input)), fingerprint(result)]) {
        if (first !== later) broken(`A second call changed the result.${difference(first, later)}`);
      }
    }),
  };
}
