import type { Grid } from "../../../core/grid/mod.ts";
import type { Painting } from "../../../formats/preview/_painting.ts";
import { kinds, make } from "../../../generate/noise/_noise.ts";
import { fractals } from "../../../generate/noise/_octaves.ts";
import { field } from "../../../generate/noise/_sample.ts";
import { integer, oneOf, USUAL_SIZE } from "../../_parameters.ts";
import { painted, textOf } from "../../render/_painting.ts";
import { lazyRows } from "../../render/_pieces.ts";
import { shadeOf } from "../../render/_subject.ts";
import { command, decimal, readValue, seedFlag } from "../_arguments.ts";
import { Misuse } from "../_failure.ts";
import { OUTPUT_FLAGS, outputTo } from "../_output.ts";

const kindParameter = oneOf(kinds);
const coordinate = integer(-0x80000000, 0x7fffffff);

/** Nearly every cell has a colour of its own, and takes 60 bytes of a page. No browser would open a larger one. */
const MOST_HTML_CELLS = 0x800000;
const SHADES = 10;

/** From black at -1 to white at 1, so that an image serves as a heightmap. */
function paint({ width, height, at }: Grid<number>): Painting {
  const palette = Array.from({ length: 256 * SHADES }, (_, index) => {
    const gray = Math.floor(index / SHADES) * 0x010101;
    return { glyph: shadeOf((index % SHADES + 0.5) / SHADES), fg: gray, bg: gray, pixel: gray };
  });
  const cells = new Uint16Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const brightness = (at(x, y) + 1) / 2;
      cells[y * width + x] = SHADES * Math.round(255 * brightness) +
        Math.min(Math.floor(SHADES * brightness), SHADES - 1);
    }
  }
  return { width, height, palette, cells };
}

export default command({
  operands: ["[kind]"],
  about: "Generates a field of noise from -1 (dark) to 1 (light). Its JSON is an array of rows of numbers.",
  flags: {
    kind: { ...kindParameter, short: "k", value: "NAME", about: "The same as [kind].", default: "simplex" },
    seed: seedFlag,
    width: { ...integer(1, 4096), value: "N", about: "The number of columns.", default: USUAL_SIZE.width },
    height: { ...integer(1, 4096), value: "N", about: "The number of rows.", default: USUAL_SIZE.height },
    x: { ...coordinate, value: "N", about: "The world column of the left edge.", default: 0 },
    y: { ...coordinate, value: "N", about: "The world row of the top edge.", default: 0 },
    frequency: { ...decimal(1e-6, 1000), value: "N", about: "The number of features per cell.", default: 1 / 16 },
    octaves: { ...decimal(1, 32), value: "N", about: "The number of layers, each finer than the last.", default: 1 },
    fractal: { ...oneOf(fractals), value: "NAME", about: "How the layers are combined.", default: "fbm" },
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam noise --seed ember --octaves 4 --height 24",
    "gloam noise perlin --fractal ridged --octaves 5 --scale 1 --output ridges.png",
  ],
  run: (values, [named], io) => {
    const kind = named === undefined ? values.kind : readValue("the kind", kindParameter, named);
    const { format, send } = outputTo(values, io);
    if (format === "html" && values.width * values.height > MOST_HTML_CELLS) {
      throw new Misuse(
        `the page would be over 500 MB: html takes at most ${MOST_HTML_CELLS} cells of noise, and png any number`,
      );
    }
    const seed = io.seed(values.seed);
    const { width, height, x, y, frequency, octaves, fractal } = values;
    const cells = field({ width, height, x, y, frequency, octaves, fractal })(make({ seed, kind }));
    return send({
      title: `${kind} noise, seed ${seed}`,
      json: () => lazyRows(cells),
      text: () => textOf(paint(cells), undefined),
      ...painted(cells, () => paint(cells)),
    });
  },
});
