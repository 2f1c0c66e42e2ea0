// What levels and plain maps look like.
import type { Topology } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { TILES } from "../../formats/_map_symbols.ts";
import { type Ground, kindsOf, marked, type Marks, paintMap } from "../../formats/preview/_ground.ts";
import { LOOKS } from "../../formats/preview/_looks.ts";
import type { Places } from "../../formats/tiled/_places.ts";
import { type Level, tiles as tilesOf } from "../../generate/mapgen/_level.ts";
import { painted, textOf } from "./_painting.ts";
import type { Subject, TiledForm } from "./_subject.ts";

/** A map, ready to show. */
export interface Place extends Ground, Topology {
  readonly start?: Point;
  readonly exit?: Point;
  /** What the coloured formats mark. */
  readonly marks: Marks;
  /** What plain text marks. */
  readonly textMarks: Marks;
  /** What a Tiled map has objects for, beside the start and the exit. */
  readonly places?: () => Partial<Places>;
  readonly json: () => unknown;
}

/** A map in the characters of `TileMap.format`, with marks on top. */
export function writeMap({ map, hex }: Place, marks: Marks): string {
  const { width, height } = map.walkable;
  const palette = [...TILES].map((glyph) => ({ ...LOOKS.floor, glyph }));
  return textOf(marked({ width, height, palette, cells: kindsOf(map) }, marks), hex);
}

function asTiled(place: Place): TiledForm {
  const { map, tiles, start, exit, hex, wrap, types } = place;
  const places = place.places?.() ?? {};
  const names = tiles ?? tilesOf({ map, doors: places.doors ?? [] } as Level);
  return { names, options: { ...places, start, exit, hex, wrap, types } };
}

export function placeSubject(title: string, place: Place): Subject {
  const { map, hex, marks, json } = place;
  return {
    title,
    json,
    tiled: () => asTiled(place),
    text: () => writeMap(place, place.textMarks),
    ...painted(map.walkable, () => paintMap(place, marks), hex),
  };
}
