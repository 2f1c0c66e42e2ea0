// The places where the next lock could stand. The level ahead is ranked from the entry to the exit, and each
// stretch of that ranking is searched for its cheapest cut.
import { flood, targetsOf } from "../../movement/regions/_graph.ts";
import { UNREACHED } from "../../movement/regions/_label.ts";
import { cellsOf } from "./_areas.ts";
import { cheapestCut, type Cut, type Stretch } from "./_cut.ts";
import { COST_PER_CELL, MAX_EXTRA_COST, MAX_LOCK_CELLS } from "./_gates.ts";
import type { Survey } from "./_survey.ts";

/** How far the player has come. */
export interface Stage {
  /** 1 for each node that the locks so far let the player reach, those locks included. */
  readonly behind: Uint8Array;
  /** The cells of the last lock, or the start. */
  readonly entry: readonly number[];
}

/** The level ahead of a stage. */
export interface Outlook extends Stage {
  /** The number of cells that are not behind. */
  readonly ahead: number;
  readonly fromEntry: Int32Array;
  /** The progress of every cell on the way, in rising order: its distance from the entry less that to the exit. */
  readonly ranking: Int32Array;
  /** The least progress of each node's cells. It is -Infinity for a node that must come before the next lock. */
  readonly least: Float64Array;
  /** The most progress of each node's cells. It is Infinity for the exit's. */
  readonly most: Float64Array;
  /** For each node, the highest `least` among its neighbours. */
  readonly beside: Float64Array;
}

const MAX_GATES = 4;
/** No cut within the limits on cells and gates costs more. */
const MAX_COST = COST_PER_CELL * MAX_LOCK_CELLS + MAX_GATES * MAX_EXTRA_COST;
/** Where the stretches that are searched begin, as multiples of the size of zone that is aimed for. */
const STRETCH_STARTS: readonly number[] = [0, 0.3, 0.55, 0.8, 1.1, 1.5];

export function outlookOf({ board, areas, steps }: Survey, stage: Stage): Outlook {
  const { nodeOf, first, targets } = areas;
  const passable = cellsOf(areas, stage.behind, 0);
  const fromEntry = flood(steps, stage.entry, passable).distances;
  const { distances: toExit, reached } = flood(steps, [board.exit], passable);
  const [least, most, beside] = [1, -1, -1].map((sign) => new Float64Array(areas.sizes.length).fill(sign * Infinity));
  // Progress stays the same all along a dead end, so a side branch ranks with the place where it leaves the way.
  const ranking = new Int32Array(reached.length);
  for (let index = 0; index < reached.length; index++) {
    const cell = reached[index];
    const progress = ranking[index] = fromEntry[cell] - toExit[cell];
    least[nodeOf[cell]] = Math.min(least[nodeOf[cell]], progress);
    most[nodeOf[cell]] = Math.max(most[nodeOf[cell]], progress);
  }
  most[nodeOf[board.exit]] = Infinity;
  let ahead = 0;
  for (let node = 0; node < least.length; node++) {
    if (stage.behind[node] === 1) least[node] = -Infinity;
    else ahead += areas.sizes[node];
  }
  for (const cell of stage.entry) {
    least[nodeOf[cell]] = -Infinity;
    if (cell === board.start) continue;
    fromEntry[cell] = UNREACHED;
    // Two locks never touch.
    for (const node of targetsOf(areas, nodeOf[cell])) least[node] = -Infinity;
  }
  for (let node = 0; node < least.length; node++) {
    for (let arc = first[node]; arc < first[node + 1]; arc++) {
      beside[node] = Math.max(beside[node], least[targets[arc]]);
    }
  }
  return { ...stage, ahead, fromEntry, ranking: ranking.sort(), least, most, beside };
}

/** The nodes that have some progress up to `from`. `furthest` is the most progress in any of them. */
interface Sources extends Pick<Stretch, "rim" | "outside"> {
  readonly furthest: number;
}

function sourcesAt({ areas: { sizes } }: Survey, { least, most, beside }: Outlook, from: number): Sources {
  const rim: number[] = [];
  let outside = 0;
  let furthest = -Infinity;
  for (let node = 0; node < least.length; node++) {
    if (least[node] > from) outside += sizes[node];
    else {
      if (most[node] > furthest) furthest = most[node];
      if (beside[node] > from) rim.push(node);
    }
  }
  return { rim, outside, furthest };
}

