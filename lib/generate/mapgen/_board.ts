// A finished level, checked and copied into flat arrays. A cell is an index into those, row by row.
import { boundsOf, inBounds, overlap } from "../../core/_bounds.ts";
import { checkArray, checkPoint, checkRect, fail } from "../../core/_check.ts";
import { checkedTopology, checkSeams, type Topology, type TopologyOptions } from "../../core/_topology.ts";
import { readFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { cellOf } from "./_cells.ts";

/** Any `Level`, or a map of your own with a start and an exit. */
export interface LevelLike {
  /** Where a walker may go once every door is open. */
  readonly map: { readonly walkable: Grid<boolean> };
  /** Where the player arrives. */
  readonly start: Point;
  /** Where the player leaves. */
  readonly exit: Point;
  /** Each room without its walls. */
  readonly rooms?: readonly Rect[];
  /** Where passages enter rooms. */
  readonly doors?: readonly Point[];
  /** How the cells join. */
  readonly topology?: Topology;
}

export interface Board {
  readonly size: Size;
  readonly topology: Topology;
  /** 1 for floor. */
  readonly floor: Uint8Array;
  readonly start: number;
  readonly exit: number;
  /** The part of each room that lies on the map, which may be empty. */
  readonly rooms: readonly Rect[];
  readonly doors: ReadonlySet<number>;
}

/** What `given` leaves out of the topology comes from the level. */
export function readBoard(where: string, level: LevelLike, given: TopologyOptions = {}): Board {
  const walkable = level?.map?.walkable;
  if (typeof walkable?.at !== "function") {
    fail(where, "the level", "an object with map.walkable, start and exit", level);
  }
  const { start, exit, rooms = [], doors = [] } = level;
  const floor = readFlags(where, walkable).slice();
  const size = { width: walkable.width, height: walkable.height };
  for (const [name, point] of [["start", start], ["exit", exit]] as const) {
    checkPoint(where, name, point);
    if (!inBounds(size, point.x, point.y)) fail(where, name, `a cell on the ${size.width}x${size.height} map`, point);
  }
  checkArray(where, "rooms", rooms);
  checkArray(where, "doors", doors);
  for (const room of rooms) checkRect(where, "room", room);
  for (const door of doors) checkPoint(where, "each of doors", door);
  const { hex = level.topology?.hex, wrap = level.topology?.wrap } = given;
  const topology = checkedTopology(where, { hex, wrap });
  checkSeams(where, topology, size);
  return {
    size,
    topology,
    floor,
    start: cellOf(size, start),
    exit: cellOf(size, exit),
    rooms: rooms.map((room) => overlap(room, boundsOf(size))),
    doors: new Set(doors.filter(({ x, y }) => inBounds(size, x, y)).map((door) => cellOf(size, door))),
  };
}
