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
} from "gloam";
import { indexBodies } from "./bodies.ts";
import { FIRST_FLASKS, FIRST_KNIVES, FLOOR_SIZE, FLOORS, HERO, type Species, WARDEN } from "./content.ts";
import { lockDoors } from "./locks.ts";
import { type Actor, type Game, type Item, PLAYER_ID, say } from "./model.ts";
import { GOLD, INK } from "./palette.ts";
import { lookAround } from "./senses.ts";
import type { Tile } from "./tiles.ts";

const HERO_NAMES = Names.fromSyllables(Names.sets.human);
const FLASKS_ON_A_FLOOR = 2;
const PUFFBALLS = 8;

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

/** A generator's doors stand open. */
function tilesOf(level: Level): Grid<Tile> {
  return Grid.setMany(level.doors.map((door) => [door, "closedDoor"] as const))(MapGen.tiles(level) as Grid<Tile>);
}

interface Furnished extends Pick<Game, "map" | "torches" | "items" | "monsters"> {
  readonly level: Level;
}

function furnishedFloor(depth: number, isClassic: boolean): Rand<Furnished> {
  const { terrain, classic, dwellers } = FLOORS[depth - 1];
  return Random.build((draw) => {
    const level = draw(isClassic ? classic(FLOOR_SIZE) : MapGen.dungeon({ ...FLOOR_SIZE, ...terrain }));
    const tiles = tilesOf(level);
    const taken = Mask.fromPoints(FLOOR_SIZE)([level.start, level.exit, ...level.doors]);
    const free = pipe(level.map.walkable, Mask.difference(taken));
    const byWall = pipe(free, Grid.map((open, x, y) => open && tiles.at(x, y - 1) === "wall"));

    const lairs = draw(MapGen.scatter({ count: 8 + depth, spacing: 5, avoid: [level.start] })(free));
    const monsters = lairs.map((at, index) => draw(monster(draw(Random.weighted(dwellers)), index + 1, at)));
    const items = draw(MapGen.scatter({ count: 7, spacing: 5 })(free)).map((at, index): Item =>
      index < 2 ? { kind: "potion", at, amount: 1 } : { kind: "gold", at, amount: draw(Dice.roll(`${depth}d12`)).total }
    );
    if (depth === FLOORS.length) {
      monsters.push(draw(monster(WARDEN, lairs.length + 1, level.exit)));
      items.push({ kind: "ember", at: level.exit, amount: 1 });
    }
    const torches = draw(MapGen.scatter({ spacing: 11 })(byWall));
    if (isClassic) return { level, map: tiles, monsters, items, torches };

    const avoid = [level.start, ...lairs, ...torches, ...items.map(({ at }) => at)];
    const dry = pipe(free, Grid.zip(tiles, (open, tile) => open && (tile === "floor" || tile === "grass")));
    const spots = draw(MapGen.scatter({ count: FLASKS_ON_A_FLOOR + PUFFBALLS, spacing: 3, avoid })(dry));
    const flasks = spots.slice(0, FLASKS_ON_A_FLOOR).map((at): Item => ({ kind: "flask", at, amount: 1 }));
    const map = Grid.setMany(spots.slice(FLASKS_ON_A_FLOOR).map((at) => [at, "puffball"] as const))(tiles);
    return { level, map, monsters, items: [...items, ...flasks], torches };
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
type Carried = Pick<Game, "seed" | "isClassic" | "rng" | "turn" | "player" | "potions" | "knives" | "flasks" | "log">;

/** Puts the player at the start of a floor. */
export function enter(depth: number, carried: Carried): Game {
  const { name, giant, isLocked } = FLOORS[depth - 1];
  const run = <A>(part: string, rand: Rand<A>): A =>
    Random.run(Random.derive(part, depth)(Random.fromSeed(carried.seed)))(rand);
  const floor = run("floor", furnishedFloor(depth, carried.isClassic));
  const { level, map, torches, items } = floor;
  const monsters = [...floor.monsters, ...giant ? run("giant", giants(giant, floor)) : []];
  const player = { ...carried.player, at: level.start };
  const actors = [...monsters, player];
  const arrived: Game = {
    ...carried,
    depth,
    map,
    memory: Grid.make(map, (): Tile => "unknown"),
    gas: Grid.make(map, () => 0),
    exit: level.exit,
    torches,
    items,
    player,
    monsters,
    bodies: indexBodies(actors),
    schedule: Scheduler.make(actors.map(({ id, speed }) => ({ actor: id, interval: speed }))),
    locks: [],
    keys: [],
    outcome: "playing",
  };
  const ready = isLocked ? run("locks", lockDoors(level))(arrived) : arrived;
  return pipe(ready, say(`You enter ${name}.`, INK), lookAround);
}

/** The hero's name, if the player gives none. */
export function suggestedName(seed: string): string {
  return Random.run(Random.fromSeed(seed))(HERO_NAMES);
}

export function newGame(seed: string, name = "", isClassic = false): Game {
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
  const text = `The Last Ember lies ${FLOORS.length} floors down.`;
  const log = MessageLog.make({ messages: [{ text, fg: GOLD }] });
  return enter(1, {
    seed,
    isClassic,
    rng,
    turn: 0,
    player,
    potions: 1,
    knives: FIRST_KNIVES,
    flasks: FIRST_FLASKS,
    log,
  });
}
