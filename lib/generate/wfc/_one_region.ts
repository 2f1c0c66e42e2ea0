// Solves and connects, again and again, until one solution has a connected floor of a fair size.
import { Balance } from "./_balance.ts";
import { connect } from "./_connect.ts";
import { harmlessPatterns, keepWherePossible } from "./_dividers.ts";
import { Mender } from "./_mend.ts";
import type { Output } from "./_output.ts";
import { type Search, solve } from "./_search.ts";

/** The floor that must be left after filling regions in, as a share of the usual: in the first run, and later. */
const KEPT_FLOOR: readonly number[] = [0.85, 0.8, 0.65];
/**
 * A run that leaves more regions than this is taken as a sign of walls that cannot be crossed. So is any failure of the
 * model as it is, after its first try.
 */
const FEW_REGIONS = 4;
/** After this many runs, all patterns and their own weights are used again, in case the wrong ones were blamed. */
const RUNS_PER_SERIES = 6;
/** What starting again costs, however small the map is. */
const RESTART_WORK = 500;

/** Each cell's pattern, or undefined if it fails. `isFloor` has an entry for each value of the model. */
export function solveConnected(first: Search, output: Output, isFloor: readonly boolean[]): Uint16Array | undefined {
  const { wave, maxWork } = first;
  const balance = new Balance(wave.tables, isFloor);
  let search = first;
  /** Whether the search has the model's own weights and all its patterns. */
  let isAsLearnt = true;
  for (let run = 0; wave.work <= maxWork; run++) {
    let harmless: Int32Array | undefined;
    if (solve(search)) {
      const mender = new Mender(search, output, isFloor);
      if (isAsLearnt) balance.aimFor(mender.firstFloor);
      const keptFloor = KEPT_FLOOR[Math.min(run, KEPT_FLOOR.length - 1)] * balance.usualFloor;
      const regions = connect(mender, mender.firstFloor - keptFloor);
      const isRetry = isAsLearnt && run > 0;
      if (regions === 1) {
        if (balance.offer(mender.patterns, mender.firstFloor + mender.surplus)) break;
        search = { ...search, weights: balance.weights() };
        isAsLearnt = false;
      } else if (regions > (isRetry ? 1 : FEW_REGIONS)) harmless = harmlessPatterns(mender);
    } else if (isAsLearnt) break;

    if ((run + 1) % RUNS_PER_SERIES === 0) {
      if (balance.best) break;
      [search, isAsLearnt, harmless] = [first, true, undefined];
    }
    wave.restart(search.initial);
    wave.work += RESTART_WORK;
    if (harmless) {
      keepWherePossible(wave, harmless, maxWork);
      search = { ...search, initial: wave.sets.slice() };
      isAsLearnt = false;
    }
  }
  return balance.best;
}
