import { fail } from "../_check.ts";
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

/**
 * One property of every tile, as a grid. It throws a RangeError for a name that is not in the table.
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
  return (map) =>
    view(map.width, map.height, (x, y) => {
      const name = map.at(x, y);
      if (!Object.hasOwn(types, name)) fail("Tiles.layer", `the tile at (${x}, ${y})`, "a name in the table", name);
      return types[name][property];
    });
}
