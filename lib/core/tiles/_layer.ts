import { checkSize, fail, quote } from "../_check.ts";
import { recentMemo } from "../_recent.ts";
import { paletteOf, withPalette } from "../grid/_internal.ts";
import { type Grid, view } from "../grid/mod.ts";

/** What every tile type says. Add any properties of your own. */
export interface Type {
  /** What it costs to walk on to the tile. 0 blocks. */
  readonly cost: number;
  /** Whether sight passes. */
  readonly transparent: boolean;
}

/** A table of tile types, by name. */
export type Types<Name extends string = string> = Readonly<Record<Name, Type>>;

/** One property of each type in a table. */
interface Column {
  readonly names: readonly string[];
  readonly values: readonly unknown[];
  readonly layerOf: (map: Grid<string>) => Grid<unknown>;
}

const WHERE = "Tiles.layer";
const COLUMNS_KEPT = 16;
const MAPS_KEPT = 4;

/** Equal columns are shared, so that a layer that is asked for afresh is the grid that sight and paths already know. */
const recentColumns: Column[] = [];

function layerMaker(byName: ReadonlyMap<unknown, unknown>): Column["layerOf"] {
  const layers = recentMemo<Grid<string>, Grid<unknown>>(MAPS_KEPT);
  const palettes = recentMemo<readonly unknown[], readonly unknown[]>(MAPS_KEPT);
  const valueAt = (map: Grid<string>, x: number, y: number): unknown => {
    const name = map.at(x, y);
    const value = byName.get(name);
    if (value !== undefined || byName.has(name)) return value;
    return fail(WHERE, `the tile at (${x}, ${y})`, "a name in the table", name);
  };
  const make = (map: Grid<string>): Grid<unknown> => {
    const names = paletteOf(map);
    if (!names) return view(map.width, map.height, (x, y) => valueAt(map, x, y));
    // A name stays in the palette after its last cell has changed, so only a cell can prove the map wrong.
    if (!names.every((name) => byName.has(name))) {
      for (let y = 0; y < map.height; y++) for (let x = 0; x < map.width; x++) valueAt(map, x, y);
    }
    const [filler] = byName.values();
    return withPalette(map, palettes(names, () => names.map((name) => byName.has(name) ? byName.get(name) : filler)));
  };
  return (map) => layers(map, () => make(map));
}

function isSameList(first: readonly unknown[], second: readonly unknown[]): boolean {
  return first.length === second.length && first.every((item, index) => Object.is(item, second[index]));
}

function columnOf(types: Readonly<Record<string, object>>, property: PropertyKey): Column {
  if (typeof types !== "object" || types === null) fail(WHERE, "types", "a table of tile types", types);
  const names = Object.keys(types);
  const values = Object.values(types).map((type, index) => {
    const value = (type as Record<PropertyKey, unknown>)?.[property];
    if (value !== undefined || (typeof type === "object" && type !== null)) return value;
    return fail(WHERE, `the type ${quote(names[index])}`, "an object", type);
  });
  const known = recentColumns.find((column) => isSameList(column.values, values) && isSameList(column.names, names));
  if (known) return known;
  if (!names.some((name) => property in types[name])) fail(WHERE, "property", "one that the types have", property);
  const layerOf = layerMaker(new Map(names.map((name, index) => [name, values[index]])));
  if (recentColumns.unshift({ names, values, layerOf }) > COLUMNS_KEPT) recentColumns.pop();
  return recentColumns[0];
}

/**
 * One property of every tile, as a grid. It copies nothing, and sight and paths read it as fast as a dense grid, so ask
 * for it whenever you need it. A name that is not in the table is a `RangeError` that gives the name and its cell. The
 * layer of a view, or of a map of more than 256 names, is a view, and throws when that cell is read.
 *
 * ```ts
 * import { Grid, pipe, Tiles } from "gloam";
 * const map = Grid.fromRows<Tiles.StandardName>([["wall", "floor"]]);
 * pipe(map, Tiles.layer(Tiles.standard, "cost"), Grid.toRows); // => [[0, 1]]
 * ```
 */
export function layer<Table extends Types, Property extends keyof Table[keyof Table]>(
  types: Table,
  property: Property,
): (map: Grid<keyof Table & string>) => Grid<Table[keyof Table][Property]> {
  const { layerOf } = columnOf(types, property);
  return (map) => {
    checkSize(WHERE, map.width, map.height);
    return layerOf(map) as Grid<Table[keyof Table][Property]>;
  };
}
