import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import type { TileMap } from "../../core/tile_map.ts";

/** A generated map with its places of interest. */
export interface Level {
  /** The tiles. The walkable ones form one 4-connected region, and none lies on the edge. */
  readonly map: TileMap;
  /** Each room without its walls and alcoves: all floor, except in a prefab. Caves and islands have none. */
  readonly rooms: readonly Rect[];
  /** Where passages enter rooms. Each is walkable and transparent, and lies between two walls. */
  readonly doors: readonly Point[];
  /** Where the player arrives. */
  readonly start: Point;
  /** Another walkable cell, far from the start. */
  readonly exit: Point;
}
