// The fast A*, for plain steps on squares at costs that are not too far apart. It finds the same values as
// _best_first.ts, with fewer branches that the processor cannot predict. It works in batches: it expands some cells of
// the lowest bucket, and then files the cells that those improved.
import { blockAround, exitTable } from "../_neighbors.ts";
import { hasPlainSteps, type Rules } from "../_rules.ts";
import { cellOf, type Field, RIM } from "../terrain/_field.ts";
import { BUCKETS_PER_STEP, estimate, type Target } from "./_best_first.ts";
import { cheapestStepIn, relax, Ring, stepRatio, takeWaiting } from "./_ring.ts";
import { BATCH_SIZE, WAITING, type Workspace } from "./_workspace.ts";

const ON_RIM = -1;
/** A key this far above the best cost, in buckets, is above it by more than rounding. */
const KEY_SLACK = 0.01;

/** Keys are measured in buckets, and so is the heuristic here. */
interface Search {
  readonly field: Field;
  readonly workspace: Workspace;
  readonly ring: Ring;
  readonly exitsOf: Uint8Array;
  readonly diagonal: number;
  readonly bucketsPerUnit: number;
  readonly targetX: number;
  readonly targetY: number;
  readonly perSum: number;
  readonly perDifference: number;
  readonly cap: number;
}

/** Expands the cells of the ring from `first` to before `last`. Returns how many cells it put in the batch, or `ON_RIM`. */
function expand({ field, workspace, ring, exitsOf, diagonal }: Search, first: number, last: number): number {
  const { open, openWords, stride, costs } = field;
  const { values, batch } = workspace;
  const { cells } = ring;
  let end = 0;
  for (let index = first; index < last; index++) {
    const cell = cells[index];
    if (open[cell] === RIM) return ON_RIM;
    const cost = costs === undefined ? 1 : costs[cell];
    const straightOffer = values[cell] + cost;
    const diagonalOffer = values[cell] + cost * diagonal;
    const exits = exitsOf[blockAround(openWords, stride, cell)];
    const above = (cell - stride) | 0;
    const below = (cell + stride) | 0;
    end = relax(values, batch, end, above, straightOffer, exits);
    end = relax(values, batch, end, (cell + 1) | 0, straightOffer, exits >> 1);
    end = relax(values, batch, end, below, straightOffer, exits >> 2);
    end = relax(values, batch, end, (cell - 1) | 0, straightOffer, exits >> 3);
    if (diagonal === Infinity) continue;
    end = relax(values, batch, end, (above + 1) | 0, diagonalOffer, exits >> 4);
    end = relax(values, batch, end, (below + 1) | 0, diagonalOffer, exits >> 5);
    end = relax(values, batch, end, (below - 1) | 0, diagonalOffer, exits >> 6);
    end = relax(values, batch, end, (above - 1) | 0, diagonalOffer, exits >> 7);
  }
  return end;
}

/** Puts the first `count` cells of the batch into their buckets, none of which is before `bucket`. */
function fileBatch(search: Search, count: number, bucket: number): void {
  const { field: { stride, cellCount }, workspace, ring, targetX, targetY } = search;
  const { values, states, reached, batch } = workspace;
  const { lengths, slotMask } = ring;
  // The plus signs make the compiler unbox these numbers once, and not for each cell.
  const bucketsPerUnit = +search.bucketsPerUnit;
  const perSum = +search.perSum;
  const perDifference = +search.perDifference;
  const cap = +search.cap;
  // Multiplying is faster than dividing. No open cell starts a row, so rounding cannot give the row before.
  const rowsPerCell = 1 / stride;
  // A cell is listed each time that it improves. If the list fills up, every value is cleared afterwards.
  const listed = Math.min(workspace.reachedCount, cellCount - count) | 0;
  let { cells, capacity } = ring;
  for (let index = 0; index < count; index++) {
    const cell = batch[index];
    reached[listed + index] = cell;
    states[cell] = WAITING;
    const y = (cell * rowsPerCell) | 0;
    const across = Math.abs((cell - Math.imul(y, stride) - targetX) | 0) | 0;
    const down = Math.abs((y - targetY) | 0) | 0;
    const rest = perSum * ((across + down) | 0) + perDifference * (Math.abs((across - down) | 0) | 0);
    const ahead = (values[cell] * bucketsPerUnit + (rest < cap ? rest : cap) - bucket) | 0;
    const slot = (bucket + ahead) & slotMask;
    const length = lengths[slot];
    if (length === capacity) {
      ring.grow();
      ({ cells, capacity } = ring);
    }
    cells[(Math.imul(slot, capacity) + length) | 0] = cell;
    lengths[slot] = length + 1;
  }
  workspace.reachedCount = listed + count;
}

/** Whether `aStar` can stand in for `bestFirst`. */
export function suitsAStar(field: Field, rules: Rules, target: Target): boolean {
  return hasPlainSteps(rules) && target.exits.length === 0 && stepRatio(field, rules.stepRule) < Infinity;
}

/** As `bestFirst` with a target, except that it may record values above `maxCost`. Its sources lie close together. */
export function aStar(field: Field, rules: Rules, workspace: Workspace, target: Target): boolean {
  const { stepRule, maxCost } = rules;
  const { values, states, reached, reachedCount, batch } = workspace;
  const targetCell = cellOf(field, target.at.x, target.at.y);
  const bucketsPerUnit = BUCKETS_PER_STEP / cheapestStepIn(field, stepRule);
  let lowestKey = Infinity;
  let highestKey = 0;
  for (let index = 0; index < reachedCount; index++) {
    const key = estimate(field, rules, target, batch[index] = reached[index]) * bucketsPerUnit;
    lowestKey = Math.min(lowestKey, key);
    highestKey = Math.max(highestKey, key);
  }
  // A step raises a key by its own cost, and by as much again if it leads away from the target.
  const ring = new Ring(
    Math.max(2 * BUCKETS_PER_STEP * stepRatio(field, stepRule), highestKey - lowestKey),
    workspace,
  );
  const search: Search = {
    field,
    workspace,
    ring,
    exitsOf: exitTable(stepRule),
    diagonal: stepRule.diagonal,
    bucketsPerUnit,
    targetX: targetCell % field.stride,
    targetY: (targetCell / field.stride) | 0,
    perSum: target.scale * stepRule.perSum * bucketsPerUnit,
    perDifference: target.scale * stepRule.perDifference * bucketsPerUnit,
    cap: target.cap * bucketsPerUnit,
  };
  const { lengths } = ring;
  let bucket = Math.floor(lowestKey);
  fileBatch(search, reachedCount, bucket);
  let waiting = reachedCount;
  for (; waiting > 0 && bucket <= Math.min(values[targetCell], maxCost) * bucketsPerUnit + KEY_SLACK; bucket++) {
    const slot = bucket & ring.slotMask;
    for (let done = 0; done < lengths[slot];) {
      const first = slot * ring.capacity + done;
      const count = Math.min(lengths[slot] - done, BATCH_SIZE / 8);
      const improved = expand(search, first, takeWaiting(ring.cells, first, first + count, states));
      if (improved === ON_RIM) {
        workspace.reachedCount = field.cellCount;
        return false;
      }
      fileBatch(search, improved, bucket);
      done += count;
      waiting += improved - count;
    }
    lengths[slot] = 0;
  }
  workspace.lists = ring.cells;
  values[0] = Infinity;
  return true;
}
