// The turns of a scheduler while one call works on them.
import { checkFinite } from "../../core/_check.ts";
import { exactSum } from "./_fractions.ts";

/** A turn that is still to come. */
export interface Turn<A> {
  /** Who or what acts. */
  readonly actor: A;
  /** When, on the scheduler's clock. */
  readonly time: number;
  /** The time until the actor's following turn. Without it, this turn is the last. */
  readonly interval?: number;
  /** True if the actor goes before others at the same time. */
  readonly first?: boolean;
}

// Two times count as a tie if they differ by no more than rounding explains, and by far less than the delay.
const ROUNDING_ERROR = 1e-12;
const NEGLIGIBLE_PART_OF_DELAY = 1e-3;

/** A turn with only the fields that it needs, so that it is the same after JSON. */
export function turnOf<A>({ actor, interval, first }: Omit<Turn<A>, "time">, time: number): Turn<A> {
  const turn = interval === undefined ? { actor, time } : { actor, time, interval };
  return first ? { ...turn, first } : turn;
}

export function inOrderOfPlay(a: Turn<unknown>, b: Turn<unknown>): number {
  return a.time - b.time || (b.first ? 1 : 0) - (a.first ? 1 : 0);
}

/** The first index below `length` that passes a test, or `length`. All that pass come after all that fail. */
function firstPassing(length: number, test: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high;) {
    const middle = (low + high) >>> 1;
    if (test(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

export class Agenda<A> {
  readonly #where: string;
  /** In order of play. Only a lone block may be empty. */
  readonly #blocks: Turn<A>[][];
  readonly #blockLength: number;

  /** For many changes, give a `blockLength`: an insertion then moves only the turns of one block. */
  constructor(where: string, turns: readonly Turn<A>[], blockLength = turns.length + 1) {
    this.#where = where;
    this.#blockLength = blockLength;
    this.#blocks = [turns.slice(0, blockLength)];
    for (let start = blockLength; start < turns.length; start += blockLength) {
      this.#blocks.push(turns.slice(start, start + blockLength));
    }
  }

  /** The agenda must not be changed afterwards. */
  turns(): Turn<A>[] {
    return this.#blocks.length === 1 ? this.#blocks[0] : this.#blocks.flat();
  }

  /** Adds a turn `delay` after `from`. It goes after all the turns that it ties with. */
  schedule(timing: Omit<Turn<A>, "time">, from: number, delay: number): void {
    const turn = turnOf(timing, this.#timeAfter(from, delay));
    checkFinite(this.#where, "the time of the turn", turn.time);
    const [blockIndex, index] = this.#find((other) => inOrderOfPlay(other, turn) > 0);
    const block = this.#blocks[blockIndex];
    block.splice(index, 0, turn);
    if (block.length > 2 * this.#blockLength) this.#blocks.splice(blockIndex + 1, 0, block.splice(this.#blockLength));
  }

  /** Removes the first turn, and schedules the one that follows from it. */
  take(): Turn<A> | undefined {
    const turn = this.#blocks[0].shift();
    if (this.#blocks[0].length === 0 && this.#blocks.length > 1) this.#blocks.shift();
    if (turn?.interval !== undefined) this.schedule(turn, turn.time, turn.interval);
    return turn;
  }

  /** The block and the index of the first turn that passes a test, or of the end. */
  #find(test: (turn: Turn<A>) => boolean): [number, number] {
    const blocks = this.#blocks;
    const blockIndex = firstPassing(blocks.length - 1, (index) => test(blocks[index][blocks[index].length - 1]));
    return [blockIndex, firstPassing(blocks[blockIndex].length, (index) => test(blocks[blockIndex][index]))];
  }

  /** A time that nearly meets another turn is moved onto it, which keeps actors in step where sums cannot be exact. */
  #timeAfter(from: number, delay: number): number {
    if (Number.isInteger(from) && Number.isInteger(delay)) return from + delay;
    const time = exactSum(from, delay) ?? from + delay;
    const tolerance = Math.min(time * ROUNDING_ERROR, delay * NEGLIGIBLE_PART_OF_DELAY);
    const [blockIndex, index] = this.#find((other) => other.time >= time - tolerance);
    const nearby: Turn<A> | undefined = this.#blocks[blockIndex][index];
    return nearby && nearby.time <= time + tolerance ? nearby.time : time;
  }
}