/** The stretches that begin at one mark. They are searched from the shortest on. */
interface Beginning {
  readonly from: number;
  /** The mark at which the next of them ends. */
  last: number;
  /** No later cut has more cells beyond it, since a longer stretch never has its cheapest cut further back. */
  beyond: number;
  /** Those of its cuts that could be a lock: the first, and then one more, which may be cheaper. */
  readonly cuts: Cut[];
  sources?: Sources;
}

/** What makes a good lock. Lower scores are better. */
export interface Aim {
  /** The size of the next zone. */
  readonly wanted: number;
  readonly scoreOf: (cut: Cut) => number;
  /** The lowest score of any cut that has at most this many cells beyond it. */
  readonly bestWith: (beyond: number) => number;
}

/** The places in the ranking at which stretches begin and end. */
function marksOf({ ranking }: Outlook, wanted: number): number[] {
  const marks = STRETCH_STARTS.map((multiple) => Math.floor(multiple * wanted));
  while (marks[marks.length - 1] < ranking.length) marks.push(Math.ceil(1.4 * marks[marks.length - 1]));
  return marks;
}

function couldBeLock({ areas }: Survey, { gates }: Cut): boolean {
  return gates.length <= MAX_GATES && gates.reduce((sum, gate) => sum + areas.sizes[gate], 0) <= MAX_LOCK_CELLS;
}

/**
 * The gates of the distinct cuts that could be the next lock, best first, without those that score Infinity. A stretch
 * is searched only once it might hold the best that is left.
 */
export function* rankCuts(survey: Survey, outlook: Outlook, aim: Aim): Generator<readonly number[]> {
  const { least, most, ranking, ahead } = outlook;
  const marks = marksOf(outlook, aim.wanted);
  const progress = marks.map((mark) => mark === 0 ? -Infinity : ranking[mark] ?? Infinity);
  const beginnings = marks.filter((mark) => mark < ranking.length)
    .map((mark, first): Beginning => ({ from: progress[first], last: first + 1, beyond: ahead - mark, cuts: [] }));
  const given = new Set<string>();
  const scoreOf = (cut: Cut): number => given.has(cut.gates.join()) ? Infinity : aim.scoreOf(cut);
  const allCuts = (): Cut[] => beginnings.flatMap(({ cuts }) => cuts);
  /** Searches the stretches that end at one mark, from the longest on, and returns the best score so far. */
  const searchUpTo = (last: number, best: number): number => {
    let cut: Cut | undefined;
    let fewest: Cut | undefined;
    // Where every cut of a stretch is too large for a lock, so is every cut of a part of it.
    let isHopeless = false;
    for (const beginning of beginnings) {
      if (beginning.last !== last || beginning.cuts.length === 2 || aim.bestWith(beginning.beyond) > best) continue;
      beginning.last++;
      if (isHopeless) continue;
      const { rim, outside, furthest } = beginning.sources ??= sourcesAt(survey, outlook, beginning.from);
      if (progress[last] <= furthest) continue;
      const stretch = { least, most, from: beginning.from, to: progress[last], rim, outside };
      // Counting takes at most five paths, and so rules out a web of passages sooner than pricing does. It seldom rules
      // out a stretch that goes right up to the exit.
      const mayFit = stretch.to === Infinity || (fewest = cheapestCut(survey.counting, stretch, MAX_GATES, fewest));
      cut = mayFit ? cheapestCut(survey.network, stretch, MAX_COST, cut) : undefined;
      isHopeless = !cut;
      beginning.beyond = cut?.beyond ?? beginning.beyond;
      if (!cut || !couldBeLock(survey, cut)) continue;
      beginning.cuts.push(cut);
      best = Math.min(best, scoreOf(cut));
    }
    return best;
  };
  while (true) {
    let best = Math.min(...allCuts().map(scoreOf));
    for (let last = 1; last < marks.length; last++) best = searchUpTo(last, best);
    if (best === Infinity) return;
    const { gates } = allCuts().find((cut) => scoreOf(cut) === best)!;
    given.add(gates.join());
    yield gates;
  }
}
