// Any decoded file as a subject. Cells become pixels and pixels become cells where a format needs it.
import { lerp } from "../../core/color/_arithmetic.ts";
import { black, type Color, hexText, white } from "../../core/color/_color.ts";
import { format, map as mapCells } from "../../core/grid/mod.ts";
import { make, toText } from "../../display/canvas/_canvas.ts";
import type { Canvas, Cell } from "../../display/canvas/_cell.ts";
import { draw } from "../../display/draw/_drawing.ts";
import { draw as drawImage } from "../../display/image/_draw.ts";
import type { Image } from "../../display/image/_pixels.ts";
import { scale } from "../../display/image/_sample.ts";
import { canvas as canvasCodec } from "../../formats/codec/_canvas.ts";
import { flatten } from "../../formats/xp/_flatten.ts";
import { integer, oneOf } from "../_parameters.ts";
import { placeSubject } from "../render/_maps.ts";
import { lazyRows } from "../render/_pieces.ts";
import { brightnessOf, shadeOf, type Subject, usualScale } from "../render/_subject.ts";
import type { Values } from "./_arguments.ts";
import { decode, READ_FLAGS } from "./_decode.ts";
import { Failure } from "./_failure.ts";
import type { Source } from "./_read.ts";

export const PICTURE_FLAGS = {
  layer: { ...integer(0, 9999), value: "N", about: "Use only this layer. The bottom layer is 0." },
  codes: {
    ...oneOf(["cp437", "raw"]),
    value: "NAME",
    about: "How xp, asc and apf store glyphs: in code page 437, as REXPaint does, or as code points, as libtcod does.",
    default: "cp437",
  },
  width: {
    ...integer(1, 4096),
    value: "N",
    about: "The greatest number of columns, when a PNG or a BMP is turned into cells.",
  },
  ...READ_FLAGS,
};

/** About how much of its cell a glyph inks. */
function coverageOf(glyph: string): number {
  const quarters = " ░▒▓█".indexOf(glyph);
  return quarters >= 0 ? quarters / 4 : ".,'`·".includes(glyph) ? 0.25 : 0.5;
}

/** The colour of a cell from far away. */
function blur({ glyph, fg, bg }: Cell): Color {
  const coverage = coverageOf(glyph);
  return coverage === 0 ? bg : lerp(fg.a ? fg : white, coverage)(bg.a ? bg : black);
}

function artSubject(title: string, layers: readonly Canvas[]): Subject {
  const canvas = flatten(layers);
  return {
    title,
    layers,
    json: () => canvasCodec.encode(canvas),
    text: () => toText(canvas),
    canvas: () => canvas,
    image: (zoom) => ({ pixels: mapCells(blur)(canvas), zoom }),
    scale: usualScale(canvas),
  };
}

/** A cell is twice as tall as it is wide, so it stands for two pixels. */
function imageSubject(title: string, image: Image, columns: number): Subject {
  const width = Math.min(image.width, columns);
  const height = Math.ceil(image.height * width / image.width / 2);
  const shade = (color: Color): string => shadeOf(brightnessOf(color));
  return {
    title,
    json: () => lazyRows(mapCells(hexText)(image)),
    text: () => format({ cell: shade })(scale({ width, height })(image)),
    canvas: () => draw(drawImage({ blocks: "half", width })(image))(make(width, height)),
    image: (zoom) => ({ pixels: image, zoom }),
    scale: 1,
  };
}

export async function subjectOf(source: Source, options: Values<typeof PICTURE_FLAGS>): Promise<Subject> {
  const { layer, width = Infinity } = options;
  const content = await decode(source, options);
  const title = source.name.replace(/^"(.*[/\\])?|"$/g, "");
  const count = "layers" in content ? content.layers.length : 1;
  if (layer !== undefined && layer >= count) {
    throw new Failure(`${source.name} has no layer ${layer}: its last is ${count - 1}`);
  }
  if ("whyNoMap" in content) {
    const tiled = (): never => {
      throw new Failure(`cannot write ${source.name} as tmj, as ${content.whyNoMap}`);
    };
    return { ...artSubject(title, content.layers), tiled };
  }
  if ("layers" in content) return artSubject(title, layer === undefined ? content.layers : [content.layers[layer]]);
  if ("image" in content) return imageSubject(title, content.image, width);
  return placeSubject(title, content);
}
