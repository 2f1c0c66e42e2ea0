import { toRows } from "../../../core/grid/_create.ts";
import { format } from "../../../core/grid/_text.ts";
import { map as mapCells } from "../../../core/grid/_transform.ts";
import { kinds, make } from "../../../generate/noise/_noise.ts";
import { fractals } from "../../../generate/noise/_octaves.ts";
import { field } from "../../../generate/noise/_sample.ts";
import { integer, oneOf, USUAL_SIZE } from "../../_parameters.ts";
import { type Look, painted, shadeOf } from "../../render/_subject.ts";
import { command, decimal, readValue, seedFlag } from "../_arguments.ts";
import { OUTPUT_FLAGS, outputTo } from "../_output.ts";

const kindParameter = oneOf(kinds);
const coordinate = integer(-0x80000000, 0x7fffffff);

/** From black at -1 to white at 1, so that an image serves as a heightmap. */
function lookOf(value: number): Look {
  const gray = Math.round(127.5 * (value + 1)) * 0x010101;
  return { glyph: shadeOf((value + 1) / 2), fg: gray, bg: gray, pixel: gray };
}

export default command({
  operands: ["[kind]"],
  about: "Generates noise, dark at -1 and light at 1. Its JSON is an array of rows of numbers.",
  flags: {
    kind: { ...kindParameter, short: "k", value: "NAME", about: "The same as [kind].", default: "simplex" },
    seed: seedFlag,
    width: { ...integer(1, 4096), value: "N", about: "The number of columns.", default: USUAL_SIZE.width },
    height: { ...integer(1, 4096), value: "N", about: "The number of rows.", default: USUAL_SIZE.height },
    x: { ...coordinate, value: "N", about: "The world column of the left edge.", default: 0 },
    y: { ...coordinate, value: "N", about: "The world row of the top edge.", default: 0 },
    frequency: { ...decimal(1e-6, 1000), value: "N", about: "Features per cell.", default: 1 / 16 },
    octaves: { ...decimal(1, 32), value: "N", about: "The number of ever finer layers.", default: 1 },
    fractal: { ...oneOf(fractals), value: "NAME", about: "How layers add up.", default: "fbm" },
    ...OUTPUT_FLAGS,
  },
  examples: [
    "gloam noise --seed ember --octaves 4 --height 24",
    "gloam noise perlin --fractal ridged --octaves 5 --scale 1 --output ridges.png",
  ],
  run: (values, [named], io) => {
    const kind = named === undefined ? values.kind : readValue("the kind", kindParameter, named);
    const send = outputTo(values, io);
    const seed = io.seed(values.seed);
    const { width, height, x, y, frequency, octaves, fractal } = values;
    const cells = field({ width, height, x, y, frequency, octaves, fractal })(make({ seed, kind }));
    const looks = mapCells(lookOf)(cells);
    return send({
      title: `${kind} noise, seed ${seed}`,
      json: () => toRows(cells),
      text: () => format({ cell: ({ glyph }: Look) => glyph })(looks),
      ...painted(cells, () => looks),
    });
  },
});
