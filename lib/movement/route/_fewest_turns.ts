// Of all the cheapest ways down from a cell, the one that changes its heading least often. Those ways form a graph with
// no cycles, so each cell's best ways follow from those of the cells below it.
import { lowestBit } from "../../core/_bits.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { stepAlong } from "../_neighbors.ts";
import { FIRST_LINK, type Move } from "../terrain/_moves.ts";
import type { Pricer } from "../terrain/_pricer.ts";

/** At the bottom and before a link, a walker may arrive with any heading and not turn. */
const ANY_HEADING = 0xff;
/** In a set of headings, this stands for one link or more. */
const SOME_LINK = 0x100;
// A cell is `SEEN`, with its set of moves down, until the cells below it are done. Then it is `DONE`, with the set of
// headings with which a walker can arrive and need the fewest turns.
const SEEN = 0x200;
const DONE = 0x400;

/** Numbers the cells, and has room for what is known about each. The arrays may be replaced as it grows. */
export interface Junctions {
  /** Each starts below `SEEN`. */
  readonly states: Int32Array;
  /** The fewest turns from each cell down. */
  readonly turns: Int32Array;
  cellAt(x: number, y: number): number;
  placeOf(cell: number): Point;
  /** The cell that a step leads to, on squares without seams. */
  neighborOf(cell: number, step: number): number;
}

/** The moves that lie on a cheapest way down. */
export interface Ways {
  /** Those from one cell, in the order of ties. */
  movesDown(at: Point): readonly Move[];
  /** The same as a set. This and `stepFrom` are asked about every cell, so they should be quick. */
  headingsDown(cell: number): number;
  stepFrom(cell: number, heading: number): number;
}

const headingsOf = ({ heading }: Move): number => heading < FIRST_LINK ? 1 << heading : ANY_HEADING;

/** The ways under any rules. `stepsAt` gives the set of headings at a cell, or undefined if its moves must be listed. */
export function waysOver(
  pricer: Pricer,
  junctions: Junctions,
  movesDown: Ways["movesDown"],
  stepsAt: (x: number, y: number) => number | undefined,
): Ways {
  const { hex, wrap } = pricer.rules.topology;
  return {
    movesDown,
    headingsDown: (cell) => {
      const { x, y } = junctions.placeOf(cell);
      return stepsAt(x, y) ??
        movesDown({ x, y }).reduce((set, { heading }) => set | (heading < FIRST_LINK ? 1 << heading : SOME_LINK), 0);
    },
    stepFrom: (cell, heading) => {
      if (!hex && !wrap) return junctions.neighborOf(cell, heading);
      const { x, y } = junctions.placeOf(cell);
      const step = stepAlong(pricer.rules.stepRule, heading, x, y);
      return junctions.cellAt(pricer.wrapX(x + STEP_X[step]), pricer.wrapY(y + STEP_Y[step]));
    },
  };
}

/** The fewest turns for a walker that enters a finished cell with one of some headings. */
function turnsAfter({ states, turns }: Junctions, cell: number, headings: number): number {
  return turns[cell] + +((states[cell] & headings) === 0);
}

/** Finishes every cell on a cheapest way: depth first, with a stack in place of recursion. */
function countTurns(junctions: Junctions, { movesDown, headingsDown, stepFrom }: Ways, start: number): void {
  const linksFrom = (cell: number): number[] =>
    movesDown(junctions.placeOf(cell)).flatMap(({ x, y, heading }) =>
      heading < FIRST_LINK ? [] : junctions.cellAt(x, y)
    );
  for (const stack = [start]; stack.length > 0;) {
    const cell = stack[stack.length - 1];
    const state = junctions.states[cell];
    if (state < SEEN) {
      const headings = headingsDown(cell);
      for (let rest = headings & ANY_HEADING; rest !== 0; rest &= rest - 1) {
        const next = stepFrom(cell, lowestBit(rest));
        if (junctions.states[next] < SEEN) stack.push(next);
      }
      if (headings >= SOME_LINK) { for (const next of linksFrom(cell)) stack.push(next); }
      junctions.states[cell] = SEEN | headings;
      continue;
    }
    stack.pop();
    if (state >= DONE) continue;
    let fewest = (state & SOME_LINK) === 0 ? -1 : Math.min(...linksFrom(cell).map((next) => junctions.turns[next]));
    let arrivals = fewest < 0 ? 0 : ANY_HEADING;
    for (let rest = state & ANY_HEADING; rest !== 0; rest &= rest - 1) {
      const heading = lowestBit(rest);
      const turns = turnsAfter(junctions, stepFrom(cell, heading), 1 << heading);
      if (arrivals !== 0 && turns > fewest) continue;
      arrivals = (turns < fewest ? 0 : arrivals) | (1 << heading);
      fewest = turns;
    }
    junctions.turns[cell] = Math.max(fewest, 0);
    junctions.states[cell] = DONE | (arrivals || ANY_HEADING);
  }
}

export function fewestTurns(junctions: Junctions, ways: Ways, from: Point): Move[] {
  countTurns(junctions, ways, junctions.cellAt(from.x, from.y));
  const way: Move[] = [];
  for (let moves = ways.movesDown(from), arrival = ANY_HEADING; moves.length > 0;) {
    const turns = moves.map((move) => turnsAfter(junctions, junctions.cellAt(move.x, move.y), headingsOf(move)));
    const fewest = Math.min(...turns);
    const best = moves.filter((_, index) => turns[index] === fewest);
    const move = best.find((move) => (headingsOf(move) & arrival) !== 0) ?? best[0];
    way.push(move);
    arrival = headingsOf(move);
    moves = ways.movesDown(move);
  }
  return way;
}
