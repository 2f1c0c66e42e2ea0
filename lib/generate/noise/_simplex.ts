// Simplex noise (Perlin, "Noise Hardware", 2001) at single points. Each scale is just under the reciprocal of the
// greatest sum that any choice of gradients gives.
import { alongEdge3, alongEdge4, gradientX, gradientY, latticeLine, slope, stir } from "./_hash.ts";
import { stretch } from "./_range.ts";
import { falloff, REACH_SQUARED, SCALE } from "./_simplex_plane.ts";

export function simplex1(key: number, x: number): number {
  const column = Math.floor(x);
  const a = x - column;
  const b = a - 1;
  return 3.16 / 16 *
    (falloff(1 - a * a) * slope(stir(key, column)) * a + falloff(1 - b * b) * slope(stir(key, column + 1)) * b);
}

/** The same operations, in the same order, as the field in _simplex_plane.ts. A period in x must be even. */
export function simplex2(key: number, x: number, y: number, periodX: number, periodY: number): number {
  const column = Math.floor(x), row = Math.floor(y);
  const lowerHalf = +(y - row >= 0.5);
  let sum = 0;
  for (let odd = 0; odd < 2; odd++) {
    const step = column & 1 ^ odd;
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

export function simplex3(key: number, x: number, y: number, z: number): number {
  const skew = (x + y + z) / 3;
  const i = Math.floor(x + skew), j = Math.floor(y + skew), k = Math.floor(z + skew);
  const inX = x + skew - i, inY = y + skew - j, inZ = z + skew - k;
  const rankX = +(inY > inX) + +(inZ > inX);
  const rankY = +(inX >= inY) + +(inZ > inY);
  const rankZ = 3 - rankX - rankY;
  let sum = 0;
  for (let corner = 0; corner <= 3; corner++) {
    const stepX = +(rankX < corner), stepY = +(rankY < corner), stepZ = +(rankZ < corner);
    const unskew = (inX + inY + inZ - corner) / 6;
    const dx = inX - stepX - unskew, dy = inY - stepY - unskew, dz = inZ - stepZ - unskew;
    const hash = stir(stir(stir(key, (k | 0) + stepZ), (j | 0) + stepY), (i | 0) + stepX);
    sum += falloff(SPACE_REACH_SQUARED - dx * dx - dy * dy - dz * dz) * alongEdge3(hash, dx, dy, dz);
  }
  return 76.8 / 16 * sum;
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
  return stretch(62.7 / 16 * sum);
}
