// A user's sample for wave function collapse: a map, or an image whose light pixels are floor.
import { type Grid, map as mapCells } from "../../core/grid/mod.ts";
import type { Color } from "../../core/color/_color.ts";
import { count } from "../../core/mask/mod.ts";
import { learn } from "../../generate/wfc/_learn.ts";
import { level } from "../../generate/wfc/_level.ts";
import { integer, type Parameter } from "../_parameters.ts";
import type { Generator } from "../render/_levels.ts";
import { text, type Values } from "./_arguments.ts";
import { decodeMapOrImage, READ_FLAGS } from "./_decode.ts";
import { Failure, inOwnWords } from "./_failure.ts";
import type { Source } from "./_read.ts";
import { brightnessOf } from "../render/_subject.ts";

const MOST_SAMPLE_CELLS = 512 * 512;

const symmetry: Parameter<1 | 2 | 4 | 8> = {
  expected: "one of 1, 2, 4, 8",
  read: (given) => ([1, 2, 4, 8] as const).find((count) => String(count) === given),
};

export const SAMPLE_FLAGS = {
  sample: {
    ...text,
    value: "FILE",
    about:
      "For wfc: the map to imitate, or an image whose light pixels, or those of --floor, are floor. Only floor and wall are learnt.",
  },
  "pattern-size": {
    ...integer(2, 5),
    value: "N",
    about: "The side of the squares copied from the sample, from 2 to 5. The default is 3.",
  },
  symmetry: {
    ...symmetry,
    value: "N",
    about: "1 uses the sample as it is, 2 adds its mirror image, 4 its turns, and 8 both. The default is 8.",
  },
  ...READ_FLAGS,
};

async function floorOf(source: Source, flags: Values<typeof SAMPLE_FLAGS>): Promise<Grid<boolean>> {
  const content = await decodeMapOrImage(source, flags);
  if ("map" in content && content.hex) {
    throw new Failure(`${source.name} is a map of hexes, but a sample must have square cells`);
  }
  if ("map" in content) return content.map.walkable;
  return mapCells((color: Color) => brightnessOf(color) >= 0.5)(content.image);
}

export async function imitating(source: Source, flags: Values<typeof SAMPLE_FLAGS>): Promise<Generator> {
  const floor = await floorOf(source, flags);
  const about = `cannot imitate ${source.name}`;
  if (floor.width * floor.height > MOST_SAMPLE_CELLS) {
    throw new Failure(`${about}: it is ${floor.width}x${floor.height}, over the limit of ${MOST_SAMPLE_CELLS} cells`);
  }
  if (count(floor) === 0) throw new Failure(`${about}: it has no floor`);
  const model = inOwnWords(about, () => learn({ size: flags["pattern-size"], symmetry: flags.symmetry ?? 8 })(floor));
  return ({ width, height }) => (rng) => inOwnWords(about, () => level({ width, height, model })(rng));
}
