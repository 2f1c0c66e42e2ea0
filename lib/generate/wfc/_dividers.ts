// Some samples have walls that no passage ever crosses, such as the double wall of a walled map that was learnt with
// `wrap`. No tunnel gets through those, so the floor can only be connected by doing without them.
import { OFF_MAP } from "../../core/_topology.ts";
import { labelRegions, UNREACHED } from "../../movement/regions/_label.ts";
import type { Mender } from "./_mend.ts";
import { patternSet } from "./_tables.ts";
import type { Wave } from "./_wave.ts";

/** A pattern is a divider if it parts two regions in more than this share of its places. */
const DIVIDING_SHARE = 0.7;

/** 1 for each cell of rock that is as near to one region as to another. */
function dividingCells({ floor: { cells, neighbors }, output }: Mender): Uint8Array {
  const { labels } = labelRegions(cells, output.width);
  const divides = new Uint8Array(cells.length);
  const queue = [...cells.keys()].filter((cell) => cells[cell] === 1);
  for (const cell of queue) {
    for (let side = 4 * cell; side < 4 * cell + 4; side++) {
      const next = neighbors[side];
      if (next === OFF_MAP || labels[next] === labels[cell]) continue;
      if (labels[next] === UNREACHED) {
        labels[next] = labels[cell];
        queue.push(next);
      } else divides[cell] = 1 - cells[cell];
    }
  }
  return divides;
}

/** The set of the patterns that are not dividers, judged by a solution that could not be connected. */
export function harmlessPatterns(mender: Mender): Int32Array {
  const { search: { wave }, output } = mender;
  const divides = dividingCells(mender);
  const uses = new Int32Array(wave.tables.count);
  const dividingUses = new Int32Array(wave.tables.count);
  output.owners.forEach((owner, cell) => {
    uses[wave.patternAt(owner)]++;
    dividingUses[wave.patternAt(owner)] += divides[cell];
  });
  // One use more is counted, so that a rare pattern is not judged by chance.
  return patternSet(wave.tables, (pattern) => dividingUses[pattern] <= DIVIDING_SHARE * (uses[pattern] + 1));
}

/** Keeps only some patterns in every cell where that leads to no contradiction. */
export function keepWherePossible(wave: Wave, allowed: Int32Array, maxWork: number): void {
  for (let cell = 0; cell < wave.cellCount && wave.work <= maxWork; cell++) wave.tryToNarrow(cell, allowed);
}
