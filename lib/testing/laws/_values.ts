import type { Either } from "../../core/_result.ts";
import type { fc } from "../../deps/fast_check.ts";
import { difference, fingerprint } from "./_fingerprint.ts";
import { broken, type Law, law } from "./_law.ts";

/** A pair of functions that encode and decode a value. Every io-ts codec is one. */
export interface TwoWayCodec<A, Stored> {
  /** Gives the stored form. */
  readonly encode: (value: A) => Stored;
  /** Reads it back. */
  readonly decode: (stored: Stored) => Either<unknown, A>;
}

/** The properties that you can test of a codec. */
export interface CodecLaws {
  /**
   * Decoding an encoded value gives an equal value. In between, the stored form is written as JSON and read back,
   * unless it is bytes.
   */
  readonly roundTrips: Law;
}

/** The properties that you can test of any function. */
export interface PurityLaws {
  /** The call does not change its input. */
  readonly leavesInputUnchanged: Law;
  /** A second call gives an equal result, and leaves the first result as it was. */
  readonly repeatable: Law;
}

/**
 * Returns a property test for your codec. Values are compared by their contents, and grids by their cells.
 *
 * ```ts
 * import { rejects } from "node:assert/strict";
 * import * as fc from "fast-check";
 * import * as t from "io-ts";
 * import { Laws } from "gloam/testing";
 * await fc.assert(Laws.codec(t.number, fc.nat()).roundTrips);
 * await rejects(async () => await fc.assert(Laws.codec(t.number, fc.constant(Infinity)).roundTrips));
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
 * Returns property tests that check whether your function is pure.
 *
 * ```ts
 * import { rejects } from "node:assert/strict";
 * import * as fc from "fast-check";
 * import { Laws } from "gloam/testing";
 * const sortInPlace = Laws.pure((scores: number[]) => scores.sort(), fc.array(fc.nat()));
 * await rejects(async () => await fc.assert(sortInPlace.leavesInputUnchanged, { seed: 1 }));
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
