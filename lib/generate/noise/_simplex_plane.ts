// Simplex noise in two dimensions, on the axis-aligned lattice of Gustavson and McEwan, "Tiling Simplex Noise and Flow
// Noise in Two and Three Dimensions" (2022), turned on its side: lattice points stand in columns at whole x, at whole
// y in even columns and half way between in odd ones. A row of cells then meets the same four points all the way
// from one column to the next, which is what makes the field fast.
import type { Rect } from "../../core/rect.ts";
import { gradientX, gradientY, stir } from "./_hash.ts";
import { type AddRow, fold, layeredCells, type Octave } from "./_octaves.ts";

/** The square of a point's reach: a triangle's least height, so that it fades out before the far side. */
export const REACH_SQUARED = 0.8;
/** Just under the reciprocal of the greatest sum, which comes when every gradient points at the sample: 10.9 / 16. */
export const SCALE = 0.68125;

/** Sixteen times the fourth power of `room`, or 0 if it is negative. Adding the absolute value spares a branch. */
export function falloff(room: number): number {
  const doubled = room + Math.abs(room);
  const square = doubled * doubled;
  return square * square;
}

export const addSimplexRow: AddRow = (cells, start, width, left, y, octave) => {
  const { key, frequencyX, shiftX, weight, fractal } = octave;
  const v = y * octave.frequencyY + octave.shiftY;
  const row = Math.floor(v);
  const lowerHalf = v - row < 0.5 ? 0 : 1;
  for (let x = 0; x < width;) {
    let u = (left + x) * frequencyX + shiftX;
    const column = Math.floor(u);
    // a and b are the points above and below in the even column; c and d are those in the odd one.
    const odd = column & 1;
    const evenColumn = (column | 0) + odd;
    const oddColumn = (column | 0) + 1 - odd;
    const a = stir(stir(key, row), evenColumn);
    const b = stir(stir(key, (row | 0) + 1), evenColumn);
    const c = stir(stir(key, (row | 0) + lowerHalf - 1), oddColumn);
    const d = stir(stir(key, (row | 0) + lowerHalf), oddColumn);
    const ay = v - row, by = ay - 1, cy = ay + (0.5 - lowerHalf), dy = cy - 1;
    // Along a row, each point adds falloff(`room` - dx²) × (`slope` × dx + `rise`), and only dx changes.
    const aRoom = REACH_SQUARED - ay * ay, aSlope = gradientX(a), aRise = gradientY(a) * ay;
    const bRoom = REACH_SQUARED - by * by, bSlope = gradientX(b), bRise = gradientY(b) * by;
    const cRoom = REACH_SQUARED - cy * cy, cSlope = gradientX(c), cRise = gradientY(c) * cy;
    const dRoom = REACH_SQUARED - dy * dy, dSlope = gradientX(d), dRise = gradientY(d) * dy;
    do {
      const evenX = u - column - odd;
      const oddX = u - column - (1 - odd);
      const evenSum = falloff(aRoom - evenX * evenX) * (aSlope * evenX + aRise) +
        falloff(bRoom - evenX * evenX) * (bSlope * evenX + bRise);
      const oddSum = falloff(cRoom - oddX * oddX) * (cSlope * oddX + cRise) +
        falloff(dRoom - oddX * oddX) * (dSlope * oddX + dRise);
      cells[start + x] += weight * fold(fractal, SCALE * (evenSum + oddSum));
      x++;
      u = (left + x) * frequencyX + shiftX;
    } while (x < width && u - column < 1);
  }
};

/**
 * The row-major cells of a region of 2D simplex noise. It checks nothing and brings no other kind into a bundle:
 * `simplexCells(region, octavesFor(where, { frequency, octaves })(key))`, for any 32-bit key.
 */
export function simplexCells(region: Rect, octaves: readonly Octave[]): Float64Array {
  return layeredCells(region, octaves, addSimplexRow);
}
