import fc from "fast-check";

/** A sound implementation may break these, so they earn no points. */
export const TASTE = ["symmetric", "mirrorInvariant"];

export const withoutTaste = (laws) => Object.entries(laws).filter(([name]) => !TASTE.includes(name));

/** The first law that fails within fast-check's default of 100 tries. Most fail in a few, so all get a few first. */
export function caught(laws, seed, { shrinks = true } = {}) {
  for (const numRuns of [2, 12, 100]) {
    for (const [name, law] of laws) {
      const { failed, errorInstance, counterexample } = fc.check(law, { seed, numRuns, endOnFailure: !shrinks });
      if (!failed) continue;
      const [, width = 0, height = 0] = /\n(\d+)x(\d+)/.exec(errorInstance.message) ?? [];
      const moves = counterexample[0]?.moves;
      const message = errorInstance.message + (moves ? `\n${fc.stringify(counterexample[0])}` : "");
      return { name, message, size: moves?.length ?? width * height };
    }
  }
}
