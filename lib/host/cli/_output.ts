// Where a subject goes, and in which format.
import type { ArtOptions } from "../../formats/_cell_layout.ts";
import { encode as encodeApf } from "../../formats/apf/_apf.ts";
import { encode as encodeAsc } from "../../formats/asc/_asc.ts";
import { encode as encodeBmp } from "../../formats/bmp/_encode.ts";
import { integer, keysOf, oneOf } from "../_parameters.ts";
import {
  type Format as SharedFormat,
  imageWriter,
  inOnePiece,
  sheetOf,
  type Writer,
  WRITERS as SHARED_WRITERS,
} from "../render/_formats.ts";
import type { Subject } from "../render/_subject.ts";
import { detect } from "../terminal/_detect.ts";
import { text, type Values } from "./_arguments.ts";
import { Failure, Misuse, quotePath, required } from "./_failure.ts";
import type { Io } from "./_io.ts";

type Format = SharedFormat | "bmp" | "asc" | "apf";

const WRITERS: Readonly<Record<Format, Writer>> = {
  ...SHARED_WRITERS,
  bmp: imageWriter(encodeBmp),
  asc: (subject, { codes }) => inOnePiece(encodeAsc({ codes })(subject.canvas())),
  apf: (subject, { codes }) => inOnePiece(encodeApf({ codes })(subject.layers ?? [subject.canvas()])),
};

/** Several of these can follow each other in one stream. */
const LINES: readonly Format[] = ["json", "text", "ansi"];
const PRINTABLE: readonly Format[] = [...LINES, "html", "tmj"];
const OTHER_ENDINGS = new Map([["txt", "text"], ["ans", "ansi"], ["htm", "html"]]);
const formats = oneOf(keysOf(WRITERS));

export const FORMAT_FLAGS = {
  format: {
    ...formats,
    short: "f",
    value: "NAME",
    about:
      "The default follows the output file's extension. Without a file, it is ansi in a colour terminal and text in a pipe.",
  },
  colors: {
    ...oneOf(["none", "16", "256", "24bit"]),
    value: "DEPTH",
    about: "The colour depth of ansi. The default is what the terminal supports, and 24bit elsewhere.",
  },
  scale: { ...integer(1, 64), value: "N", about: "For png and bmp: the width of a cell in pixels." },
};

export const OUTPUT_FLAGS = {
  output: { ...text, short: "o", value: "FILE", about: "Write to this file instead of standard output." },
  ...FORMAT_FLAGS,
};

function formatOfFile(path: string): Format {
  const ending = /\.(\w+)$/.exec(path)?.[1].toLowerCase() ?? "";
  const format = formats.read(OTHER_ENDINGS.get(ending) ?? ending);
  if (!format) throw new Misuse(`the ending of ${quotePath(path)} names no format: give --format, ${formats.expected}`);
  return format;
}

/** Where the flags send a subject. */
export interface Output {
  readonly format: Format;
  readonly send: (subject: Subject) => Promise<void>;
}

/** "level.png" becomes "level-07.png", with as many digits as the last number has, so that the names sort. */
function numbered(path: string, number: number, last: number): string {
  const digits = String(number).padStart(String(last).length, "0");
  return path.replace(/(\.\w+)?$/, (ending) => `-${digits}${ending}`);
}

/** Checks the flags at once, before any work is done. `count` is the number of subjects that will be sent. */
export function outputTo(values: Partial<Values<typeof OUTPUT_FLAGS>> & ArtOptions, io: Io, count = 1): Output {
  const path = values.output === "-" ? undefined : values.output;
  const detected = path === undefined ? detect({ output: io.output }).colors : "none";
  const usual = (values.colors ?? detected) === "none" ? "text" : "ansi";
  const format = values.format ?? (path === undefined ? usual : formatOfFile(path));
  if (path === undefined && io.output.isTTY && !PRINTABLE.includes(format)) {
    throw new Misuse(`${format} is not for a terminal: write it to a file or a pipe`);
  }
  if (path === undefined && count > 1 && !LINES.includes(format)) {
    throw new Misuse(`several levels in ${format} need a file each: give --output`);
  }
  let sent = 0;
  const colors = values.colors ?? (detected === "none" ? "24bit" : detected);
  const send = async (subject: Subject): Promise<void> => {
    const { scale = subject.scale } = values;
    if (subject.needsEvenScale && scale % 2 !== 0 && (format === "png" || format === "bmp")) {
      throw new Failure(`cannot write ${format}: the scale must be even for hexes, but is ${scale}`);
    }
    const piecesWith = (sheet?: string): Iterable<Uint8Array> =>
      required(`cannot write ${format}`, WRITERS[format](subject, { ...values, colors, sheet }));
    sent++;
    if (path !== undefined) {
      const { writeBeside, writeFile } = await import("./_write.ts");
      const file = count > 1 ? numbered(path, sent, count) : path;
      const sheet = format === "tmj" && subject.tiled ? writeBeside(file, sheetOf(subject.tiled())) : undefined;
      return writeFile(file, piecesWith(sheet));
    }
    const pieces = piecesWith();
    if (sent > 1 && format !== "json") await io.print("\n");
    for (const piece of pieces) await io.print(piece);
  };
  return { format, send };
}
