import type { Either } from "../../core/_result.ts";
import { fc } from "../../deps/fast_check.ts";
import { broken, type Law, law, same } from "./_law.ts";
import { snapshot } from "./_snapshot.ts";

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

/** One more property of any function. */
export interface IsolationLaws {
  /** A call with another input changes neither an earlier result nor a later one. */
  readonly independent: Law;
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
      const before = snapshot(value);
      const stored = twoWay.encode(value);
      const decoded = twoWay.decode(stored instanceof Uint8Array ? stored : JSON.parse(JSON.stringify([stored]))[0]);
      if (decoded._tag === "Left") broken(`The stored form is refused: ${fc.stringify(stored).slice(0, 200)}`);
      same("The value came back changed", "value", before, snapshot(decoded.right));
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
export function pure<A>(call: (input: A) => unknown, inputs: fc.Arbitrary<A>): PurityLaws & IsolationLaws {
  return {
    leavesInputUnchanged: law(inputs, (input) => {
      const before = snapshot(input);
      // The result is read whole, since a lazy one does its work only then.
      snapshot(call(input));
      same("The input changed", "input", before, snapshot(input));
    }),
    repeatable: law(inputs, (input) => {
      const result = call(input);
      const first = snapshot(result);
      for (const later of [snapshot(call(input)), snapshot(result)]) {
        same("A second call changed the result", "result", first, later);
      }
    }),
    independent: law(fc.tuple(inputs, inputs), ([input, other]) => {
      const result = call(input);
      const first = snapshot(result);
      snapshot(call(other));
      same("A call with the second input changed the result of the first", "result", first, snapshot(result));
      same("After a call with the second input, the first gave another result", "result", first, snapshot(call(input)));
    }),
  };
}
