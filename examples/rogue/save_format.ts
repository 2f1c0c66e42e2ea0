// The stored form of a game, put together from io-ts' codecs and gloam's. `Codec.migrate` would add a second version.
import * as t from "io-ts";
import { Codec, Grid, MessageLog } from "gloam";
import { FLOORS } from "./content.ts";
import { type Actor, type Game, PLAYER_ID } from "./model.ts";

function whole(min: number, max: number): t.Type<number> {
  return t.refinement(t.number, (n) => Number.isInteger(n) && n >= min && n <= max, `an integer from ${min} to ${max}`);
}

const actor: Codec<Actor> = t.strict({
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
});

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

const fields: Codec<Game> = t.strict({
  seed: t.string,
  rng: Codec.rng,
  turn: whole(0, 1e9),
  depth: whole(1, FLOORS.length),
  level: Codec.level,
  torches: t.readonlyArray(Codec.point),
  items: t.readonlyArray(
    t.strict({ kind: t.keyof({ gold: null, potion: null, ember: null }), at: Codec.point, amount: whole(1, 1e6) }),
  ),
  player: actor,
  potions: whole(0, 1e6),
  monsters: t.readonlyArray(actor),
  schedule: Codec.scheduler(whole(0, 1e6)),
  log,
  outcome: t.keyof({ playing: null, won: null, dead: null }),
});

function isPlayable({ level, player, monsters, schedule }: Game): boolean {
  return [player, ...monsters].every(({ at }) => Grid.contains(at)(level.map.walkable)) && player.id === PLAYER_ID &&
    schedule.turns.some(({ actor }) => actor === PLAYER_ID) &&
    schedule.turns.every(({ interval = 0 }) => interval >= 1);
}

export const saveFormat: Codec<Game> = Codec.versioned(t.refinement(fields, isPlayable, "a game that can go on"));
