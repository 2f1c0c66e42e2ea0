// The stored form of a game, put together from io-ts' codecs and gloam's. An older save is upgraded as it is read.
import * as t from "io-ts";
import { Codec, Grid, MessageLog, pipe, type Point, Tiles } from "gloam";
import { cellsOf, indexBodies, LARGEST_SIZE } from "./bodies.ts";
import { FIRST_FLASKS, FIRST_KNIVES, FLOORS } from "./content.ts";
import { type Game, PLAYER_ID } from "./model.ts";
import { type Tile, TILES } from "./tiles.ts";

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
  torches: t.readonlyArray(Codec.point),
  items: t.readonlyArray(t.strict(ITEM_1)),
  player: t.strict(ACTOR_1),
  potions: whole(0, 1e6),
  monsters: t.readonlyArray(t.strict(ACTOR_1)),
  schedule: Codec.scheduler(whole(0, 1e6)),
  log,
  outcome: t.keyof({ playing: null, won: null, dead: null }),
};
const version1 = t.strict({ ...GAME_1, level: Codec.level });

// Version 2 adds large monsters, knives and locks.
const KEY_KINDS = { "brass key": null, "silver key": null };
const actor = t.strict({ ...ACTOR_1, size: whole(1, LARGEST_SIZE) });
const ITEM_KINDS_2 = { ...ITEM_KINDS_1, ...KEY_KINDS, knife: null };
const GAME_2 = {
  ...GAME_1,
  items: t.readonlyArray(t.strict({ ...ITEM_1, kind: t.keyof(ITEM_KINDS_2) })),
  player: actor,
  monsters: t.readonlyArray(actor),
  knives: whole(0, 1e6),
  keys: t.readonlyArray(t.keyof(KEY_KINDS)),
  locks: t.readonlyArray(t.strict({ cells: t.readonlyArray(Codec.point), key: t.keyof(KEY_KINDS) })),
};
const version2 = t.strict({ ...GAME_2, level: Codec.level });

function toVersion2(old: t.TypeOf<typeof version1>): t.TypeOf<typeof version2> {
  const [player, ...monsters] = [old.player, ...old.monsters].map((actor) => ({ ...actor, size: 1 }));
  return { ...old, player, monsters, knives: FIRST_KNIVES, keys: [], locks: [] };
}

// Version 3 has tiles in place of the level, and adds spores and flasks.
const version3 = t.strict({
  ...GAME_2,
  isClassic: t.boolean,
  map: Codec.grid(t.keyof(TILES)),
  memory: Codec.grid(t.keyof(TILES)),
  gas: Codec.grid(t.refinement(t.number, (amount) => amount >= 0 && amount < 1e6, "an amount of spores")),
  exit: Codec.point,
  items: t.readonlyArray(t.strict({ ...ITEM_1, kind: t.keyof({ ...ITEM_KINDS_2, flask: null }) })),
  flasks: whole(0, 1e6),
});

/** The index of bodies follows from the actors, so it is not stored. */
type Stored = Omit<Game, "bodies">;

/** The game stays classic, so its stairs lead to the floors that its seed always had. */
function toVersion3({ level, ...old }: t.TypeOf<typeof version2>): Stored {
  const open = level.doors.filter(({ x, y }) => level.map.transparent.at(x, y));
  const map = pipe(level.map, Tiles.fromTileMap(), Grid.setMany(open.map((door) => [door, "door"] as const)));
  const memory = Grid.make(map, (x, y): Tile => level.map.explored.at(x, y) ? map.at(x, y) : "unknown");
  return { ...old, isClassic: true, map, memory, gas: Grid.make(map, () => 0), exit: level.exit, flasks: FIRST_FLASKS };
}

function isPlayable({ map, memory, gas, exit, player, monsters, schedule, locks }: Stored): boolean {
  const isOnMap = (cell: Point): boolean => Grid.contains(cell)(map);
  return [memory, gas].every(({ width, height }) => width === map.width && height === map.height) &&
    [exit, ...[player, ...monsters].flatMap(cellsOf), ...locks.flatMap(({ cells }) => cells)].every(isOnMap) &&
    player.id === PLAYER_ID && player.size === 1 &&
    schedule.turns.some(({ actor }) => actor === PLAYER_ID) &&
    schedule.turns.every(({ interval = 0 }) => interval >= 1);
}

const stored: Codec<Stored> = t.refinement(
  pipe(
    Codec.versioned(version1),
    Codec.migrate({ to: version2, upgrade: toVersion2 }),
    Codec.migrate({ to: version3, upgrade: toVersion3 }),
  ),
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
