// A cell's neighbours as one byte, with a bit for each, clockwise from north.
import { inBounds } from "../../core/_bounds.ts";
import { fail } from "../../core/_check.ts";
import {
  checkedWrap,
  STEP_X,
  STEP_Y,
  type Topology,
  type TopologyOptions,
  wrapped,
  wrapsX,
  wrapsY,
} from "../../core/_topology.ts";
import type { Grid } from "../../core/grid/mod.ts";

export const NORTH = 1;
export const EAST = 4;
export const SOUTH = 16;
export const WEST = 64;

/** The bit of each of a square's steps, which list the four sides before the corners. */
const BIT_OF_STEP = [1, 4, 16, 64, 2, 8, 32, 128];

/** The seams of a map of squares. The tiles and glyphs have no forms for hexes. */
export function checkedSeams(where: string, options: TopologyOptions): Topology {
  if (options.hex !== undefined) fail(where, "hex", "left out, as the tiles are square", options.hex);
  return { wrap: checkedWrap(where, options.wrap) };
}

/** The bits of the neighbours whose cell is true. Cells off the grid count as `outside`. */
export function neighborBits(grid: Grid<boolean>, seams: Topology, x: number, y: number, outside: boolean): number {
  let bits = 0;
  for (let step = 0; step < 8; step++) {
    const column = wrapsX(seams) ? wrapped(x + STEP_X[step], grid.width) : x + STEP_X[step];
    const row = wrapsY(seams) ? wrapped(y + STEP_Y[step], grid.height) : y + STEP_Y[step];
    if (inBounds(grid, column, row) ? grid.at(column, row) : outside) bits |= BIT_OF_STEP[step];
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
