// Lattice points get their values from a hash, not a table: nothing is built per seed, and nothing repeats within 2^32.

/** Folds one more integer into a hash, with the finaliser of MurmurHash3. */
export function stir(hash: number, value: number): number {
  let mixed = hash + Math.imul(value, 0x9e3779b9) | 0;
  mixed = Math.imul(mixed ^ mixed >>> 16, 0x85ebca6b);
  mixed = Math.imul(mixed ^ mixed >>> 13, 0xc2b2ae35);
  return mixed ^ mixed >>> 16;
}

/** The low 16 bits of a hash, as a number from 0 up to 1. */
export function fraction(hash: number): number {
  return (hash & 0xffff) / 0x10000;
}

// Sixteen directions, evenly spaced and none along an axis, rounded down to keep their length within 1.
// deno-fmt-ignore
const COSINES = [
  0.9807, 0.8314, 0.5555, 0.195, -0.195, -0.5555, -0.8314, -0.9807,
  -0.9807, -0.8314, -0.5555, -0.195, 0.195, 0.5555, 0.8314, 0.9807,
];

/** The x of the plane gradient that a hash stands for. */
export function gradientX(hash: number): number {
  return COSINES[hash & 15];
}

/** The y of the same gradient. */
export function gradientY(hash: number): number {
  return COSINES[hash + 12 & 15];
}
