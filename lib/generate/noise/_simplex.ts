// Simplex noise (Perlin, "Noise Hardware", 2001) at single points. Each scale is just under the reciprocal of the
// greatest sum that any choice of gradients gives. The 16 in each undoes the one in `falloff`.
import { alongEdge3, alongEdge4, gradientX, gradientY, latticeLine, slope, stir } from "./_hash.ts";
import { fold, type Layered, type Octave } from "./_octaves.ts";
import { stretch } from "./_range.ts";
import { falloff, REACH_SQUARED, SCALE } from "./_simplex_plane.ts";

const SCALE_1 = 3.16 / 16;
const SCALE_3 = 76.8 / 16;
const SCALE_4 = 62.7 / 16;

export function simplex1(key: number, x: number): number {
  const column = Math.floor(x);
  const fromLeft = x - column;
  const fromRight = fromLeft - 1;
  const left = falloff(1 - fromLeft * fromLeft) * slope(stir(key, column)) * fromLeft;
  const right = falloff(1 - fromRight * fromRight) * slope(stir(key, column + 1)) * fromRight;
  return SCALE_1 * (left + right);
}

/** The same operations, in the same order, as the field in _simplex_plane.ts. A period in x must be even. */
export function simplex2(key: number, x: number, y: number, periodX: number, periodY: number): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const lowerHalf = +(y - row >= 0.5);
  let sum = 0;
  // The sample lies between an even and an odd column, and between two lattice points in each.
  for (let odd = 0; odd < 2; odd++) {
    const step = (column & 1) ^ odd;
    const line = latticeLine(column, step, periodX);
    const dx = x - column - step;
    const belowFirst = y - row + odd * (0.5 - lowerHalf);
    let pair = 0;
    for (let point = 0; point < 2; point++) {
      const hash = stir(stir(key, latticeLine(row, point - odd * (1 - lowerHalf), periodY)), line);
      const dy = belowFirst - point;
      pair += falloff(REACH_SQUARED - dy * dy - dx * dx) * (gradientX(hash) * dx + gradientY(hash) * dy);
    }
    sum += pair;
  }
  return SCALE * sum;
}

/** The square of a simplex' height in 3D and 4D. With the usual 0.6, a corner would be cut off before it fades out. */
const SPACE_REACH_SQUARED = 0.5;

// Below, the ranks of the offsets in the skewed cell pick the simplex: corner n steps along the n highest axes.
// Offsets are unskewed from their fractions, so rounding at huge coordinates cannot put a sample outside its simplex.

/**
 * The sum of all layers. Unlike the other kernels it holds that loop itself, since passing fractions to a function
 * that is too large to inline allocates each of them, which took a third of the time.
 * What is left is mostly the ten hashes.
 */
export function layeredSimplex3(octaves: readonly Octave[]): Layered {
  return (pointX, pointY, pointZ) => {
    let total = 0;
    for (let index = 0; index < octaves.length; index++) {
      const { key, frequencyX, frequencyY, frequencyZ, shiftX, shiftY, weight, fractal } = octaves[index];
      const x = pointX * frequencyX + shiftX, y = pointY * frequencyY + shiftY, z = pointZ * frequencyZ + shiftX;
      const skew = (x + y + z) / 3;
      const i = Math.floor(x + skew), j = Math.floor(y + skew), k = Math.floor(z + skew);
      const inX = x + skew - i, inY = y + skew - j, inZ = z + skew - k;
      const rankX = +(inY > inX) + +(inZ > inX);
      const rankY = +(inX >= inY) + +(inZ > inY);
      const rankZ = 3 - rankX - rankY;
      const column = i | 0, row = j | 0;
      const nearLayer = stir(key, k), farLayer = stir(key, (k | 0) + 1);
      let sum = 0;
      for (let corner = 0; corner <= 3; corner++) {
        const stepX = +(rankX < corner), stepY = +(rankY < corner), stepZ = +(rankZ < corner);
        const unskew = (inX + inY + inZ - corner) / 6;
        const dx = inX - stepX - unskew, dy = inY - stepY - unskew, dz = inZ - stepZ - unskew;
        // Picks the far layer if stepZ is 1, without a branch.
        const layer = nearLayer ^ ((nearLayer ^ farLayer) & -stepZ);
        const hash = stir(stir(layer, (row + stepY) | 0), (column + stepX) | 0);
        sum += falloff(SPACE_REACH_SQUARED - dx * dx - dy * dy - dz * dz) * alongEdge3(hash, dx, dy, dz);
      }
      total += weight * fold(fractal, SCALE_3 * sum);
    }
    return total;
  };
}

/** (√5 - 1) / 4 and (5 - √5) / 20. */
const SKEW_4 = 0.30901699437494745;
const UNSKEW_4 = 0.1381966011250105;

export function simplex4(key: number, x: number, y: number, z: number, w: number): number {
  const skew = (x + y + z + w) * SKEW_4;
  const i = Math.floor(x + skew), j = Math.floor(y + skew), k = Math.floor(z + skew), l = Math.floor(w + skew);
  const inX = x + skew - i, inY = y + skew - j, inZ = z + skew - k, inW = w + skew - l;
  const rankX = +(inY > inX) + +(inZ > inX) + +(inW > inX);
  const rankY = +(inX >= inY) + +(inZ > inY) + +(inW > inY);
  const rankZ = +(inX >= inZ) + +(inY >= inZ) + +(inW > inZ);
  const rankW = 6 - rankX - rankY - rankZ;
  let sum = 0;
  for (let corner = 0; corner <= 4; corner++) {
    const stepX = +(rankX < corner), stepY = +(rankY < corner), stepZ = +(rankZ < corner), stepW = +(rankW < corner);
    const unskew = (inX + inY + inZ + inW - corner) * UNSKEW_4;
    const dx = inX - stepX - unskew, dy = inY - stepY - unskew, dz = inZ - stepZ - unskew, dw = inW - stepW - unskew;
    const hash = stir(stir(stir(stir(key, (l | 0) + stepW), (k | 0) + stepZ), (j | 0) + stepY), (i | 0) + stepX);
    sum += falloff(SPACE_REACH_SQUARED - dx * dx - dy * dy - dz * dz - dw * dw) * alongEdge4(hash, dx, dy, dz, dw);
  }
  return stretch(SCALE_4 * sum);
}
