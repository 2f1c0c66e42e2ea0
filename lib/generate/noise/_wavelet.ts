// Cook and DeRose, "Wavelet Noise" (2005), is the part of a random quadratic B-spline that a spline half as fine cannot
// hold. They filter a stored tile down to that part. Here it is built directly, as a random sum of the wavelets that
// span it (Chui and Wang, 1992), so there is no tile to build or to repeat.
import { latticeLine, stir } from "./_hash.ts";
import { type AddRow, fold } from "./_octaves.ts";
import { squash } from "./_range.ts";

// The wavelet and the spline, as sums of splines half as wide. Their relative size makes the plane look the same in
// every direction: a larger wavelet would favour the diagonals, and a smaller one the two axes.
const WAVELET = [1, -29, 147, -303, 303, -147, 29, -1];
const SPLINE = [0, 0, 56, 168, 168, 56, 0, 0];
/** What gives each number of dimensions a deviation of about 0.48, from those taps and 16-bit coefficients. */
const SCALE_1 = 1.7e-7, SCALE_2 = 6e-10, SCALE_3 = 2.45e-12;
/** How many lattice lines on one axis reach a sample. */
const REACH = 5;
/** Where the lines of y and of z start in the scratch memory. */
const Y = 0, Z = 5;

// Scratch memory; no user code runs while it is in use. First, for y and then z, the lines in reach and their weights.
const lines = /* @__PURE__ */ new Int32Array(10);
const wavelets = /* @__PURE__ */ new Float64Array(10);
const splines = /* @__PURE__ */ new Float64Array(10);
// Then what the other axes leave for each column in reach: the factors of its wavelet and of its spline in x.
const details = /* @__PURE__ */ new Float64Array(REACH);
const smooths = /* @__PURE__ */ new Float64Array(REACH);

/** A quadratic B-spline, a fraction `t` of the way across the span of its middle coefficient. */
function spline(t: number, before: number, middle: number, after: number): number {
  return middle + ((before - middle) * (1 - t) * (1 - t) + (after - middle) * t * t) / 2;
}

function tapAt(taps: readonly number[], index: number): number {
  return index >= 0 && index < taps.length ? taps[index] : 0;
}

/** Notes the lattice lines that reach a position on the y or z axis, and the weights of each. */
function weigh(axis: number, position: number, period: number): void {
  const floor = Math.floor(position);
  const half = position - floor < 0.5 ? 0 : 1;
  const t = 2 * (position - floor) - half;
  for (let step = 0, tap = 6 + half; step < REACH; step++, tap -= 2) {
    lines[axis + step] = latticeLine(floor, step - 2, period);
    wavelets[axis + step] = spline(t, tapAt(WAVELET, tap), tapAt(WAVELET, tap + 1), tapAt(WAVELET, tap + 2));
    splines[axis + step] = spline(t, tapAt(SPLINE, tap), tapAt(SPLINE, tap + 1), tapAt(SPLINE, tap + 2));
  }
}

// Below, `smooth` is 0 until some axis has had a wavelet: a product of splines alone belongs to the coarser band.

function alongY(hash: number, smooth: number): number {
  let sum = 0;
  for (let index = Y; index < Y + REACH; index++) {
    const point = stir(hash, lines[index]);
    // The two signed halves of the hash are the two coefficients.
    sum += wavelets[index] * (point >> 16) + smooth * splines[index] * ((point << 16) >> 16);
  }
  return sum;
}

function alongZ(hash: number, smooth: number): number {
  let sum = 0;
  for (let index = Z; index < Z + REACH; index++) {
    const layer = stir(hash, lines[index]);
    sum += wavelets[index] * alongY(layer, 1);
    if (splines[index] !== 0) sum += splines[index] * alongY(~layer, smooth);
  }
  return sum;
}

function loadColumn(dimensions: number, step: number, hash: number): void {
  if (dimensions === 1) {
    details[step] = hash >> 16;
    smooths[step] = 0;
  } else if (dimensions === 2) {
    details[step] = alongY(hash, 1);
    smooths[step] = alongY(~hash, 0);
  } else {
    details[step] = alongZ(hash, 1);
    smooths[step] = alongZ(~hash, 0);
  }
}

/** One of the four coefficients of the fine spline in x that reach into the middle column's cell. */
function coefficient(fine: number): number {
  let sum = 0;
  for (let step = fine >> 1, tap = 6 + (fine & 1); tap >= 0; step++, tap -= 2) {
    sum += WAVELET[tap] * details[step] + SPLINE[tap] * smooths[step];
  }
  return sum;
}

function alongX(dimensions: number, key: number, x: number, period: number): number {
  const column = Math.floor(x);
  for (let step = 0; step < REACH; step++) {
    loadColumn(dimensions, step, stir(key, latticeLine(column, step - 2, period)));
  }
  const half = x - column < 0.5 ? 0 : 1;
  return spline(2 * (x - column) - half, coefficient(half), coefficient(half + 1), coefficient(half + 2));
}

export function wavelet1(key: number, x: number): number {
  return squash(SCALE_1 * alongX(1, key, x, 0));
}

export function wavelet2(key: number, x: number, y: number, periodX: number, periodY: number): number {
  weigh(Y, y, periodY);
  return squash(SCALE_2 * alongX(2, key, x, periodX));
}

export function wavelet3(key: number, x: number, y: number, z: number): number {
  weigh(Y, y, 0);
  weigh(Z, z, 0);
  return squash(SCALE_3 * alongX(3, key, x, 0));
}

/** Along a row, most of the columns in reach of one lattice cell are still in reach of the next. */
export const addWaveletRow: AddRow = (cells, start, width, left, y, octave) => {
  const { key, frequencyX, shiftX, weight, fractal } = octave;
  weigh(Y, y * octave.frequencyY + octave.shiftY, 0);
  for (let x = 0, previous = -Infinity; x < width;) {
    let u = (left + x) * frequencyX + shiftX;
    const column = Math.floor(u);
    const moved = Math.min(column - previous, REACH) | 0;
    for (let step = 0; step < REACH; step++) {
      if (step + moved < REACH) {
        details[step] = details[step + moved];
        smooths[step] = smooths[step + moved];
      } else {
        loadColumn(2, step, stir(key, latticeLine(column, step - 2, 0)));
      }
    }
    previous = column;
    const a = coefficient(0), b = coefficient(1), c = coefficient(2), d = coefficient(3);
    do {
      const t = 2 * (u - column);
      cells[start + x] += weight *
        fold(fractal, squash(SCALE_2 * (t < 1 ? spline(t, a, b, c) : spline(t - 1, b, c, d))));
      x++;
      u = (left + x) * frequencyX + shiftX;
    } while (x < width && u - column < 1);
  }
};
