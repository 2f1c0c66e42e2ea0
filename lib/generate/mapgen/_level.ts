import { checkSameSize } from "../../core/_check.ts";
import type { Topology } from "../../core/_topology.ts";
import { collect, readFlags } from "../../core/grid/_internal.ts";
import { findAll, getEq, type Grid, setMany } from "../../core/grid/mod.ts";
import { Eq as PointEq, type Point } from "../../core/point.ts";
import { Eq as RectEq, type Rect } from "../../core/rect.ts";
import { Eq as TileMapEq, type TileMap } from "../../core/tile_map.ts";
import type { StandardName } from "../../core/tiles/mod.ts";
import type { Eq as EqOf } from "../../deps/types.ts";
import { STANDARD_TRAITS, standIn, type Traits } from "./_traits.ts";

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
  /** The tiles as steps painted them, if any did. {@linkcode tiles} reads those of every level, and follows `map`. */
  readonly tileNames?: Grid<string>;
  /** Which tiles can be walked on and seen through, if the plan had `types`. The rest of that table is not kept. */
  readonly tileTraits?: Traits;
}

/** What only later steps need to know of a level. */
export interface Settings {
  readonly corridorWidth?: number;
  /** The cells of prefabs. */
  readonly fixed?: Grid<boolean>;
}

/** A symbol, which `{ ...level }` copies. A named field would change the JSON that a seed has always given. */
const SETTINGS = /* @__PURE__ */ Symbol.for("gloam.settings");

export function settingsOf(level: Level & { readonly [SETTINGS]?: Settings }): Settings {
  return level[SETTINGS] ?? {};
}

export function withSettings(level: Level, { corridorWidth = 1, fixed }: Settings): Level {
  const settings = { ...(corridorWidth > 1 && { corridorWidth }), ...(fixed && { fixed }) };
  return { ...level, ...((corridorWidth > 1 || fixed) && { [SETTINGS]: settings }) };
}

/**
 * The name of each cell's tile, in agreement with the level's `map`. A cell that no step painted, or where the map has
 * changed since, is a "wall", "floor", "door" or "water"; if it is walkable but opaque, it is a "closedDoor" or a "bush".
 * With `types` of your own, it is the tile that is most like that one.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * pipe(MapGen.island({ width: 40, height: 20 }), Random.run("ember"), MapGen.tiles).at(0, 0); // => "water"
 * ```
 */
export function tiles(level: Level): Grid<string> {
  const where = "MapGen.tiles";
  const { map: { walkable, transparent }, tileNames: painted, tileTraits: traits = STANDARD_TRAITS } = level;
  const { width, height } = walkable;
  checkSameSize(where, "the map's transparent", transparent, walkable);
  if (painted) checkSameSize(where, "the level's tiles", painted, walkable);
  const [walks, sees] = [readFlags(where, walkable), readFlags(where, transparent)];
  const doors = new Set(level.doors.map(({ x, y }) => y * width + x));
  const roleAt = (cell: number): StandardName => {
    if (!walks[cell]) return sees[cell] ? "water" : "wall";
    if (doors.has(cell)) return sees[cell] ? "door" : "closedDoor";
    return sees[cell] ? "floor" : "bush";
  };
  const standIns: Partial<Record<StandardName, string>> = {};
  const plainAt = (x: number, y: number): string => {
    const role = roleAt(y * width + x);
    return standIns[role] ??= standIn(where, traits, role);
  };
  if (!painted) return collect(where, width, height, plainAt);
  // A name that the table lacks is the game's own, and stays.
  const outdated = findAll((name: string, x, y) =>
    Object.hasOwn(traits, name) &&
    (+traits[name].walkable !== walks[y * width + x] || +traits[name].transparent !== sees[y * width + x])
  )(painted);
  return outdated.length === 0 ? painted : setMany(outdated.map((at) => [at, plainAt(at.x, at.y)] as const))(painted);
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
    (a.tileNames === b.tileNames || getEq<string>().equals(tiles(a), tiles(b))),
};
