import { render } from "../../../display/tileset/_render.ts";
import { fromSheet, type SheetLayout, type Tileset } from "../../../display/tileset/_tileset.ts";
import { oneOf } from "../../_parameters.ts";
import { command, text } from "../_arguments.ts";
import { decode } from "../_decode.ts";
import { Failure } from "../_failure.ts";
import { FORMAT_FLAGS, outputTo } from "../_output.ts";
import { PICTURE_FLAGS, subjectOf } from "../_pictures.ts";
import { readSource, type Source } from "../_read.ts";

function fontOf(source: Source, layout: SheetLayout): Tileset {
  const content = decode(source);
  if (!("image" in content)) throw new Failure(`${source.name} is no font: a PNG or a BMP is needed`);
  return fromSheet({ layout })(content.image);
}

export default command({
  operands: ["<input>", "<output>"],
  about:
    'Writes any file that "gloam view" reads in another format. "-" is standard input or output. Without a font, ' +
    "each cell becomes a square of one colour in an image.",
  flags: {
    ...FORMAT_FLAGS,
    ...PICTURE_FLAGS,
    font: { ...text, value: "FILE", about: "For png and bmp: a font sheet with which to draw the glyphs." },
    layout: { ...oneOf(["cp437", "tcod", "row", "column"]), value: "NAME", about: "The font's.", default: "cp437" },
  },
  examples: [
    "gloam convert title.xp title.html",
    "gloam convert title.xp title.png --font font.png",
    "gloam convert island.png island.xp --width 80",
    "gloam convert level.json - --format text",
  ],
  run: async (values, [input, output], io) => {
    const send = outputTo({ ...values, output }, io);
    const subject = subjectOf(await readSource(input, io), values);
    if (values.font === undefined) return send(subject);
    const font = fontOf(await readSource(values.font, io), values.layout);
    await send({ ...subject, image: () => render(font)(subject.canvas()), scale: 1 });
  },
});
