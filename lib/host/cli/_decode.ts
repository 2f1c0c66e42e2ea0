// Tells what a file holds from its content, so that standard input and misnamed files work too.
import { fromFloor } from "../../core/tile_map.ts";
import * as t from "../../deps/io_ts.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import type { Image } from "../../display/image/_pixels.ts";
import { hasMark } from "../../formats/_bytes.ts";
import type { ArtOptions } from "../../formats/_cell_layout.ts";
import { decode as decodeArt, detect as detectArt } from "../../formats/art.ts";
import { decode as decodeBmp } from "../../formats/bmp/_decode.ts";
import { canvas } from "../../formats/codec/_canvas.ts";
import { parse } from "../../formats/codec/_json.ts";
import { level, tileMap } from "../../formats/codec/_level.ts";
import { decodeMap } from "../../formats/moving_ai.ts";
import { decode as decodePng } from "../../formats/png/_decode.ts";
import { decode as decodeTextMap } from "../../formats/text_map.ts";
import type { Level } from "../../generate/mapgen/_level.ts";
import type { Place } from "../render/_maps.ts";
import { Failure, required } from "./_failure.ts";
import { type Source, textOf } from "./_read.ts";

export type Content = Level | Pick<Level, "map"> | { readonly layers: readonly Canvas[] } | { readonly image: Image };

function decodeJson(name: string, text: string): Content {
  const stored = required(name, parse(t.UnknownRecord)(text));
  if ("map" in stored) return required(name, parse(level)(text));
  if ("walkable" in stored) return { map: required(name, parse(tileMap)(text)) };
  if ("glyph" in stored) return { layers: [required(name, parse(canvas)(text))] };
  throw new Failure(`${name}: the JSON is not that of a level, a tile map or a canvas`);
}

export function decode(source: Source, { codes }: ArtOptions = {}): Content {
  const { name, bytes } = source;
  if (hasMark(bytes, "\x89PNG")) return { image: required(name, decodePng()(bytes)) };
  if (hasMark(bytes, "BM")) return { image: required(name, decodeBmp()(bytes)) };
  if (detectArt(bytes)._tag === "Some") return { layers: required(name, decodeArt({ codes })(bytes)) };
  const text = textOf(source);
  if (/^\s*\{/.test(text)) return decodeJson(name, text);
  if (/^\s*\[/.test(text)) {
    throw new Failure(`${name}: rows of JSON, as written for an image or noise, are not read back`);
  }
  if (/^\s*(type|height|width)\s/i.test(text)) return { map: fromFloor(required(name, decodeMap()(text))) };
  return { map: required(`${name}, read as a text map`, decodeTextMap()(text)) };
}

export function decodePlace(source: Source): Place {
  const content = decode(source);
  if ("map" in content) return content;
  throw new Failure(`${source.name} is a picture, but a map is needed: text, a Moving AI map or a level's JSON`);
}
