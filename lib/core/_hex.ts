// The arithmetic between a hex map's points (offset coordinates) and axial coordinates, for kernels to share.
import { checkOneOf } from "./_check.ts";

/**
 * How the cells of a grid are arranged as hexagons. "oddR" and "evenR" have pointy tops, and shift the odd or even rows
 * half a hex to the right. "oddQ" and "evenQ" have flat tops, and shift the odd or even columns half a hex down.
 */
export type Layout = "oddR" | "evenR" | "oddQ" | "evenQ";

export const LAYOUTS: readonly Layout[] = ["oddR", "evenR", "oddQ", "evenQ"];

// The six axial steps, clockwise from east (pointy tops) or south-east (flat tops).
// Their order breaks ties in paths and generators, so it never changes.
export const STEP_Q: readonly number[] = [1, 0, -1, -1, 0, 1];
export const STEP_R: readonly number[] = [0, 1, 1, 0, -1, -1];

export function checkLayout(where: string, name: string, layout: Layout): void {
  checkOneOf(where, name, layout, LAYOUTS);
}

/** How much larger x is than q, in the given row. */
export function rowShift(layout: Layout, row: number): number {
  return layout === "oddR" ? Math.floor(row / 2) : layout === "evenR" ? Math.floor((row + 1) / 2) : 0;
}

/** How much larger y is than r, in the given column. */
export function columnShift(layout: Layout, column: number): number {
  return layout === "oddQ" ? Math.floor(column / 2) : layout === "evenQ" ? Math.floor((column + 1) / 2) : 0;
}

/** The number of steps in an axial offset. */
export function hexLength(q: number, r: number): number {
  return Math.max(Math.abs(q), Math.abs(r), Math.abs(q + r));
}
