// Breadth-first searches over a site's floor. The edge is rock, so they need no bounds checks.
// The labels and steps that they give are borrowed: the next search overwrites them.
import { scratchInts } from "../../core/_scratch.ts";
import { type Site, stridesAt } from "./_site.ts";

/** The label of rock, and the distance of a cell that is out of reach. */
export const UNREACHED = -1;

export interface Labels {
  /** Each cell's region, numbered from 0 in the reading order of their first cells. */
  readonly labels: Int32Array;
  /** The number of cells in each region. */
  readonly sizes: readonly number[];
}

const borrowValues = /* @__PURE__ */ scratchInts();
const borrowQueue = /* @__PURE__ */ scratchInts();

/** Queues a cell if it is unvisited, and gives the queue's new length. A branch would often be mispredicted. */
function enqueue(unvisited: Uint8Array, queue: Int32Array, length: number, cell: number): number {
  const isNew = unvisited[cell];
  unvisited[cell] = 0;
  queue[length] = cell;
  return (length + isNew) | 0;
}

/** Gives `start` the value `first`, and each ring of floor around it `increment` more. Returns the number of cells. */
function flood(
  site: Site,
  unvisited: Uint8Array,
  values: Int32Array,
  queue: Int32Array,
  start: number,
  first: number,
  increment: number,
): number {
  const { width, hex } = site;
  let length = enqueue(unvisited, queue, 0, start);
  for (let head = 0, value = first; head < length; value += increment) {
    for (const endOfRing = length; head < endOfRing; head++) {
      const cell = queue[head];
      values[cell] = value;
      if (hex) {
        const strides = stridesAt(site, cell);
        for (let side = 0; side < 6; side++) length = enqueue(unvisited, queue, length, cell + strides[side]);
      } else {
        length = enqueue(unvisited, queue, length, cell - width);
        length = enqueue(unvisited, queue, length, cell + 1);
        length = enqueue(unvisited, queue, length, cell + width);
        length = enqueue(unvisited, queue, length, cell - 1);
      }
    }
  }
  return length;
}

/** The connected regions of the floor. */
export function labelRegions(site: Site): Labels {
  const unvisited = site.cells.slice();
  const labels = borrowValues(unvisited.length).fill(UNREACHED);
  const queue = borrowQueue(unvisited.length);
  const sizes: number[] = [];
  for (let cell = unvisited.indexOf(1); cell >= 0; cell = unvisited.indexOf(1, cell)) {
    sizes.push(flood(site, unvisited, labels, queue, cell, sizes.length, 0));
  }
  return { labels, sizes };
}

export interface Distances {
  /** The fewest steps to each cell. */
  readonly steps: Int32Array;
  /** The first in reading order of the cells that take the most steps. */
  readonly farthest: number;
  /** Whether every floor cell was reached. */
  readonly complete: boolean;
}

/** The distances from a floor cell. */
export function measureFrom(site: Site, start: number): Distances {
  const unvisited = site.cells.slice();
  const steps = borrowValues(unvisited.length).fill(UNREACHED);
  const queue = borrowQueue(unvisited.length);
  const last = flood(site, unvisited, steps, queue, start, 0, 1) - 1;
  return { steps, farthest: steps.indexOf(steps[queue[last]]), complete: !unvisited.includes(1) };
}

/** Whether the walk between two floor cells takes more than `limit` steps. It searches no farther than that. */
export function isFartherThan(site: Site, from: number, to: number, limit: number): boolean {
  const { cells, width, hex } = site;
  // Its inner loop repeats that of `flood`, since a shared function made an arena a third slower.
  // The search takes the cells that it reaches out of the floor, and then puts them back.
  const queue = borrowQueue(cells.length);
  let length = enqueue(cells, queue, 0, from);
  for (let steps = 0, head = 0; steps < limit && head < length && cells[to] === 1; steps++) {
    for (const endOfRing = length; head < endOfRing; head++) {
      const cell = queue[head];
      if (hex) {
        for (const stride of stridesAt(site, cell)) length = enqueue(cells, queue, length, cell + stride);
      } else {
        length = enqueue(cells, queue, length, cell - width);
        length = enqueue(cells, queue, length, cell + 1);
        length = enqueue(cells, queue, length, cell + width);
        length = enqueue(cells, queue, length, cell - 1);
      }
    }
  }
  const isUnreached = cells[to] === 1;
  while (length > 0) cells[queue[--length]] = 1;
  return isUnreached;
}
