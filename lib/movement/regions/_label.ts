// Breadth-first searches over row-major flags, each 0 or 1.
// The labels and steps that they return are borrowed: the next call of either function overwrites them.
import type { Layout } from "../../core/_hex.ts";
import { scratchInts } from "../../core/_scratch.ts";

/** Which cells are neighbours: four (false), eight (true), or the six of a hex layout. */
export type Adjacency = boolean | Layout;

/** The label of a blocked cell, and the distance of a cell that is out of reach. */
export const UNREACHED = -1;

export interface Labels {
  /** Each cell's region, numbered from 0 in the reading order of their first cells; `UNREACHED` where blocked. */
  readonly labels: Int32Array;
  /** The number of cells in each region. */
  readonly sizes: readonly number[];
}

/** A breadth-first search in progress. */
interface Search {
  readonly width: number;
  readonly adjacency: Adjacency;
  /** 1 for each open cell that has not been queued yet. */
  readonly fresh: Uint8Array;
  readonly marks: Int32Array;
  /** One longer than the map, because a cell is written down before it is known to count. */
  readonly queue: Int32Array;
}

const borrowMarks = /* @__PURE__ */ scratchInts();
const borrowQueue = /* @__PURE__ */ scratchInts();

function searchOf(open: Uint8Array, width: number, adjacency: Adjacency): Search {
  const marks = borrowMarks(open.length).fill(UNREACHED);
  return { width, adjacency, fresh: open.slice(), marks, queue: borrowQueue(open.length + 1) };
}

/** Queues a cell if it is fresh, and gives the queue's new length. A branch here would be mispredicted half the time. */
function enqueue(fresh: Uint8Array, queue: Int32Array, count: number, cell: number): number {
  const isFresh = fresh[cell] & 1;
  fresh[cell] = 0;
  queue[count] = cell;
  return (count + isFresh) | 0;
}

/**
 * Marks the `count` cells in the queue with `mark`, and each ring of cells around them with `increment` more.
 * Gives the number of cells marked.
 */
function spread(
  { width, adjacency, fresh, marks, queue }: Search,
  count: number,
  mark: number,
  increment: number,
): number {
  const lastRow = fresh.length - width;
  const isSquare = typeof adjacency === "boolean";
  const hasRows = adjacency === "oddR" || adjacency === "evenR";
  const shiftedParity = adjacency === "oddR" || adjacency === "oddQ" ? 1 : 0;
  for (let head = 0, endOfRing = count; head < count; head++) {
    if (head === endOfRing) {
      endOfRing = count;
      mark += increment;
    }
    const cell = queue[head];
    marks[cell] = mark;
    // At an edge, the step is 0: that leads to a cell which is queued anyway.
    const x = cell % width;
    const left = x > 0 ? -1 : 0;
    const right = x + 1 < width ? 1 : 0;
    const above = cell >= width ? cell - width : cell;
    const below = cell < lastRow ? cell + width : cell;
    count = enqueue(fresh, queue, count, above);
    count = enqueue(fresh, queue, count, cell + right);
    count = enqueue(fresh, queue, count, below);
    count = enqueue(fresh, queue, count, cell + left);
    if (isSquare) {
      if (!adjacency) continue;
      count = enqueue(fresh, queue, count, above + right);
      count = enqueue(fresh, queue, count, below + right);
      count = enqueue(fresh, queue, count, below + left);
      count = enqueue(fresh, queue, count, above + left);
    } else if (hasRows) {
      // A hex also touches the two diagonal cells on the side towards which its row or column is shifted.
      const side = ((cell / width) & 1) === shiftedParity ? right : left;
      count = enqueue(fresh, queue, count, above + side);
      count = enqueue(fresh, queue, count, below + side);
    } else {
      const row = (x & 1) === shiftedParity ? below : above;
      count = enqueue(fresh, queue, count, row + left);
      count = enqueue(fresh, queue, count, row + right);
    }
  }
  return count;
}

/** The connected regions of the open cells. */
export function labelRegions(open: Uint8Array, width: number, adjacency: Adjacency = false): Labels {
  const search = searchOf(open, width, adjacency);
  const { fresh, queue } = search;
  const sizes: number[] = [];
  for (let cell = fresh.indexOf(1); cell >= 0; cell = fresh.indexOf(1, cell)) {
    sizes.push(spread(search, enqueue(fresh, queue, 0, cell), sizes.length, 0));
  }
  return { labels: search.marks, sizes };
}

/** The fewest steps over open cells to each cell from `start`, which may be blocked. */
export function countSteps(open: Uint8Array, width: number, start: number, adjacency: Adjacency = false): Int32Array {
  const search = searchOf(open, width, adjacency);
  search.fresh[start] = 0;
  search.queue[0] = start;
  spread(search, 1, 0, 1);
  return search.marks;
}
