// Of all the cheapest ways down from a cell, the one that changes its heading least often. Those ways form a graph with
// no cycles, so each cell's best ways follow from those of the cells below it.
import type { Point } from "../../core/point.ts";
import { FIRST_LINK, type Move } from "../terrain/_moves.ts";
import { keyOf, type PlaceKey } from "../_cell_set.ts";

/** At the bottom and before a link, a walker may arrive with any heading and not turn. */
const ANY_HEADING = 0xff;

interface Junction {
  readonly moves: readonly Move[];
  /** The fewest turns from here down, or -1 until the cells below are done. */
  turns: number;
  /** The set of headings with which a walker can arrive here and need no more turns than that. */
  headings: number;
}

const headingsOf = ({ heading }: Move): number => heading < FIRST_LINK ? 1 << heading : ANY_HEADING;

/** `movesDown` lists the moves from a cell that lie on a cheapest way. Ties go to the earliest in that list. */
export function fewestTurns(from: Point, movesDown: (at: Point) => readonly Move[]): Move[] {
  const junctions = new Map<PlaceKey, Junction>();
  const junctionAt = ({ x, y }: Point): Junction | undefined => junctions.get(keyOf(x, y));
  const turnsAfter = (move: Move): number => {
    const { turns, headings } = junctionAt(move)!;
    return (headings & headingsOf(move)) !== 0 ? turns : turns + 1;
  };
  // Depth first, with a stack in place of recursion. A cell stays on it until the cells below it are done.
  for (const stack = [from]; stack.length > 0;) {
    const { x, y } = stack[stack.length - 1];
    const junction = junctionAt({ x, y });
    if (!junction) {
      const moves = movesDown({ x, y });
      junctions.set(keyOf(x, y), { moves, turns: -1, headings: moves.length === 0 ? ANY_HEADING : 0 });
      for (const move of moves) if (!junctionAt(move)) stack.push(move);
      continue;
    }
    stack.pop();
    if (junction.turns >= 0) continue;
    const turns = junction.moves.map(turnsAfter);
    junction.turns = turns.length === 0 ? 0 : turns.reduce((a, b) => Math.min(a, b));
    junction.moves.forEach((move, index) => {
      if (turns[index] === junction.turns) junction.headings |= headingsOf(move);
    });
  }
  const way: Move[] = [];
  for (let junction = junctionAt(from)!, arrival = ANY_HEADING; junction.moves.length > 0;) {
    const { moves, turns } = junction;
    const best = moves.filter((move) => turnsAfter(move) === turns);
    const move = best.find((move) => (headingsOf(move) & arrival) !== 0) ?? best[0];
    way.push(move);
    arrival = headingsOf(move);
    junction = junctionAt(move)!;
  }
  return way;
}
