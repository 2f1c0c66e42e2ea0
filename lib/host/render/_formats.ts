// The formats that the edge service and the command line both write.
import type { EncodeError } from "../../core/_refusal.ts";
import { type Either, right } from "../../core/_result.ts";
import type { ColorDepth } from "../../display/ansi/_palette.ts";
import { render } from "../../display/ansi/_render.ts";
import { page } from "../../display/html.ts";
import type { ArtOptions } from "../../formats/_cell_layout.ts";
import { encode as encodePng } from "../../formats/png/_encode.ts";
import { encode as encodeXp } from "../../formats/xp/_encode.ts";
import type { Subject } from "./_subject.ts";

export interface WriteOptions extends ArtOptions {
  readonly colors?: ColorDepth;
  readonly scale?: number;
}

export type Writer = (subject: Subject, options: WriteOptions) => Either<EncodeError, Uint8Array>;

export type Format = "json" | "text" | "ansi" | "html" | "png" | "xp";

const utf8 = (text: string): Either<never, Uint8Array> => right(new TextEncoder().encode(text));

export const WRITERS: Readonly<Record<Format, Writer>> = {
  json: (subject) => utf8(`${JSON.stringify(subject.json())}\n`),
  text: (subject) => utf8(`${subject.text()}\n`),
  ansi: (subject, { colors }) => utf8(`${render({ colors })(subject.canvas())}\n`),
  html: (subject) => utf8(page({ title: subject.title })(subject.canvas())),
  png: (subject, { scale = subject.scale }) => encodePng({ scale })(subject.image()),
  xp: (subject, { codes }) => encodeXp({ codes })(subject.layers ?? [subject.canvas()]),
};
