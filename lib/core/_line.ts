/**
 * How far Bresenham's line has gone along an axis on which it spans `delta`, after `step` of its `steps`.
 * Exact halves round towards the start.
 */
export function lineOffset(delta: number, step: number, steps: number): number {
  return step && Math.sign(delta) * Math.floor((2 * step * Math.abs(delta) + steps - 1) / (2 * steps));
}
