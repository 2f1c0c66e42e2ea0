// Chunks of worlds as subjects. A cell's look depends on that cell alone, so that pictures join without a seam.
import { checkFunction, fail, quote } from "../../core/_check.ts";
import { type Grid, map as mapCells } from "../../core/grid/mod.ts";
import { empty } from "../../core/mask/mod.ts";
import type { TileMap } from "../../core/tile_map.ts";
import * as t from "../../deps/io_ts.ts";
import type { Codec } from "../../formats/codec/_define.ts";
import { grid as gridCodec } from "../../formats/codec/_grid.ts";
import { tileMap as tileMapCodec } from "../../formats/codec/_level.ts";
import { type Look, lookOfTile, LOOKS, tileLooksOf, type TileTypes } from "../../formats/preview/_looks.ts";
import type { Painting } from "../../formats/preview/_painting.ts";
import { type Biome, isTransparent, isWalkable } from "../../generate/world/_overland.ts";
import type { World } from "../../generate/world/_world.ts";
import { placeSubject } from "../render/_maps.ts";
import { painted } from "../render/_painting.ts";
import type { Subject } from "../render/_subject.ts";
import { checkCodec, checkedEncoder } from "./_encoders.ts";

/** What the cells of a user's world are. */
export interface Cells<Cell> {
  /** The io-ts codec of one cell. A client reads a chunk with `Codec.grid` of it. */
  readonly codec: Codec<Cell>;
  /** The tile that a cell shows: a name from `Tiles.standard` or the service's `types`. Without it, there is only JSON. */
  readonly tile?: (cell: Cell) => string;
}

export interface MakeWorld {
  (options: { readonly seed: string }): World<unknown>;
  /** What `withCells` gave it. */
  readonly cells?: Cells<unknown>;
}

/**
 * Lets a world of `Edge.make` hold cells of your own. The service decodes each chunk before it sends it, and answers
 * with a 500 if that fails.
 *
 * ```ts
 * import * as t from "io-ts";
 * import { Codec, Grid } from "gloam";
 * import * as Edge from "gloam/edge";
 * const Cell = t.type({ depth: t.number });
 * const mine = Edge.withCells({ codec: Cell }, () => ({
 *   chunkSize: 8,
 *   chunk: (_column, row) => Grid.make(8, 8, (_x, y) => ({ depth: 8 * row + y })),
 * }));
 * const response = await Edge.make({ worlds: { mine } }).fetch(new Request("http://localhost/chunk?seed=ember&y=2"));
 * const chunk = Codec.parse(Codec.grid(Cell))(await response.text());
 * chunk._tag === "Right" && chunk.right.at(0, 1); // => { depth: 17 }
 * ```
 */
export function withCells<Cell>(
  cells: Cells<Cell>,
  make: (options: { readonly seed: string }) => World<Cell>,
): (options: { readonly seed: string }) => World<Cell> {
  const where = "Edge.withCells";
  const { codec, tile } = cells;
  checkCodec(where, "codec", codec);
  if (tile !== undefined) checkFunction(where, "tile", tile);
  checkFunction(where, "make", make);
  return Object.assign((options: { readonly seed: string }) => make(options), { cells: { codec, tile } });
}

function paint<Cell>({ width, height, at }: Grid<Cell>, lookOf: (cell: Cell) => Look): Painting {
  const places = new Map<Cell, number>();
  const cells = new Uint16Array(width * height).map((_, index) => {
    const cell = at(index % width, Math.floor(index / width));
    if (!places.has(cell)) places.set(cell, places.size);
    return places.get(cell)!;
  });
  return { width, height, palette: [...places.keys()].map(lookOf), cells };
}

function mapOf<Cell>(chunk: Grid<Cell>, walks: (cell: Cell) => boolean, sees: (cell: Cell) => boolean): TileMap {
  return { transparent: mapCells(sees)(chunk), walkable: mapCells(walks)(chunk), explored: empty(chunk) };
}

function subjectOf(title: string, map: TileMap, paint: () => Painting, json: () => unknown): Subject {
  return { ...placeSubject(title, { map, marks: [], textMarks: [], json }), ...painted(map.walkable, paint) };
}

/** A chunk of booleans or biomes. */
export function usualChunk(title: string, chunk: Grid<unknown>): Subject {
  const refuseCell = (cell: unknown): never =>
    fail("Edge.make", "each cell of a world", "a boolean or a biome, unless it has Edge.withCells", cell);
  const cells = mapCells((cell: unknown) =>
    typeof cell === "boolean" || typeof cell === "string" ? cell as boolean | Biome : refuseCell(cell)
  )(chunk);
  const flagOr = (test: (biome: Biome) => boolean) => (cell: boolean | Biome): boolean =>
    typeof cell === "boolean" ? cell : test(cell);
  const map = mapOf(cells, flagOr(isWalkable), flagOr(isTransparent));
  const json = (): unknown => ({
    ...tileMapCodec.encode(map) as object,
    biomes: typeof cells.at(0, 0) === "string" ? gridCodec(t.string).encode(cells as Grid<Biome>) : undefined,
  });
  const lookOf = (cell: boolean | Biome): Look => LOOKS[cell === true ? "floor" : cell || "wall"] ?? refuseCell(cell);
  return subjectOf(title, map, () => paint(cells, lookOf), json);
}

/** A chunk of a world that has `withCells`. */
export function ownChunk(
  title: string,
  chunk: Grid<unknown>,
  kind: string,
  cells: Cells<unknown>,
  types: TileTypes,
): Subject {
  const { codec, tile = () => "floor" } = cells;
  const looks = tileLooksOf("Edge.make", types);
  const names = mapCells((cell: unknown) => {
    const name = tile(cell);
    return looks.has(name) ? name : fail("Edge.make", `each tile of the world ${quote(kind)}`, "a name in types", name);
  })(chunk);
  const walks = (name: string): boolean => types[name].cost > 0 && types[name].cost < Infinity;
  const sees = (name: string): boolean => types[name].transparent;
  const lookOf = (name: string): Look => {
    const plain = walks(name) ? (sees(name) ? "floor" : "undergrowth") : sees(name) ? "shallows" : "wall";
    return lookOfTile(looks.get(name)!, LOOKS[plain], walks(name));
  };
  const json = (): unknown => checkedEncoder(kind, gridCodec(codec))(chunk);
  return subjectOf(title, mapOf(names, walks, sees), () => paint(names, lookOf), json);
}
