// The map from glyphs to tiles. JSON would write a Map as {}, so these maps have a JSON form of their own.
import { checkArray, checkedPoint, checkText } from "../../core/_check.ts";
import type { Point } from "../../core/point.ts";

function toJSON(this: ReadonlyMap<string, Point>): object {
  return { $gloam: "map", version: 1, entries: [...this] };
}

export function glyphMap(entries: Iterable<readonly [string, Point]>): ReadonlyMap<string, Point> {
  return Object.defineProperty(new Map(entries), "toJSON", { value: toJSON });
}

/** The map for the `entries` of that JSON form. It throws a RangeError if they are not glyphs and points. */
export function restoreGlyphs(entries: unknown): ReadonlyMap<string, Point> {
  const list = entries as readonly (readonly [string, Point])[];
  checkArray("Tileset", "entries", list);
  return glyphMap(list.map((entry) => {
    checkText("Tileset", "a glyph", entry?.[0]);
    return [entry[0], checkedPoint("Tileset", "a glyph's place", entry[1])];
  }));
}
