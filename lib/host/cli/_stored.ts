// Maps and canvases in gloam's own JSON.
import { quote } from "../../core/_check.ts";
import type { Layout } from "../../core/_hex.ts";
import { refuse } from "../../core/_refusal.ts";
import type { TileMap } from "../../core/tile_map.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { canvas } from "../../formats/codec/_canvas.ts";
import type { Codec } from "../../formats/codec/_define.ts";
import { toDecodeError } from "../../formats/codec/_errors.ts";
import { readJson } from "../../formats/codec/_json_syntax.ts";
import { level as levelCodec, tileMap } from "../../formats/codec/_level.ts";
import { locks as locksCodec } from "../../formats/codec/_locks.ts";
import { solve } from "../../generate/locks/mod.ts";
import { hexLayout, placeOf, wrapAxes } from "../render/_levels.ts";
import type { Place } from "../render/_maps.ts";
import { Failure } from "./_failure.ts";

function decoded<A>(codec: Codec<A>, stored: unknown, field?: string): A {
  const result = codec.decode(stored);
  return result._tag === "Right"
    ? result.right
    : refuse(`${field ? `in ${field}, ` : ""}${toDecodeError(result.left).message}`);
}

function layoutIn({ hex }: Record<string, unknown>): Layout | undefined {
  if (hex === undefined) return undefined;
  return hexLayout.read(String(hex)) ?? refuse(`hex: expected ${hexLayout.expected}, but found ${quote(String(hex))}`);
}

export function plainPlace(map: TileMap): Place {
  return { map, marks: [], textMarks: [], json: () => tileMap.encode(map) };
}

/** A map's JSON is written again as it came, so that fields of a user's own are not lost. */
export function readStored(text: string): Place | { readonly layers: readonly Canvas[] } {
  const stored = readJson(text) as Record<string, unknown>;
  const json = (): unknown => stored;
  if ("map" in stored) {
    // A user's own codec may have a field of this name too, but it would hardly have zones.
    const hasPuzzle = Object.hasOwn(Object(stored.locks), "zones");
    const puzzle = hasPuzzle ? decoded(locksCodec, stored.locks, "locks") : undefined;
    return { hex: layoutIn(stored), ...placeOf({ level: decoded(levelCodec, stored), puzzle }), json };
  }
  if ("walkable" in stored) {
    const wrap = wrapAxes.read(String(stored.wrap));
    return { ...plainPlace(decoded(tileMap, stored)), hex: layoutIn(stored), wrap, json };
  }
  if ("glyph" in stored) return { layers: [decoded(canvas, stored)] };
  refuse("the JSON is not that of a level, a tile map or a canvas");
}

/** The JSON of a map from a file: a level's if it has a start and an exit, and otherwise a tile map's. */
export function storedPlace(place: Omit<Place, "json">): unknown {
  const { map, tiles, start, exit, hex, wrap } = place;
  if (!start || !exit) return { ...tileMap.encode(map) as object, hex, wrap };
  const { doors = [], marks = [], locks = [], vaults = [] } = place.places?.() ?? {};
  const topology = hex || wrap ? { hex, wrap } : undefined;
  const level = {
    map,
    rooms: [],
    doors,
    start,
    exit,
    tileNames: tiles,
    topology,
    marks: marks.length > 0 ? marks : undefined,
  };
  if (locks.length + vaults.length === 0) return levelCodec.encode(level);
  const solved = solve({ locks, vaults, ...topology })(level);
  if (solved._tag === "None") {
    throw new Failure("cannot write json: it holds only locks that can be solved, and these cannot");
  }
  return { ...levelCodec.encode(level) as object, locks: locksCodec.encode({ locks, vaults, ...solved.value }) };
}
