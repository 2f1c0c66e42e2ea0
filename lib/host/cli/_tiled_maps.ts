// Tiled maps on the command line. This file is loaded only when one comes, as it brings the XML and zstd readers.
import { isAbsolute, join } from "node:path";
import { quote } from "../../core/_check.ts";
import { attempt, refuse } from "../../core/_refusal.ts";
import { fromHsv, parse as parseColor } from "../../core/color/mod.ts";
import { type Grid, make, map as mapCells, view } from "../../core/grid/mod.ts";
import { count } from "../../core/mask/mod.ts";
import { standard, toTileMap } from "../../core/tiles/mod.ts";
import { type Canvas, cell } from "../../display/canvas/mod.ts";
import { bareDoors, lockMarks } from "../../formats/preview/_level.ts";
import type { Marks } from "../../formats/preview/_ground.ts";
import type { TileType } from "../../formats/preview/_looks.ts";
import { tileLayers, topmost } from "../../formats/tiled/_grids.ts";
import { tileOf } from "../../formats/tiled/_map.ts";
import { decode, type Places, places, type Tile, type TiledMap, topology } from "../../formats/tiled/mod.ts";
import type { Place } from "../render/_maps.ts";
import { required } from "./_failure.ts";
import { readIfPresent, type Source } from "./_read.ts";
import { storedPlace } from "./_stored.ts";

/** A Tiled map that does not say what is floor. It can still be looked at. */
export interface Sketch {
  readonly layers: readonly Canvas[];
  readonly whyNoMap: string;
}

interface Named {
  readonly name: string;
  readonly type: TileType;
}

const MOST_TILES_LISTED = 8;
const ID_GLYPHS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/** Steps of this many degrees keep the hues of neighbouring ids far apart. */
const GOLDEN_ANGLE = 137.5;
const UNDESCRIBED: Tile = { class: "", properties: {} };

function fromVisibleTiles<A>(map: TiledMap, pick: (id: number) => A | undefined): Grid<A | undefined> {
  return make(map.width, map.height, topmost(tileLayers(map), pick));
}

/** What a tile says of itself: by its properties, or else by a standard class. */
function typeOf({ class: name, properties }: Tile, id: number): TileType | undefined {
  const property = <A>(key: string, kind: string): A | undefined => {
    if (properties[key] === undefined || typeof properties[key] === kind) return properties[key] as A | undefined;
    refuse(`the property ${quote(key)} of tile ${id} must be a ${kind}`);
  };
  const usual = Object.entries(standard).find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
  const collides = property<boolean>("collides", "boolean");
  const cost = property<number>("cost", "number") ?? (collides === undefined ? usual?.cost : Number(!collides));
  if (cost === undefined) return undefined;
  if (cost < 0) refuse(`the cost of tile ${id} is negative`);
  const transparent = property<boolean>("transparent", "boolean") ?? usual?.transparent ?? cost > 0;
  const [glyph, fg, bg] = (["glyph", "fg", "bg"] as const).map((key) => {
    const text = properties[key];
    return typeof text === "string" && (key === "glyph" || parseColor(text)._tag === "Right") ? text : usual?.[key];
  });
  return { cost, transparent, glyph, fg, bg };
}

const keyOf = ({ cost, transparent }: TileType): string => `${cost} ${transparent}`;

/** The commonest tiles, as --floor takes them. */
function listTiles(map: TiledMap, ids: Grid<number | undefined>): string {
  const counts = new Map<string, number>();
  for (let y = 0; y < ids.height; y++) {
    for (let x = 0; x < ids.width; x++) {
      const id = ids.at(x, y);
      const label = id && (tileOf(map.tilesets, id)?.class || String(id));
      if (label) counts.set(label, (counts.get(label) ?? 0) + 1);
    }
  }
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_TILES_LISTED);
  return commonest.map(([label]) => label).join(",") || "none";
}

function sketchOf(ids: Grid<number | undefined>): Canvas {
  const cellOf = (id: number | undefined) =>
    cell(
      id
        ? {
          glyph: ID_GLYPHS[id % ID_GLYPHS.length],
          fg: "white",
          bg: fromHsv({ h: id * GOLDEN_ANGLE % 360, s: 0.6, v: 0.5 }),
        }
        : {},
    );
  return mapCells(cellOf)(ids);
}

