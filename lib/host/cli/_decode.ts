// Tells what a file holds from its content, so that standard input and misnamed files work too.
import { attempt } from "../../core/_refusal.ts";
import { fromFloor } from "../../core/tile_map.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import type { Image } from "../../display/image/_pixels.ts";
import { hasMark } from "../../formats/_bytes.ts";
import type { ArtOptions } from "../../formats/_cell_layout.ts";
import { isTiled, orNameFormat, otherFormat } from "../../formats/_other_formats.ts";
import { decode as decodeArt, detect as detectArt } from "../../formats/art.ts";
import { decode as decodeBmp } from "../../formats/bmp/_decode.ts";
import { decodeMap } from "../../formats/moving_ai.ts";
import { decode as decodePng } from "../../formats/png/_decode.ts";
import { flatten } from "../../formats/xp/_flatten.ts";
import type { Place } from "../render/_maps.ts";
import { text as anyText, type Values } from "./_arguments.ts";
import { encodingFlag, textOf } from "./_encoding.ts";
import { Failure, required } from "./_failure.ts";
import { backdropOf, floorOfColors, readArtMap } from "./_picture_maps.ts";
import type { Source } from "./_read.ts";
import { plainPlace, readStored } from "./_stored.ts";
import { legendFlag, readTextMap } from "./_text_maps.ts";
import type { Sketch } from "./_tiled_maps.ts";

type Picture = { readonly layers: readonly Canvas[] } | { readonly image: Image };

export type Content = Place | Picture | Sketch;

const floorFlag = {
  ...anyText,
  value: "LIST",
  about: "What is floor, with commas between: a picture's colours, such as red or #c8b48c, or a Tiled map's classes " +
    "or tile ids. The rest is wall.",
};

export const READ_FLAGS = { legend: legendFlag, floor: floorFlag, encoding: encodingFlag };

export type ReadOptions = Partial<Values<typeof READ_FLAGS>> & ArtOptions;

function decodePicture({ name, bytes }: Source, { codes }: ArtOptions): Picture | undefined {
  if (hasMark(bytes, "\x89PNG")) return { image: required(name, decodePng()(bytes)) };
  if (hasMark(bytes, "BM")) return { image: required(name, decodeBmp()(bytes)) };
  return detectArt(bytes)._tag === "Some" ? { layers: required(name, decodeArt({ codes })(bytes)) } : undefined;
}

function refuseFlags({ name }: Source, what: string, flags: Readonly<Record<string, unknown>>): void {
  const given = Object.keys(flags).find((flag) => flags[flag] !== undefined);
  if (given) throw new Failure(`${name} is ${what}, so --${given} does not apply`);
}

async function decodeContent(source: Source, options: ReadOptions): Promise<Content> {
  const { name, bytes } = source;
  const { legend, floor, encoding } = options;
  // With a legend, a text map may start with the same letters as a picture.
  const isText = legend !== undefined && !bytes.subarray(0, 64).includes(0) && otherFormat(bytes) === undefined;
  const picture = isText ? undefined : decodePicture(source, options);
  if (picture) {
    refuseFlags(source, "a picture", { encoding });
    return picture;
  }
  const other = otherFormat(bytes);
  if (other && !other.startsWith("a Tiled map")) throw new Failure(`${name} is ${other}`);
  const { text } = textOf(source, encoding);
  // A level may have a user's field with one of Tiled's names.
  if (isTiled(text) && attempt(() => readStored(text))._tag === "Left") {
    refuseFlags(source, "a Tiled map", { legend });
    return (await import("./_tiled_maps.ts")).readTiledMap(source, text, floor);
  }
  if (/^\s*\{/.test(text) && !legend?.["{"]) {
    const stored = required(name, attempt(() => orNameFormat(text, "gloam's JSON", () => readStored(text))));
    if ("map" in stored) refuseFlags(source, "JSON", { legend, floor });
    return stored;
  }
  if (/^\s*\[/.test(text) && !legend?.["["]) {
    throw new Failure(`${name}: rows of JSON, as written for an image or noise, are not read back`);
  }
  if (/^\s*(type|height|width)\s/i.test(text)) {
    refuseFlags(source, "a Moving AI map", { legend, floor });
    return plainPlace(fromFloor(required(name, decodeMap()(text))));
  }
  refuseFlags(source, "a text map", { floor });
  return required(`${name}, read as a text map`, attempt(() => readTextMap(text, legend)));
}

function artAsMap({ name }: Source, layers: readonly Canvas[], { legend }: ReadOptions): Place {
  const place = attempt(() => readArtMap(flatten(layers), legend));
  return required(`${name}, read as a map by its glyphs since there is no --floor`, place);
}

/** With --floor a picture is a map, and so is one of cells with --legend. */
export async function decode(source: Source, options: ReadOptions = {}): Promise<Content> {
  const { floor, legend } = options;
  const content = await decodeContent(source, options);
  if ("map" in content || "whyNoMap" in content) return content;
  if (!floor && legend && "layers" in content) return artAsMap(source, content.layers, options);
  refuseFlags(source, floor ? "read by its colours" : "a picture", { legend });
  if (!floor) return content;
  const image = "image" in content ? content.image : backdropOf(flatten(content.layers));
  return plainPlace(fromFloor(required(source.name, attempt(() => floorOfColors(image, floor)))));
}

/** A map if the file can be read as one without more flags, or else its image. */
export async function decodeMapOrImage(
  source: Source,
  options: ReadOptions,
): Promise<Place | { readonly image: Image }> {
  const content = await decode(source, options);
  if ("whyNoMap" in content) throw new Failure(`${source.name} cannot be used as a map, as ${content.whyNoMap}`);
  return "layers" in content ? artAsMap(source, content.layers, options) : content;
}
