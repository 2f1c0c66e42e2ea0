// All that the page shows follows from one State. These are the pure steps from one to the next.
import { Grid, type Level, MapGen, Mask, Metric, pipe, Point, type Rand, Random, Shape, TileMap, Wfc } from "gloam";
import { hexOf } from "./geometry.ts";
import { INITIAL_SETTINGS, isSample, type Settings } from "./settings.ts";

export type Marker = "viewer" | "target";
export type Brush = "walls" | "floors";

export interface State extends Settings {
  readonly seed: string;
  /** Until they are moved, the viewer and the target stand either side of the middle. */
  readonly viewer?: Point;
  readonly target?: Point;
  /** The cells painted over the level. None is in both lists. */
  readonly walls: readonly Point[];
  readonly floors: readonly Point[];
}

/** A state with its level made and painted. */
export interface Scene extends State {
  readonly level: Level;
  readonly map: TileMap;
  readonly viewer: Point;
  readonly target: Point;
}

export const LONGEST_SEED = 64;
export const UNEDITED = { viewer: undefined, target: undefined, walls: [], floors: [] } as const;
export const INITIAL: State = { ...INITIAL_SETTINGS, seed: "ember", ...UNEDITED };

const LEVEL_INPUTS = ["view", "layout", "generator", "width", "height", "seed"] as const;
const TILES = { walls: { transparent: false, walkable: false }, floors: { transparent: true, walkable: true } };

function generatorOf(settings: Settings): Rand<Level> {
  const { view, generator, width, height } = settings;
  const hex = hexOf(settings);
  if (hex) return MapGen.caves({ width, height, hex });
  // That view makes its own map. On an open floor, any cell can be pinned.
  if (view === "wfc") return MapGen.arena({ width, height });
  if (isSample(generator)) return Wfc.level({ width, height, model: generator });
  return MapGen.generators[generator]({ width, height });
}

/** `before` only saves work: its level is used again if nothing that makes a level has changed. */
export function sceneOf(state: State, before?: Scene): Scene {
  const { width, height, seed } = state;
  const isSameLevel = before && LEVEL_INPUTS.every((name) => before[name] === state[name]);
  const level = isSameLevel ? before.level : pipe(generatorOf(state), Random.run(seed));
  let { map } = level;
  for (const at of state.walls) map = TileMap.set(at, TILES.walls)(map);
  for (const at of state.floors) map = TileMap.set(at, TILES.floors)(map);
  const viewer = state.viewer ?? nearestFloor(level.map, { x: 0.4 * width, y: 0.6 * height });
  const target = state.target ?? nearestFloor(level.map, { x: 0.7 * width, y: 0.3 * height });
  return { ...state, level, map, viewer, target };
}

/** Paints a line. A cell that is painted back as it was is forgotten. */
export function paint(scene: Scene, brush: Brush, from: Point, to: Point): Pick<State, Brush> {
  const { map } = scene.level;
  const stroke = Mask.fromPoints(scene)(Shape.line(from, to));
  const repaint = (name: Brush): readonly Point[] => {
    const before = Mask.fromPoints(scene)(scene[name]);
    const { transparent, walkable } = TILES[name];
    return pipe(before, name === brush ? Mask.union(stroke) : Mask.difference(stroke), Mask.points)
      .filter(({ x, y }) => map.walkable.at(x, y) !== walkable || map.transparent.at(x, y) !== transparent);
  };
  return { walls: repaint("walls"), floors: repaint("floors") };
}

/** The floor nearest to a cell, since a finger is wider than a corridor. */
export function nearestFloor(map: TileMap, to: Point): Point {
  const floors = Mask.points(map.walkable);
  return floors.reduce((a, b) => Metric.distance(b, to) < Metric.distance(a, to) ? b : a, floors[0] ?? to);
}

/** The next floor in a direction, beyond any wall, or `from` if there is none. */
export function nextFloor(map: TileMap, from: Point, step: Point): Point {
  for (let at = Point.add(step)(from); Grid.contains(at)(map.walkable); at = Point.add(step)(at)) {
    if (map.walkable.at(at.x, at.y)) return at;
  }
  return from;
}
