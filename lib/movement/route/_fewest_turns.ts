// Of all the cheapest ways down from a cell, the one that changes its heading least often. Those ways form a graph with
// no cycles, so each cell's best ways follow from those of the cells below it.
import { lowestBit } from "../../core/_bits.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { keyOf, type PlaceKey } from "../_cell_set.ts";
import { accountsFor } from "../_costs.ts";
import { blockAround, exitTable, stepAlong, type StepRule } from "../_neighbors.ts";
import type { Workspace } from "../kernels/_workspace.ts";
import { cellOf, type Field } from "../terrain/_field.ts";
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
const NO_MOVES: readonly Move[] = [];
const PAGE_BITS = 5;
const PAGE_MASK = 31;
const PAGE_CELLS = 1024;

/** What is known about the cells, in pages of 32x32, so that memory follows the ways and not the map. */
class Junctions {
  /** The fewest turns from a cell down. */
  turns: Int32Array = new Int32Array(PAGE_CELLS);
  states: Int32Array = new Int32Array(PAGE_CELLS);
  private readonly starts = new Map<PlaceKey, number>();
  /** The column, row and start of four recent pages. Pages that touch never take the same place. */
  private readonly recent = new Int32Array(16).fill(-1);

  indexOf(x: number, y: number): number {
    const { recent } = this;
    const column = x >> PAGE_BITS;
    const row = y >> PAGE_BITS;
    const place = 4 * (column & 1) + 8 * (row & 1);
    if (recent[place] !== column || recent[place + 1] !== row) {
      recent.set([column, row, this.startOf(column, row)], place);
    }
    return recent[place + 2] + ((y & PAGE_MASK) << PAGE_BITS) + (x & PAGE_MASK);
  }

  /** The fewest turns for a walker that enters a finished cell with one of some headings. */
  turnsAfter(index: number, headings: number): number {
    return this.turns[index] + +((this.states[index] & headings) === 0);
  }

  private startOf(column: number, row: number): number {
    const { starts, turns, states } = this;
    const key = keyOf(column, row);
    const start = starts.get(key) ?? starts.set(key, starts.size * PAGE_CELLS).get(key)!;
    if (start === turns.length) {
      (this.turns = new Int32Array(2 * start)).set(turns);
      (this.states = new Int32Array(2 * start)).set(states);
    }
    return start;
  }
}

const headingsOf = ({ heading }: Move): number => heading < FIRST_LINK ? 1 << heading : ANY_HEADING;

export function setOfMoves(moves: readonly Move[]): number {
  return moves.reduce((set, { heading }) => set | (heading < FIRST_LINK ? 1 << heading : SOME_LINK), 0);
}

/** The fewest turns on the way down for a walker that makes a move, counting one that it makes on arrival. */
export type TurnsAfter = (move: Move) => number;

/**
 * Works depth first, with a stack in place of recursion. `movesDown` lists the moves from a cell that lie on a cheapest
 * way. `headingsDown` gives the same moves as a set, and is asked about every cell, so it should be quick.
 */
export function countTurns(
  pricer: Pricer,
  from: Point,
  headingsDown: (x: number, y: number) => number,
  movesDown: (at: Point) => readonly Move[],
): TurnsAfter {
  const { stepRule } = pricer.rules;
  const junctions = new Junctions();
  const stack = [from.x, from.y];
  for (let depth = 2; depth > 0;) {
    depth -= 2;
    const x = stack[depth];
    const y = stack[depth + 1];
    const index = junctions.indexOf(x, y);
    const state = junctions.states[index] || (SEEN | headingsDown(x, y));
    if (state >= DONE) continue;
    // The cell stays on the stack if any of those below it must go on top.
    let top = depth + 2;
    let fewest = 0;
    let arrivals = 0;
    const links = (state & SOME_LINK) === 0 ? NO_MOVES : movesDown({ x, y });
    for (let steps = state & ANY_HEADING, listed = 0; steps !== 0 || listed < links.length; steps &= steps - 1) {
      const link = steps === 0 ? links[listed++] : undefined;
      const step = link ? 0 : stepAlong(stepRule, lowestBit(steps), x, y);
      const nextX = stack[top] = link ? link.x : pricer.wrapX(x + STEP_X[step]);
      const nextY = stack[top + 1] = link ? link.y : pricer.wrapY(y + STEP_Y[step]);
      const headings = link ? headingsOf(link) : steps & -steps;
      const next = junctions.indexOf(nextX, nextY);
      if (junctions.states[next] < SEEN) top += 2;
      const turns = junctions.turnsAfter(next, headings);
      if (arrivals === 0 || turns < fewest) {
        fewest = turns;
        arrivals = headings;
      } else if (turns === fewest) arrivals |= headings;
    }
    const isDone = top === depth + 2;
    junctions.turns[index] = fewest;
    junctions.states[index] = isDone ? DONE | (arrivals || ANY_HEADING) : state;
    if (!isDone) depth = top;
  }
  return (move) => junctions.turnsAfter(junctions.indexOf(move.x, move.y), headingsOf(move));
}

/** As `countTurns`, but twice as fast and in the memory of the search that has just ended, for plain steps on squares. */
export function countTurnsIn(field: Field, rule: StepRule, workspace: Workspace, start: number): TurnsAfter {
  const { openWords, stride, offsets, costs } = field;
  const { values, states, listLinks: turns } = workspace;
  const exitsOf = exitTable(rule);
  const turnsAfter = (cell: number, headings: number): number => turns[cell] + +((states[cell] & headings) === 0);
  for (const stack = [start]; stack.length > 0;) {
    const cell = stack[stack.length - 1];
    const state = states[cell];
    if (state < SEEN) {
      let steps = 0;
      for (let exits = exitsOf[blockAround(openWords, stride, cell)]; exits !== 0; exits &= exits - 1) {
        const step = lowestBit(exits);
        const next = cell + offsets[step];
        if (!accountsFor(values[next], (costs ? costs[next] : 1) * rule.factors[step], values[cell])) continue;
        steps |= 1 << step;
        if (states[next] < SEEN) stack.push(next);
      }
      states[cell] = SEEN | steps;
      continue;
    }
    stack.pop();
    if (state >= DONE) continue;
    let fewest = 0;
    let arrivals = 0;
    for (let steps = state & ANY_HEADING; steps !== 0; steps &= steps - 1) {
      const count = turnsAfter(cell + offsets[lowestBit(steps)], steps & -steps);
      if (arrivals !== 0 && count > fewest) continue;
      arrivals = (count < fewest ? 0 : arrivals) | (steps & -steps);
      fewest = count;
    }
    turns[cell] = fewest;
    states[cell] = DONE | (arrivals || ANY_HEADING);
  }
  return (move) => turnsAfter(cellOf(field, move.x, move.y), headingsOf(move));
}

/** Ties go to the earliest move that `movesDown` lists. */
export function fewestTurns(from: Point, movesDown: (at: Point) => readonly Move[], turnsAfter: TurnsAfter): Move[] {
  const way: Move[] = [];
  for (let moves = movesDown(from), arrival = ANY_HEADING; moves.length > 0;) {
    const turns = moves.map(turnsAfter);
    const fewest = turns.reduce((a, b) => Math.min(a, b));
    const best = moves.filter((_, index) => turns[index] === fewest);
    const move = best.find((move) => (headingsOf(move) & arrival) !== 0) ?? best[0];
    way.push(move);
    arrival = headingsOf(move);
    moves = movesDown(move);
  }
  return way;
}
