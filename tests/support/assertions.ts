import { fail, ok, throws } from "node:assert/strict";
import fc from "fast-check";

/** Checks a seeded property. */
export function holds(property, numRuns = 100) {
  return fc.assert(property, { seed: 20261221, numRuns });
}

export function near(actual: number, expected: number, tolerance = 1e-9, note = "") {
  const close = actual === expected || Math.abs(actual - expected) <= tolerance;
  ok(close, `expected ${expected} within ${tolerance}, but got ${actual} ${note}`);
}

/** Asserts a RangeError whose message matches. */
export function refuses(call: () => unknown, message: RegExp) {
  throws(call, { name: "RangeError", message });
}

export const someOf = (option) => option._tag === "Some" ? option.value : fail("expected Some, but got None");
export const rightOf = (either) =>
  either._tag === "Right" ? either.right : fail(`expected Right, but got ${JSON.stringify(either.left)}`);
export const leftOf = (either) => either._tag === "Left" ? either.left : fail("expected Left, but got Right");
