import type { Topology } from "../../core/_topology.ts";
import { collect } from "../../core/grid/_internal.ts";
import { getEq, type Grid } from "../../core/grid/mod.ts";
import { Eq as PointEq, type Point } from "../../core/point.ts";
import { Eq as RectEq, type Rect } from "../../core/rect.ts";
import { Eq as TileMapEq, type TileMap } from "../../core/tile_map.ts";
import type { Eq as EqOf } from "../../deps/types.ts";

/** A marked cell of a prefab, such as the place for a chest or a monster. */
export interface Mark {
  /** Its character in the prefab. */
  readonly mark: string;
  /** Where it is on the map, after the prefab was mirrored, turned and placed. */
  readonly at: Point;
}

/** A generated map with its places of interest. */
export interface Level {
  /** What can be walked on and seen through. The walkable cells form one region, without diagonal steps, and none lies on the edge. */
  readonly map: TileMap;
  /** Each room without its walls and alcoves: all floor, unless it has a shape of its own or terrain cuts it. Caves and islands have none. */
  readonly rooms: readonly Rect[];
  /**
   * Where passages enter rooms. Each is walkable and transparent, and lies between two walls. With a `corridorWidth`,
   * a doorway is that many cells in a row between two walls, and each of them is listed.
   */
  readonly doors: readonly Point[];
  /** Where the player arrives. */
  readonly start: Point;
  /**
   * Another walkable cell, about as far from the start as the map allows. If the options leave very little floor, as
   * `coverage: 0` does, it can be next to the start.
   */
  readonly exit: Point;
  /** The marks of prefabs, each on a walkable cell. Absent if no prefab had any. */
  readonly marks?: readonly Mark[];
  /** How the cells join. Spread it into any call. Absent on plain squares. */
  readonly topology?: Topology;
  /** The name of each cell's tile, if a step painted any. {@linkcode tiles} reads the tiles of every level. */
  readonly tiles?: Grid<string>;
}

/**
 * The name of each cell's tile. A level that no step painted is read from its `map` and `doors`, as "wall", "floor",
 * "door" and "water"; a cell that is walkable but opaque is a "closedDoor" or a "bush". A painted level gives its own
 * `tiles`, which a later change to its `map` does not alter.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * pipe(MapGen.island({ width: 40, height: 20 }), Random.run("ember"), MapGen.tiles).at(0, 0); // => "water"
 * ```
 */
export function tiles(level: Level): Grid<string> {
  if (level.tiles) return level.tiles;
  const { walkable, transparent } = level.map;
  const { width, height } = walkable;
  const doors = new Set(level.doors.map(({ x, y }) => y * width + x));
  return collect("MapGen.tiles", width, height, (x, y) => {
    if (!walkable.at(x, y)) return transparent.at(x, y) ? "water" : "wall";
    if (doors.has(y * width + x)) return transparent.at(x, y) ? "door" : "closedDoor";
    return transparent.at(x, y) ? "floor" : "bush";
  });
}

function sameLists<A>(first: readonly A[], second: readonly A[], equals: EqOf<A>["equals"]): boolean {
  return first.length === second.length && first.every((item, index) => equals(item, second[index]));
}

/**
 * Levels are equal if their maps, tiles, topologies and places are, with each list in the same order.
 *
 * ```ts
 * import { MapGen, Random } from "gloam";
 * const caves = MapGen.caves({ width: 40, height: 20 });
 * MapGen.Eq.equals(Random.run(1)(caves), Random.run(1)(caves)); // => true
 * ```
 */
export const Eq: EqOf<Level> = {
  equals: (a, b) =>
    sameLists([a.start, a.exit, ...a.doors], [b.start, b.exit, ...b.doors], PointEq.equals) &&
    sameLists(a.rooms, b.rooms, RectEq.equals) &&
    sameLists(a.marks ?? [], b.marks ?? [], (one, other) =>
      one.mark === other.mark && PointEq.equals(one.at, other.at)) &&
    a.topology?.hex === b.topology?.hex && a.topology?.wrap === b.topology?.wrap &&
    TileMapEq.equals(a.map, b.map) &&
    (a.tiles === b.tiles || getEq<string>().equals(tiles(a), tiles(b))),
};
