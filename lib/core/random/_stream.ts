// Kernels draw from a mutable stream that lives for one call, and so allocate nothing per draw.
import type { State } from "../../deps/types.ts";
import { fail } from "../_check.ts";
import { CMWC_WORDS, MT_WORDS, nextBlock, outputAt } from "./_blocks.ts";
import { type BlockState, type Rng, type RngState, rotateLeft } from "./_state.ts";

/** A recipe for a random value: given a generator, it gives the value and the generator to use next. */
export type Rand<A> = State<Rng, A>;

const WORD = 0x100000000;
const SAFE_INTEGERS = 0x20000000000000;
/** More than half of all draws are accepted, so only a damaged state can use up the tries. */
const MOST_TRIES = 128;

/** Its methods check nothing. */
export class Stream {
  #a = 0;
  #b = 0;
  #c = 0;
  #d = 0;
  #blocks: BlockState | undefined;
  #index = 0;

  constructor(rng: Rng) {
    const state = rng as RngState;
    if (state?.algorithm === "xoshiro128") {
      this.#a = state.a;
      this.#b = state.b;
      this.#c = state.c;
      this.#d = state.d;
    } else {
      const isWhole = state?.block?.length === (state?.algorithm === "cmwc" ? CMWC_WORDS : MT_WORDS);
      if (!isWhole) fail("Random", "the generator", "an Rng from Random.fromSeed", rng);
      this.#blocks = state;
      this.#index = state.index;
    }
  }

  /** The generator that goes on from here. */
  save(): RngState {
    if (this.#blocks) return { ...this.#blocks, index: this.#index };
    return { algorithm: "xoshiro128", a: this.#a, b: this.#b, c: this.#c, d: this.#d };
  }

  uint32(): number {
    if (this.#blocks) return this.#fromBlock(this.#blocks);
    const b = this.#b;
    const c = this.#c ^ this.#a;
    const d = this.#d ^ b;
    this.#a ^= d;
    this.#b = b ^ c;
    this.#c = c ^ (b << 9);
    this.#d = rotateLeft(d, 11);
    return Math.imul(rotateLeft(Math.imul(b, 5), 7), 9) >>> 0;
  }

  #fromBlock(state: BlockState): number {
    if (this.#index < state.block.length) return outputAt(state, this.#index++);
    this.#blocks = nextBlock(state);
    this.#index = 1;
    return outputAt(this.#blocks, 0);
  }

  #uint53(): number {
    return (this.uint32() >>> 11) * WORD + this.uint32();
  }

  /** An integer from 0 to `count` - 1, for a count from 1 to 2^53. A count of 1 draws nothing. */
  below(count: number): number {
    if (count <= 1) return 0;
    if (count >= WORD) return this.#belowLarge(count);
    // A draw in the last, partial run of `count` values would favour low results, so it is drawn again.
    for (let tries = MOST_TRIES;; tries--) {
      const draw = this.uint32();
      // The shifts let the engine divide integers, which is much faster than a floating-point remainder.
      const rest = ((draw >>> 0) % (count >>> 0)) >>> 0;
      if (draw - rest <= WORD - count || tries === 0) return rest;
    }
  }

  #belowLarge(count: number): number {
    if (count === WORD) return this.uint32();
    for (let tries = MOST_TRIES;; tries--) {
      const draw = this.#uint53();
      const rest = draw % count;
      if (draw - rest <= SAFE_INTEGERS - count || tries === 0) return rest;
    }
  }

  /** An integer from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return min + this.below(max - min + 1);
  }

  /** A number from 0 up to 1, in steps of 2^-53. */
  float(): number {
    return this.#uint53() / SAFE_INTEGERS;
  }

  chance(probability: number): boolean {
    return this.float() < probability;
  }

  /** One of at least one item. */
  pick<A>(items: ArrayLike<A>): A {
    return items[this.below(items.length)];
  }

  /** Shuffles in place (Fisher and Yates). */
  shuffle<L extends { length: number; [index: number]: unknown }>(items: L): L {
    const cells: { [index: number]: unknown } = items;
    for (let last = items.length - 1; last > 0; last--) {
      const other = this.below(last + 1);
      const item = cells[last];
      cells[last] = cells[other];
      cells[other] = item;
    }
    return items;
  }
}

/** The recipe that runs `draw` on a stream of its own. */
export function drawing<A>(draw: (stream: Stream) => A): Rand<A> {
  return (rng) => {
    const stream = new Stream(rng);
    const value = draw(stream);
    return [value, stream.save()];
  };
}
