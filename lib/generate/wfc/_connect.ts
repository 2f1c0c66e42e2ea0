// Makes the floor of a solved wave one region. Each smaller region is joined to another by a tunnel, or else filled in.
// Both are done by solving a small box again, so the result still has only the model's patterns. Tunnels add floor and
// filling takes some away, and the two are balanced.
import { labelRegions } from "../../movement/regions/_label.ts";
import { type Leeway, Mender, WORK_PER_LOOK } from "./_mend.ts";
import type { Output } from "./_output.ts";
import type { Search } from "./_search.ts";
import { digTunnel, findTunnel, shoreOf } from "./_tunnel.ts";

interface Region {
  readonly origin: number;
  readonly size: number;
}

/** The changes that are tried for one region in a round. */
const TRIES = 4;
/** Changes get bolder with each round in which the regions became no fewer. After this many, the solution is dropped. */
const MAX_STALLS = 10;
/** On a small map, the floor may always change by this many cells. */
const MIN_TOLERANCE = 6;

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
  return members.length - mender.surplus <= leeway.maxSurplus &&
    mender.attempt(members, leeway, () => members.every((cell) => mender.demand(cell, mender.wantsRock)));
}

/** Tries to join the selected region to another, or to fill it in. */
function mendRegion(mender: Mender, members: readonly number[], stalls: number, maxSurplus: number): void {
  const { search: { stream, wave, maxWork }, floor } = mender;
  const shore = shoreOf(floor, members);
  for (let tries = 0; tries < TRIES && wave.work <= maxWork; tries++) {
    const boldness = tries + stalls;
    const leeway = {
      margin: 1 + stream.below(1 + boldness),
      view: 8 + 8 * boldness,
      // A change that gains nothing may still get a region out of a spot where it cannot be joined.
      minGain: stalls > 1 && tries === TRIES - 1 ? 0 : 1,
      maxSurplus,
    };
    // The first try takes the shortest tunnel. Later ones start from ever fewer cells, and so go elsewhere.
    const sources = stream.shuffle(shore).slice(0, Math.max(1, shore.length >> (tries + stream.below(1 + stalls))));
    const tunnel = findTunnel(mender, sources);
    const fillsBetter =
      Math.abs(mender.surplus - members.length) < Math.abs(mender.surplus + (tunnel?.length ?? 0) - 2);
    if (fillsBetter && fillIn(mender, members, leeway)) return;
    if (tunnel && mender.attempt(tunnel, leeway, () => digTunnel(mender, tunnel))) return;
    if (!fillsBetter && stalls > 0 && tries === TRIES - 1 && fillIn(mender, members, leeway)) return;
  }
}

/**
 * Returns whether the floor is now one region, and differs in size by at most the share `tolerance`.
 * `isFloor` has an entry for each value of the model.
 */
export function connect(search: Search, output: Output, isFloor: readonly boolean[], tolerance: number): boolean {
  const mender = new Mender(search, output, isFloor);
  let regions = listRegions(mender);
  const maxSurplus = Math.max(MIN_TOLERANCE, tolerance * regions.reduce((sum, { size }) => sum + size, 0));
  let stalls = 0;
  while (regions.length > 1 && stalls <= MAX_STALLS && search.wave.work <= search.maxWork) {
    for (const { origin, size } of regions.slice(0, -1)) {
      // A region that has grown much was joined from the other side, and waits for the next round.
      const members = mender.floor.cells[origin] === 1 ? mender.floor.selectRegion(origin, 2 * size + 8) : undefined;
      if (members) mendRegion(mender, members, stalls, maxSurplus);
    }
    const before = regions.length;
    regions = listRegions(mender);
    if (regions.length >= before) stalls++;
  }
  return regions.length === 1;
}
