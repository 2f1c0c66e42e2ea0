// Lattice points get their values from a hash, not a table. A table would be faster to read, but it would have to be
// built for each seed, and it would repeat. A hash repeats only after 2^32 points.

/** Folds one more integer into a hash, with the finaliser of MurmurHash3. */
export function stir(hash: number, value: number): number {
  let mixed = (hash + Math.imul(value, 0x9e3779b9)) | 0;
  mixed = Math.imul(mixed ^ (mixed >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

/** The low 16 bits of a hash, as a number from 0 up to 1. */
export function fraction(hash: number): number {
  return (hash & 0xffff) / 0x10000;
}

/** The lattice line `step` past the whole number `floor`. Lines repeat after `period`, unless that is 0. */
export function latticeLine(floor: number, step: number, period: number): number {
  return period === 0 ? (floor | 0) + step : (floor + step + 2 * period) % period;
}

/** A gradient on a line: a number from -1 to 1. */
export function slope(hash: number): number {
  return (hash + 0.5) / 0x80000000;
}

// The 12 gradients that point at the edges of a cube: four with no x, four with no y, and four with no z.
const EDGE_X = /* @__PURE__ */ new Float64Array([0, 0, 0, 0, 1, -1, 1, -1, 1, -1, 1, -1]);
const EDGE_Y = /* @__PURE__ */ new Float64Array([1, 1, -1, -1, 0, 0, 0, 0, 1, 1, -1, -1]);
const EDGE_Z = /* @__PURE__ */ new Float64Array([1, -1, 1, -1, 1, 1, -1, -1, 0, 0, 0, 0]);

/** A sample's offset, times the one of those gradients that a hash picks. */
export function alongEdge3(hash: number, x: number, y: number, z: number): number {
  const skippedAxis = (hash >>> 8) % 3;
  const signs = (hash >> 1) & 3;
  const edge = (skippedAxis << 2) | signs;
  return EDGE_X[edge] * x + EDGE_Y[edge] * y + EDGE_Z[edge] * z;
}

/** `a` if `flag` is true, and otherwise `b`. On a hash, a branch would often be mispredicted. */
function select(flag: boolean, a: number, b: number): number {
  return +flag * a + (1 - +flag) * b;
}

/** The same for the 32 edges of a tesseract: w takes the place of the skipped axis, and three bits give the signs. */
export function alongEdge4(hash: number, x: number, y: number, z: number, w: number): number {
  const skippedAxis = hash >>> 30;
  return select(skippedAxis === 0, w, x) * (1 - (hash & 2)) +
    select(skippedAxis === 1, w, y) * (1 - ((hash >> 1) & 2)) +
    select(skippedAxis === 2, w, z) * (1 - ((hash >> 2) & 2));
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

/** The y of the same gradient: a sine is the cosine three quarters of a turn on. */
export function gradientY(hash: number): number {
  return COSINES[(hash + 12) & 15];
}
