// What a cell's remaining patterns allow beside it. The same few sets come up all over a map, so the answers are kept
// in a cache with one slot for each hash. The cache changes only the speed.
import { lowestBit, type Tables } from "./_tables.ts";

/** The rank of a cell with one pattern left. Higher ranks are less certain. */
export const DECIDED = 0;
export const MAX_RANK = 127;

/** Ranks tell apart this many steps between n and n + 1 choices, where there are few. */
const RANKS_PER_CHOICE = 8;
const MAX_CACHE_WORDS = 0x200000;
const MAX_SLOTS = 0x4000;

/**
 * The effective number of choices is (Σw)² / Σw², which is Rényi's entropy without the logarithm. A logarithm would
 * not give the same bits on every engine.
 */
function rankOf(sum: number, sumOfSquares: number): number {
  const choices = (sum * sum) / sumOfSquares;
  return Math.max(1, Math.min(MAX_RANK, 1 + Math.floor(2 * RANKS_PER_CHOICE * (Math.sqrt(choices) - 1))));
}

export class Supports {
  /** Each entry is a set of patterns, the four sets that it allows to the north, east, south and west, and its rank. */
  readonly entries: Int32Array;
  readonly #tables: Tables;
  readonly #entryLength: number;
  readonly #hashShift: number;
  /** For each face, the last `#fill` that has added it. */
  readonly #addedIn: Int32Array;
  #fills = 0;

  constructor(tables: Tables, cellCount: number) {
    this.#tables = tables;
    this.#entryLength = 5 * tables.words + 1;
    const slots = Math.max(2, Math.min(4 * cellCount, MAX_SLOTS, MAX_CACHE_WORDS / this.#entryLength));
    this.#hashShift = Math.clz32(slots) + 1;
    this.entries = new Int32Array(this.#entryLength << (32 - this.#hashShift));
    this.#addedIn = new Int32Array(tables.firstFit.length);
  }

  /** Where the entry begins for the set at `start` in `sets`, which is not empty. It is valid until the next call. */
  find(sets: Int32Array, start: number): number {
    const { entries } = this;
    const { words } = this.#tables;
    let hash = 0;
    for (let word = 0; word < words; word++) hash = Math.imul(hash ^ (hash >>> 15) ^ sets[start + word], 0x9e3779b1);
    const entry = (hash >>> this.#hashShift) * this.#entryLength;
    let difference = 0;
    for (let word = 0; word < words; word++) difference |= entries[entry + word] ^ sets[start + word];
    if (difference !== 0) this.#fill(entry, sets, start);
    return entry;
  }

  #fill(entry: number, sets: Int32Array, start: number): void {
    const { entries } = this;
    const { words, weights, faces, firstFit, fits } = this.#tables;
    const addedIn = this.#addedIn;
    const fill = this.#fills = (this.#fills + 1) | 0;
    for (let word = words; word < 5 * words; word++) entries[entry + word] = 0;
    let count = 0;
    let sum = 0;
    let sumOfSquares = 0;
    for (let word = 0; word < words; word++) {
      entries[entry + word] = sets[start + word];
      for (let bits = sets[start + word]; bits !== 0; bits &= bits - 1) {
        const pattern = 32 * word + lowestBit(bits);
        count++;
        sum += weights[pattern];
        sumOfSquares += weights[pattern] * weights[pattern];
        for (let direction = 0; direction < 4; direction++) {
          const face = faces[4 * pattern + direction];
          if (addedIn[face] === fill) continue;
          addedIn[face] = fill;
          const allowed = entry + (direction + 1) * words;
          for (let fit = firstFit[face]; fit < firstFit[face + 1]; fit += 2) {
            entries[allowed + fits[fit]] |= fits[fit + 1];
          }
        }
      }
    }
    entries[entry + 5 * words] = count === 1 ? DECIDED : rankOf(sum, sumOfSquares);
  }
}
