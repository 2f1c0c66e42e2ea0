// Rectangles of cells on a grid whose edges may wrap.
import { neighborhoodOf, OFF_MAP, type Topology, wrapped, wrapsX, wrapsY } from "../../core/_topology.ts";
import type { Rect, Size } from "../../core/rect.ts";

export interface Surface extends Size, Pick<Topology, "wrap"> {}

export function grown({ x, y, width, height }: Rect, margin: number): Rect {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The smallest box around some cells. */
export function boxAround({ width }: Size, cells: readonly number[]): Rect {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (const cell of cells) {
    const x = cell % width;
    const y = Math.floor(cell / width);
    left = Math.min(left, x);
    right = Math.max(right, x);
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}

/** The coordinates that a span covers along one side, each once. */
function span(first: number, length: number, side: number, wraps: boolean): number[] {
  const covered: number[] = [];
  const [from, to] = wraps
    ? [first, first + Math.min(length, side)]
    : [Math.max(0, first), Math.min(side, first + length)];
  for (let at = from; at < to; at++) covered.push(wrapped(at, side));
  return covered;
}

/** The cells in a box, which is cut off at an edge that does not wrap. */
export function cellsIn(surface: Surface, box: Rect): Int32Array {
  const { width, height } = surface;
  const columns = span(box.x, box.width, width, wrapsX(surface));
  const rows = span(box.y, box.height, height, wrapsY(surface));
  const cells = new Int32Array(columns.length * rows.length);
  let count = 0;
  for (const y of rows) for (const x of columns) cells[count++] = y * width + x;
  return cells;
}

/** For each cell, its neighbours to the north, east, south and west, or `offMap` where it has none. */
export function neighborTable(surface: Surface, offMap = OFF_MAP): Int32Array {
  const { width, height } = surface;
  const { next } = neighborhoodOf(surface, surface, false);
  const acrossEdge = (x: number, y: number, step: number): number =>
    next(x, y, step) === OFF_MAP ? offMap : next(x, y, step);
  const table = new Int32Array(4 * width * height);
  for (let y = 0, cell = 0; y < height; y++) {
    for (let x = 0; x < width; x++, cell++) {
      table[4 * cell] = y > 0 ? cell - width : acrossEdge(x, y, 0);
      table[4 * cell + 1] = x < width - 1 ? cell + 1 : acrossEdge(x, y, 1);
      table[4 * cell + 2] = y < height - 1 ? cell + width : acrossEdge(x, y, 2);
      table[4 * cell + 3] = x > 0 ? cell - 1 : acrossEdge(x, y, 3);
    }
  }
  return table;
}
