import { render } from "../../../display/tileset/_render.ts";
import { fromSheet } from "../../../display/tileset/_sheet.ts";
import type { Tileset } from "../../../display/tileset/_tileset.ts";
import { MAX_DECODED_CELLS } from "../../../core/_check.ts";
import { integer, keysOf, oneOf } from "../../_parameters.ts";
import type { Subject } from "../../render/_subject.ts";
import { color, command, text, type Values } from "../_arguments.ts";
import { decode } from "../_decode.ts";
import { Failure, inOwnWords, Misuse } from "../_failure.ts";
import { FORMAT_FLAGS, outputTo } from "../_output.ts";
import { PICTURE_FLAGS, subjectOf } from "../_pictures.ts";
import { readSource, type Source } from "../_read.ts";

const SHEET_FLAGS = {
  layout: {
    ...oneOf(["cp437", "tcod", "row", "column"]),
    value: "NAME",
    about: "The order of the font's glyphs.",
    default: "cp437",
  },
  columns: {
    ...integer(1, 4096),
    value: "N",
    about: "The number of tiles across the font. The default is 16, or 32 for tcod.",
  },
  rows: {
    ...integer(1, 4096),
    value: "N",
    about: "The number of tiles down the font. The default is 16, or 8 for tcod.",
  },
  margin: { ...integer(0, 4096), value: "N", about: "The pixels around all of the font's tiles." },
  spacing: { ...integer(0, 4096), value: "N", about: "The pixels between the font's tiles." },
  "key-color": { ...color, value: "COLOR", about: "The font's background colour. By default it is detected." },
};

async function fontOf(source: Source, flags: Values<typeof SHEET_FLAGS>): Promise<Tileset> {
  const content = await decode(source);
  if (!("image" in content)) throw new Failure(`${source.name} is no font: a PNG or a BMP is needed`);
  const { layout, columns, rows, margin, spacing, "key-color": keyColor } = flags;
  const cut = (): Tileset => fromSheet({ layout, columns, rows, margin, spacing, keyColor })(content.image);
  return inOwnWords(source.name, cut, " (the options are --layout, --columns, --rows, --margin and --spacing)");
}

function inFont(subject: Subject, font: Tileset): Subject {
  const image: Subject["image"] = (zoom) => {
    const canvas = subject.canvas();
    const [width, height] = [canvas.width * font.tileWidth * zoom, canvas.height * font.tileHeight * zoom];
    if (width * height <= MAX_DECODED_CELLS) return { pixels: render(font)(canvas), zoom };
    throw new Failure(
      `in this font the image is ${width}x${height}, which is over the limit of ${MAX_DECODED_CELLS} pixels`,
    );
  };
  return { ...subject, image, scale: 1, needsEvenScale: false };
}

export default command({
  operands: ["<input>", "<output>"],
  about: 'Converts any file that "gloam view" reads to another format. "-" is standard input or output. In an image, ' +
    "each cell becomes a square of one colour, unless you give a font.",
  flags: {
    ...FORMAT_FLAGS,
    ...PICTURE_FLAGS,
    font: { ...text, value: "FILE", about: "For png and bmp: draw the glyphs with this font sheet, a PNG or a BMP." },
    ...SHEET_FLAGS,
  },
  examples: [
    "gloam convert title.xp title.html",
    "gloam convert title.xp title.png --font font.png",
    "gloam convert island.png island.xp --width 80",
    "gloam convert level.json - --format text",
  ],
  run: async (values, [input, output], io) => {
    const { send } = outputTo({ ...values, output }, io);
    const needsFont = keysOf(SHEET_FLAGS).find((name) => name !== "layout" && values[name] !== undefined);
    if (needsFont && values.font === undefined) throw new Misuse(`--${needsFont} describes a font: give --font too`);
    const subject = await subjectOf(await readSource(input, io), values);
    if (values.font === undefined) return send(subject);
    await send(inFont(subject, await fontOf(await readSource(values.font, io), values)));
  },
});
