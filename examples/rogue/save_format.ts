// The stored form of a game, put together from io-ts' codecs and gloam's. A save of version 1 is upgraded as it is read.
import * as t from "io-ts";
import { Codec, Grid, MessageLog, pipe, type Point } from "gloam";
import { cellsOf, indexBodies, LARGEST_SIZE } from "./bodies.ts";
import { FIRST_KNIVES, FLOORS } from "./content.ts";
import { type Game, PLAYER_ID } from "./model.ts";

function whole(min: number, max: number): t.Type<number> {
  return t.refinement(t.number, (n) => Number.isInteger(n) && n >= min && n <= max, `an integer from ${min} to ${max}`);
}

const message = t.intersection([t.type({ text: t.string }), t.partial({ fg: Codec.color, count: whole(1, 1e9) })]);

/** Only the messages are stored, and not how far back they were scrolled. */
const log: Codec<MessageLog> = t.array(message).pipe(
  new t.Type<MessageLog, t.TypeOf<typeof message>[], t.TypeOf<typeof message>[]>(
    "log",
    (value): value is MessageLog => typeof value === "object",
    (messages) => t.success(MessageLog.make({ messages })),
    ({ messages }) => [...messages],
  ),
);

const ACTOR_1 = {
  id: whole(0, 1e6),
  name: t.string,
  glyph: t.string,
  color: Codec.color,
  at: Codec.point,
  awake: t.boolean,
  attack: whole(0, 1000),
  attackChance: whole(1, 100),
  defense: whole(0, 1000),
  defenseChance: whole(1, 100),
  awareness: whole(0, 100),
  gold: whole(0, 1e9),
  health: whole(0, 1e6),
  maxHealth: whole(1, 1e6),
  speed: whole(1, 1000),
};
const ITEM_KINDS_1 = { gold: null, potion: null, ember: null };
const ITEM_1 = { kind: t.keyof(ITEM_KINDS_1), at: Codec.point, amount: whole(1, 1e6) };
const GAME_1 = {
  seed: t.string,
  rng: Codec.rng,
  turn: whole(0, 1e9),
  depth: whole(1, FLOORS.length),
  level: Codec.level,
  torches: t.readonlyArray(Codec.point),
  items: t.readonlyArray(t.strict(ITEM_1)),
  player: t.strict(ACTOR_1),
  potions: whole(0, 1e6),
  monsters: t.readonlyArray(t.strict(ACTOR_1)),
  schedule: Codec.scheduler(whole(0, 1e6)),
  log,
  outcome: t.keyof({ playing: null, won: null, dead: null }),
};
const version1 = t.strict(GAME_1);

// Version 2 adds large monsters, knives and locks.
const KEY_KINDS = { "brass key": null, "silver key": null };
const actor = t.strict({ ...ACTOR_1, size: whole(1, LARGEST_SIZE) });
const version2 = t.strict({
  ...GAME_1,
  items: t.readonlyArray(t.strict({ ...ITEM_1, kind: t.keyof({ ...ITEM_KINDS_1, ...KEY_KINDS, knife: null }) })),
  player: actor,
  monsters: t.readonlyArray(actor),
  knives: whole(0, 1e6),
  keys: t.readonlyArray(t.keyof(KEY_KINDS)),
  locks: t.readonlyArray(t.strict({ cells: t.readonlyArray(Codec.point), key: t.keyof(KEY_KINDS) })),
});

/** The index of bodies follows from the actors, so it is not stored. */
type Stored = Omit<Game, "bodies">;

function upgrade(old: t.TypeOf<typeof version1>): Stored {
  const [player, ...monsters] = [old.player, ...old.monsters].map((actor) => ({ ...actor, size: 1 }));
  return { ...old, player, monsters, knives: FIRST_KNIVES, keys: [], locks: [] };
}

function isPlayable({ level, player, monsters, schedule, locks }: Stored): boolean {
  const isOnMap = (cell: Point): boolean => Grid.contains(cell)(level.map.walkable);
  return [player, ...monsters].flatMap(cellsOf).every(isOnMap) && locks.every(({ cells }) => cells.every(isOnMap)) &&
    player.id === PLAYER_ID && player.size === 1 &&
    schedule.turns.some(({ actor }) => actor === PLAYER_ID) &&
    schedule.turns.every(({ interval = 0 }) => interval >= 1);
}

const stored: Codec<Stored> = t.refinement(
  pipe(Codec.versioned(version1), Codec.migrate({ to: version2, upgrade })),
  isPlayable,
  "a game that can go on",
);

export const saveFormat: Codec<Game> = stored.pipe(
  new t.Type<Game, Stored, Stored>(
    "game",
    (value): value is Game => stored.is(value),
    (game) => t.success({ ...game, bodies: indexBodies([game.player, ...game.monsters]) }),
    (game) => game,
  ),
);
