// What levels, plain maps and chunks look like.
import { inBounds } from "../../core/_bounds.ts";
import { type Grid, valueGrid } from "../../core/grid/_storage.ts";
import { map as mapCells } from "../../core/grid/_transform.ts";
import { empty } from "../../core/mask.ts";
import type { Point } from "../../core/point.ts";
import { format, type TileMap } from "../../core/tile_map.ts";
import * as t from "../../deps/io_ts.ts";
import { grid as gridCodec } from "../../formats/codec/_grid.ts";
import { level as levelCodec, tileMap as tileMapCodec } from "../../formats/codec/_level.ts";
import type { Level } from "../../generate/mapgen/_level.ts";
import { type Biome, isTransparent, isWalkable } from "../../generate/world/_overland.ts";
import { LOOKS } from "./_looks.ts";
import { type Look, painted, type Subject } from "./_subject.ts";

/** A map, with as much of a level as is known. */
export type Place = Pick<Level, "map"> & Partial<Level>;

/** Looks to lay over some cells. Later ones win. */
export type Marks = readonly (readonly [Look, readonly Point[]])[];

// The kinds of tile: walkable + 2 * transparent.
const SOLID = 0;
const WATER = 2;
const OPEN = 3;

function tilesOf({ walkable, transparent }: TileMap): { tiles: Uint8Array; beside: Uint8Array } {
  const { width, height } = walkable;
  const tiles = new Uint8Array(width * height);
  // A bit for each kind of tile in the 3x3 square around a cell.
  const beside = new Uint8Array(tiles.length);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const tile = tiles[y * width + x] = Number(walkable.at(x, y)) + 2 * Number(transparent.at(x, y));
      for (let row = Math.max(y - 1, 0); row <= y + 1 && row < height; row++) {
        for (let column = Math.max(x - 1, 0); column <= x + 1 && column < width; column++) {
          beside[row * width + column] |= 1 << tile;
        }
      }
    }
  }
  return { tiles, beside };
}

function indoorLook(tile: number, beside: number): Look {
  if (tile === SOLID) return beside === 1 << SOLID ? LOOKS.rock : LOOKS.wall;
  return tile === OPEN ? LOOKS.floor : tile === WATER ? LOOKS.shallows : LOOKS.undergrowth;
}

function outdoorLook(tile: number, beside: number): Look {
  if (tile === WATER) return beside === 1 << WATER ? LOOKS.sea : LOOKS.shallows;
  if (tile === OPEN) return beside & 1 << WATER ? LOOKS.sand : LOOKS.grass;
  return tile === SOLID ? LOOKS.mountain : LOOKS.forest;
}

/** The ground of a place, its doors, and marks on top. A map with water in its first corner is out of doors. */
export function paintPlace({ map, doors = [] }: Place, marks: Marks): Grid<Look> {
  const { width, height } = map.walkable;
  const { tiles, beside } = tilesOf(map);
  const lookOf = tiles[0] === WATER ? outdoorLook : indoorLook;
  const looks = new Array<Look>(tiles.length);
  for (let cell = 0; cell < tiles.length; cell++) looks[cell] = lookOf(tiles[cell], beside[cell]);
  for (const [look, points] of [[LOOKS.door, doors] as const, ...marks]) {
    for (const { x, y } of points) if (inBounds(map.walkable, x, y)) looks[y * width + x] = look;
  }
  return valueGrid(width, height, looks);
}

export function mapSubject(title: string, map: TileMap): Subject {
  return {
    title,
    json: () => tileMapCodec.encode(map),
    text: () => format()(map),
    ...painted(map.walkable, () => paintPlace({ map }, [])),
  };
}

export function levelSubject(title: string, level: Level): Subject {
  const marks: Marks = [[LOOKS.exit, [level.exit]], [LOOKS.start, [level.start]]];
  return {
    ...mapSubject(title, level.map),
    json: () => levelCodec.encode(level),
    ...painted(level.map.walkable, () => paintPlace(level, marks)),
  };
}

/** The title of a generated level, which is all that is needed to make it again. */
export function levelTitle(kind: string, { map: { walkable } }: Level, seed: string): string {
  return `${kind} ${walkable.width}x${walkable.height}, seed ${seed}`;
}

/** A cell's look depends on that cell alone, so that the pictures of chunks join without a seam. */
export function chunkSubject(title: string, cells: Grid<boolean | Biome>): Subject {
  const layer = (test: (biome: Biome) => boolean): Grid<boolean> =>
    mapCells((cell: boolean | Biome) => typeof cell === "boolean" ? cell : test(cell))(cells);
  const map = { transparent: layer(isTransparent), walkable: layer(isWalkable), explored: empty(cells) };
  const lookOf = (cell: boolean | Biome): Look => LOOKS[cell === true ? "floor" : cell || "wall"];
  const biomes = (): unknown =>
    typeof cells.at(0, 0) === "string" ? gridCodec(t.string).encode(cells as Grid<Biome>) : undefined;
  return {
    ...mapSubject(title, map),
    json: () => ({ ...tileMapCodec.encode(map) as object, biomes: biomes() }),
    ...painted(cells, () => mapCells(lookOf)(cells)),
  };
}
