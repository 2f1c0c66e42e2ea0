// Maps of tiles from text, and to and from a TileMap.
import { areaOf } from "../_bounds.ts";
import { checkSameSize, checkText, fail, MAX_DENSE_CELLS, quote } from "../_check.ts";
import { attempt } from "../_refusal.ts";
import type { DecodeError, Either } from "../_result.ts";
import { gridOfPicture, readPicture, symbolsOf } from "../grid/_internal.ts";
import { type Grid, type Legend, make, view } from "../grid/mod.ts";
import { empty } from "../mask/mod.ts";
import type { TileMap } from "../tile_map.ts";
import { entriesOf, layerOf, type MapOf, type Types } from "./_layer.ts";

/** Where types share a glyph, the first has it. */
function legendOf(where: string, types: Types): Legend<string> {
  const glyphs = entriesOf(where, types).flatMap(([name, type]) =>
    "glyph" in type && typeof type.glyph === "string" && [...type.glyph].length === 1 ? [[type.glyph, name]] : []
  );
  if (glyphs.length === 0) fail(where, "legend", "given, since the types have no glyphs", undefined);
  return Object.fromEntries(glyphs.reverse());
}

/**
 * Reads a map from a picture, as `Grid.parse` does. The legend gives the name for each character. By default, each
 * type's `glyph` stands for it; where types share a glyph, it stands for the first.
 *
 * ```ts
 * import { Grid, Tiles } from "gloam";
 * const map = Tiles.parse(Tiles.standard)("#.+");
 * map._tag === "Right" && Grid.toRows(map.right); // => [["wall", "floor", "closedDoor"]]
 * ```
 */
export function parse<Table extends Types>(
  types: Table,
  legend?: Legend<keyof Table & string>,
): (text: string) => Either<DecodeError, Grid<keyof Table & string>> {
  const where = "Tiles.parse";
  const known = new Map(entriesOf(where, types));
  const chosen = legend ?? legendOf(where, types);
  const symbols = symbolsOf(where, chosen);
  const names = symbols.map((symbol) =>
    known.has(chosen[symbol])
      ? chosen[symbol]
      : fail(where, `the legend's ${quote(symbol)}`, "a name in the table", chosen[symbol])
  );
  return (text) => {
    checkText(where, "the text", text);
    return attempt(() => gridOfPicture(where, readPicture(text, { symbols }), names));
  };
}

/**
 * A map as an unexplored `TileMap`, without a copy. A tile is walkable unless its cost is 0 or Infinity.
 *
 * ```ts
 * import { Grid, pipe, TileMap, Tiles } from "gloam";
 * const map = Grid.fromRows([["wall", "floor", "water", "bush"]]);
 * pipe(map, Tiles.toTileMap(Tiles.standard), TileMap.format()); // => "#.os"
 * ```
 */
export function toTileMap<Table extends Types>(
  types: Table,
): <Name extends string>(map: MapOf<Table, Name>) => TileMap {
  const where = "Tiles.toTileMap";
  const transparent = layerOf(where, types, (type) => type.transparent);
  const walkable = layerOf(where, types, ({ cost }) => cost > 0 && cost < Infinity);
  return (map) => ({ transparent: transparent(map), walkable: walkable(map), explored: empty(map) });
}

/** A name for each of the four kinds of cell that a `TileMap` has. */
export interface TileMapNames<Name> {
  /** Walkable and transparent. */
  readonly floor: Name;
  /** Neither walkable nor transparent. */
  readonly wall: Name;
  /** Only walkable. The default is the name for `floor`. */
  readonly closedDoor?: Name;
  /** Only transparent. The default is the name for `wall`. */
  readonly glass?: Name;
}

/**
 * A `TileMap` as a map of the standard tiles "floor", "wall", "closedDoor" and "glass". It leaves out `explored`. A
 * map of more than 2^26 cells gives a view.
 *
 * ```ts
 * import { Grid, pipe, TileMap, Tiles } from "gloam";
 * pipe(TileMap.make(2, 1, { transparent: true }), Tiles.fromTileMap(), Grid.toRows); // => [["glass", "glass"]]
 * ```
 */
export function fromTileMap(): (map: TileMap) => Grid<keyof TileMapNames<string>>;
/** With names of your own. */
export function fromTileMap<Name extends string>(names: TileMapNames<Name>): (map: TileMap) => Grid<Name>;
export function fromTileMap(
  names: TileMapNames<string> = { floor: "floor", wall: "wall", closedDoor: "closedDoor", glass: "glass" },
): (map: TileMap) => Grid<string> {
  const where = "Tiles.fromTileMap";
  const { floor, wall, closedDoor = floor, glass = wall } = names;
  for (const [kind, name] of Object.entries({ floor, wall, closedDoor, glass })) checkText(where, kind, name);
  return ({ walkable, transparent }) => {
    checkSameSize(where, "transparent", transparent, walkable);
    const at = (x: number, y: number): string =>
      walkable.at(x, y) ? (transparent.at(x, y) ? floor : closedDoor) : (transparent.at(x, y) ? glass : wall);
    return areaOf(walkable) > MAX_DENSE_CELLS ? view(walkable, at) : make(walkable, at);
  };
}
