// Plays through locks on the graph of a level, in which each place on a lock is a node. The doors of one lock may lie
// far apart, so opening them does not lead from one to the other.
import type { Grid } from "../../core/grid/mod.ts";
import { numberGrid } from "../../core/grid/_internal.ts";
import { targetsOf } from "../../movement/regions/_graph.ts";
import { UNREACHED } from "../../movement/regions/_label.ts";
import { type Areas, areasOf, reachable } from "./_areas.ts";
import { placesOver, type Player, stepsPast } from "./_player.ts";

/** A lock and its key, as cells of the board. */
export interface PlacedLock {
  readonly cells: readonly number[];
  readonly key: number;
}

export interface Game {
  readonly player: Player;
  readonly areas: Areas;
  /** The nodes that each lock shuts. A large player's place may be on several locks. */
  readonly doors: readonly (readonly number[])[];
  /** The node in which each lock's key lies, or `UNREACHED` where the player does not fit. */
  readonly keys: readonly number[];
  readonly start: number;
  readonly exit: number;
  /** Whether any key opens any lock, and is used up. */
  readonly interchangeable: boolean;
  /** Whether some link has no plain way back. Each key and each link's end is then a node of its own. */
  readonly isOneWay: boolean;
  /** A lock that the player never opens. */
  readonly sealed?: number;
}

export interface Playthrough {
  /** The locks that were opened. */
  readonly order: number[];
  /** For each node, how many locks were open when it was first reached, or `UNREACHED`. */
  readonly zones: Int32Array;
}

/** The player must fit at the start, outside the locks. */
export function gameOf(player: Player, locks: readonly PlacedLock[], interchangeable: boolean): Game {
  const { board, steps, places, links } = player;
  const doors = locks.map(({ cells }) => cells.flatMap((cell) => placesOver(player, cell)));
  const areasBetween = (barriers: readonly number[], extra: readonly number[][] = []): Areas =>
    areasOf(steps, places, [...new Set(barriers)].map((place) => [place]), [...links, ...extra]);
  const plain = areasBetween(doors.flat());
  const isOneWay = links.map((ends) => ends.map((end) => plain.nodeOf[end]))
    .some(([from, to]) => !targetsOf(plain, to).includes(from));
  const keys = locks.map(({ key }) => key);
  const loose = keys.filter((key) => places[key] === 1 && !doors.flat().includes(key));
  const areas = isOneWay
    ? areasBetween([...doors.flat(), ...loose, ...links.map(([, to]) => to)], stepsPast(player, loose))
    : plain;
  const toNode = (place: number): number => areas.nodeOf[place];
  return {
    player,
    areas,
    doors: doors.map((door) => door.map(toNode)),
    keys: keys.map(toNode),
    start: toNode(board.start),
    exit: toNode(board.exit),
    interchangeable,
    isOneWay,
  };
}

export function shutNodes({ doors }: Game, open: readonly number[]): number[] {
  return doors.flatMap((nodes, lock) => open.includes(lock) ? [] : nodes);
}

/** Flags the nodes that can be reached while only some locks are open. */
export function reachWith(game: Game, open: readonly number[]): Uint8Array {
  return reachable(game.areas, game.start, shutNodes(game, open));
}

/** The nodes outside those that are flagged, to which one move leads from them. */
export function frontierOf({ areas: { first, targets } }: Game, reached: Uint8Array): Set<number> {
  const frontier = new Set<number>();
  for (let node = 0; node < reached.length; node++) {
    for (let arc = first[node]; arc < first[node + 1] && reached[node] === 1; arc++) {
      if (reached[targets[arc]] === 0) frontier.add(targets[arc]);
    }
  }
  return frontier;
}

/** The locks whose keys lie in the flagged nodes. */
export function keysIn({ keys }: Game, reached: Uint8Array): number[] {
  return [...keys.keys()].filter((lock) => reached[keys[lock]] === 1);
}

/** The locks that the player can walk up to and has a key for. `held` has the keys that were used up too. */
export function openable(game: Game, open: readonly number[], reached: Uint8Array, held: readonly number[]): number[] {
  const { doors, interchangeable, sealed } = game;
  const frontier = frontierOf(game, reached);
  return [...doors.keys()].filter((lock) =>
    lock !== sealed && !open.includes(lock) && doors[lock].some((node) => frontier.has(node)) &&
    (interchangeable ? held.length > open.length : held.includes(lock))
  );
}

/** Opens the locks of `opening` in turn. Then, if the player can always go back, it opens the first that it can. */
export function play(game: Game, opening: readonly number[] = []): Playthrough {
  const zones = new Int32Array(game.areas.sizes.length).fill(UNREACHED);
  const order: number[] = [];
  while (game.start !== UNREACHED) {
    const reached = reachWith(game, order);
    for (let node = 0; node < zones.length; node++) {
      if (reached[node] === 1 && zones[node] === UNREACHED) zones[node] = order.length;
    }
    const choices = game.isOneWay ? [] : openable(game, order, reached, keysIn(game, reached));
    const next = opening[order.length] ?? choices[0];
    if (next === undefined) break;
    order.push(next);
  }
  return { order, zones };
}

export function zoneGrid({ player: { board }, areas: { nodeOf } }: Game, zones: Int32Array): Grid<number> {
  const cells = new Float64Array(nodeOf.length);
  for (let cell = 0; cell < cells.length; cell++) {
    cells[cell] = nodeOf[cell] === UNREACHED ? UNREACHED : zones[nodeOf[cell]];
  }
  return numberGrid(board.size.width, board.size.height, cells);
}
