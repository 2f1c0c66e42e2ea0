// The undecided cells, in one bucket for each rank.
import type { Stream } from "../../core/random/_stream.ts";
import { DECIDED, MAX_RANK } from "./_supports.ts";

export const NO_CELL = -1;

export class Agenda {
  /** Each cell's rank. */
  readonly ranks: Uint8Array;
  /** A cell stays in its old bucket when its rank changes, and is skipped when it comes up there. */
  readonly #buckets: number[][] = Array.from({ length: MAX_RANK + 1 }, () => []);
  #lowest = MAX_RANK;
  #undecided = 0;

  constructor(cellCount: number) {
    this.ranks = new Uint8Array(cellCount);
  }

  setRank(cell: number, rank: number): void {
    const old = this.ranks[cell];
    if (rank === old) return;
    this.ranks[cell] = rank;
    if (old === DECIDED) this.#undecided++;
    if (rank === DECIDED) {
      this.#undecided--;
      return;
    }
    this.#buckets[rank].push(cell);
    if (rank < this.#lowest) this.#lowest = rank;
  }

  /** A random one of the most certain undecided cells, or `NO_CELL` if all are decided. */
  next(stream: Stream): number {
    if (this.#undecided === 0) {
      for (; this.#lowest < MAX_RANK; this.#lowest++) this.#buckets[this.#lowest].length = 0;
      this.#buckets[MAX_RANK].length = 0;
      return NO_CELL;
    }
    for (;; this.#lowest++) {
      const bucket = this.#buckets[this.#lowest];
      while (bucket.length > 0) {
        // Scaling is quicker than `below`, and its bias is far too small to see.
        const index = bucket.length === 1 ? 0 : Math.floor((stream.uint32() / 0x100000000) * bucket.length);
        const cell = bucket[index];
        if (this.ranks[cell] === this.#lowest) return cell;
        bucket[index] = bucket[bucket.length - 1];
        bucket.pop();
      }
    }
  }
}
