/** Working memory for more cells than this, about 2100x2100, is left to the garbage collector. */
export const MOST_CELLS_KEPT = 0x440000;

/**
 * A source of one reusable array, for a kernel in which no user's code runs: on a large map, the page faults of a fresh
 * array cost more than the work. Each call takes the array back from the call before, and leaves its old contents in it.
 */
export function scratchInts(): (length: number) => Int32Array {
  let kept: Int32Array | undefined;
  return (length) => {
    if (length > MOST_CELLS_KEPT) return new Int32Array(length);
    if (!kept || kept.length < length) kept = new Int32Array(length);
    return kept.subarray(0, length);
  };
}
