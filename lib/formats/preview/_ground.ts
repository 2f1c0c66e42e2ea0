// Which look each cell of a map gets.
import { inBounds } from "../../core/_bounds.ts";
import { readFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import type { TileMap } from "../../core/tile_map.ts";
import { TILES } from "../_map_symbols.ts";
import {
  inShadow,
  type Look,
  lookOfMark,
  lookOfTile,
  LOOKS,
  type TileLooks,
  tileLooksOf,
  type TileTypes,
} from "./_looks.ts";
import type { Painting } from "./_painting.ts";

/** What lies under the marks. */
export interface Ground {
  readonly map: TileMap;
  /** The name of each cell's tile, if the map has names. */
  readonly tiles?: Grid<string>;
  /** The types of its tiles, beside the standard ones. */
  readonly types?: TileTypes;
}

/** Characters to lay over some cells, such as "@". Later ones win. */
export type Marks = readonly (readonly [string, Iterable<Point>])[];

// The kinds of tile: walkable + 2 * transparent.
const SOLID = 0;
const WATER = 2;
const OPEN = 3;

export function kindsOf({ walkable, transparent }: TileMap): Uint16Array {
  const [walks, sees] = [readFlags("Preview.image", walkable), readFlags("Preview.image", transparent)];
  const tiles = new Uint16Array(walks.length);
  for (let cell = 0; cell < tiles.length; cell++) tiles[cell] = walks[cell] + 2 * sees[cell];
  return tiles;
}

/** For each cell, a bit for each kind of tile in the 3x3 square around it. */
function kindsNear(tiles: Uint16Array, width: number): Uint8Array {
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
export function marked(ground: Painting, marks: Marks): Painting {
  for (const [index, [, points]] of marks.entries()) {
    for (const { x, y } of points) {
      if (inBounds(ground, x, y)) ground.cells[y * ground.width + x] = ground.palette.length + index;
    }
  }
  return { ...ground, palette: [...ground.palette, ...marks.map(([glyph]) => lookOfMark(glyph))] };
}

/** Takes over the cells of `plain`. A name without a look keeps its plain one, and buried walls stay dark. */
function withTiles(plain: Painting, map: TileMap, tiles: Grid<string>, looks: TileLooks): Painting {
  const { width, height, cells } = plain;
  const palette = [...plain.palette];
  // For each name, its place in the palette on each plain look that it has met.
  const places = new Map<string, Map<Look, number>>();
  for (let y = 0, cell = 0; y < height; y++) {
    for (let x = 0; x < width; x++, cell++) {
      const name = tiles.at(x, y);
      const own = looks.get(name);
      if (!own) continue;
      const under = palette[cells[cell]];
      if (!places.has(name)) places.set(name, new Map());
      const known = places.get(name)!;
      if (!known.has(under)) {
        const look = lookOfTile(own, under === LOOKS.rock ? LOOKS.wall : under, map.walkable.at(x, y));
        known.set(under, palette.push(under === LOOKS.rock ? inShadow(look) : look) - 1);
      }
      cells[cell] = known.get(under)!;
    }
  }
  return { ...plain, palette };
}

/**
 * A map in colour, with marks on top. A map without names that has water in its first corner is out of doors. `looks`
 * stands in for the types, if they are already checked.
 */
export function paintMap({ map, tiles, types }: Ground, marks: Marks, looks?: TileLooks): Painting {
  const { width, height } = map.walkable;
  const cells = kindsOf(map);
  const near = kindsNear(cells, width);
  const lookOf = cells[0] === WATER && !tiles ? outdoorLook : indoorLook;
  // The palette has a look for each kind of tile among each set of kinds.
  const kinds = TILES.length;
  const palette = Array.from(
    { length: kinds << kinds },
    (_, index) => lookOf(index % kinds, Math.floor(index / kinds)),
  );
  for (let cell = 0; cell < cells.length; cell++) cells[cell] += kinds * near[cell];
  const plain = { width, height, palette, cells };
  return marked(tiles ? withTiles(plain, map, tiles, looks ?? tileLooksOf("gloam", types)) : plain, marks);
}
