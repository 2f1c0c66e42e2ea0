/**
 * Levels that are always connected, and the steps that they are made of.
 *
 * For every seed and every size from 5x5 up, a level's walkable cells form one region (without diagonal steps, or over
 * the six neighbours on hexes), its edge is unwalkable, and its start and exit are two walkable cells. Each generator
 * is a pipe that starts with {@linkcode fill}, goes through steps and ends with {@linkcode finish}. Your own pipes have
 * the same guarantees.
 *
 * @module
 */
export { Eq, type Level, type Mark, tiles } from "./_level.ts";
export { dungeon, type DungeonOptions } from "./_dungeon.ts";
export {
  arena,
  bsp,
  type BspOptions,
  caves,
  type CavesOptions,
  drunkard,
  generators,
  island,
  type Kind,
  kinds,
  maze,
  type MazeOptions,
  rooms,
  type RoomsOptions,
} from "./_generators.ts";
export type { LevelOptions, Plan, PlanOptions, Step } from "./_plan.ts";
export { fill, type FillOptions, fromFloor, toPlan } from "./_fill.ts";
export { carveRooms, partitionRooms, type PlaceOptions, placeRooms, type RoomSizes } from "./_rooms.ts";
export { connectRooms, type LoopOptions } from "./_connect_rooms.ts";
export { addAlcoves, type ChanceOptions } from "./_walls.ts";
export { findDoors } from "./_doors.ts";
export { automaton, type AutomatonOptions } from "./_automaton.ts";
export { type CoverageOptions, wander } from "./_wander.ts";
export { type LandOptions, raiseLand } from "./_land.ts";
export { carveMaze, type PassageOptions } from "./_maze.ts";
export { braid, trimDeadEnds, type TrimOptions } from "./_dead_ends.ts";
export { connectRegions, type DropOptions, dropSmallRegions, type RoughnessOptions } from "./_regions.ts";
export { addShortcuts, type ShortcutOptions, tunnel, type TunnelOptions } from "./_tunnels.ts";
export { type MarkedPrefab, type MarkedStampOptions, type Prefab, stamp, type StampOptions } from "./_stamp.ts";
export { type GrowOptions, growRooms } from "./_grow_rooms.ts";
export { paint } from "./_painting.ts";
export { addLakes, type LakeOptions, type WaterOptions } from "./_lakes.ts";
export { addRiver, type RiverOptions } from "./_river.ts";
export { addBridges, type BridgeOptions } from "./_bridges.ts";
export { addPatches, type PatchOptions } from "./_patches.ts";
export { finish, type FinishOptions } from "./_finish.ts";
export { scatter, type ScatterOptions } from "./_scatter.ts";
export type { LevelLike } from "./_board.ts";
export { measure, type Measures, type Passage, passages } from "./_measure.ts";
