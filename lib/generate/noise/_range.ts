// Two ways to fill the range from -1 to 1. Both are smooth and strictly rising, so unlike clipping they leave no flats.

/** Maps -1..1 onto itself, half as steep again in the middle: for noise that seldom comes near its bound. */
export function stretch(value: number): number {
  return value * (3 - value * value) / 2;
}

/** Maps any number into -1..1, and hardly changes one within 0.6 of zero: for noise with a long tail. */
export function squash(value: number): number {
  const square = value * value;
  return value / Math.sqrt(Math.sqrt(1 + square * square));
}
