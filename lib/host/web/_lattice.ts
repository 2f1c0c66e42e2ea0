// Where cells lie among the pixels of a canvas element.
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";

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
