// What is worked out about a level once, before any lock is placed.
import { neighborhoodOf } from "../../core/_topology.ts";
import type { Stream } from "../../core/random/_stream.ts";
import { type Flood, flood, type Graph, graphOfCells } from "../../movement/regions/_graph.ts";
import { UNREACHED } from "../../movement/regions/_label.ts";
import type { Board } from "../mapgen/_board.ts";
import { cellOf } from "../mapgen/_cells.ts";
import { type Areas, areasOf } from "./_areas.ts";
import { countingGates, type Network, networkOf } from "./_cut.ts";
import { findGates, type Gate } from "./_gates.ts";
import { cellsUnder, placesIn, type Player, playerOn, type Rules } from "./_player.ts";

export interface Survey {
  /** Its floor is only what can be reached from the start. */
  readonly board: Board;
  /** The moves of the nimblest player, whom every lock must stop. Distances are counted in these. */
  readonly steps: Graph;
  /** The clumsiest player who can finish the level, who must be able to fetch every key. */
  readonly clumsy: Player;
  /** The gates are the first nodes of the areas. */
  readonly gates: readonly Gate[];
  readonly areas: Areas;
  readonly network: Network;
  /** The network in which each gate costs 1. */
  readonly counting: Network;
  /** The distances with every door open. */
  readonly fromStart: Int32Array;
  readonly fromExit: Int32Array;
  readonly roomMiddles: readonly number[];
  readonly minDetour: number;
  readonly stream: Stream;
}

export interface Request extends Rules {
  readonly detour: number | undefined;
}

/** A small level has no room for a long detour. */
function usualDetour(floorCells: number): number {
  return Math.max(2, Math.min(10, Math.round(Math.sqrt(floorCells) / 3)));
}

/** Where a player gets from the start, on the cells that are 1 in `passable`. */
export function walkOn({ board, size, steps }: Player, passable: Uint8Array): Flood {
  return flood(steps, [board.start], placesIn(board, size, passable));
}

function canFinish({ board, places, steps }: Player): boolean {
  return places[board.start] === 1 && flood(steps, [board.start]).distances[board.exit] !== UNREACHED;
}

/** Returns undefined if the player cannot walk to the exit even without locks. */
export function surveyOf(
  player: Player,
  request: Request,
  water: Uint8Array | undefined,
  stream: Stream,
): Survey | undefined {
  const { board: whole } = player;
  const { size, topology, start, exit } = whole;
  const squeezes = request.corners === "squeeze";
  const clumsiest = squeezes && !topology.hex ? [playerOn(whole, { ...request, corners: undefined })] : [];
  const clumsy = [...clumsiest, player].find(canFinish);
  if (!clumsy) return undefined;
  const isNimble = squeezes && player.size === 1;
  const steps = isNimble ? player.steps : graphOfCells(whole.floor, size.width, neighborhoodOf(topology, size, true));
  const { distances, reached } = flood(steps, [start]);
  const floor = new Uint8Array(whole.floor.length);
  for (let index = 0; index < reached.length; index++) floor[reached[index]] = 1;
  const board = { ...whole, floor };

  const gates = findGates(board, [...cellsUnder(player, start), ...cellsUnder(player, exit)], water, stream);
  const areas = areasOf(steps, floor, gates.map((gate) => gate.cells));
  const network = networkOf(areas, gates);
  const half = (side: number): number => Math.max(0, side + 1 - player.size) >> 1;
  return {
    board,
    steps,
    clumsy,
    gates,
    areas,
    network,
    counting: countingGates(network, gates.length),
    fromStart: distances,
    fromExit: flood(steps, [exit]).distances,
    roomMiddles: board.rooms.filter((room) => room.width > 0)
      .map(({ x, y, width, height }) => cellOf(size, { x: x + half(width), y: y + half(height) })),
    minDetour: request.detour ?? usualDetour(reached.length),
    stream,
  };
}
