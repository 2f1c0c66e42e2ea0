// Tries every order of play, to see how a game can end.
import { fail } from "../../core/_check.ts";
import { type Graph, graphOfArcs, targetsOf } from "../../movement/regions/_graph.ts";
import { UNREACHED } from "../../movement/regions/_label.ts";
import { reachable } from "./_areas.ts";
import { frontierOf, type Game, keysIn, openable, play, reachWith, shutNodes } from "./_play.ts";

/** Each order lists locks in the order in which they were opened. */
export interface Endings {
  /** An order that reaches the exit and opens as many locks as any does. */
  readonly won?: readonly number[];
  /** An order after which the exit is out of reach for good. */
  readonly stuck?: readonly number[];
  /** Where the player then stands, if that matters. */
  readonly stuckAt?: number;
  /** The locks whose keys can be fetched, and those that can be opened. */
  readonly fetched: readonly number[];
  readonly opened: readonly number[];
}

/** A player who has just come to a node, in a game with one-way links. */
interface State {
  readonly node: number;
  readonly held: readonly number[];
  readonly order: readonly number[];
  /** The nodes in which the player can go to and fro without finding a key. */
  readonly home: Uint8Array;
  readonly earlier: State[];
}

const MAX_STATES = 0x10000;

function checkStates(where: string, what: string, count: number): void {
  if (count > MAX_STATES) fail(where, `the number of ${what}`, `at most ${MAX_STATES}`, count);
}

function nameOfSet(locks: readonly number[]): string {
  return [...locks].sort((a, b) => a - b).join();
}

/** Any key fits any lock, but the player can always go back, and so holds every key within reach. */
function spendKeys(where: string, game: Game): Pick<Endings, "won" | "stuck"> {
  let won: readonly number[] | undefined;
  let stuck: readonly number[] | undefined;
  const orders = new Map<string, readonly number[]>([["", []]]);
  // A map's iterator also visits the entries that are added meanwhile, so this is a breadth-first search.
  for (const order of orders.values()) {
    const reached = reachWith(game, order);
    const choices = openable(game, order, reached, keysIn(game, reached));
    if (reached[game.exit] === 1) won = order;
    else if (choices.length === 0) stuck ??= order;
    for (const lock of choices) {
      const name = nameOfSet([...order, lock]);
      if (!orders.has(name)) orders.set(name, [...order, lock]);
    }
    checkStates(where, "sets of locks that interchangeable keys can open", orders.size);
  }
  return { won, stuck };
}

function twoWayMoves({ areas }: Game): Graph {
  const arcs = areas.sizes.flatMap((_, from) =>
    [...targetsOf(areas, from)].flatMap((to) => targetsOf(areas, to).includes(from) ? [from, to] : [])
  );
  return graphOfArcs(areas.sizes.length, arcs);
}

/** Every state of a game with one-way links, nearest first. The player picks up each key that it steps on. */
function statesOf(where: string, game: Game): State[] {
  const { keys, interchangeable } = game;
  const twoWay = twoWayMoves(game);
  const states = new Map<string, State>();
  const arrive = (node: number, heldBefore: readonly number[], opened: readonly number[]): State => {
    const held = [...keys.keys()].filter((lock) => keys[lock] === node || heldBefore.includes(lock));
    const keysLeft = keys.filter((_, lock) => !held.includes(lock));
    for (const order = [...opened];;) {
      const home = reachable(twoWay, node, [...shutNodes(game, order), ...keysLeft]);
      // With a key for each lock, opening one never does harm.
      const free = interchangeable ? [] : openable(game, order, home, held);
      order.push(...free);
      if (free.length > 0) continue;
      const name = `${home.indexOf(1)} ${held} ${nameOfSet(order)}`;
      if (!states.has(name)) states.set(name, { node, held, order, home, earlier: [] });
      return states.get(name)!;
    }
  };
  arrive(game.start, [], []);
  for (const state of states.values()) {
    const { node, held, order, home } = state;
    const shut = shutNodes(game, order);
    for (const next of frontierOf(game, home)) if (!shut.includes(next)) arrive(next, held, order).earlier.push(state);
    for (const lock of openable(game, order, home, held)) arrive(node, held, [...order, lock]).earlier.push(state);
    checkStates(where, "ways to hold keys among one-way links", states.size);
  }
  return [...states.values()];
}

function oneWayEndings(where: string, game: Game): Endings {
  const states = statesOf(where, game);
  const wins = states.filter(({ home }) => home[game.exit] === 1);
  const hopeful = new Set(wins);
  for (const { earlier } of hopeful) for (const state of earlier) hopeful.add(state);
  const lost = states.find((state) => !hopeful.has(state));
  return {
    won: wins.sort((a, b) => b.order.length - a.order.length)[0]?.order,
    stuck: lost?.order,
    stuckAt: lost && game.areas.nodeOf.indexOf(lost.node),
    fetched: [...new Set(states.flatMap(({ held }) => held))],
    opened: [...new Set(states.flatMap(({ order }) => order))],
  };
}

export function endingsOf(where: string, game: Game): Endings {
  if (game.isOneWay) return oneWayEndings(where, game);
  // With a key for each lock, one order stands for all.
  const spent = game.interchangeable ? spendKeys(where, game) : undefined;
  const { order, zones } = play(game, spent?.won ?? spent?.stuck);
  const reached = Uint8Array.from(zones, (zone) => +(zone !== UNREACHED));
  const ending = spent ?? (reached[game.exit] === 1 ? { won: order } : { stuck: order });
  return { ...ending, fetched: keysIn(game, reached), opened: order };
}

/** Whether there is a way to the exit while only this lock is shut. */
export function isBypassed(game: Game, lock: number): boolean {
  return reachable(game.areas, game.start, game.doors[lock])[game.exit] === 1;
}
