// The fast flood, for plain steps at costs that are not too far apart. Cells wait in a ring of buckets, each as wide as
// the cheapest step (Dial, 1969; Dinitz, 1978). No cell can then improve another in its own bucket, so a bucket needs
// no order. Walkers move towards the sources, so a cell makes one offer to its straight neighbours and one to the rest.
// Blocked cells must hold a value that no offer beats.
import { blockAround, DIAGONAL, exitTable, hexSteps } from "../_neighbors.ts";
import type { Rules } from "../_rules.ts";
import { type Field, isUniform } from "../terrain/_field.ts";
import { cheapestStepIn, relax, Ring, stepRatio, takeWaiting } from "./_ring.ts";
import { WAITING, type Workspace } from "./_workspace.ts";

/** A value may be this many times the cheapest step, and adding that step still changes it: 2^40. */
const LARGEST_VALUE_RATIO = 0x10000000000;
/** Just above 1, so that not even rounding puts an offer into the bucket that made it. */
const BUCKETS_PER_STEP = 1.002;
const NO_SOURCE = 0;
const ALLOWED = 1;

/** How values are sorted into buckets. */
interface Scale {
  readonly lowestValue: number;
  readonly bucketsPerUnit: number;
}

/** Expands the cells of one bucket, from its entry `first`. Returns where to go on if the ring is full, or else -1. */
function expandBucket(
  field: Field,
  rules: Rules,
  values: Float64Array,
  ring: Ring,
  scale: Scale,
  slot: number,
  first: number,
): number {
  const { openWords, stride, window } = field;
  const { stepRule } = rules;
  const { steps, sides } = stepRule;
  const { cells, capacity, lengths, slotMask } = ring;
  const { lowestValue, bucketsPerUnit } = scale;
  // The plus signs make the compiler unbox these numbers once, and not for each cell.
  const lowestCost = +field.lowestCost;
  const maxCost = +rules.maxCost;
  const diagonal = +stepRule.diagonal;
  const costs = isUniform(field) ? undefined : field.costs;
  const exitsOf = exitTable(stepRule);
  const isHex = stepRule.hex !== undefined;
  for (let index = first, last = lengths[slot]; index < last; index++) {
    const cell = cells[slot * capacity + index];
    const value = values[cell];
    const cost = costs === undefined ? lowestCost : costs[cell];
    const above = (cell - stride) | 0;
    const below = (cell + stride) | 0;
    const straightOffer = value + cost;
    if (straightOffer <= maxCost) {
      const into = ((straightOffer - lowestValue) * bucketsPerUnit) & slotMask;
      if (lengths[into] + 4 > capacity) return index;
      const start = into * capacity;
      let end = start + lengths[into];
      end = relax(values, cells, end, above, straightOffer, ALLOWED);
      end = relax(values, cells, end, (cell + 1) | 0, straightOffer, ALLOWED);
      end = relax(values, cells, end, below, straightOffer, ALLOWED);
      end = relax(values, cells, end, (cell - 1) | 0, straightOffer, ALLOWED);
      lengths[into] = end - start;
    }
    const diagonalOffer = value + cost * diagonal;
    if (steps === 8 && diagonalOffer <= maxCost) {
      let exits = sides > 0 ? exitsOf[blockAround(openWords, stride, cell)] : DIAGONAL;
      if (isHex) exits = hexSteps(stepRule, window.x + (cell % stride) - 1, window.y + ((cell / stride) | 0) - 1);
      const into = ((diagonalOffer - lowestValue) * bucketsPerUnit) & slotMask;
      if (lengths[into] + 4 > capacity) return index;
      const start = into * capacity;
      let end = start + lengths[into];
      end = relax(values, cells, end, (above + 1) | 0, diagonalOffer, exits >> 4);
      end = relax(values, cells, end, (below + 1) | 0, diagonalOffer, exits >> 5);
      end = relax(values, cells, end, (below - 1) | 0, diagonalOffer, exits >> 6);
      end = relax(values, cells, end, (above - 1) | 0, diagonalOffer, exits >> 7);
      lengths[into] = end - start;
    }
  }
  return -1;
}

/** Sorts the sources into a linked list for each bucket, and returns the first cell of each list. */
function listSources(
  { values, reached, reachedCount, listLinks }: Workspace,
  scale: Scale,
  highest: number,
): Int32Array {
  const { lowestValue, bucketsPerUnit } = scale;
  const heads = new Int32Array((((highest - lowestValue) * bucketsPerUnit) | 0) + 1);
  for (let index = 0; index < reachedCount; index++) {
    const cell = reached[index];
    const bucket = ((values[cell] - lowestValue) * bucketsPerUnit) | 0;
    listLinks[cell] = heads[bucket];
    heads[bucket] = cell;
  }
  return heads;
}

/** Adds the sources of a bucket to the ring, except those that a better offer has reached already. */
function queueSources({ values, listLinks }: Workspace, ring: Ring, scale: Scale, bucket: number, first: number): void {
  const { lowestValue, bucketsPerUnit } = scale;
  const slot = bucket & ring.slotMask;
  let length = ring.lengths[slot];
  for (let cell = first; cell !== NO_SOURCE; cell = listLinks[cell]) {
    if (length === ring.capacity) {
      ring.lengths[slot] = length;
      ring.grow();
    }
    ring.cells[slot * ring.capacity + length] = cell;
    length += +((((values[cell] - lowestValue) * bucketsPerUnit) | 0) === bucket);
  }
  ring.lengths[slot] = length;
}

/** Floods from the cells that the workspace holds. Returns false, having done nothing, if the costs do not suit it. */
export function floodByBuckets(field: Field, rules: Rules, workspace: Workspace): boolean {
  const { values, states, reached, reachedCount } = workspace;
  const cheapestStep = cheapestStepIn(field, rules.stepRule);
  const costRatio = stepRatio(field, rules.stepRule);
  let lowestValue = Infinity;
  let highestValue = -Infinity;
  for (let index = 0; index < reachedCount; index++) {
    const value = values[reached[index]];
    if (value < lowestValue) lowestValue = value;
    if (value > highestValue) highestValue = value;
  }
  const scale = { lowestValue, bucketsPerUnit: BUCKETS_PER_STEP / cheapestStep };
  const suits = reachedCount > 0 && costRatio < Infinity &&
    (highestValue - lowestValue) * scale.bucketsPerUnit <= 4 * field.cellCount &&
    Math.abs(lowestValue) * scale.bucketsPerUnit <= LARGEST_VALUE_RATIO;
  if (!suits) return false;

  const sources = listSources(workspace, scale, highestValue);
  const ring = new Ring(BUCKETS_PER_STEP * costRatio, workspace);
  states.fill(WAITING, 0, field.cellCount);
  for (let bucket = 0, emptyInARow = 0; bucket < sources.length || emptyInARow <= ring.slotMask; bucket++) {
    if (bucket < sources.length) queueSources(workspace, ring, scale, bucket, sources[bucket]);
    const slot = bucket & ring.slotMask;
    emptyInARow = ring.lengths[slot] === 0 ? emptyInARow + 1 : 0;
    if (emptyInARow > 0) continue;
    const start = slot * ring.capacity;
    ring.lengths[slot] = takeWaiting(ring.cells, start, start + ring.lengths[slot], states) - start;
    for (let index = 0; (index = expandBucket(field, rules, values, ring, scale, slot, index)) >= 0;) ring.grow();
    ring.lengths[slot] = 0;
  }
  workspace.lists = ring.cells;
  values[0] = Infinity;
  return true;
}
