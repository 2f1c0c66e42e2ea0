// Where cells lie among the pixels of a canvas element.
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import { REVERSE } from "../../display/canvas/_cell.ts";
import type { Planes } from "../../display/canvas/_planes.ts";

/** All lengths are whole device pixels. */
export interface Lattice {
  /** The box around one cell. */
  readonly cell: Size;
  /** For a cell that does not fill its box: the first pixel of each row, and the one after the last. */
  readonly rows?: readonly (readonly [start: number, end: number])[];
  /** The pixels that a picture of some size needs. */
  extent(size: Size): Size;
  /** The size of the largest picture that fits in some pixels. It may be negative. */
  capacity(pixels: Size): Size;
  /** The top left pixel of a cell's box. */
  corner(x: number, y: number): Point;
  /** The cell that holds a pixel. It may be outside the picture. */
  cellAt(x: number, y: number): Point;
}

export function rectLattice(cell: Size): Lattice {
  return {
    cell,
    extent: ({ width, height }) => ({ width: width * cell.width, height: height * cell.height }),
    capacity: ({ width, height }) => ({
      width: Math.floor(width / cell.width),
      height: Math.floor(height / cell.height),
    }),
    corner: (x, y) => ({ x: x * cell.width, y: y * cell.height }),
    cellAt: (x, y) => ({ x: Math.floor(x / cell.width), y: Math.floor(y / cell.height) }),
  };
}

/** How far apart columns and rows are. */
export function pitchOf({ corner }: Lattice): Size {
  const [from, to] = [corner(0, 0), corner(2, 2)];
  return { width: (to.x - from.x) / 2, height: (to.y - from.y) / 2 };
}

/** The corner of a cell at a fractional place. Between two hexagons, it lies on the straight line that joins them. */
export function placeOf({ cell, rows, corner }: Lattice, { x, y }: Point): Point {
  if (!rows) return { x: x * cell.width, y: y * cell.height };
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const [start, right, below] = [corner(column, row), corner(column + 1, row), corner(column, row + 1)];
  const along = (axis: keyof Point): number =>
    start[axis] + (x - column) * (right[axis] - start[axis]) + (y - row) * (below[axis] - start[axis]);
  return { x: along("x"), y: along("y") };
}

/** The corner of the first reversed cell, which is how a text field draws its cursor. */
export function cursorIn(lattice: Lattice, { glyphs, width }: Planes): Point | undefined {
  const index = glyphs.findIndex((word) => (word & REVERSE) !== 0);
  return index < 0 ? undefined : lattice.corner(index % width, Math.floor(index / width));
}
