// Plays through locks on the graph of a level, in which each cell of a lock is a node. The doors of one lock may lie
// far apart, so opening them does not lead from one to the other.
import { fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { numberGrid } from "../../core/grid/_internal.ts";
import { type Board, cellOf, type Steps, UNREACHED } from "./_board.ts";
import { type Graph, graphOf, NO_NODE, reachable } from "./_graph.ts";
import type { PlacedLock } from "./_keys.ts";

export interface Game {
  readonly board: Board;
  readonly graph: Graph;
  /** The lock that each of the first nodes belongs to. */
  readonly lockOf: readonly number[];
  /** The node in which each lock's key lies. */
  readonly keys: readonly number[];
  /** Whether any key opens any lock, and is used up. */
  readonly interchangeable: boolean;
  /** A lock that the player never opens. */
  readonly sealed?: number;
}

export interface Playthrough {
  /** The locks that were opened. */
  readonly order: number[];
  /** For each node, how many locks were open when it was first reached, or `UNREACHED`. */
  readonly zones: Int32Array;
}

/** The most sets of open locks that are searched when keys are interchangeable. */
const MAX_STATES = 0x10000;

/** The locks must lie on floor without overlapping, and the start must be on floor outside them. */
export function gameOf(board: Board, steps: Steps, locks: readonly PlacedLock[], interchangeable: boolean): Game {
  const graph = graphOf(board, steps, locks.flatMap(({ cells }) => cells.map((cell) => [cell])));
  const lockOf = locks.flatMap(({ cells }, lock) => cells.map(() => lock));
  return { board, graph, lockOf, keys: locks.map(({ key }) => graph.nodeOf[key]), interchangeable };
}

/** Flags the nodes that can be reached while only some locks are open. */
export function reachWith({ board, graph, lockOf }: Game, isOpen: (lock: number) => boolean): Uint8Array {
  return reachable(graph, graph.nodeOf[board.start], (node) => node < lockOf.length && !isOpen(lockOf[node]));
}

/** The locks that the player can walk up to and has a key for. */
function openable(game: Game, open: ReadonlySet<number>, reached: Uint8Array): number[] {
  const { graph, lockOf, keys, interchangeable, sealed } = game;
  const hasSpareKey = keys.filter((node) => reached[node] === 1).length > open.size;
  const atHand = new Set(lockOf.filter((_, node) => graph.neighbors[node].some((next) => reached[next] === 1)));
  return [...atHand].filter((lock) =>
    lock !== sealed && !open.has(lock) && (interchangeable ? hasSpareKey : reached[keys[lock]] === 1)
  );
}

/** Opens the locks of `opening` in turn, and then always the first lock that can be opened, until none can. */
export function play(game: Game, opening: readonly number[] = []): Playthrough {
  const zones = new Int32Array(game.graph.sizes.length).fill(UNREACHED);
  const open = new Set<number>();
  while (true) {
    const reached = reachWith(game, (lock) => open.has(lock));
    for (let node = 0; node < zones.length; node++) {
      if (reached[node] === 1 && zones[node] === UNREACHED) zones[node] = open.size;
    }
    const next = opening[open.size] ?? openable(game, open, reached)[0];
    if (next === undefined) return { order: [...open], zones };
    open.add(next);
  }
}

/** How a game can end, each as the locks in the order in which they were opened. */
export interface Endings {
  /** An order that reaches the exit and opens as many locks as any does. */
  readonly won?: readonly number[];
  /** An order after which nothing more can be opened, and the exit is out of reach. */
  readonly stuck?: readonly number[];
}

/** Tries every order of play. With a key for each lock, opening one never does harm, so one order stands for all. */
export function endingsOf(where: string, game: Game): Endings {
  const exit = game.graph.nodeOf[game.board.exit];
  if (!game.interchangeable) {
    const { order, zones } = play(game);
    return zones[exit] === UNREACHED ? { stuck: order } : { won: order };
  }
  let won: readonly number[] | undefined;
  let stuck: readonly number[] | undefined;
  const orders = new Map<string, readonly number[]>([["", []]]);
  // A map's iterator also visits the entries that are added meanwhile, so this is a breadth-first search.
  for (const order of orders.values()) {
    const open = new Set(order);
    const reached = reachWith(game, (lock) => open.has(lock));
    const choices = openable(game, open, reached);
    if (reached[exit] === 1) won = order;
    else if (choices.length === 0) stuck ??= order;
    for (const lock of choices) {
      const state = [...order, lock].sort((a, b) => a - b).join();
      if (!orders.has(state)) orders.set(state, [...order, lock]);
    }
    if (orders.size > MAX_STATES) {
      fail(
        where,
        "the number of sets of locks that interchangeable keys can open",
        `at most ${MAX_STATES}`,
        orders.size,
      );
    }
  }
  return { won, stuck };
}

export function zoneGrid({ board, graph }: Game, zones: Int32Array): Grid<number> {
  const { width, height } = board.size;
  const cells = new Float64Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, cell = cellOf(board.stride, 0, y); x < width; x++, cell++) {
      cells[y * width + x] = graph.nodeOf[cell] === NO_NODE ? UNREACHED : zones[graph.nodeOf[cell]];
    }
  }
  return numberGrid(width, height, cells);
}
