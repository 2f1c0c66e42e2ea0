// What the two fast kernels share. They hold cells in a ring of buckets, each for a narrow range of keys (Dial, 1969),
// and they relax all eight neighbours of a cell without a branch.
import type { StepRule } from "../_neighbors.ts";
import type { Field } from "../terrain/_field.ts";
import { EXPANDED, type Workspace } from "./_workspace.ts";

/** With steps further apart than this, too many of the buckets would be empty. */
const WIDEST_STEP_RATIO = 120;
/** Costs between these can be added up along any path, and divided, without overflowing. */
const LOWEST_COST = 1e-100;
const HIGHEST_COST = 1e100;

export function cheapestStepIn({ lowestCost }: Field, { diagonal }: StepRule): number {
  return lowestCost * Math.min(diagonal, 1);
}

/** The most costly step over the cheapest, or Infinity if a ring does not suit these costs. */
export function stepRatio(field: Field, rule: StepRule): number {
  const lowest = cheapestStepIn(field, rule);
  const highest = field.highestCost * (rule.steps === 8 ? Math.max(rule.diagonal, 1) : 1);
  return lowest > LOWEST_COST && highest < HIGHEST_COST && highest <= WIDEST_STEP_RATIO * lowest
    ? highest / lowest
    : Infinity;
}

/** The buckets lie side by side in one array, `capacity` entries apart. */
export class Ring {
  cells: Int32Array;
  capacity: number;
  /** One less than the number of buckets, which is a power of two. */
  readonly slotMask: number;
  readonly lengths: Int32Array;

  /** It has room for entries up to `reach` buckets ahead of the present one. */
  constructor(reach: number, workspace: Workspace) {
    // One more bucket allows for rounding, and a power of two makes the ring cheap to go round.
    const bucketCount = 1 << (32 - Math.clz32(reach + 2));
    if (workspace.listLengths.length < bucketCount) workspace.listLengths = new Int32Array(bucketCount);
    this.cells = workspace.lists;
    this.capacity = Math.floor(this.cells.length / bucketCount);
    this.slotMask = bucketCount - 1;
    this.lengths = workspace.listLengths.fill(0, 0, bucketCount);
  }

  grow(): void {
    const { cells, capacity, lengths } = this;
    this.cells = new Int32Array(2 * cells.length);
    this.capacity = 2 * capacity;
    for (let slot = 0; slot <= this.slotMask; slot++) {
      this.cells.set(cells.subarray(slot * capacity, slot * capacity + lengths[slot]), 2 * slot * capacity);
    }
  }
}

/**
 * Keeps, of the entries from `first` to before `last`, the cells that are still waiting, and marks them as expanded.
 * Returns where they end. Skipping the others as they came up would need a branch that is often mispredicted.
 */
export function takeWaiting(cells: Int32Array, first: number, last: number, states: Int32Array): number {
  let end = first;
  for (let index = first; index < last; index++) {
    const cell = cells[index];
    cells[end] = cell;
    end = (end + states[cell]) | 0;
    states[cell] = EXPANDED;
  }
  return end;
}

/**
 * Makes an offer to a cell if bit 0 of `isAllowed` is set, and lists the cell if that improves it. Returns the new end
 * of the list. To save a branch, an offer that fails is written to cell 0, a corner of the frame, and past that end.
 */
export function relax(
  values: Float64Array,
  cells: Int32Array,
  end: number,
  next: number,
  offer: number,
  isAllowed: number,
): number {
  const isBetter = +(offer < values[next]) & isAllowed;
  values[next & (0 - isBetter)] = offer;
  cells[end] = next;
  return (end + isBetter) | 0;
}
