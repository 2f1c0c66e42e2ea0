// What levels, plain maps and chunks look like.
import type { Layout } from "../../core/_hex.ts";
import { type Grid, map as mapCells } from "../../core/grid/mod.ts";
import { empty } from "../../core/mask/mod.ts";
import type { Point } from "../../core/point.ts";
import * as t from "../../deps/io_ts.ts";
import { TILES } from "../../formats/_map_symbols.ts";
import { grid as gridCodec } from "../../formats/codec/_grid.ts";
import { tileMap as tileMapCodec } from "../../formats/codec/_level.ts";
import { type Ground, kindsOf, marked, type Marks, paintMap } from "../../formats/preview/_ground.ts";
import { LOOKS } from "../../formats/preview/_looks.ts";
import type { Painting } from "../../formats/preview/_painting.ts";
import { type Biome, isTransparent, isWalkable } from "../../generate/world/_overland.ts";
import { painted, textOf } from "./_painting.ts";
import type { Subject } from "./_subject.ts";

/** A map, ready to show. */
export interface Place extends Ground {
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

/** A map in the characters of `TileMap.format`, with marks on top. */
export function writeMap({ map, hex }: Place, marks: Marks): string {
  const { width, height } = map.walkable;
  const palette = [...TILES].map((glyph) => ({ ...LOOKS.floor, glyph }));
  return textOf(marked({ width, height, palette, cells: kindsOf(map) }, marks), hex);
}

export function placeSubject(title: string, place: Place): Subject {
  const { map, hex, marks, json } = place;
  return {
    title,
    json,
    text: () => writeMap(place, place.marksText ? marks : []),
    ...painted(map.walkable, () => paintMap(place, marks), hex),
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
