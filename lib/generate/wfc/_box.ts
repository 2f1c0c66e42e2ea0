// Rectangles of cells on a grid whose edges may wrap.
import { checkedWrap, type Wrap, wrapped } from "../../core/_topology.ts";
import type { Rect, Size } from "../../core/rect.ts";

export interface Wrapping {
  readonly wrapX: boolean;
  readonly wrapY: boolean;
}

export interface Surface extends Size, Wrapping {}

export function checkedWrapping(where: string, given: Wrap | undefined): Wrapping {
  const wrap = checkedWrap(where, given);
  return { wrapX: wrap === "x" || wrap === "both", wrapY: wrap === "y" || wrap === "both" };
}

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
export function cellsIn({ width, height, wrapX, wrapY }: Surface, box: Rect): Int32Array {
  const columns = span(box.x, box.width, width, wrapX);
  const rows = span(box.y, box.height, height, wrapY);
  const cells = new Int32Array(columns.length * rows.length);
  let count = 0;
  for (const y of rows) for (const x of columns) cells[count++] = y * width + x;
  return cells;
}

export const OFF_GRID = -1;

/** For each cell, its neighbours to the north, east, south and west, or `offGrid` where it has none. */
export function neighborTable({ width, height, wrapX, wrapY }: Surface, offGrid = OFF_GRID): Int32Array {
  const table = new Int32Array(4 * width * height);
  const lastRow = (height - 1) * width;
  for (let y = 0, cell = 0; y < height; y++) {
    for (let x = 0; x < width; x++, cell++) {
      table[4 * cell] = y > 0 ? cell - width : wrapY ? cell + lastRow : offGrid;
      table[4 * cell + 1] = x < width - 1 ? cell + 1 : wrapX ? cell - x : offGrid;
      table[4 * cell + 2] = y < height - 1 ? cell + width : wrapY ? x : offGrid;
      table[4 * cell + 3] = x > 0 ? cell - 1 : wrapX ? cell + width - 1 : offGrid;
    }
  }
  return table;
}
