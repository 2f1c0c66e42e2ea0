// Which cell to decide next: the most certain one. The map is admitted a block at a time, in reading order, so that
// the undecided cells stay in one piece. Otherwise two ends of a line could be left in holes far apart, never to meet.
import type { Stream } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { DECIDED, MAX_RANK } from "./_supports.ts";

export const NO_CELL = -1;

const BLOCK = 16;

export class Agenda {
  /** Each cell's rank. */
  readonly ranks: Uint8Array;
  readonly #size: Size;
  readonly #isAdmitted: Uint8Array;
  #admittedBlocks = 0;
  /** The admitted cells by rank. A cell stays in its old bucket when its rank changes, and is skipped there. */
  readonly #buckets: number[][] = Array.from({ length: MAX_RANK + 1 }, () => []);
  #lowest = MAX_RANK;
  /** How many admitted cells are undecided. */
  #undecided = 0;

  constructor({ width, height }: Size) {
    this.ranks = new Uint8Array(width * height);
    this.#size = { width, height };
    this.#isAdmitted = new Uint8Array(width * height);
  }

  setRank(cell: number, rank: number): void {
    const old = this.ranks[cell];
    this.ranks[cell] = rank;
    if (rank === old || this.#isAdmitted[cell] === 0) return;
    if (old !== DECIDED) this.#undecided--;
    if (rank !== DECIDED) this.#add(cell, rank);
  }

  /** Goes back to the first block. */
  restart(): void {
    this.#isAdmitted.fill(0);
    this.#admittedBlocks = this.#undecided = 0;
  }

  /** A random one of the most certain undecided cells, or `NO_CELL` if all are decided. */
  next(stream: Stream): number {
    if (this.#undecided === 0) {
      for (const bucket of this.#buckets) if (bucket.length > 0) bucket.length = 0;
      while (this.#undecided === 0) if (!this.#admitBlock()) return NO_CELL;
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

  #add(cell: number, rank: number): void {
    this.#undecided++;
    this.#buckets[rank].push(cell);
    if (rank < this.#lowest) this.#lowest = rank;
  }

  /** Returns false if every block is admitted already. */
  #admitBlock(): boolean {
    const { width, height } = this.#size;
    const blocksInRow = Math.ceil(width / BLOCK);
    const left = BLOCK * (this.#admittedBlocks % blocksInRow);
    const top = BLOCK * Math.floor(this.#admittedBlocks / blocksInRow);
    if (top >= height) return false;
    this.#admittedBlocks++;
    for (let y = top; y < Math.min(height, top + BLOCK); y++) {
      for (let x = left; x < Math.min(width, left + BLOCK); x++) {
        const cell = y * width + x;
        this.#isAdmitted[cell] = 1;
        if (this.ranks[cell] !== DECIDED) this.#add(cell, this.ranks[cell]);
      }
    }
    return true;
  }
}
