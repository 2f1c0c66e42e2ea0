import type { Topology } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import type { TileMap } from "../../core/tile_map.ts";

/** A marked cell of a prefab, such as the place for a chest or a monster. */
export interface Mark {
  /** Its character in the prefab. */
  readonly mark: string;
  /** Where it is on the map, after the prefab was mirrored, turned and placed. */
  readonly at: Point;
}

/** A generated map with its places of interest. */
export interface Level {
  /** The tiles. The walkable ones form one region, without diagonal steps, and none lies on the edge. */
  readonly map: TileMap;
  /** Each room without its walls and alcoves: all floor, except in a prefab. Caves and islands have none. */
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
}
