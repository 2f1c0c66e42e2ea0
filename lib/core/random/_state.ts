// What is inside an Rng, and how a seed becomes one. Stored seeds stand for their maps, so none of this may change.
import { fail } from "../_check.ts";

/** The immutable state of a random generator. Make one with `Random.fromSeed`. It is plain data, but its fields are not public. */
export interface Rng {
  /** Which generator this is the state of. */
  readonly algorithm: "xoshiro128" | "mt19937" | "cmwc";
}

/** Any text or number. A number is treated as its text, so 7 and "7" give the same values. */
export type Seed = string | number;

/** xoshiro128** (Blackman and Vigna): four signed 32-bit words, not all zero. */
export interface SmallState extends Rng {
  readonly algorithm: "xoshiro128";
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
}

/** A generator that works out a block of words at a time. Versions share the block, so a draw copies nothing. */
export interface BlockState extends Rng {
  readonly algorithm: "mt19937" | "cmwc";
  /** Unsigned 32-bit words, in a plain array so that JSON keeps them. Version 0.1 had a Uint32Array, which still works. */
  readonly block: ArrayLike<number>;
  /** How many words of the block are used up. */
  readonly index: number;
  /** CMWC's carry after the whole block; 0 for MT19937. */
  readonly carry: number;
}

export type RngState = SmallState | BlockState;

export function rotateLeft(word: number, bits: number): number {
  return (word << bits) | (word >>> (32 - bits));
}

export function seedText(where: string, name: string, seed: Seed): string {
  if (typeof seed !== "string" && !Number.isFinite(seed)) fail(where, name, "a string or a finite number", seed);
  return String(seed);
}

/** Stirs each code unit into 128 bits with ChaCha's quarter round, and then stirs on until every bit has spread. */
export function hashText(text: string): SmallState {
  // The first hexadecimal digits of π.
  let a = 0x243f6a88;
  let b = 0x85a308d3 | 0;
  let c = 0x13198a2e;
  let d = 0x03707344 ^ text.length;
  for (let round = 0; round < 2 * text.length + 8; round++) {
    a ^= round % 2 === 0 && round < 2 * text.length ? text.charCodeAt(round / 2) : round << 16;
    a = (a + b) | 0;
    d = rotateLeft(d ^ a, 16);
    c = (c + d) | 0;
    b = rotateLeft(b ^ c, 12);
    a = (a + b) | 0;
    d = rotateLeft(d ^ a, 8);
    c = (c + d) | 0;
    b = rotateLeft(b ^ c, 7);
  }
  return { algorithm: "xoshiro128", a: (a | b | c | d) === 0 ? 1 : a, b, c, d };
}
