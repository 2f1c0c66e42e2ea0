import { CMWC_WORDS, MT_WORDS } from "../../core/random/_blocks.ts";
import type { BlockState, Rng, RngState } from "../../core/random/_state.ts";
import * as t from "../../deps/io_ts.ts";
import { type Codec, define, integerIn, type Reject } from "./_define.ts";
import { packNumbers, unpackNumbers } from "./_packing.ts";

const WORDS = { xoshiro128: 4, mt19937: MT_WORDS, cmwc: CMWC_WORDS };
/** CMWC's carry is below this when it has just been seeded, and at most its multiplier ever after. */
const SEEDED_CARRIES = 809430660;
const CMWC_MULTIPLIER = 18782;

interface Form {
  readonly algorithm: Rng["algorithm"];
  readonly state: string;
  readonly index?: unknown;
  readonly carry?: unknown;
}

function isRng(value: Partial<Record<keyof BlockState | "a" | "b" | "c" | "d", unknown>>): boolean {
  const { algorithm, block, index, carry, a, b, c, d } = value;
  if (algorithm === "xoshiro128") return [a, b, c, d].every(Number.isInteger);
  return (algorithm === "mt19937" || algorithm === "cmwc") && (Array.isArray(block) || block instanceof Uint32Array) &&
    block.length === WORDS[algorithm] && block.every((word) => (word >>> 0) === word) &&
    integerIn(0, block.length).is(index) && Number.isInteger(carry);
}

/** Rejects the states that no seed leads to, above all those that would give one number for ever. */
function check(rng: Rng, reject: Reject): void {
  if (!isRng(rng ?? {})) reject("the value", "an Rng from Random.fromSeed", rng);
  const state = rng as RngState;
  if (state.algorithm === "xoshiro128") {
    if ((state.a | state.b | state.c | state.d) === 0) reject("state", "a state with some bit set", 0);
  } else if (state.algorithm === "mt19937") {
    // Only the top bit of the first word reaches the next block.
    const isStuck = Array.from(state.block).every((word, index) => (index === 0 ? word >>> 31 : word) === 0);
    if (isStuck) reject("state", "a state with some bit set", 0);
  } else {
    const { block, index, carry } = state;
    const most = index === CMWC_WORDS ? SEEDED_CARRIES - 1 : CMWC_MULTIPLIER;
    if (carry < 0 || carry > most) reject("carry", `an integer from 0 to ${most}`, carry);
    if (Array.from(block).every((word) => word === block[0])) {
      reject("state", "words that are not all the same", block[0]);
    }
  }
}

/**
 * The state of a random generator, of any of the three algorithms. Once restored, it goes on with the same stream.
 *
 * ```ts
 * import { Codec, Random } from "gloam";
 * const rng = Random.fromSeed("ember");
 * const restored = Codec.rng.decode(Codec.rng.encode(rng));
 * restored._tag === "Right" && Random.run(restored.right)(Random.uint32); // => Random.run(rng)(Random.uint32)
 * ```
 */
export const rng: Codec<Rng> = /* @__PURE__ */ define<Rng, Form>({
  where: "Codec.rng",
  version: 1,
  form: () => t.type({ algorithm: t.keyof(WORDS), state: t.string }),
  is: isRng,
  check,
  load: ({ algorithm, state, index, carry }, reject, read): RngState => {
    const words = unpackNumbers({ text: state, count: WORDS[algorithm], type: "int32" }, "state", reject);
    if (algorithm === "xoshiro128") {
      return { algorithm, a: words[0] | 0, b: words[1] | 0, c: words[2] | 0, d: words[3] | 0 };
    }
    return {
      algorithm,
      block: Array.from(words, (word) => word >>> 0),
      index: read("index", integerIn(0, words.length), index),
      carry: algorithm === "cmwc" ? read("carry", integerIn(0, SEEDED_CARRIES - 1), carry) : 0,
    };
  },
  save: (value): Form => {
    const state = value as RngState;
    const { algorithm } = state;
    if (algorithm === "xoshiro128") {
      return { algorithm, state: packNumbers([state.a, state.b, state.c, state.d], "int32") };
    }
    const form = { algorithm, state: packNumbers(state.block, "int32"), index: state.index };
    return algorithm === "cmwc" ? { ...form, carry: state.carry } : form;
  },
});
