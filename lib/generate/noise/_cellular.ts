// Worley, "A Cellular Texture Basis Function" (1996): the distance to the nearest of some scattered points, of which
// each lattice cell has one.
import { fraction, latticeLine, stir } from "./_hash.ts";
import { squash } from "./_range.ts";

/** The sample's own cell has a point within √4, so no cell more than two away can have the nearest. */
const STEPS = [0, 1, -1, 2, -2];

// The state of one search, by axis. No user code runs while it is in use.
const floors = /* @__PURE__ */ new Float64Array(4);
const fractions = /* @__PURE__ */ new Float64Array(4);
const periods = /* @__PURE__ */ new Float64Array(4);
/** From the sample to the low corner of the cell that is being visited. */
const corner = /* @__PURE__ */ new Float64Array(4);

function place(axis: number, position: number, period: number): void {
  floors[axis] = Math.floor(position);
  fractions[axis] = position - floors[axis];
  periods[axis] = period;
}

function squaredDistanceToPoint(axes: number, hash: number): number {
  let sum = 0;
  for (let axis = 0, bits = hash; axis < axes; axis++) {
    const offset = corner[axis] + fraction(bits);
    sum += offset * offset;
    // A hash has 16 bits for each of two axes, so the third and the fourth need another.
    bits = axis === 1 ? stir(hash, 0) : bits >> 16;
  }
  return sum;
}

/** The least squared distance, skipping cells that cannot beat `best`. `gap` is the least so far on later axes. */
function search(axes: number, axis: number, hash: number, gap: number, best: number): number {
  const nearSide = fractions[axis] < 0.5 ? -1 : 1;
  let least = best;
  for (let turn = 0; turn < STEPS.length; turn++) {
    const step = (STEPS[turn] * nearSide) | 0;
    const low = step - fractions[axis];
    const distance = step === 0 ? 0 : step > 0 ? low : low + 1;
    const nextGap = gap + distance * distance;
    // The steps come in order of distance.
    if (nextGap >= least) break;
    corner[axis] = low;
    const cell = stir(hash, latticeLine(floors[axis], step, periods[axis]));
    least = axis === 0
      ? Math.min(least, squaredDistanceToPoint(axes, cell))
      : search(axes, axis - 1, cell, nextGap, least);
  }
  return least;
}

/** The mean distance in one to four dimensions, which becomes the value 0. */
const MEANS = [0.29, 0.43, 0.52, 0.59];

function nearest(axes: number, key: number): number {
  return squash(3 * (Math.sqrt(search(axes, axes - 1, key, 0, Infinity)) - MEANS[axes - 1]));
}

export function cellular1(key: number, x: number): number {
  place(0, x, 0);
  return nearest(1, key);
}

export function cellular2(key: number, x: number, y: number, periodX: number, periodY: number): number {
  place(0, x, periodX);
  place(1, y, periodY);
  return nearest(2, key);
}

export function cellular3(key: number, x: number, y: number, z: number): number {
  place(0, x, 0);
  place(1, y, 0);
  place(2, z, 0);
  return nearest(3, key);
}

export function cellular4(key: number, x: number, y: number, z: number, w: number): number {
  place(0, x, 0);
  place(1, y, 0);
  place(2, z, 0);
  place(3, w, 0);
  return nearest(4, key);
}