/** With --floor, the topmost tile is floor if its class or its id is listed, and otherwise wall. */
function listedTiles(map: TiledMap, ids: Grid<number | undefined>, floor: string): Grid<Named | undefined> {
  const wanted = floor.split(",").map((label) => label.trim());
  const absent = new Set(wanted);
  const tiles = fromVisibleTiles(map, (id) => {
    const labels = wanted.filter((label) =>
      label === String(id) || (label && label === tileOf(map.tilesets, id)?.class)
    );
    for (const label of labels) absent.delete(label);
    const name = labels.length > 0 ? "floor" : "wall";
    return { name, type: standard[name] };
  });
  for (const label of absent) refuse(`it shows no tile ${quote(label)}: its commonest are ${listTiles(map, ids)}`);
  return tiles;
}

/** The topmost tile that says anything decides. Where some tiles have a property for it, those that have none are floor. */
function ownTiles(map: TiledMap, ids: Grid<number | undefined>): Grid<Named | undefined> | undefined {
  const hasAllTilesets = map.tilesets.every(({ source }) => source === undefined || !map.missing.includes(source));
  if (!hasAllTilesets) return undefined;
  // Empty cells and silent tiles are plain wall and floor, so those two names are taken.
  const typeOfClass = new Map((["wall", "floor"] as const).map((name) => [name as string, keyOf(standard[name])]));
  let hasProperties = false;
  const said = fromVisibleTiles(map, (id): Named | undefined => {
    const tile = tileOf(map.tilesets, id) ?? UNDESCRIBED;
    const type = typeOf(tile, id);
    if (!type) return undefined;
    hasProperties ||= "cost" in tile.properties || "collides" in tile.properties;
    // A name has one type, so a tile that differs from others of its class, or has no class, is named by its id.
    if (!typeOfClass.has(tile.class)) typeOfClass.set(tile.class, keyOf(type));
    const isLikeClass = tile.class !== "" && typeOfClass.get(tile.class) === keyOf(type);
    return { name: isLikeClass ? tile.class : `${tile.class || "tile"} ${id}`, type };
  });
  const isSilent = (x: number, y: number): boolean => !said.at(x, y) && ids.at(x, y) !== undefined;
  if (!hasProperties && count(view(map.width, map.height, isSilent)) > 0) return undefined;
  const floor: Named = { name: "floor", type: standard.floor };
  return view(map.width, map.height, (x, y) => isSilent(x, y) ? floor : said.at(x, y));
}

/** A cell without any tile is wall. */
function placeOf(name: string, map: TiledMap, named: Grid<Named | undefined>, found: Places): Place {
  const used = new Map<string, TileType>();
  const tiles = make(map.width, map.height, (x, y) => {
    const { name, type } = named.at(x, y) ?? { name: "wall", type: standard.wall };
    used.set(name, type);
    return name;
  });
  const types = Object.fromEntries(used);
  const { start, exit, doors } = found;
  const others: Marks = [...lockMarks(found), [">", exit ? [exit] : []], ["@", start ? [start] : []]];
  const place: Omit<Place, "json"> = {
    map: toTileMap(types)(tiles),
    tiles,
    types,
    start,
    exit,
    ...required(name, topology(map)),
    marks: [["+", bareDoors(doors, tiles)], ...others],
    textMarks: [["+", doors], ...others],
    places: () => found,
  };
  return { ...place, json: () => storedPlace(place) };
}

/** Tilesets and templates are looked for where the map says, starting from its folder. */
export async function readTiledMap(source: Source, text: string, floor: string | undefined): Promise<Place | Sketch> {
  const { name, folder } = source;
  const read = (path: string): Uint8Array | undefined => readIfPresent(isAbsolute(path) ? path : join(folder, path));
  const map = required(name, decode({ read })(text));
  for (const warning of map.warnings) await source.warn(warning);
  const ids = fromVisibleTiles(map, (id) => id);
  const named = required(name, attempt(() => floor ? listedTiles(map, ids, floor) : ownTiles(map, ids)));
  if (map.orientation === "staggered") return { layers: [sketchOf(ids)], whyNoMap: "it is staggered isometric" };
  if (named) {
    // A game may use the same classes by rules of its own, and its tiles are no less a map for that.
    const found = places(map);
    if (found._tag === "Left") await source.warn(`its objects are left out, as ${found.left.message}`);
    return placeOf(
      name,
      map,
      named,
      found._tag === "Right" ? found.right : { doors: [], marks: [], locks: [], vaults: [] },
    );
  }
  const whyNoMap =
    "its tiles do not say which are floor: give them standard classes or the property cost or collides, " +
    `or list the floor's classes or ids with --floor (its commonest are ${listTiles(map, ids)})`;
  return { layers: [sketchOf(ids)], whyNoMap };
}
