// Solves and connects, again and again, until one solution has a connected floor of a fair size.
import { connect } from "./_connect.ts";
import { harmlessPatterns, keepWherePossible } from "./_dividers.ts";
import { Mender } from "./_mend.ts";
import type { Output } from "./_output.ts";
import { type Search, solve } from "./_search.ts";

/** The least and the most floor, as multiples of the floor before connecting: in the first run, the second, and later. */
const MIN_FLOOR: readonly number[] = [0.85, 0.75, 0.65];
const MAX_FLOOR: readonly number[] = [1.2, 1.7, 2];
/** On a small map, the floor may always change by this many cells. */
const FLOOR_SLACK = 4;
/** A run that leaves more regions than this is taken as a sign of walls that cannot be crossed. */
const FEW_REGIONS = 4;
/** After this many runs without such walls, they are allowed again, in case the wrong patterns were blamed. */
const RUNS_WITHOUT_DIVIDERS = 4;
/** What starting again costs, however small the map is. */
const RESTART_WORK = 500;

/** Returns whether it succeeded. `isFloor` has an entry for each value of the model. */
export function solveConnected(first: Search, output: Output, isFloor: readonly boolean[]): boolean {
  const { wave, maxWork } = first;
  let search = first;
  let usualFloor = 0;
  for (let run = 0; wave.work <= maxWork; run++) {
    let harmless: Int32Array | undefined;
    if (solve(search)) {
      const mender = new Mender(search, output, isFloor);
      if (search === first) usualFloor = mender.firstFloor;
      const leniency = Math.min(run, MIN_FLOOR.length - 1);
      const minFloor = MIN_FLOOR[leniency] * usualFloor - FLOOR_SLACK;
      const maxFloor = MAX_FLOOR[leniency] * usualFloor + FLOOR_SLACK;
      const regions = connect(mender, mender.firstFloor - minFloor);
      const floor = mender.firstFloor + mender.surplus;
      if (regions === 1 && floor >= minFloor && floor <= maxFloor) return true;
      if (regions > (search === first && run > 0 ? 1 : FEW_REGIONS)) harmless = harmlessPatterns(mender);
    } else if (search === first) return false;

    if (run % (RUNS_WITHOUT_DIVIDERS + 1) === RUNS_WITHOUT_DIVIDERS) [search, harmless] = [first, undefined];
    wave.restart(search.initial);
    wave.work += RESTART_WORK;
    if (harmless) {
      keepWherePossible(wave, harmless, maxWork);
      search = { ...search, initial: wave.sets.slice() };
    }
  }
  return false;
}
