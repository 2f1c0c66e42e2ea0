// Kernels over row-major flags, each 0 or 1. With `diagonal`, cells that touch at a corner are neighbours too.
import { STEP_X, STEP_Y } from "../../core/_steps.ts";

/** The label of a blocked cell, and the distance of a cell that is out of reach. */
export const UNREACHED = -1;

export interface Labels {
  /** Each cell's region, numbered from 0 in the reading order of their first cells; `UNREACHED` where blocked. */
  readonly labels: Int32Array;
  /** The number of cells in each region. */
  readonly sizes: readonly number[];
}

/**
 * Spreads breadth first from the first `count` cells of `queue`, which are marked already. Each cell reached is marked
 * `increment` above the one before it. Gives the number of cells in the queue.
 */
function spread(
  open: Uint8Array,
  width: number,
  diagonal: boolean,
  marks: Int32Array,
  increment: number,
  queue: Int32Array,
  count: number,
): number {
  for (let head = 0; head < count; head++) {
    const cell = queue[head];
    const x = cell % width;
    const mark = marks[cell] + increment;
    for (let step = 0; step < (diagonal ? 8 : 4); step++) {
      const column = x + STEP_X[step];
      const next = cell + STEP_Y[step] * width + STEP_X[step];
      if (column < 0 || column >= width || next < 0 || next >= open.length) continue;
      // Arithmetic stands in for a branch that the processor could not predict. Only `UNREACHED` has the sign bit.
      const taken = open[next] & marks[next] >>> 31;
      marks[next] += taken * (mark - UNREACHED);
      queue[count] = next;
      count += taken;
    }
  }
  return count;
}

/** The connected regions of the open cells. */
export function labelRegions(open: Uint8Array, width: number, diagonal = false): Labels {
  const labels = new Int32Array(open.length).fill(UNREACHED);
  const queue = new Int32Array(open.length + 1);
  const sizes: number[] = [];
  for (let cell = 0; cell < open.length; cell++) {
    if (open[cell] === 0 || labels[cell] !== UNREACHED) continue;
    labels[cell] = sizes.length;
    queue[0] = cell;
    sizes.push(spread(open, width, diagonal, labels, 0, queue, 1));
  }
  return { labels, sizes };
}

/** The fewest steps over open cells to each cell from any of `starts`, which are indices and may be blocked. */
export function countSteps(open: Uint8Array, width: number, starts: Iterable<number>, diagonal = false): Int32Array {
  const steps = new Int32Array(open.length).fill(UNREACHED);
  const queue = new Int32Array(open.length + 1);
  let count = 0;
  for (const start of starts) {
    if (steps[start] !== UNREACHED) continue;
    steps[start] = 0;
    queue[count++] = start;
  }
  spread(open, width, diagonal, steps, 1, queue, count);
  return steps;
}
