// What levels, plain maps and chunks look like.
import { inBounds } from "../../core/_bounds.ts";
import type { Layout } from "../../core/_hex.ts";
import { readFlags } from "../../core/grid/_internal.ts";
import { type Grid, map as mapCells } from "../../core/grid/mod.ts";
import { empty } from "../../core/mask/mod.ts";
import type { Point } from "../../core/point.ts";
import type { TileMap } from "../../core/tile_map.ts";
import * as t from "../../deps/io_ts.ts";
import { TILES } from "../../formats/_map_symbols.ts";
import { grid as gridCodec } from "../../formats/codec/_grid.ts";
import { tileMap as tileMapCodec } from "../../formats/codec/_level.ts";
import { type Biome, isTransparent, isWalkable } from "../../generate/world/_overland.ts";
import { type Look, lookOfMark, LOOKS } from "./_looks.ts";
import { painted, type Painting, textOf } from "./_painting.ts";
import type { Subject } from "./_subject.ts";

/** Characters to lay over some cells, such as "@". Later ones win. */
export type Marks = readonly (readonly [string, Iterable<Point>])[];

/** A map, ready to show. */
export interface Place {
  readonly map: TileMap;
  readonly start?: Point;
  readonly exit?: Point;
  /** How the cells stand for hexes, if they do. */
  readonly hex?: Layout;
  /** What the coloured formats mark. */
  readonly marks: Marks;
  /** Whether plain text has the marks too. */
  readonly marksText: boolean;
  readonly json: () => unknown;
}

// The kinds of tile: walkable + 2 * transparent.
const SOLID = 0;
const WATER = 2;
const OPEN = 3;

function tilesOf({ walkable, transparent }: TileMap): Uint16Array {
  const [walks, sees] = [readFlags("gloam", walkable), readFlags("gloam", transparent)];
  const tiles = new Uint16Array(walks.length);
  for (let cell = 0; cell < tiles.length; cell++) tiles[cell] = walks[cell] + 2 * sees[cell];
  return tiles;
}

/** For each cell, a bit for each kind of tile in the 3x3 square around it. */
function tilesNear(tiles: Uint16Array, width: number): Uint8Array {
  const inRow = new Uint8Array(tiles.length);
  for (let cell = 0; cell < tiles.length; cell++) {
    const x = cell % width;
    inRow[cell] = (1 << tiles[x > 0 ? cell - 1 : cell]) | (1 << tiles[cell]) |
      (1 << tiles[x + 1 < width ? cell + 1 : cell]);
  }
  return inRow.map((near, cell) =>
    (cell >= width ? inRow[cell - width] : 0) | near | (cell + width < inRow.length ? inRow[cell + width] : 0)
  );
}

function indoorLook(tile: number, near: number): Look {
  if (tile === SOLID) return near === (1 << SOLID) ? LOOKS.rock : LOOKS.wall;
  return tile === OPEN ? LOOKS.floor : tile === WATER ? LOOKS.shallows : LOOKS.undergrowth;
}

function outdoorLook(tile: number, near: number): Look {
  if (tile === WATER) return near === (1 << WATER) ? LOOKS.sea : LOOKS.shallows;
  if (tile === OPEN) return near & (1 << WATER) ? LOOKS.sand : LOOKS.grass;
  return tile === SOLID ? LOOKS.mountain : LOOKS.forest;
}

/** Takes over the cells of `ground`. */
function marked(ground: Painting, marks: Marks): Painting {
  for (const [index, [, points]] of marks.entries()) {
    for (const { x, y } of points) {
      if (inBounds(ground, x, y)) ground.cells[y * ground.width + x] = ground.palette.length + index;
    }
  }
  return { ...ground, palette: [...ground.palette, ...marks.map(([glyph]) => lookOfMark(glyph))] };
}

/** A map in colour, with marks on top. A map with water in its first corner is out of doors. */
export function paintMap(map: TileMap, marks: Marks): Painting {
  const { width, height } = map.walkable;
  const cells = tilesOf(map);
  const near = tilesNear(cells, width);
  const lookOf = cells[0] === WATER ? outdoorLook : indoorLook;
  // The palette has a look for each kind of tile among each set of kinds.
  const kinds = TILES.length;
  const palette = Array.from(
    { length: kinds << kinds },
    (_, index) => lookOf(index % kinds, Math.floor(index / kinds)),
  );
  for (let cell = 0; cell < cells.length; cell++) cells[cell] += kinds * near[cell];
  return marked({ width, height, palette, cells }, marks);
}

/** A map in the characters of `TileMap.format`, with marks on top. */
export function writeMap({ map, hex }: Place, marks: Marks): string {
  const { width, height } = map.walkable;
  const palette = [...TILES].map((glyph) => ({ ...LOOKS.floor, glyph }));
  return textOf(marked({ width, height, palette, cells: tilesOf(map) }, marks), hex);
}

export function placeSubject(title: string, place: Place): Subject {
  const { map, hex, marks, json } = place;
  return {
    title,
    json,
    text: () => writeMap(place, place.marksText ? marks : []),
    ...painted(map.walkable, () => paintMap(map, marks), hex),
  };
}

/** A cell's look depends on that cell alone, so that the pictures of chunks join without a seam. */
export function chunkSubject(title: string, chunk: Grid<boolean | Biome>): Subject {
  const { width, height } = chunk;
  const layer = (test: (biome: Biome) => boolean): Grid<boolean> =>
    mapCells((cell: boolean | Biome) => typeof cell === "boolean" ? cell : test(cell))(chunk);
  const map = { transparent: layer(isTransparent), walkable: layer(isWalkable), explored: empty(chunk) };
  const biomes = (): unknown =>
    typeof chunk.at(0, 0) === "string" ? gridCodec(t.string).encode(chunk as Grid<Biome>) : undefined;
  const json = (): unknown => ({ ...tileMapCodec.encode(map) as object, biomes: biomes() });
  const paint = (): Painting => {
    const names: readonly string[] = Object.keys(LOOKS);
    const cells = new Uint16Array(width * height).map((_, index) => {
      const cell = chunk.at(index % width, Math.floor(index / width));
      return names.indexOf(cell === true ? "floor" : cell || "wall");
    });
    return { width, height, palette: Object.values(LOOKS), cells };
  };
  return { ...placeSubject(title, { map, marks: [], marksText: false, json }), ...painted(chunk, paint) };
}
