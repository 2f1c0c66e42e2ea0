import { checkOneOf } from "../../core/_check.ts";
import { hashText, type Seed, seedText } from "../../core/random/_state.ts";

/** The algorithm of a noise, which decides how it looks. */
export type Kind = "simplex" | "perlin" | "wavelet" | "cellular";

/** Every kind, the default first. */
export const kinds: readonly Kind[] = ["simplex", "perlin", "wavelet", "cellular"];

/** An endless, smooth, random function of position. It is plain data, and so is easy to save. */
export interface Noise {
  /** Its algorithm. */
  readonly kind: Kind;
  /** Its seed, as text. */
  readonly seed: string;
}

/** Which noise to make. */
export interface MakeOptions {
  /** It is hashed to 32 bits. So different seeds give unrelated noise, except for about one pair in four billion. */
  readonly seed: Seed;
  /** The default is "simplex". */
  readonly kind?: Kind;
}

function checked(where: string, seed: Seed, kind: Kind): Noise {
  checkOneOf(where, "kind", kind, kinds);
  return { kind, seed: seedText(where, "seed", seed) };
}

/**
 * Makes the noise for a seed. This is very fast, because it builds no table.
 *
 * ```ts
 * import { Noise } from "gloam";
 * Noise.make({ seed: 7 }); // => { kind: "simplex", seed: "7" }
 * ```
 */
export function make(options: MakeOptions): Noise {
  return checked("Noise.make", options.seed, options.kind ?? "simplex");
}

/** A checked copy. */
export function checkedNoise(where: string, noise: Noise): Noise {
  return checked(where, noise?.seed, noise?.kind);
}

/** Checks a noise, and gives the 32 bits from which all its values follow. */
export function keyOf(where: string, noise: Noise): number {
  return hashText(checkedNoise(where, noise).seed).a;
}
