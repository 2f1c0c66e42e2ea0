// A site is the mutable copy of a plan on which one step works. Cells are addressed by their row-major index.
import type { Layout } from "../../core/_hex.ts";
import { neighborOffsets, shiftsRows } from "../../core/_topology.ts";
import type { Stream } from "../../core/random/_stream.ts";
import type { Rect, Size } from "../../core/rect.ts";

/** The lock of a cell that steps must leave alone, such as a prefab's. */
export const FIXED = 1;
/** The lock of a cell on the edge of the map. */
export const EDGE = 2;

/** The size and the shape of a site's cells. */
export interface Geometry extends Size {
  readonly hex?: Layout;
  readonly corridorWidth?: number;
}

export interface Site extends Size {
  /** Row by row, 1 for floor. The edge is 0, so every floor cell has eight neighbours. */
  readonly cells: Uint8Array;
  /** 0 where a cell may change, and otherwise `FIXED` or `EDGE`. */
  readonly locks: Uint8Array;
  /** The change in index of a step north, east, south and west. These four are neighbours in every hex layout too. */
  readonly strides: readonly number[];
  readonly hex: Layout | undefined;
  /** On hexes, the six strides clockwise: first for an even row or column, then for an odd one. */
  readonly hexStrides: readonly (readonly number[])[];
  readonly corridorWidth: number;
  readonly rooms: Rect[];
  readonly stream: Stream;
}

/** The strides to a cell's four or six neighbours, clockwise. An index means the same direction at every cell. */
export function stridesAt({ hex, hexStrides, strides, width }: Site, cell: number): readonly number[] {
  return hex ? hexStrides[(shiftsRows(hex) ? Math.floor(cell / width) : cell % width) & 1] : strides;
}

/** Takes ownership of the cells and locks, and walls the edge in. */
export function makeSite(geometry: Geometry, cells: Uint8Array, locks: Uint8Array, stream: Stream): Site {
  const { width, height, hex, corridorWidth = 1 } = geometry;
  const lastRow = cells.length - width;
  cells.fill(0, 0, width).fill(0, lastRow);
  locks.fill(EDGE, 0, width).fill(EDGE, lastRow);
  for (let start = width; start <= lastRow; start += width) {
    cells[start - 1] = cells[start] = 0;
    locks[start - 1] = locks[start] = EDGE;
  }
  const strides = [-width, 1, width, -1];
  const hexStrides = hex
    ? [0, 1].map((parity) => Array.from(neighborOffsets(hex, false, parity), ({ x, y }) => (y * width + x) | 0))
    : [];
  return { width, height, cells, locks, strides, hex, hexStrides, corridorWidth, rooms: [], stream };
}
