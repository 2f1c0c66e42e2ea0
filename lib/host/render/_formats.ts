// The formats that the edge service and the command line both write.
import type { EncodeError } from "../../core/_refusal.ts";
import { type Either, left, right } from "../../core/_result.ts";
import type { ColorDepth } from "../../display/ansi/_palette.ts";
import type { Image } from "../../display/image/_pixels.ts";
import type { ArtOptions } from "../../formats/_cell_layout.ts";
import type { ImageEncodeOptions } from "../../formats/_pixels.ts";
import { encode as encodePng } from "../../formats/png/_encode.ts";
import { encode as encodeTmj } from "../../formats/tiled/_encode.ts";
import { plainSheet } from "../../formats/tiled/_sheet.ts";
import { encode as encodeXp } from "../../formats/xp/_encode.ts";
import { ansiPieces, htmlPieces, inBatches, jsonPieces } from "./_pieces.ts";
import type { Subject, TiledForm } from "./_subject.ts";

export interface WriteOptions extends ArtOptions {
  readonly colors?: ColorDepth;
  readonly scale?: number;
  /** For tmj: the path of the plain sheet, if it is not the usual one. */
  readonly sheet?: string;
}

/** A file in pieces. Those of a text are made only as they are read, so that a large one needs little memory. */
export type Written = Either<EncodeError, Iterable<Uint8Array>>;

export type Writer = (subject: Subject, options: WriteOptions) => Written;

export type Format = "json" | "text" | "ansi" | "html" | "png" | "xp" | "tmj";

export function inOnePiece(file: Either<EncodeError, Uint8Array>): Written {
  return file._tag === "Left" ? file : right([file.right]);
}

export function imageWriter(
  encode: (options: ImageEncodeOptions) => (image: Image) => Either<EncodeError, Uint8Array>,
): Writer {
  return (subject, { scale = subject.scale }) => {
    const { pixels, zoom } = subject.image(scale);
    return inOnePiece(encode({ scale: zoom })(pixels));
  };
}

const writeTmj: Writer = (subject, { sheet }) => {
  if (!subject.tiled) return left({ message: "only a level or a map has tiles" });
  const { names, options } = subject.tiled();
  const text = encodeTmj({ ...options, image: sheet })(names);
  return text._tag === "Left" ? text : right(inBatches([text.right]));
};

/** The PNG that a map in tmj needs beside it, and its usual name. */
export function sheetOf({ names, options }: TiledForm): { readonly name: string; readonly bytes: Uint8Array } {
  const { path, image } = plainSheet(options)(names);
  const file = encodePng()(image);
  if (file._tag === "Left") throw new Error(file.left.message);
  return { name: path, bytes: file.right };
}

export const WRITERS: Readonly<Record<Format, Writer>> = {
  json: (subject) => right(inBatches(jsonPieces(subject.json()), ["\n"])),
  text: (subject) => right(inBatches([subject.text(), "\n"])),
  ansi: (subject, { colors }) => right(inBatches(ansiPieces(subject, colors), ["\n"])),
  html: (subject) => right(inBatches(htmlPieces(subject))),
  png: /* @__PURE__ */ imageWriter(encodePng),
  xp: (subject, { codes }) => inOnePiece(encodeXp({ codes })(subject.layers ?? [subject.canvas()])),
  tmj: writeTmj,
};
