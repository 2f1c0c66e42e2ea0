// The whole state of a game, as plain values. Every rule is a function from one Game to the next.
import { type Color, Grid, MessageLog, Point, type Rand, type Rng, type Scheduler, type Spatial } from "gloam";
import type { Tile } from "./tiles.ts";

export interface Stats {
  readonly name: string;
  /** How many d100 an attack rolls, and the percentage of them that hit. */
  readonly attack: number;
  readonly attackChance: number;
  /** How many d100 are rolled against an attack, and the percentage of them that block a hit. */
  readonly defense: number;
  readonly defenseChance: number;
  /** How far the player sees, and how keenly a monster hears and how far it hunts. */
  readonly awareness: number;
  readonly gold: number;
  readonly health: number;
  readonly maxHealth: number;
  /** The time between turns: 10 acts twice as often as 20. */
  readonly speed: number;
}

export interface Actor extends Stats {
  /** Its name in the schedule. */
  readonly id: number;
  /** Its top left cell. */
  readonly at: Point;
  /** The side of the square that it fills. */
  readonly size: number;
  readonly glyph: string;
  readonly color: Color;
  readonly awake: boolean;
}

export const KEY_KINDS = ["brass key", "silver key"] as const;
export type KeyKind = typeof KEY_KINDS[number];

export interface Item {
  readonly kind: "gold" | "potion" | "ember" | "knife" | "flask" | KeyKind;
  readonly at: Point;
  readonly amount: number;
}

/** Doors that one key opens. */
export interface Lock {
  readonly cells: readonly Point[];
  readonly key: KeyKind;
}

export interface Game {
  readonly seed: string;
  /** Whether its floors are the plain ones, without terrain. */
  readonly isClassic: boolean;
  readonly rng: Rng;
  readonly turn: number;
  readonly depth: number;
  readonly map: Grid<Tile>;
  /** Each tile as the player last saw it, or "unknown". */
  readonly memory: Grid<Tile>;
  /** How thick the spores are. */
  readonly gas: Grid<number>;
  /** The stairs down, or the place of the Last Ember. */
  readonly exit: Point;
  readonly locks: readonly Lock[];
  readonly torches: readonly Point[];
  readonly items: readonly Item[];
  readonly player: Actor;
  readonly potions: number;
  readonly knives: number;
  readonly flasks: number;
  readonly keys: readonly KeyKind[];
  readonly monsters: readonly Actor[];
  /** The cells of the player and the monsters. */
  readonly bodies: Spatial<number>;
  readonly schedule: Scheduler<number>;
  readonly log: MessageLog;
  readonly outcome: "playing" | "won" | "dead";
}

export type Change = (game: Game) => Game;

export const PLAYER_ID = 0;

export function capitalized(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function say(text: string, fg: Color): Change {
  return (game) => ({ ...game, log: MessageLog.add({ text: capitalized(text), fg })(game.log) });
}

/** Draws a random value from the game's own generator, and goes on with it. */
export function roll<A>(rand: Rand<A>, then: (value: A) => Change): Change {
  return (game) => {
    const [value, rng] = rand(game.rng);
    return then(value)({ ...game, rng });
  };
}

export function changeActor(id: number, changes: Partial<Actor>): Change {
  const change = (actor: Actor): Actor => actor.id === id ? { ...actor, ...changes } : actor;
  return (game) => ({ ...game, player: change(game.player), monsters: game.monsters.map(change) });
}

export function drop(kind: Item["kind"], at: Point, amount = 1): Change {
  return (game) => amount > 0 ? { ...game, items: [...game.items, { kind, at, amount }] } : game;
}

/** Beyond the map, all is wall. */
export function tileAt(cell: Point, { map }: Pick<Game, "map">): Tile {
  return Grid.contains(cell)(map) ? map.at(cell.x, cell.y) : "wall";
}

/** A test for things that stand on a cell. */
export function standsAt(cell: Point): (thing: { readonly at: Point }) => boolean {
  return ({ at }) => Point.Eq.equals(at, cell);
}

export function isHurt({ health, maxHealth }: Stats): boolean {
  return 3 * health <= maxHealth;
}
