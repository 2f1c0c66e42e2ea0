// A seed stands for its map for good, so no step, order or number in these pipes may change.
import { checkOneOf, fail } from "../../core/_check.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { automaton } from "./_automaton.ts";
import { connectRooms, type LoopOptions } from "./_connect_rooms.ts";
import { braid } from "./_dead_ends.ts";
import { findDoors } from "./_doors.ts";
import { fill } from "./_fill.ts";
import { finishPlain } from "./_finish.ts";
import { type LandOptions, raiseLand } from "./_land.ts";
import type { Level } from "./_level.ts";
import { carveMaze, checkedPassages, type PassageOptions } from "./_maze.ts";
import {
  checkedSettings,
  checkShares,
  checkSquares,
  type LevelOptions,
  type Plan,
  type PlanOptions,
  type Step,
} from "./_plan.ts";
import { perfectMaze } from "./_perfect_maze.ts";
import { connectRegions, dropSmallRegions } from "./_regions.ts";
import { carveRooms, partitionRooms, placeRooms, type RoomSizes, roomSizes } from "./_rooms.ts";
import { addShortcuts } from "./_tunnels.ts";
import { addAlcoves } from "./_walls.ts";
import { type CoverageOptions, wander } from "./_wander.ts";

/** What {@linkcode bsp} makes. */
export interface BspOptions extends Size, Pick<PlanOptions, "corridorWidth">, RoomSizes, LoopOptions {}

/** What {@linkcode rooms} makes. */
export interface RoomsOptions extends BspOptions {
  /** The share of the map that rooms should cover, if they fit. The default is 0.25. */
  readonly coverage?: number;
}

/** What {@linkcode caves} makes. */
export interface CavesOptions extends LevelOptions {
  /** The share of floor before smoothing: 0.47 gives tight caves and 0.58 one great cavern. The default is 0.51. */
  readonly coverage?: number;
}

/** What {@linkcode maze} makes. */
export interface MazeOptions extends Size, PassageOptions, Pick<PlanOptions, "types"> {
  /** The chance that a dead end is opened into a loop. The default is 0: a perfect maze. */
  readonly braid?: number;
  /** Whether there are rooms among the passages. The default is false. */
  readonly rooms?: boolean;
}

/** Starts a plan, and reports bad options under the generator's name. */
export function begin(where: string, options: LevelOptions, coverage?: number): Rand<Plan> {
  const settings = checkedSettings(where, options, options);
  checkShares(where, { coverage });
  return fill({ width: options.width, height: options.height, coverage, ...settings });
}

/** `pipe(start, ...steps, finish())`, without fp-ts in the bundle. */
function levelOf(start: Rand<Plan>, ...steps: readonly Step[]): Rand<Level> {
  return finishPlain(steps.reduce((plan, step) => step(plan), start));
}

/**
 * Rooms of many sizes and shapes, scattered in the rock and joined by corridors with loops.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const level = pipe(MapGen.rooms({ width: 80, height: 50 }), Random.run("ember"));
 * level.doors.every(({ x, y }) => level.map.walkable.at(x, y)); // => true
 * ```
 */
export function rooms(options: RoomsOptions): Rand<Level> {
  const { minRoomSize, maxRoomSize, coverage, loops } = options;
  const rock = begin("MapGen.rooms", options);
  checkSquares("MapGen.rooms", options);
  roomSizes("MapGen.rooms", options, options.corridorWidth);
  checkShares("MapGen.rooms", { coverage, loops });
  return levelOf(
    rock,
    placeRooms({ minRoomSize, maxRoomSize, coverage }),
    connectRooms({ loops }),
    findDoors(),
    addAlcoves(),
  );
}

/**
 * A building: a room in each part of a binary space partition, with short corridors and loops.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const level = pipe(MapGen.bsp({ width: 80, height: 50, maxRoomSize: 9 }), Random.run("ember"));
 * level.rooms.every((room) => room.width <= 9); // => true
 * ```
 */
export function bsp(options: BspOptions): Rand<Level> {
  const { minRoomSize, maxRoomSize, loops } = options;
  const rock = begin("MapGen.bsp", options);
  checkSquares("MapGen.bsp", options);
  roomSizes("MapGen.bsp", options, options.corridorWidth);
  checkShares("MapGen.bsp", { loops });
  return levelOf(
    rock,
    partitionRooms({ minRoomSize, maxRoomSize }),
    connectRooms({ loops }),
    findDoors(),
    addAlcoves({ chance: 0.4 }),
  );
}

