// Of all the cheapest ways down from a cell, the one that changes its heading least often. Those ways form a graph with
// no cycles, so each cell's best ways follow from those of the cells below it.
import { lowestBit } from "../../core/_bits.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { keyOf, type PlaceKey } from "../_cell_set.ts";
import { stepAlong } from "../_neighbors.ts";
import { FIRST_LINK, type Move } from "../terrain/_moves.ts";
import type { Pricer } from "../terrain/_pricer.ts";

/** At the bottom and before a link, a walker may arrive with any heading and not turn. */
const ANY_HEADING = 0xff;
/** In a set of headings, this stands for one link or more. */
const SOME_LINK = 0x100;
const UNSEEN = 0;
const SEEN = 0x200;
const PAGE_BITS = 5;
const PAGE_MASK = 31;
const PAGE_CELLS = 1024;

/** What is known about the cells, in pages of 32x32, so that memory follows the ways and not the map. */
class Junctions {
  /** The fewest turns from a cell down. */
  turns: Int32Array = new Int32Array(PAGE_CELLS);
  /**
   * `UNSEEN` at first. Then `SEEN` with the set of moves down, until the cells below are done. At last, the set of
   * headings with which a walker can arrive and need no more than `turns`.
   */
  states: Int32Array = new Int32Array(PAGE_CELLS);
  private readonly starts = new Map<PlaceKey, number>();
  private column = -1;
  private row = -1;
  private start = 0;

  indexOf(x: number, y: number): number {
    if ((x >> PAGE_BITS) !== this.column || (y >> PAGE_BITS) !== this.row) this.turnTo(x >> PAGE_BITS, y >> PAGE_BITS);
    return this.start + ((y & PAGE_MASK) << PAGE_BITS) + (x & PAGE_MASK);
  }

  /** The fewest turns for a walker that enters a finished cell with one of some headings. */
  turnsAfter(x: number, y: number, headings: number): number {
    const index = this.indexOf(x, y);
    return this.turns[index] + +((this.states[index] & headings) === 0);
  }

  private turnTo(column: number, row: number): void {
    const { starts, turns, states } = this;
    const key = keyOf(column, row);
    this.column = column;
    this.row = row;
    this.start = starts.get(key) ?? starts.set(key, starts.size * PAGE_CELLS).get(key)!;
    if (this.start < turns.length) return;
    (this.turns = new Int32Array(2 * turns.length)).set(turns);
    (this.states = new Int32Array(2 * turns.length)).set(states);
  }
}

const headingsOf = ({ heading }: Move): number => heading < FIRST_LINK ? 1 << heading : ANY_HEADING;

export function setOfMoves(moves: readonly Move[]): number {
  return moves.reduce((set, { heading }) => set | (heading < FIRST_LINK ? 1 << heading : SOME_LINK), 0);
}

/** Finishes every cell on a cheapest way: depth first, with a stack of coordinates in place of recursion. */
function countTurns(
  pricer: Pricer,
  from: Point,
  headingsDown: (x: number, y: number) => number,
  movesDown: (at: Point) => readonly Move[],
): Junctions {
  const { stepRule } = pricer.rules;
  const junctions = new Junctions();
  const stack = [from.x, from.y];
  let fewest = 0;
  let arrivals = 0;
  const consider = (x: number, y: number, headings: number): void => {
    const index = junctions.indexOf(x, y);
    if (junctions.states[index] === UNSEEN) return void stack.push(x, y);
    const turns = junctions.turnsAfter(x, y, headings);
    if (arrivals === 0 || turns < fewest) arrivals = headings;
    else if (turns === fewest) arrivals |= headings;
    else return;
    fewest = turns;
  };
  while (stack.length > 0) {
    const depth = stack.length;
    const x = stack[depth - 2];
    const y = stack[depth - 1];
    const index = junctions.indexOf(x, y);
    const state = junctions.states[index] || (SEEN | headingsDown(x, y));
    if (state >= SEEN) {
      fewest = arrivals = 0;
      for (let headings = state & ANY_HEADING; headings !== 0; headings &= headings - 1) {
        const step = stepAlong(stepRule, lowestBit(headings), x, y);
        consider(pricer.wrapX(x + STEP_X[step]), pricer.wrapY(y + STEP_Y[step]), headings & -headings);
      }
      if ((state & SOME_LINK) !== 0) {
        for (const move of movesDown({ x, y })) consider(move.x, move.y, headingsOf(move));
      }
      junctions.turns[index] = fewest;
      junctions.states[index] = stack.length > depth ? state : arrivals || ANY_HEADING;
    }
    if (stack.length > depth) continue;
    stack.pop();
    stack.pop();
  }
  return junctions;
}

/**
 * `movesDown` lists the moves from a cell that lie on a cheapest way, and ties go to the earliest. `headingsDown` gives
 * the same moves as a set, and is asked about every cell, so it should be quick.
 */
export function fewestTurns(
  pricer: Pricer,
  from: Point,
  headingsDown: (x: number, y: number) => number,
  movesDown: (at: Point) => readonly Move[],
): Move[] {
  const way: Move[] = [];
  let moves = movesDown(from);
  if (moves.length === 0) return way;
  const junctions = countTurns(pricer, from, headingsDown, movesDown);
  for (let arrival = ANY_HEADING; moves.length > 0;) {
    const turns = moves.map((move) => junctions.turnsAfter(move.x, move.y, headingsOf(move)));
    const fewest = turns.reduce((a, b) => Math.min(a, b));
    const best = moves.filter((_, index) => turns[index] === fewest);
    const move = best.find((move) => (headingsOf(move) & arrival) !== 0) ?? best[0];
    way.push(move);
    arrival = headingsOf(move);
    moves = movesDown(move);
  }
  return way;
}
