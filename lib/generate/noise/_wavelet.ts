// Cook and DeRose, "Wavelet Noise" (2005), is the part of a random quadratic B-spline that a spline half as fine cannot
// hold. They filter a stored tile down to that part. Here it is built directly, as a random sum of the wavelets that
// span it (Chui and Wang, 1992), so there is no tile to build or to repeat.
import { latticeLine, stir } from "./_hash.ts";
import { squash } from "./_range.ts";

/** The wavelet and the spline, as sums of splines half as wide. A louder wavelet would look like a chessboard. */
const WAVELET = [1, -29, 147, -303, 303, -147, 29, -1];
const SPLINE = [0, 0, 100, 300, 300, 100, 0, 0];
/** How many lattice points on one axis reach a sample. */
const REACH = 5;

// For each of three axes, the lattice lines in reach and their weights. No user code runs while they are in use.
const lines = /* @__PURE__ */ new Int32Array(3 * REACH);
const wavelets = /* @__PURE__ */ new Float64Array(3 * REACH);
const splines = /* @__PURE__ */ new Float64Array(3 * REACH);

function weigh(axis: number, position: number, period: number): void {
  const floor = Math.floor(position);
  const half = position - floor < 0.5 ? 0 : 1;
  const t = 2 * (position - floor) - half;
  const before = (1 - t) * (1 - t) / 2;
  const after = t * t / 2;
  for (let step = 0; step < REACH; step++) {
    let wavelet = 0;
    let spline = 0;
    for (let fine = 0; fine < 3; fine++) {
      const tap = 6 + half + fine - 2 * step;
      if (tap < 0 || tap > 7) continue;
      const weight = fine === 0 ? before : fine === 2 ? after : 1 - before - after;
      wavelet += weight * WAVELET[tap];
      spline += weight * SPLINE[tap];
    }
    lines[axis * REACH + step] = latticeLine(floor, step - 2, period);
    wavelets[axis * REACH + step] = wavelet / 300;
    splines[axis * REACH + step] = spline / 300;
  }
}

/** `smooth` is 0 until some axis has had a wavelet: a product of splines alone belongs to the coarser band. */
function alongX(hash: number, smooth: number): number {
  let sum = 0;
  for (let index = 0; index < REACH; index++) {
    const point = stir(hash, lines[index]);
    sum += wavelets[index] * (point >> 16) + smooth * splines[index] * (point << 16 >> 16);
  }
  return sum / 0x8000;
}

function along(axis: number, hash: number, smooth: number): number {
  let sum = 0;
  for (let index = axis * REACH; index < (axis + 1) * REACH; index++) {
    const line = stir(hash, lines[index]);
    sum += wavelets[index] * (axis === 1 ? alongX(line, 1) : along(1, line, 1));
    if (splines[index] === 0) continue;
    const other = stir(line, 0);
    sum += splines[index] * (axis === 1 ? alongX(other, smooth) : along(1, other, smooth));
  }
  return sum;
}

export function wavelet1(key: number, x: number): number {
  weigh(0, x, 0);
  return squash(1.7 * alongX(key, 0));
}

export function wavelet2(key: number, x: number, y: number, periodX: number, periodY: number): number {
  weigh(0, x, periodX);
  weigh(1, y, periodY);
  return squash(1.1 * along(1, key, 0));
}

export function wavelet3(key: number, x: number, y: number, z: number): number {
  weigh(0, x, 0);
  weigh(1, y, 0);
  weigh(2, z, 0);
  return squash(0.85 * along(2, key, 0));
}
