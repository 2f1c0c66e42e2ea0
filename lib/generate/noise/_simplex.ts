import { gradientX, gradientY, stir } from "./_hash.ts";
import { falloff, REACH_SQUARED, SCALE } from "./_simplex_plane.ts";

function pointPart(key: number, column: number, row: number, x: number, y: number): number {
  const hash = stir(stir(key, row), column);
  return falloff(REACH_SQUARED - y * y - x * x) * (gradientX(hash) * x + gradientY(hash) * y);
}

export function simplex2(key: number, x: number, y: number): number {
  const inX = x - Math.floor(x);
  const inY = y - Math.floor(y);
  const column = Math.floor(x) | 0;
  const row = Math.floor(y) | 0;
  const odd = column & 1;
  const lowerHalf = inY < 0.5 ? 0 : 1;
  const oddY = inY + (0.5 - lowerHalf);
  const even = pointPart(key, column + odd, row, inX - odd, inY) +
    pointPart(key, column + odd, row + 1, inX - odd, inY - 1);
  const others = pointPart(key, column + 1 - odd, row + lowerHalf - 1, inX - (1 - odd), oddY) +
    pointPart(key, column + 1 - odd, row + lowerHalf, inX - (1 - odd), oddY - 1);
  return SCALE * (even + others);
}
