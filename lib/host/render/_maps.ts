// What levels and plain maps look like.
import type { Topology } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { TILES } from "../../formats/_map_symbols.ts";
import { type Ground, kindsOf, marked, type Marks, paintMap } from "../../formats/preview/_ground.ts";
import { LOOKS } from "../../formats/preview/_looks.ts";
import { painted, textOf } from "./_painting.ts";
import type { Subject } from "./_subject.ts";

/** A map, ready to show. */
export interface Place extends Ground, Topology {
  readonly start?: Point;
  readonly exit?: Point;
  /** What the coloured formats mark. */
  readonly marks: Marks;
  /** What plain text marks. */
  readonly textMarks: Marks;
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
    text: () => writeMap(place, place.textMarks),
    ...painted(map.walkable, () => paintMap(place, marks), hex),
  };
}
