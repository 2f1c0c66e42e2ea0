// Perlin, "Improving Noise" (2002). Each scale is just under the reciprocal of the greatest blend of any gradients.
import { alongEdge3, alongEdge4, gradientX, gradientY, latticeLine, slope, stir } from "./_hash.ts";
import { type AddRow, fold } from "./_octaves.ts";
import { stretch } from "./_range.ts";

const SCALE_1 = 1.999;
const SCALE_2 = 1.414;
const SCALE_3 = 0.964;
const SCALE_4 = 0.65;

/** From `a` at 0 to `b` at 1, with no slope or curvature at either end. */
function blend(a: number, b: number, t: number): number {
  return a + (b - a) * (t * t * t * (t * (t * 6 - 15) + 10));
}

export function perlin1(key: number, x: number): number {
  const column = Math.floor(x);
  const inX = x - column;
  return stretch(SCALE_1 * blend(slope(stir(key, column)) * inX, slope(stir(key, column + 1)) * (inX - 1), inX));
}

/** The blend of the two corners at the ends of one edge along x. `hash` stands for the other axes. */
function edge2(hash: number, left: number, right: number, x: number, y: number): number {
  const a = stir(hash, left);
  const b = stir(hash, right);
  return blend(gradientX(a) * x + gradientY(a) * y, gradientX(b) * (x - 1) + gradientY(b) * y, x);
}

export function perlin2(key: number, x: number, y: number, periodX: number, periodY: number): number {
  const column = Math.floor(x), row = Math.floor(y);
  const left = latticeLine(column, 0, periodX), right = latticeLine(column, 1, periodX);
  const above = edge2(stir(key, latticeLine(row, 0, periodY)), left, right, x - column, y - row);
  const below = edge2(stir(key, latticeLine(row, 1, periodY)), left, right, x - column, y - row - 1);
  return stretch(SCALE_2 * blend(above, below, y - row));
}

/** `perlin2` along a row, which hashes the corners once for each lattice cell. */
export const addPerlinRow: AddRow = (cells, start, width, left, y, octave) => {
  const { key, frequencyX, shiftX, weight, fractal } = octave;
  const v = y * octave.frequencyY + octave.shiftY;
  const inY = v - Math.floor(v);
  const upper = stir(key, Math.floor(v)), lower = stir(key, (Math.floor(v) | 0) + 1);
  for (let x = 0; x < width;) {
    let u = (left + x) * frequencyX + shiftX;
    const column = Math.floor(u);
    // The corners: a and b above, c and d below. Along a row, each adds `slope` × x + `rise`.
    const a = stir(upper, column), b = stir(upper, (column | 0) + 1);
    const c = stir(lower, column), d = stir(lower, (column | 0) + 1);
    const aSlope = gradientX(a), aRise = gradientY(a) * inY, bSlope = gradientX(b), bRise = gradientY(b) * inY;
    const cSlope = gradientX(c), cRise = gradientY(c) * (inY - 1);
    const dSlope = gradientX(d), dRise = gradientY(d) * (inY - 1);
    do {
      const inX = u - column;
      const above = blend(aSlope * inX + aRise, bSlope * (inX - 1) + bRise, inX);
      const below = blend(cSlope * inX + cRise, dSlope * (inX - 1) + dRise, inX);
      cells[start + x] += weight * fold(fractal, stretch(SCALE_2 * blend(above, below, inY)));
      x++;
      u = (left + x) * frequencyX + shiftX;
    } while (x < width && u - column < 1);
  }
};

/** The weight of a cell's low (step 0) or high (step 1) side on one axis. */
function share(step: number, t: number): number {
  return blend(1 - step, step, t);
}

function edge3(hash: number, column: number, x: number, y: number, z: number): number {
  return blend(alongEdge3(stir(hash, column), x, y, z), alongEdge3(stir(hash, column + 1), x - 1, y, z), x);
}

export function perlin3(key: number, x: number, y: number, z: number): number {
  const column = Math.floor(x) | 0, row = Math.floor(y) | 0, layer = Math.floor(z) | 0;
  const inX = x - Math.floor(x), inY = y - Math.floor(y), inZ = z - Math.floor(z);
  let sum = 0;
  for (let edge = 0; edge < 4; edge++) {
    const stepY = edge & 1, stepZ = edge >> 1;
    const hash = stir(stir(key, layer + stepZ), row + stepY);
    sum += share(stepY, inY) * share(stepZ, inZ) * edge3(hash, column, inX, inY - stepY, inZ - stepZ);
  }
  return stretch(SCALE_3 * sum);
}

function edge4(hash: number, column: number, x: number, y: number, z: number, w: number): number {
  return blend(alongEdge4(stir(hash, column), x, y, z, w), alongEdge4(stir(hash, column + 1), x - 1, y, z, w), x);
}

export function perlin4(key: number, x: number, y: number, z: number, w: number): number {
  const column = Math.floor(x) | 0, row = Math.floor(y) | 0, layer = Math.floor(z) | 0, moment = Math.floor(w) | 0;
  const inX = x - Math.floor(x), inY = y - Math.floor(y), inZ = z - Math.floor(z), inW = w - Math.floor(w);
  let sum = 0;
  for (let edge = 0; edge < 8; edge++) {
    const stepY = edge & 1, stepZ = (edge >> 1) & 1, stepW = edge >> 2;
    const hash = stir(stir(stir(key, moment + stepW), layer + stepZ), row + stepY);
    sum += share(stepY, inY) * share(stepZ, inZ) * share(stepW, inW) *
      edge4(hash, column, inX, inY - stepY, inZ - stepZ, inW - stepW);
  }
  return stretch(SCALE_4 * sum);
}
