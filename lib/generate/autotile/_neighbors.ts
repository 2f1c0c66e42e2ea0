// A cell's neighbours as one byte, with a bit for each, clockwise from north.
import { inBounds } from "../../core/_bounds.ts";
import type { Grid } from "../../core/grid/mod.ts";

export const NORTH = 1;
export const EAST = 4;
export const SOUTH = 16;
export const WEST = 64;

const RING_X = [0, 1, 1, 1, 0, -1, -1, -1];
const RING_Y = [-1, -1, 0, 1, 1, 1, 0, -1];

/** The bits of the neighbours whose cell is true. Cells off the grid count as `outside`. */
export function neighborBits(grid: Grid<boolean>, x: number, y: number, outside: boolean): number {
  let bits = 0;
  for (let direction = 0; direction < 8; direction++) {
    const column = x + RING_X[direction];
    const row = y + RING_Y[direction];
    if (inBounds(grid, column, row) ? grid.at(column, row) : outside) bits |= 1 << direction;
  }
  return bits;
}

/** Turns the bits clockwise by some eighths of a circle, from 0 to 8. */
export function turn(bits: number, eighths: number): number {
  return ((bits << eighths) | (bits >> (8 - eighths))) & 0xff;
}

/** The four sides as a number from 0 to 15: north 1, east 2, south 4 and west 8. */
export function sideIndex(bits: number): number {
  return (bits & NORTH ? 1 : 0) + (bits & EAST ? 2 : 0) + (bits & SOUTH ? 4 : 0) + (bits & WEST ? 8 : 0);
}
