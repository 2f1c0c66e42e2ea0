// Hexes as kernels meet them: offsets (dx, dy) from an origin on the grid, and axial offsets (q, r) from the same one.
import { lengthOf, type Metric, shiftsRows } from "../core/_topology.ts";
import type { Point } from "../core/_geometry.ts";
import { hexLength, type Layout, STEP_Q, STEP_R } from "../core/_hex.ts";
import type { Sector } from "./_scene.ts";

/** A layout as it looks from one origin. */
export interface Stagger {
  /** Whether rows are staggered, and not columns. */
  readonly pointy: boolean;
  /** 1 if the origin's row or column is pushed half a hex, and else 0. */
  readonly pushed: number;
}

export function staggerAt(layout: Layout, origin: Point): Stagger {
  const pointy = shiftsRows(layout);
  const isOdd = (pointy ? origin.y : origin.x) & 1;
  return { pointy, pushed: layout === "oddR" || layout === "oddQ" ? isOdd : 1 - isOdd };
}

/** How much larger dx is than q, in the row dy. */
export function skewX({ pointy, pushed }: Stagger, dy: number): number {
  return pointy ? (dy + pushed) >> 1 : 0;
}

/** How much larger dy is than r, in the column dx. */
export function skewY({ pointy, pushed }: Stagger, dx: number): number {
  return pointy ? 0 : (dx + pushed) >> 1;
}

/** The number of steps to the hex at an offset. */
export function stepsTo(stagger: Stagger, dx: number, dy: number): number {
  return hexLength(dx - skewX(stagger, dy), dy - skewY(stagger, dx));
}

/** How distance is measured: in steps on hexes, and by the metric on squares. */
interface Measure {
  readonly stagger: Stagger | undefined;
  readonly metric: Metric;
}

/** The distance to the cell at an offset. */
export function distanceTo({ stagger, metric }: Measure, dx: number, dy: number): number {
  return stagger ? stepsTo(stagger, dx, dy) : lengthOf(metric, dx, dy);
}

/** The number of steps between the hexes at two offsets. */
export function stepsBetween(stagger: Stagger, a: Point, b: Point): number {
  const q = b.x - skewX(stagger, b.y) - (a.x - skewX(stagger, a.y));
  const r = b.y - skewY(stagger, b.x) - (a.y - skewY(stagger, a.x));
  return hexLength(q, r);
}

/** The offsets of the six neighbours of the hex at an offset. */
export function hexNeighbors(stagger: Stagger, dx: number, dy: number): Point[] {
  return STEP_Q.map((stepQ, step) => {
    const q = dx - skewX(stagger, dy) + stepQ;
    const r = dy - skewY(stagger, dx) + STEP_R[step];
    return { x: q + skewX(stagger, r), y: r + skewY(stagger, q) };
  });
}

/** Where the centre of the hex at an offset lies in the plane, if neighbours are 1 apart. */
export function centerOf(stagger: Stagger, dx: number, dy: number): Point {
  const q = dx - skewX(stagger, dy);
  const r = dy - skewY(stagger, dx);
  const spacing = Math.sqrt(3) / 2;
  return stagger.pointy ? { x: q + r / 2, y: r * spacing } : { x: q * spacing, y: r + q / 2 };
}

/** One of the six wedges between two directions, in axial steps. Its row at a depth is one side of that ring. */
export function sextant(index: number): Sector {
  const side = (index + 2) % 6;
  return { aheadX: STEP_Q[index], aheadY: STEP_R[index], acrossX: STEP_Q[side], acrossY: STEP_R[side] };
}

export function eachSextant(scan: (sector: Sector) => void): void {
  for (let index = 0; index < 6; index++) scan(sextant(index));
}
