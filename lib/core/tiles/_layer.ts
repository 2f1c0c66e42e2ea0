// A layer is the bytes of a map under another palette. What is kept here may change only the speed.
import { checkSize, fail, quote } from "../_check.ts";
import { recentMemo } from "../_recent.ts";
import { changedCells, familyOf, paletteOf, withPalette } from "../grid/_internal.ts";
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

/** A map whose names are all in a table. The names in a `Grid<string>` are checked only when the program runs. */
export type MapOf<Table, Name extends string> = Grid<Name> & NoInfer<Grid<string extends Name ? string : keyof Table>>;

/** One value for each type of a table. */
interface Column {
  readonly where: string;
  readonly names: readonly string[];
  readonly values: readonly unknown[];
  readonly layer: (map: Grid<string>) => Grid<unknown>;
}

const COLUMNS_KEPT = 16;
const MAPS_KEPT = 4;

/** Equal columns are shared, so that a layer that is asked for afresh is the grid that sight and paths already know. */
const recentColumns: Column[] = [];

export function unknownTile(where: string, name: unknown, x: number, y: number): never {
  return fail(where, `the tile at (${x}, ${y})`, "a name in the table", name);
}

const isObject = (value: unknown): boolean => typeof value === "object" && value !== null;

/** The names and types of a checked table. */
export function entriesOf<T>(where: string, types: Readonly<Record<string, T>>): readonly (readonly [string, T])[] {
  if (!isObject(types)) fail(where, "types", "a table of tile types", types);
  const entries = Object.entries(types);
  for (const [name, type] of entries) if (!isObject(type)) fail(where, `the type ${quote(name)}`, "an object", type);
  return entries;
}

function layerMaker(where: string, byName: ReadonlyMap<unknown, unknown>): Column["layer"] {
  const layers = recentMemo<Grid<string>, Grid<unknown>>(MAPS_KEPT);
  const palettes = recentMemo<readonly unknown[], readonly unknown[]>(MAPS_KEPT);
  const valueAt = (map: Grid<string>, x: number, y: number): unknown => {
    const name = map.at(x, y);
    const value = byName.get(name);
    return value !== undefined || byName.has(name) ? value : unknownTile(where, name, x, y);
  };
  // A name stays in the palette after its last cell has changed, so only a cell can prove the map wrong.
  const lastChecked = recentMemo<object, { map?: Grid<string> }>(MAPS_KEPT);
  const checkCells = (map: Grid<string>): void => {
    const last = lastChecked(familyOf(map), () => ({}));
    const changed = last.map && changedCells(last.map, map);
    for (const { x, y } of changed ?? []) valueAt(map, x, y);
    for (let y = 0; !changed && y < map.height; y++) for (let x = 0; x < map.width; x++) valueAt(map, x, y);
    last.map = map;
  };
  const repainted = (map: Grid<string>, names: readonly unknown[]): Grid<unknown> => {
    if (!names.every((name) => byName.has(name))) checkCells(map);
    const [filler] = byName.values();
    return withPalette(map, palettes(names, () => names.map((name) => byName.has(name) ? byName.get(name) : filler)));
  };
  return (map) => {
    checkSize(where, map.width, map.height);
    const names = paletteOf(map);
    return names ? layers(map, () => repainted(map, names)) : view(map, (x, y) => valueAt(map, x, y));
  };
}

/** Whether a table still gives a column. It runs before every field of view, so it allocates nothing. */
function isColumnOf<T>(
  { names, values }: Column,
  types: Readonly<Record<string, T>>,
  read: (type: T) => unknown,
): boolean {
  let index = 0;
  for (const name in types) {
    const type = types[name];
    if (name !== names[index] || !isObject(type) || !Object.is(read(type), values[index++])) return false;
  }
  return index > 0 && index === names.length;
}

function columnOf<T>(where: string, types: Readonly<Record<string, T>>, read: (type: T) => unknown): Column {
  const byName = new Map(entriesOf(where, types).map(([name, type]) => [name, read(type)]));
  for (const [name, value] of byName) {
    if (Number.isNaN(value)) fail(where, `each value of the type ${quote(name)}`, "other than NaN", value);
  }
  return { where, names: [...byName.keys()], values: [...byName.values()], layer: layerMaker(where, byName) };
}

/** The layer of what `read` gives for each type. */
export function layerOf<T, A>(
  where: string,
  types: Readonly<Record<string, T>>,
  read: (type: T) => A,
): (map: Grid<string>) => Grid<A> {
  let column = recentColumns.find((known) => known.where === where && isColumnOf(known, types, read));
  if (!column && recentColumns.unshift(column = columnOf(where, types, read)) > COLUMNS_KEPT) recentColumns.pop();
  return column.layer as (map: Grid<string>) => Grid<A>;
}

/**
 * One property of every tile, as a grid. It copies nothing, and sight and paths read it as fast as a dense grid, so ask
 * for it whenever you need it. A name that is not in the table is a `RangeError` that gives the name and its cell. The
 * layer of a view, or of a map of more than 256 names, is a view, and throws only when that cell is read.
 *
 * ```ts
 * import { Grid, pipe, Tiles } from "gloam";
 * const map = Grid.fromRows<Tiles.StandardName>([["wall", "floor"]]);
 * pipe(map, Tiles.layer(Tiles.standard, "cost"), Grid.toRows); // => [[0, 1]]
 * const dug: Grid<Tiles.StandardName> = pipe(map, Grid.set({ x: 0, y: 0 }, "rubble"));
 * Tiles.layer(Tiles.standard, "glyph")(dug).at(0, 0); // => ","
 * ```
 */
export function layer<Table extends Types, Property extends keyof Table[keyof Table]>(
  types: Table,
  property: Property,
): <Name extends string>(map: MapOf<Table, Name>) => Grid<Table[keyof Table][Property]> {
  const where = "Tiles.layer";
  const ofMap = layerOf(where, types, (type) => (type as Table[keyof Table])[property]);
  for (const name in types) if (property in types[name]) return ofMap;
  return fail(where, "property", "one that the types have", property);
}
