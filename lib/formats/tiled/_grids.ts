// From a decoded map to what the rest of the library works with.
import { checkText, fail, quote } from "../../core/_check.ts";
import { attempt, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import type { Topology } from "../../core/_topology.ts";
import { type Grid, make } from "../../core/grid/mod.ts";
import { isNamed, STAGGERED, type Tile, type TiledMap, type TileLayer, tilesetOf, type Value } from "./_map.ts";
import { describe } from "./_part.ts";

/** The options of {@linkcode names}. */
export interface NamesOptions {
  /** Reads only the layers of this name or in a group of this name, hidden or not. The default is all visible layers. */
  readonly layer?: string;
  /** The name for a cell in which no tile has a class. Without it, such a cell gives a Left. */
  readonly fallback?: string;
}

/** The options of {@linkcode property}. */
export interface PropertyOptions<A> extends Pick<NamesOptions, "layer"> {
  /** The name of the custom property. */
  readonly name: string;
  /** The value for a cell in which no tile has the property. Its type is the type that the property must have. */
  readonly fallback: A;
}

/**
 * The type that a literal belongs to, so that a fallback of 1 gives a grid of any numbers.
 *
 * @internal
 */
export type Widened<A> = A extends number ? number : A extends boolean ? boolean : string;

/** The tile layers of a name, or else the visible ones. */
export function tileLayers({ layers }: TiledMap, name?: string): TileLayer[] {
  return layers.filter((layer): layer is TileLayer =>
    layer.kind === "tiles" && (name === undefined ? layer.visible : isNamed(layer, name))
  );
}

/** Gives for a cell what `pick` says of the topmost tile of which it says anything. It is asked once for each id. */
export function topmost<A>(
  layers: readonly TileLayer[],
  pick: (id: number) => A | undefined,
): (x: number, y: number) => A | undefined {
  const grids = layers.map(({ tiles }) => tiles).reverse();
  const known = new Map<number, A | undefined>([[0, undefined]]);
  return (x, y) => {
    for (const grid of grids) {
      const id = grid.at(x, y);
      if (!known.has(id)) known.set(id, pick(id));
      const value = known.get(id);
      if (value !== undefined) return value;
    }
  };
}

function refuseLayer(map: TiledMap, name: string | undefined): never {
  const all = map.layers.filter(({ kind }) => kind === "tiles");
  const others = all.length === 0 ? "" : `, only ${all.slice(0, 10).map((layer) => quote(layer.name)).join(", ")}`;
  refuse(`the map has no ${name === undefined ? "visible tile layer" : `tile layer named ${quote(name)}`}${others}`);
}

function gridOf<A>(
  map: TiledMap,
  layer: string | undefined,
  pick: (tile: Tile, label: string) => A | undefined,
  otherwise: (x: number, y: number) => A,
): Grid<A> {
  const layers = tileLayers(map, layer);
  if (layers.length === 0) refuseLayer(map, layer);
  const missing = new Set<string | undefined>(map.missing);
  const at = topmost(layers, (id) => {
    const tileset = tilesetOf(map.tilesets, id) ?? refuse(`the map has the tile ${id}, which is in no tileset`);
    if (missing.has(tileset.source)) refuse(`the tileset ${quote(tileset.source!)} is missing`);
    const tile = tileset.tiles[id - tileset.firstId];
    return tile && pick(tile, `tile ${id - tileset.firstId} of the tileset ${quote(tileset.name)}`);
  });
  return make(map.width, map.height, (x, y) => at(x, y) ?? otherwise(x, y));
}

/**
 * A grid of tile names: in each cell, the class of the topmost tile that has one. So decoration without a class
 * changes nothing. It is a Left if there is no such layer, or if a tileset that it needs is missing.
 *
 * ```ts
 * import * as E from "fp-ts/lib/Either.js";
 * import { Grid, pipe } from "gloam";
 * import * as Tiled from "gloam/tiled";
 * const map = pipe(Grid.fromRows([["wall", "lava"]]), Tiled.encode(), E.flatMap(Tiled.decode()));
 * pipe(map, E.flatMap(Tiled.names()), E.map(Grid.toRows)); // => E.right([["wall", "lava"]])
 * ```
 */
export function names(options: NamesOptions = {}): (map: TiledMap) => Either<DecodeError, Grid<string>> {
  const { layer, fallback } = options;
  checkText("Tiled.names", "layer", layer ?? "");
  checkText("Tiled.names", "fallback", fallback ?? "");
  const otherwise = (x: number, y: number): string =>
    fallback ?? refuse(`no tile at (${x}, ${y}) has a class: give it one in Tiled, or give a fallback`);
  return (map) => attempt(() => gridOf(map, layer, (tile) => tile.class || undefined, otherwise));
}

/**
 * A grid of one custom property, such as costs or walls: in each cell, that of the topmost tile that has it. It is a
 * Left where {@linkcode names} is, and if a tile's value has another type than the fallback.
 *
 * ```ts
 * import * as E from "fp-ts/lib/Either.js";
 * import { Grid, pipe } from "gloam";
 * import * as Tiled from "gloam/tiled";
 * const map = pipe(Grid.fromRows([["wall", "mud"]]), Tiled.encode(), E.flatMap(Tiled.decode()));
 * pipe(map, E.flatMap(Tiled.property({ name: "cost", fallback: 1 })), E.map(Grid.toRows)); // => E.right([[0, 3]])
 * ```
 */
export function property<A extends number | boolean | string>(
  options: PropertyOptions<A>,
): (map: TiledMap) => Either<DecodeError, Grid<Widened<A>>> {
  const { name, layer, fallback } = options;
  const type = typeof fallback;
  checkText("Tiled.property", "name", name);
  checkText("Tiled.property", "layer", layer ?? "");
  if (!["number", "boolean", "string"].includes(type)) {
    fail("Tiled.property", "fallback", "a number, a boolean or a string", fallback);
  }
  const pick = ({ properties }: Tile, label: string): Value | undefined => {
    if (!Object.hasOwn(properties, name)) return undefined;
    const found: string = typeof properties[name];
    if (found === type) return properties[name];
    refuse(`the property ${quote(name)} of ${label} must be a ${type}, but is ${describe(properties[name])}`);
  };
  return (map) => attempt(() => gridOf(map, layer, pick, () => fallback) as Grid<Widened<A>>);
}

/**
 * How the cells join, to spread into any call: `hex` for a hexagonal map, and `wrap` from the map's custom property of
 * that name. It is a Left for a staggered isometric map, whose neighbours no topology describes.
 *
 * ```ts
 * import * as E from "fp-ts/lib/Either.js";
 * import { Grid, pipe } from "gloam";
 * import * as Tiled from "gloam/tiled";
 * const file = Tiled.encode({ hex: "evenQ" })(Grid.fromRows([["floor"]]));
 * pipe(file, E.flatMap(Tiled.decode()), E.flatMap(Tiled.topology)); // => E.right({ hex: "evenQ" })
 * ```
 */
export function topology(map: TiledMap): Either<DecodeError, Topology> {
  return attempt(() => {
    if (map.orientation === "staggered") refuse(STAGGERED);
    const hex = map.stagger && { hex: map.stagger };
    const { wrap = false } = map.properties;
    if (wrap === false || wrap === "") return { ...hex };
    if (wrap === true) return { ...hex, wrap: "both" };
    if (wrap === "x" || wrap === "y" || wrap === "both") return { ...hex, wrap };
    refuse(`the map's property "wrap" must be x, y or both, but is ${describe(wrap)}`);
  });
}
