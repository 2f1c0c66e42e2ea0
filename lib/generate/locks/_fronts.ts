// The places where the next lock could stand. The level ahead is ranked from the entry to the exit, and each
// stretch of that ranking is searched for its cheapest cut.
import { flood, UNREACHED } from "./_board.ts";
import { cheapestCut, FREE, SINK, SOURCE } from "./_cut.ts";
import { COST_PER_CELL, MAX_LOCK_CELLS } from "./_gates.ts";
import { cellsOf, reachable } from "./_graph.ts";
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
  readonly fromEntry: Int32Array;
  /** The progress of every cell on the way, in rising order: its distance from the entry less that to the exit. */
  readonly ranking: Int32Array;
  /** The least and the most progress of each node's cells. */
  readonly least: Float64Array;
  readonly most: Float64Array;
}

/** Gates that together cut off the exit. */
export interface Front {
  readonly gates: readonly number[];
  readonly cells: readonly number[];
  readonly cost: number;
  /** 1 for each node on the start's side. */
  readonly before: Uint8Array;
  /** The number of cells between the entry and these gates. */
  readonly area: number;
}

const MAX_GATES = 4;
/** No cut within the limits on cells and gates costs more. */
const MAX_COST = 2 * COST_PER_CELL * MAX_LOCK_CELLS;

export function outlookOf({ board, graph, steps }: Survey, stage: Stage): Outlook {
  const ahead = cellsOf(graph, stage.behind, 0);
  const fromEntry = flood(ahead, steps, stage.entry).distances;
  const { distances: toExit, cells } = flood(ahead, steps, [board.exit]);
  const least = new Float64Array(graph.sizes.length).fill(Infinity);
  const most = new Float64Array(graph.sizes.length).fill(-Infinity);
  // Progress stays the same all along a dead end, so a side branch ranks with the place where it leaves the way.
  const ranking = new Int32Array(cells.length);
  for (let index = 0; index < cells.length; index++) {
    const cell = cells[index];
    const node = graph.nodeOf[cell];
    const progress = ranking[index] = fromEntry[cell] - toExit[cell];
    least[node] = Math.min(least[node], progress);
    most[node] = Math.max(most[node], progress);
  }
  for (const cell of stage.entry) if (cell !== board.start) fromEntry[cell] = UNREACHED;
  return { ...stage, fromEntry, ranking: ranking.sort(), least, most };
}

/** The cheapest gates that have all progress up to `from` before them, and all from `to` on after them. */
export function gatesBetween(survey: Survey, outlook: Outlook, from: number, to: number): number[] | undefined {
  const { board, graph, network } = survey;
  const { behind, entry, least, most } = outlook;
  const roles = new Uint8Array(behind.length);
  for (let node = 0; node < roles.length; node++) if (behind[node] === 1 || least[node] <= from) roles[node] = SOURCE;
  for (const cell of entry) {
    roles[graph.nodeOf[cell]] = SOURCE;
    // Two locks never touch.
    if (cell === board.start) continue;
    for (const node of graph.neighbors[graph.nodeOf[cell]]) roles[node] = SOURCE;
  }
  const exit = graph.nodeOf[board.exit];
  for (let node = 0; node < roles.length; node++) {
    if (most[node] < to && node !== exit) continue;
    if (roles[node] !== FREE) return undefined;
    roles[node] = SINK;
  }
  const cut = cheapestCut(network, graph, roles, MAX_COST);
  if (!cut || cut.length > MAX_GATES) return undefined;
  return cut.reduce((cells, gate) => cells + graph.sizes[gate], 0) <= MAX_LOCK_CELLS ? cut : undefined;
}

export function frontOf({ board, graph, gates }: Survey, { behind }: Stage, cut: readonly number[]): Front {
  const before = reachable(graph, graph.nodeOf[board.start], (node) => cut.includes(node));
  let area = 0;
  for (let node = 0; node < before.length; node++) if (before[node] > behind[node]) area += graph.sizes[node];
  return {
    gates: cut,
    cells: cut.flatMap((gate) => gates[gate].cells).sort((a, b) => a - b),
    cost: cut.reduce((sum, gate) => sum + gates[gate].cost, 0),
    before,
    area,
  };
}
