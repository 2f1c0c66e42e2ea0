// Makes the floor of a solved wave one region. Each smaller region is joined to another by a tunnel, or else filled in.
// Both are done by solving a small box again, so the result still has only the model's patterns. Tunnels add floor and
// filling takes some away, and the two are balanced.
import { labelRegions } from "../../movement/regions/_label.ts";
import { type Leeway, type Mender, WORK_PER_LOOK } from "./_mend.ts";
import { digTunnel, findStraightTunnel, findTunnel, shoreOf } from "./_tunnel.ts";

interface Region {
  readonly origin: number;
  readonly size: number;
}

/** How a connection is going. */
interface Progress {
  /** The rounds in which the regions became no fewer. Changes get bolder with each. */
  stalls: number;
  /** Falls with each failed try, and rises with each success. */
  patience: number;
  /** The same for filling in. In a sample without solid rock it runs out, and tunnels are always tried first. */
  fillCredit: number;
  /** The most floor that may be lost to regions that cannot be joined. */
  readonly maxLoss: number;
}

/** The changes that are tried for one region in a round. */
const TRIES = 4;
const LEAST_PATIENCE = 70;
const CELLS_PER_PATIENCE = 50;
const PATIENCE_PER_SUCCESS = 6;
const CREDIT_PER_FILL = 4;
const MAX_STALLS = 12;

/** The regions, smallest first. */
function listRegions({ floor, output, search }: Mender): Region[] {
  search.wave.work += WORK_PER_LOOK * floor.cells.length;
  const { labels, sizes } = labelRegions(floor.cells, output.width);
  const regions: Region[] = [];
  for (let cell = 0; regions.length < sizes.length; cell++) {
    if (labels[cell] === regions.length) regions.push({ origin: cell, size: sizes[regions.length] });
  }
  return regions.sort((a, b) => a.size - b.size);
}

function fillIn(mender: Mender, members: readonly number[], leeway: Leeway): boolean {
  return mender.attempt(members, leeway, () => members.every((cell) => mender.demand(cell, mender.wantsRock)));
}

/** Tries to join the selected region to another, or to fill it in. */
function mendRegion(mender: Mender, members: readonly number[], progress: Progress): boolean {
  const { search: { stream }, floor, surplus } = mender;
  const { stalls, maxLoss } = progress;
  const shore = shoreOf(floor, members);
  for (let tries = 0; tries < TRIES; tries++, progress.patience--) {
    const isLastTry = tries === TRIES - 1;
    const leeway = {
      margin: 1 + tries + stream.below(1 + stalls),
      view: 8 * (1 + tries + stalls),
      // A change that gains nothing may still get a region out of a spot where it cannot be joined.
      minGain: isLastTry ? 0 : 1,
    };
    // The first try takes the shortest tunnel. Later ones start from ever fewer cells, and so go elsewhere.
    const sources = stream.shuffle(shore).slice(0, Math.max(1, shore.length >> (tries + stream.below(1 + stalls))));
    // Many samples have no bends in their passages.
    const tunnel = (isLastTry ? undefined : findStraightTunnel(mender, sources)) ?? findTunnel(mender, sources);
    const digging = tunnel ? tunnel.length - 2 : 0;
    const fillsBetter = Math.abs(surplus - members.length) < Math.abs(surplus + digging);
    const fillsFirst = fillsBetter && progress.fillCredit > 0;
    if (fillsFirst) {
      const isFilled = fillIn(mender, members, leeway);
      progress.fillCredit += isFilled ? CREDIT_PER_FILL : -1;
      if (isFilled) return true;
    }
    if (tunnel && mender.attempt(tunnel, leeway, (open) => digTunnel(mender, tunnel, open))) return true;
    const mayFill = (stalls > 0 || !tunnel) && members.length - surplus <= maxLoss;
    if (isLastTry && !fillsFirst && mayFill && fillIn(mender, members, leeway)) return true;
  }
  return false;
}

/** Returns the number of regions that are left. */
export function connect(mender: Mender, maxLoss: number): number {
  const { search: { wave, maxWork }, floor } = mender;
  let regions = listRegions(mender);
  const maxPatience = LEAST_PATIENCE + floor.cells.length / CELLS_PER_PATIENCE;
  const progress = { stalls: 0, patience: maxPatience, fillCredit: CREDIT_PER_FILL, maxLoss };
  const goesOn = (): boolean => progress.patience > 0 && progress.stalls <= MAX_STALLS && wave.work <= maxWork;
  while (regions.length > 1 && goesOn()) {
    for (const { origin, size } of regions.slice(0, -1)) {
      if (floor.cells[origin] === 0 || !goesOn()) continue;
      // A region that has grown much was joined from the other side, and waits for the next round.
      const members = floor.selectRegion(origin, 2 * size + 8);
      if (!members || !mendRegion(mender, members, progress)) continue;
      progress.patience = Math.min(maxPatience, progress.patience + PATIENCE_PER_SUCCESS);
    }
    const before = regions.length;
    regions = listRegions(mender);
    if (regions.length >= before) progress.stalls++;
  }
  return regions.length;
}
