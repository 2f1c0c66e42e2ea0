import { inBounds } from "../../core/_bounds.ts";
import { LAYOUTS } from "../../core/_hex.ts";
import { checkedTopology, seamsMeet, type Topology } from "../../core/_topology.ts";
import { flagGrid, readFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import type { TileMap } from "../../core/tile_map.ts";
import * as t from "../../deps/io_ts.ts";
import { type Level, type Mark, settingsOf, withSettings } from "../../generate/mapgen/_level.ts";
import type { Traits } from "../../generate/mapgen/_traits.ts";
import { cellCount, type Codec, define, sizeFields } from "./_define.ts";
import { grid } from "./_grid.ts";
import { checkOnMap, mask } from "./_mask.ts";
import { packBits, unpackFlags } from "./_packing.ts";
import { point, rect } from "./_simple.ts";

const LAYERS = ["transparent", "walkable", "explored"] as const;

interface LevelForm {
  readonly map: unknown;
  readonly rooms: readonly unknown[];
  readonly doors: readonly unknown[];
  readonly start: unknown;
  readonly exit: unknown;
  readonly marks?: unknown;
  readonly topology?: unknown;
  readonly tiles?: unknown;
  // These need no new version: older programs pass over them, as they did with `hex` in the edge service's JSON.
  readonly hex?: unknown;
  readonly corridorWidth?: unknown;
  readonly fixed?: unknown;
  readonly tileTraits?: unknown;
}

function marksCodec(): Codec<readonly Mark[]> {
  return t.readonlyArray(t.strict({ mark: t.string, at: point }));
}

function traitsCodec(): Codec<Traits> {
  return t.record(t.string, t.strict({ walkable: t.boolean, transparent: t.boolean }));
}

function oneOf<A extends string>(names: readonly A[]): Codec<A> {
  return t.keyof(Object.fromEntries(names.map((name) => [name, null]))) as Codec<unknown> as Codec<A>;
}

function topologyCodec(): Codec<Topology> {
  return t.exact(t.partial({ hex: oneOf(LAYOUTS), wrap: oneOf(["x", "y", "both"]) }));
}

function storedTopology(topology: Topology): Pick<LevelForm, "hex" | "topology"> {
  return topology.wrap ? { topology } : topology;
}

function storedSettings(level: Level): Pick<LevelForm, "corridorWidth" | "fixed"> {
  const { corridorWidth, fixed } = settingsOf(level);
  return { ...(corridorWidth && { corridorWidth }), ...(fixed && { fixed: mask.encode(fixed) }) };
}

function eachLayer<A>(make: (name: keyof TileMap) => A): Record<keyof TileMap, A> {
  return { transparent: make("transparent"), walkable: make("walkable"), explored: make("explored") };
}

/**
 * A tile map, at three bits a cell.
 *
 * ```ts
 * import { Codec, TileMap } from "gloam";
 * const stored = Codec.tileMap.encode(TileMap.make(8, 1, { walkable: true }));
 * stored; // => { version: 1, width: 8, height: 1, transparent: "AA==", walkable: "/w==", explored: "AA==" }
 * ```
 */
export const tileMap: Codec<TileMap> = /* @__PURE__ */ define<TileMap, Size & Record<keyof TileMap, string>>({
  where: "Codec.tileMap",
  version: 1,
  form: () => t.type({ ...sizeFields(), ...eachLayer(() => t.string) }),
  is: (value) => LAYERS.every((name) => mask.is(value[name])),
  check: (map, reject) => {
    const { width, height } = map.walkable;
    for (const name of LAYERS) {
      if (map[name].width !== width || map[name].height !== height) reject(name, `${width}x${height}`, map[name]);
    }
  },
  load: (form, reject) => {
    const count = cellCount(form, reject);
    return eachLayer((name): Grid<boolean> =>
      flagGrid(form.width, form.height, unpackFlags(form[name], count, name, reject))
    );
  },
  save: (map, reject) => {
    const { width, height } = map.walkable;
    cellCount(map.walkable, reject);
    return { width, height, ...eachLayer((name) => packBits(readFlags("Codec.tileMap", map[name]), 1)) };
  },
});

/**
 * A level. Its rooms, doors, marks, start and exit must lie on its map. They need not be walkable, since a map can
 * change during play. It is written in the oldest version that holds it: 2 adds `marks`, and 3 `wrap` and `tiles`.
 *
 * ```ts
 * import { Codec, TileMap } from "gloam";
 * const [start, exit] = [{ x: 0, y: 0 }, { x: 2, y: 0 }];
 * const stored = Codec.level.encode({ map: TileMap.make(3, 1), rooms: [], doors: [], start, exit });
 * const restored = Codec.level.decode(stored);
 * restored._tag === "Right" && restored.right.exit; // => { x: 2, y: 0 }
 * ```
 */
export const level: Codec<Level> = /* @__PURE__ */ define<
  Level,
  LevelForm
>({
  where: "Codec.level",
  version: 3,
  fitsVersion1: ({ marks, topology, tiles }) => marks === undefined && topology === undefined && tiles === undefined,
  form: () =>
    t.type({ map: t.unknown, rooms: t.UnknownArray, doors: t.UnknownArray, start: t.unknown, exit: t.unknown }),
  is: ({ map, rooms, doors, start, exit }) =>
    tileMap.is(map) && t.array(rect).is(rooms) && t.array(point).is(doors) && point.is(start) && point.is(exit),
  check: ({ map: { walkable }, rooms, doors, start, exit, marks, topology, tileNames: tiles }, reject) => {
    const checkCell = (path: string, cell: Point): void => {
      if (!inBounds(walkable, cell.x, cell.y)) {
        reject(path, `a cell on the ${walkable.width}x${walkable.height} map`, cell);
      }
    };
    rooms.forEach((room, index) => checkOnMap(`rooms.${index}`, room, walkable, reject));
    doors.forEach((door, index) => checkCell(`doors.${index}`, door));
    marks?.forEach(({ at }, index) => checkCell(`marks.${index}.at`, at));
    checkCell("start", start);
    checkCell("exit", exit);
    const { width, height } = walkable;
    if (topology && !seamsMeet(topology, walkable)) {
      reject("topology.wrap", "a seam at which hexes meet", topology.wrap);
    }
    if (tiles && (tiles.width !== width || tiles.height !== height)) reject("tiles", `${width}x${height}`, tiles);
  },
  load: (form, _, read) =>
    withSettings({
      map: read("map", tileMap, form.map),
      rooms: form.rooms.map((room, index) => read(`rooms.${index}`, rect, room)),
      doors: form.doors.map((door, index) => read(`doors.${index}`, point, door)),
      start: read("start", point, form.start),
      exit: read("exit", point, form.exit),
      ...(form.marks !== undefined && { marks: read("marks", marksCodec(), form.marks) }),
      ...(typeof form.hex === "string" && { topology: { hex: read("hex", oneOf(LAYOUTS), form.hex) } }),
      ...(form.topology !== undefined && { topology: read("topology", topologyCodec(), form.topology) }),
      ...(form.tiles !== undefined && { tileNames: read("tiles", grid(t.string), form.tiles) }),
      ...(form.tileTraits !== undefined && { tileTraits: read("tileTraits", traitsCodec(), form.tileTraits) }),
    }, {
      ...(form.corridorWidth !== undefined && { corridorWidth: read("corridorWidth", t.Int, form.corridorWidth) }),
      ...(form.fixed !== undefined && { fixed: read("fixed", mask, form.fixed) }),
    }),
  save: (level) => {
    const { map, rooms, doors, start, exit, marks, topology, tileNames: tiles, tileTraits } = level;
    return {
      ...(marks && !topology?.wrap && !tiles && { version: 2 }),
      map: tileMap.encode(map),
      rooms: rooms.map(rect.encode),
      doors: doors.map(point.encode),
      start: point.encode(start),
      exit: point.encode(exit),
      ...(marks && { marks: marksCodec().encode(marks) }),
      ...(topology && storedTopology(checkedTopology("Codec.level", topology))),
      ...(tiles && { tiles: grid(t.string).encode(tiles) }),
      ...(tileTraits && { tileTraits: traitsCodec().encode(tileTraits) }),
      ...storedSettings(level),
    };
  },
});
