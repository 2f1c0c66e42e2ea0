// Decides every cell of a wave. A contradiction is met in three ways, each only if the one before fails: undo the last
// few choices; reopen a box around the trouble, larger each time; start again. Undoing alone would stall on a large
// map, where the choice to blame is near in space but long ago.
import { lowestBit } from "../../core/_bits.ts";
import type { Stream } from "../../core/random/_stream.ts";
import { NO_CELL } from "./_agenda.ts";
import { boxAround, cellsIn, grown } from "./_box.ts";
import type { Wave } from "./_wave.ts";

export interface Search {
  readonly wave: Wave;
  /** The wave's sets before any choice, with the pinned cells in place. */
  readonly initial: Int32Array;
  /** How likely each pattern is to be chosen. */
  readonly weights: Float64Array;
  /** The search gives up once the wave's work passes this. */
  readonly maxWork: number;
  readonly stream: Stream;
}

/** Where `collapse` gave up. */
export interface DeadEnd {
  readonly cell: number;
  /** Whether it had tried everything, so that the wave that it was given has no solution. */
  readonly isCertain: boolean;
}

interface Choice {
  readonly cell: number;
  readonly pattern: number;
  readonly checkpoint: number;
}

/** How many earlier choices are undone to get past one contradiction. */
const MAX_BACKTRACKS = 6;
/** Choices are forgotten in batches of this many, which keeps the trail short. */
const MAX_REMEMBERED = 256;
/** Trouble is counted in square districts with this side. */
const DISTRICT = 8;
const FIRST_MARGIN = 3;
const MARGIN_GROWTH = 1.3;

/** One of a cell's patterns, by weight. */
export function choosePattern({ wave, stream }: Search, cell: number, weights: Float64Array): number {
  const { sets, tables: { words } } = wave;
  let total = 0;
  for (let word = 0; word < words; word++) {
    for (let bits = sets[cell * words + word]; bits !== 0; bits &= bits - 1) {
      total += weights[32 * word + lowestBit(bits)];
    }
  }
  let rest = (stream.uint32() / 0x100000000) * total;
  let pattern = 0;
  for (let word = 0; word < words && rest >= 0; word++) {
    for (let bits = sets[cell * words + word]; bits !== 0 && rest >= 0; bits &= bits - 1) {
      pattern = 32 * word + lowestBit(bits);
      rest -= weights[pattern];
    }
  }
  return pattern;
}

/** Decides the most certain cell until none is left, with a little backtracking. A dead end leaves no contradiction. */
export function collapse(search: Search, choose: (cell: number) => number): DeadEnd | undefined {
  const { wave, maxWork, stream } = search;
  const choices: Choice[] = [];
  let remembersAll = true;
  let deepest = 0;
  let backtracks = 0;
  wave.commit();
  for (let cell = wave.agenda.next(stream); cell !== NO_CELL; cell = wave.agenda.next(stream)) {
    if (wave.work > maxWork) return { cell, isCertain: false };
    if (choices.length > deepest) [deepest, backtracks] = [choices.length, 0];
    if (choices.length === MAX_REMEMBERED) {
      wave.commit();
      choices.length = deepest = 0;
      remembersAll = false;
    }
    let choice: Choice = { cell, pattern: choose(cell), checkpoint: wave.checkpoint() };
    wave.decide(cell, choice.pattern);
    if (wave.propagate()) {
      choices.push(choice);
      continue;
    }
    while (!rejectChoice(wave, choice)) {
      if (choices.length === 0) return { cell, isCertain: remembersAll };
      if (++backtracks > MAX_BACKTRACKS) return { cell, isCertain: false };
      choice = choices.pop()!;
    }
  }
  return undefined;
}

/** Goes back to before a choice, and bans its pattern. Returns false, without the ban, if that is a contradiction too. */
function rejectChoice(wave: Wave, { cell, pattern, checkpoint }: Choice): boolean {
  wave.undo(checkpoint);
  wave.ban(cell, pattern);
  if (wave.propagate()) return true;
  wave.undo(checkpoint);
  return false;
}

/** Decides every cell of a wave that is in its initial state. Returns false if it cannot, or if the work runs out. */
export function solve(search: Search): boolean {
  const { wave, initial, weights, maxWork } = search;
  const { surface } = wave;
  const margins = new Map<number, number>();
  let isFresh = true;
  while (true) {
    const deadEnd = collapse(search, (cell) => choosePattern(search, cell, weights));
    if (!deadEnd) return true;
    if ((deadEnd.isCertain && isFresh) || wave.work > maxWork) return false;
    const spot = boxAround(surface, [deadEnd.cell]);
    const district = Math.floor(spot.y / DISTRICT) * surface.width + Math.floor(spot.x / DISTRICT);
    const margin = margins.get(district) ?? FIRST_MARGIN;
    margins.set(district, Math.ceil(margin * MARGIN_GROWTH));
    const cells = cellsIn(surface, grown(spot, margin));
    isFresh = cells.length === wave.cellCount;
    if (isFresh) {
      margins.clear();
      wave.restart(initial);
    } else wave.reopen(cells, initial);
  }
}