/**
 * Natural caves, from a cellular automaton, on squares or hexes.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const { map, exit } = pipe(MapGen.caves({ width: 80, height: 50 }), Random.run("ember"));
 * map.walkable.at(exit.x, exit.y); // => true
 * ```
 */
export function caves(options: CavesOptions): Rand<Level> {
  const { coverage = 0.51 } = options;
  return levelOf(
    begin("MapGen.caves", options, coverage),
    automaton(),
    dropSmallRegions({ minSize: 8 }),
    // On a small or thin map, the automaton leaves little or nothing.
    wander({ coverage: 0.7 * coverage }),
    connectRegions({ roughness: 0.6 }),
    addShortcuts({ roughness: 0.6 }),
  );
}

/**
 * A maze: perfect or braided, with or without rooms. On a side of even length, the last wall is two cells thick.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * Mask.count(pipe(MapGen.maze({ width: 21, height: 11 }), Random.run("ember")).map.walkable); // => 99
 * ```
 */
export function maze(options: MazeOptions): Rand<Level> {
  const { width, height, braid: chance = 0, rooms = false } = options;
  const { corridorWidth = 1 }: LevelOptions = options;
  checkSquares("MapGen.maze", options);
  if (corridorWidth !== 1) fail("MapGen.maze", "corridorWidth", "1 in a maze", corridorWidth);
  const rock = begin("MapGen.maze", options);
  const passages = checkedPassages("MapGen.maze", options);
  checkShares("MapGen.maze", { braid: chance });
  checkOneOf("MapGen.maze", "rooms", rooms, [false, true]);
  if (!rooms && chance === 0 && !options.wrap && !options.types) return perfectMaze({ width, height }, passages);
  if (!rooms) return levelOf(rock, carveMaze(passages), braid({ chance }));
  return levelOf(
    rock,
    placeRooms({ coverage: 0.2, minRoomSize: 3, maxRoomSize: 11, aligned: true }),
    carveMaze(passages),
    connectRegions(),
    braid({ chance }),
    findDoors(),
  );
}

/**
 * Ragged burrows, dug by random walks.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const { map } = pipe(MapGen.drunkard({ width: 42, height: 22, coverage: 0.5 }), Random.run("ember"));
 * Mask.count(map.walkable) >= 400; // => true
 * ```
 */
export function drunkard(options: LevelOptions & CoverageOptions): Rand<Level> {
  const { coverage } = options;
  const rock = begin("MapGen.drunkard", options);
  checkShares("MapGen.drunkard", { coverage });
  return levelOf(
    rock,
    wander({ coverage }),
    connectRegions({ roughness: 0.25 }),
    addShortcuts({ roughness: 0.25 }),
  );
}

/**
 * An island with bays, lakes and crags. The water is transparent but not walkable, and the crags are neither.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const { map } = pipe(MapGen.island({ width: 80, height: 50 }), Random.run("ember"));
 * [map.walkable.at(0, 0), map.transparent.at(0, 0)]; // => [false, true]
 * ```
 */
export function island(options: LevelOptions & LandOptions): Rand<Level> {
  const { width, height, coverage, crags } = options;
  const rock = begin("MapGen.island", options);
  checkShares("MapGen.island", { coverage, crags });
  return levelOf(
    rock,
    raiseLand({ coverage, crags }),
    dropSmallRegions({ minSize: Math.min(width, height) }),
    connectRegions({ roughness: 0.7 }),
  );
}

/**
 * One open room inside a wall, with the start and the exit in opposite corners.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * pipe(MapGen.arena({ width: 9, height: 5 }), Random.run("ember")).rooms; // => [{ x: 1, y: 1, width: 7, height: 3 }]
 * ```
 */
export function arena(options: LevelOptions): Rand<Level> {
  const { width, height } = options;
  return levelOf(begin("MapGen.arena", options), carveRooms([{ x: 0, y: 0, width, height }]));
}

/** The name of a generator. */
export type Kind = "rooms" | "bsp" | "caves" | "maze" | "drunkard" | "island" | "arena";

/** The name of every generator. */
export const kinds: readonly Kind[] = ["rooms", "bsp", "caves", "maze", "drunkard", "island", "arena"];

/**
 * Every generator by its name, for when the kind of level is data. Those that need square cells refuse `hex`, and
 * "maze" also refuses a `corridorWidth`.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const kind: MapGen.Kind = "caves";
 * pipe(MapGen.generators[kind]({ width: 80, height: 50 }), Random.run("ember")).map.walkable.width; // => 80
 * ```
 */
export const generators: Readonly<Record<Kind, (options: LevelOptions) => Rand<Level>>> = {
  rooms,
  bsp,
  caves,
  maze,
  drunkard,
  island,
  arena,
};
