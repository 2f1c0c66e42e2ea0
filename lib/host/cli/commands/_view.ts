import { detect } from "../../terminal/_detect.ts";
import { command } from "../_arguments.ts";
import { FORMAT_FLAGS, outputTo } from "../_output.ts";
import { PICTURE_FLAGS, subjectOf } from "../_pictures.ts";
import { readSource } from "../_read.ts";

export default command({
  operands: ["[file]"],
  about: "Shows a file or standard input: REXPaint's .xp, ASCII Paint's .asc or .apf, a PNG, a BMP, a text map, " +
    "a Tiled map, a Moving AI .map, or the JSON of a level, a tile map or a canvas. " +
    "An image shrinks to fit the terminal's width.",
  flags: {
    ...PICTURE_FLAGS,
    ...FORMAT_FLAGS,
    format: { ...FORMAT_FLAGS.format, about: "The default is ansi in a colour terminal and text in a pipe." },
  },
  examples: [
    "gloam view title.xp --layer 0",
    "gloam view island.png --width 60",
    "gloam map --format json | gloam view",
  ],
  run: async (values, [path], io) => {
    const { send } = outputTo(values, io);
    const { width = detect({ output: io.output }).width } = values;
    await send(await subjectOf(await readSource(path, io), { ...values, width }));
  },
});
