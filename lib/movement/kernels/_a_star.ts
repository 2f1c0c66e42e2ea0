// The fast A*, for plain steps on squares at costs that are not too far apart. It finds the same values as
// _best_first.ts, with fewer branches that the processor cannot predict. It works in batches: it expands some cells of
// the lowest bucket, and then files the cells that those improved.
import { blockAround, exitTable } from "../_neighbors.ts";
import { hasShortcuts, type Rules } from "../_rules.ts";
import { cellOf, type Field, RIM } from "../terrain/_field.ts";
import { BUCKETS_PER_STEP, estimate, EXPANDED, type Target, WAITING } from "./_best_first.ts";
import { cheapestStepIn, relax, Ring, stepRatio } from "./_ring.ts";
import { BATCH_SIZE, type Workspace } from "./_workspace.ts";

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
  const { values, states, batch } = workspace;
  const { cells } = ring;
  let end = 0;
  for (let index = first; index < last; index++) {
    const cell = cells[index];
    if (states[cell] === EXPANDED) continue;
    states[cell] = EXPANDED;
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
  const {
    field: { stride, cellCount },
    workspace,
    ring,
    bucketsPerUnit,
    targetX,
    targetY,
    perSum,
    perDifference,
    cap,
  } = search;
  const { values, states, reached, batch } = workspace;
  const { lengths } = ring;
  // A cell is listed each time that it improves. If the list fills up, every value is cleared afterwards.
  let { reachedCount } = workspace;
  for (let index = 0; index < count; index++) {
    const cell = batch[index];
    reached[reachedCount] = cell;
    if (reachedCount < cellCount) reachedCount++;
    states[cell] = WAITING;
    const y = (cell / stride) | 0;
    const across = Math.abs((cell - Math.imul(y, stride) - targetX) | 0) | 0;
    const down = Math.abs((y - targetY) | 0) | 0;
    const rest = perSum * ((across + down) | 0) + perDifference * (Math.abs((across - down) | 0) | 0);
    const ahead = (values[cell] * bucketsPerUnit + (rest < cap ? rest : cap) - bucket) | 0;
    const slot = (bucket + ahead) & (lengths.length - 1);
    const length = lengths[slot];
    if (length === ring.capacity) ring.grow();
    ring.cells[(Math.imul(slot, ring.capacity) + length) | 0] = cell;
    lengths[slot] = length + 1;
  }
  workspace.reachedCount = reachedCount;
}

/** Whether `aStar` can stand in for `bestFirst`. */
export function suitsAStar(field: Field, rules: Rules, target: Target): boolean {
  const isPlain = !rules.stepFactor && !rules.stepRule.hex && !hasShortcuts(rules) && target.exits.length === 0;
  return isPlain && stepRatio(field, rules.stepRule) < Infinity;
}

/** As `bestFirst` with a target, except that it may record values above `maxCost`. Its sources lie close together. */
export function aStar(field: Field, rules: Rules, workspace: Workspace, target: Target): boolean {
  const { stepRule, maxCost } = rules;
  const { values, reached, reachedCount, batch } = workspace;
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
    workspace.lists,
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
    const slot = bucket & (lengths.length - 1);
    for (let done = 0; done < lengths[slot];) {
      const first = slot * ring.capacity + done;
      const count = Math.min(lengths[slot] - done, BATCH_SIZE / 8);
      const improved = expand(search, first, first + count);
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
