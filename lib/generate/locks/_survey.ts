// What is worked out about a level once, before any lock is placed.
import type { Layout } from "../../core/_hex.ts";
import type { Stream } from "../../core/random/_stream.ts";
import { type Board, flood, hexSteps, middleOf, squareSteps, type Steps, UNREACHED } from "./_board.ts";
import { type Network, networkOf } from "./_cut.ts";
import { findGates, type Gate } from "./_gates.ts";
import { type Graph, graphOf } from "./_graph.ts";

export interface Survey {
  /** Its floor is only what can be reached from the start. */
  readonly board: Board;
  /** The moves of the nimblest player, whom every lock must stop. Distances are counted in these. */
  readonly steps: Steps;
  /** The moves of the clumsiest player who can finish the level, who must be able to fetch every key. */
  readonly plainSteps: Steps;
  /** The gates are the first nodes of the graph. */
  readonly gates: readonly Gate[];
  readonly graph: Graph;
  readonly network: Network;
  /** The distances with every door open. */
  readonly fromStart: Int32Array;
  readonly fromExit: Int32Array;
  readonly roomMiddles: readonly number[];
  readonly minDetour: number;
  readonly stream: Stream;
}

export function stepsOf(board: Board, hex: Layout | undefined): Steps {
  return hex === undefined ? squareSteps(board, 8) : hexSteps(board, hex);
}

/** A small level has no room for a long detour. */
function usualDetour(floorCells: number): number {
  return Math.max(2, Math.min(10, Math.round(Math.sqrt(floorCells) / 3)));
}

/** Returns undefined if the exit cannot be reached even without locks. */
export function surveyOf(
  whole: Board,
  { hex, detour }: { readonly hex?: Layout; readonly detour?: number },
  stream: Stream,
): Survey | undefined {
  const { start, exit } = whole;
  const steps = stepsOf(whole, hex);
  const reached = flood(whole.floor, steps, [start]);
  if (whole.floor[start] === 0 || reached.distances[exit] === UNREACHED) return undefined;
  const floor = new Uint8Array(whole.floor.length);
  for (const cell of reached.cells) floor[cell] = 1;
  const board = { ...whole, floor };

  const fourWay = squareSteps(board, 4);
  const allowsFourWay = hex === undefined && flood(floor, fourWay, [start]).distances[exit] !== UNREACHED;
  const gates = findGates(board, stream);
  const graph = graphOf(board, steps, gates.map((gate) => gate.cells));
  return {
    board,
    steps,
    plainSteps: allowsFourWay ? fourWay : steps,
    gates,
    graph,
    network: networkOf(graph, gates),
    fromStart: reached.distances,
    fromExit: flood(floor, steps, [exit]).distances,
    roomMiddles: board.rooms.map((room) => middleOf(board, room)),
    minDetour: detour ?? usualDetour(reached.cells.length),
    stream,
  };
}
