import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import type { TileMap } from "../../core/tile_map.ts";

/** A generated map with its places of interest. */
export interface Level {
  /** The tiles. The walkable ones form one 4-connected region, and none lies on the edge. */
  readonly map: TileMap;
  /** The floor of each room, without its walls. Caves and islands have none. */
  readonly rooms: readonly Rect[];
  /** The walkable cells where a passage enters a room. */
  readonly doors: readonly Point[];
  /** Where the player arrives. */
  readonly start: Point;
  /** Another walkable cell, far from the start. */
  readonly exit: Point;
}
