// The two generators of libtcod: MT19937 (Matsumoto and Nishimura) and Marsaglia's lag-4096 CMWC.
import type { BlockState } from "./_state.ts";

export const MT_WORDS = 624;
export const CMWC_WORDS = 4096;
const CMWC_MODULUS = 0xffffffff;

export function seedMt(seed: number): BlockState {
  const block = [seed >>> 0];
  for (let i = 1; i < MT_WORDS; i++) block[i] = (Math.imul(1812433253, block[i - 1] ^ (block[i - 1] >>> 30)) + i) >>> 0;
  return { algorithm: "mt19937", block, index: MT_WORDS, carry: 0 };
}

export function seedCmwc(seed: number): BlockState {
  let word = seed;
  const next = (): number => word = (Math.imul(1103515245, word) + 12345) >>> 0;
  // The first output comes from slot 1, so the block holds slots 1 to 4095 and then slot 0.
  const [first, ...rest] = Array.from({ length: CMWC_WORDS }, next);
  const block = [...rest, first];
  return { algorithm: "cmwc", block, index: CMWC_WORDS, carry: next() % 809430660 };
}

/** The state with the block that follows a used-up one. */
export function nextBlock(state: BlockState): BlockState {
  const block = Array.from(state.block);
  let carry = state.carry;
  for (let i = 0; i < block.length; i++) {
    if (state.algorithm === "mt19937") {
      const joined = (block[i] & 0x80000000) | (block[(i + 1) % MT_WORDS] & 0x7fffffff);
      block[i] = (block[(i + 397) % MT_WORDS] ^ (joined >>> 1) ^ (joined & 1 ? 0x9908b0df : 0)) >>> 0;
    } else {
      const product = 18782 * block[i] + carry;
      const rest = product % CMWC_MODULUS;
      carry = (product - rest) / CMWC_MODULUS;
      block[i] = CMWC_MODULUS - 1 - rest;
    }
  }
  return { algorithm: state.algorithm, block, index: 0, carry };
}

export function outputAt(state: BlockState, index: number): number {
  let word = state.block[index];
  if (state.algorithm === "cmwc") return word;
  word ^= word >>> 11;
  word ^= (word << 7) & 0x9d2c5680;
  word ^= (word << 15) & 0xefc60000;
  return (word ^ (word >>> 18)) >>> 0;
}
