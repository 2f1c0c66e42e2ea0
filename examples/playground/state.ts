// All that the page shows follows from one State.
import { Grid, type Level, MapGen, Mask, Metric, pipe, type Point, Random, Regions, type TileMap, Tiles } from "gloam";
import { forEachMap, type MapName, mapOf, MAPS } from "./maps.ts";
import { INITIAL_SETTINGS, type Settings } from "./settings.ts";

export const MARKERS = ["viewer", "target"] as const;
export const BRUSHES = ["walls", "floors", "grass"] as const;
export type Marker = (typeof MARKERS)[number];
export type Brush = (typeof BRUSHES)[number];

/** What was done to one map. A marker has no place until it is moved, and no cell has the paint of two brushes. */
export type Edits = Readonly<Partial<Record<Marker, Point>> & Record<Brush, readonly Point[]>>;

export interface State extends Settings {
  readonly seed: string;
  readonly edits: Readonly<Record<MapName, Edits>>;
}

/** A state with the map of its view made and painted. */
export interface Scene extends State, Required<Edits> {
  readonly level: Level;
  readonly tiles: Grid<string>;
  readonly map: TileMap;
}

export const LONGEST_SEED = 64;
export const TILE_OF = { walls: "wall", floors: "floor", grass: "grass" } as const;
export const PLANTS: readonly string[] = ["grass", "bush", "fungus"];
export const UNEDITED: Edits = { viewer: undefined, target: undefined, walls: [], floors: [], grass: [] };
export const INITIAL: State = { ...INITIAL_SETTINGS, seed: "ember", edits: forEachMap(() => UNEDITED) };

export function isMarker(name: string): name is Marker {
  return MARKERS.some((marker) => marker === name);
}

function isSameMap(name: MapName, first: State, second: State): boolean {
  return MAPS[name].inputs.every((input) => first[input] === second[input]);
}

/** The state after a change. A map that it replaces loses its edits, and the others keep theirs. */
export function changed(state: State, change: Partial<State>): State {
  const next = { ...state, ...change };
  return { ...next, edits: forEachMap((name) => isSameMap(name, state, next) ? next.edits[name] : UNEDITED) };
}

/** The floor nearest to a cell, since a finger is wider than a corridor. */
export function nearestFloor(map: TileMap, to: Point): Point {
  const floors = Mask.points(map.walkable);
  return floors.reduce((a, b) => Metric.distance(b, to) < Metric.distance(a, to) ? b : a, floors[0] ?? to);
}

function largestMeadow(tiles: Grid<string>): readonly Point[] {
  const meadows = pipe(tiles, Grid.map((tile) => PLANTS.includes(tile)), Regions.find({ diagonal: false }));
  return meadows.length > 0 ? Mask.points(meadows.reduce((a, b) => b.count > a.count ? b : a)) : [];
}

/** Markers start in a meadow, where a fire has something to burn, or else either side of the middle. */
function firstPlaces({ map, tileNames }: Level): Record<Marker, Point> {
  const { width, height } = map.walkable;
  const meadow = tileNames ? largestMeadow(tileNames) : [];
  const viewer = meadow[Math.floor(meadow.length / 2)] ?? nearestFloor(map, { x: 0.4 * width, y: 0.6 * height });
  const [farthest] = [...meadow].sort((a, b) => Metric.distance(b, viewer) - Metric.distance(a, viewer));
  return { viewer, target: farthest ?? nearestFloor(map, { x: 0.7 * width, y: 0.3 * height }) };
}

/** `before` only saves work: its level is used again if nothing that makes a level has changed. */
export function sceneOf(state: State, before?: Scene): Scene {
  const name = mapOf(state);
  const isSameLevel = before && mapOf(before) === name && isSameMap(name, before, state);
  const level = isSameLevel ? before.level : pipe(MAPS[name].generate(state), Random.run(state.seed));
  const edits = state.edits[name];
  const painting = BRUSHES.flatMap((brush) => edits[brush].map((at) => [at, TILE_OF[brush]] as const));
  const tiles = pipe(MapGen.tiles(level), Grid.setMany(painting));
  const map = pipe(tiles, Tiles.toTileMap(Tiles.standard));
  const first = firstPlaces(level);
  const { viewer = first.viewer, target = first.target } = edits;
  return { ...state, ...edits, level, tiles, map, viewer, target };
}
