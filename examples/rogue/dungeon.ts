// Making floors. Each has random streams of its own, so a seed has the same dungeon however it is played. Give anything
// new another stream, as the giant and the locks have, and every seed keeps its maps.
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
  Shape,
  TileMap,
} from "gloam";
import { indexBodies } from "./bodies.ts";
import { FIRST_KNIVES, FLOOR_SIZE, FLOORS, HERO, type Species, WARDEN } from "./content.ts";
import { lockDoors } from "./locks.ts";
import { type Actor, type Game, type Item, PLAYER_ID, say } from "./model.ts";
import { GOLD, INK } from "./palette.ts";
import { lookAround } from "./senses.ts";

const HERO_NAMES = Names.fromSyllables(Names.sets.human);

/** The cells around a large monster's lair that must be floor. */
const CLEARING = Shape.rectangle({ x: -1, y: -1, width: 4, height: 4, filled: true });

function monster(species: Species, id: number, at: Point): Rand<Actor> {
  const { kind, purse, names, size = 1, ...rest } = species;
  return Random.build((draw) => ({
    ...rest,
    id,
    at,
    size,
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

type Furnished = Pick<Game, "level" | "torches" | "items" | "monsters">;

function furnishedFloor(depth: number): Rand<Furnished> {
  const { generate, dwellers } = FLOORS[depth - 1];
  return Random.build((draw) => {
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
}

/** A large monster on open ground, away from everybody else. There is none if it fits nowhere. */
function giants(species: Species, { level, monsters }: Furnished): Rand<readonly Actor[]> {
  const isRoomy = pipe(
    level.map.walkable,
    Grid.extend(false, (near) => CLEARING.every(({ x, y }) => near(x, y))),
  );
  return pipe(
    isRoomy,
    MapGen.scatter({ count: 1, spacing: 5, avoid: [level.start, ...monsters.map(({ at }) => at)] }),
    Random.flatMap(Random.traverse((at) => monster(species, monsters.length + 1, at))),
  );
}

/** What the player brings from one floor to the next. */
type Carried = Pick<Game, "seed" | "rng" | "turn" | "player" | "potions" | "knives" | "log">;

/** Puts the player at the start of a floor. */
export function enter(depth: number, carried: Carried): Game {
  const { name, giant, isLocked } = FLOORS[depth - 1];
  const run = <A>(part: string, rand: Rand<A>): A =>
    Random.run(Random.derive(part, depth)(Random.fromSeed(carried.seed)))(rand);
  const floor = run("floor", furnishedFloor(depth));
  const monsters = [...floor.monsters, ...giant ? run("giant", giants(giant, floor)) : []];
  const player = { ...carried.player, at: floor.level.start };
  const actors = [...monsters, player];
  const arrived: Game = {
    ...carried,
    ...floor,
    depth,
    player,
    monsters,
    bodies: indexBodies(actors),
    schedule: Scheduler.make(actors.map(({ id, speed }) => ({ actor: id, interval: speed }))),
    locks: [],
    keys: [],
    outcome: "playing",
  };
  const ready = isLocked ? run("locks", lockDoors(floor.level))(arrived) : arrived;
  return pipe(ready, say(`You enter ${name}.`, INK), lookAround);
}

/** The hero's name, if the player gives none. */
export function suggestedName(seed: string): string {
  return Random.run(Random.fromSeed(seed))(HERO_NAMES);
}

export function newGame(seed: string, name = ""): Game {
  const [suggested, rng] = HERO_NAMES(Random.fromSeed(seed));
  const at = Point.Monoid.empty;
  const player = {
    ...HERO,
    id: PLAYER_ID,
    name: name || suggested,
    at,
    size: 1,
    glyph: "@",
    color: INK,
    gold: 0,
    health: HERO.maxHealth,
    awake: true,
  };
  const text = `The Last Ember lies ${FLOORS.length} floors down. Press ? for help.`;
  const log = MessageLog.make({ messages: [{ text, fg: GOLD }] });
  return enter(1, { seed, rng, turn: 0, player, potions: 1, knives: FIRST_KNIVES, log });
}
