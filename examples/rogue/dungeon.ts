// Making floors. Each has a random stream of its own, so a seed has the same dungeon however it is played.
import {
  Dice,
  Grid,
  type Level,
  MapGen,
  Mask,
  MessageLog,
  Names,
  pipe,
  Point,
  type Rand,
  Random,
  Scheduler,
  TileMap,
} from "gloam";
import { FLOOR_SIZE, FLOORS, HERO, type Species, WARDEN } from "./content.ts";
import { type Actor, type Game, type Item, PLAYER_ID, say } from "./model.ts";
import { GOLD, INK } from "./palette.ts";
import { lookAround } from "./senses.ts";

function monster(species: Species, id: number, at: Point): Rand<Actor> {
  const { kind, purse, names, ...rest } = species;
  return Random.build((draw) => ({
    ...rest,
    id,
    at,
    name: `${names ? `${draw(Names.fromSyllables(Names.sets[names]))} ` : ""}the ${kind}`,
    gold: draw(Dice.roll(purse)).total,
    health: rest.maxHealth,
    awake: false,
  }));
}

function withClosedDoors(level: Level): Level {
  return {
    ...level,
    map: level.doors.reduce((map, door) => TileMap.set(door, { transparent: false })(map), level.map),
  };
}

function floor(seed: string, depth: number): Pick<Game, "level" | "torches" | "items" | "monsters"> {
  const { generate, dwellers } = FLOORS[depth - 1];
  const build = Random.build((draw) => {
    const level = withClosedDoors(draw(generate(FLOOR_SIZE)));
    const taken = Mask.fromPoints(FLOOR_SIZE)([level.start, level.exit, ...level.doors]);
    const free = pipe(level.map.walkable, Mask.difference(taken));
    const byWall = pipe(free, Grid.map((open, x, y) => open && !level.map.walkable.at(x, y - 1)));

    const lairs = draw(MapGen.scatter({ count: 8 + depth, spacing: 5, avoid: [level.start] })(free));
    const monsters = lairs.map((at, index) => draw(monster(draw(Random.weighted(dwellers)), index + 1, at)));
    const items = draw(MapGen.scatter({ count: 7, spacing: 5 })(free)).map((at, index): Item =>
      index < 2 ? { kind: "potion", at, amount: 1 } : { kind: "gold", at, amount: draw(Dice.roll(`${depth}d12`)).total }
    );
    if (depth === FLOORS.length) {
      monsters.push(draw(monster(WARDEN, lairs.length + 1, level.exit)));
      items.push({ kind: "ember", at: level.exit, amount: 1 });
    }
    return { level, monsters, items, torches: draw(MapGen.scatter({ spacing: 11 })(byWall)) };
  });
  return pipe(build, Random.run(Random.derive("floor", depth)(Random.fromSeed(seed))));
}

/** Puts the player at the start of a floor. */
export function enter(depth: number, game: Pick<Game, "seed" | "rng" | "turn" | "player" | "potions" | "log">): Game {
  const made = floor(game.seed, depth);
  const player = { ...game.player, at: made.level.start };
  const schedule = Scheduler.make([...made.monsters, player].map(({ id, speed }) => ({ actor: id, interval: speed })));
  const arrived: Game = { ...game, ...made, depth, player, schedule, outcome: "playing" };
  return pipe(arrived, say(`You enter ${FLOORS[depth - 1].name}.`, INK), lookAround);
}

export function newGame(seed: string): Game {
  const [name, rng] = Names.fromSyllables(Names.sets.human)(Random.fromSeed(seed));
  const at = Point.Monoid.empty;
  const player = {
    ...HERO,
    id: PLAYER_ID,
    name,
    at,
    glyph: "@",
    color: INK,
    gold: 0,
    health: HERO.maxHealth,
    awake: true,
  };
  const text = `The Last Ember lies ${FLOORS.length} floors down. Press ? for help.`;
  return enter(1, { seed, rng, turn: 0, player, potions: 1, log: MessageLog.make({ messages: [{ text, fg: GOLD }] }) });
}
