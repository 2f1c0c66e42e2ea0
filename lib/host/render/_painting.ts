// A painting as a canvas, an image and text, for squares or for hexes.
import type { Layout } from "../../core/_hex.ts";
import type { Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { blankPlanes, canvasOf } from "../../display/canvas/_planes.ts";
import { CP437 } from "../../display/text/_cp437.ts";
import { simpleWord } from "../../display/text/_glyph.ts";
import { inBlocks, OPAQUE, type Painting, pixelsOf } from "../../formats/preview/_painting.ts";
import { type Subject, usualScale } from "./_subject.ts";

/** For a glyph of a user's tile that a format cannot hold. */
const STAND_IN = "?";

/** In text a hex is two columns wide. It is also two rows high if columns are shifted. */
function asText(painting: Painting, hex: Layout | undefined): Painting {
  return hex ? inBlocks(painting, { width: 2, height: hex.endsWith("Q") ? 2 : 1 }, hex) : painting;
}

function rowsOf({ width, palette, cells }: Painting, top: number, count: number): Canvas {
  const planes = blankPlanes("the picture", width, count);
  const words = palette.map(({ glyph }) => simpleWord(glyph) || simpleWord(STAND_IN));
  for (let index = 0; index < width * count; index++) {
    const look = cells[top * width + index];
    planes.glyphs[index] = words[look];
    planes.fgs[index] = OPAQUE | palette[look].fg;
    planes.bgs[index] = OPAQUE | palette[look].bg;
  }
  return canvasOf(planes);
}

/** The glyphs as lines, with no line break after the last. They must be ASCII. */
export function textOf(painting: Painting, hex: Layout | undefined): string {
  const { width, height, palette, cells } = asText(painting, hex);
  const codes = palette.map(({ glyph }) => glyph.charCodeAt(0));
  const bytes = new Uint8Array((width + 1) * height).fill(0x0a);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) bytes[y * (width + 1) + x] = codes[cells[y * width + x]];
  }
  return new TextDecoder().decode(bytes.subarray(0, -1));
}

/** The coloured shapes of a subject. */
export function painted(size: Size, paint: () => Painting, hex?: Layout): Omit<Subject, "title" | "json" | "text"> {
  const bands: Subject["bands"] = () => {
    const painting = asText(paint(), hex);
    return { width: painting.width, height: painting.height, rows: (top, count) => rowsOf(painting, top, count) };
  };
  return {
    bands,
    canvas: () => {
      const painting = asText(paint(), hex);
      const palette = painting.palette.map((look) => CP437.includes(look.glyph) ? look : { ...look, glyph: STAND_IN });
      return rowsOf({ ...painting, palette }, 0, painting.height);
    },
    image: (scale) => {
      // A file's writer enlarges faster, so it gets the smallest image that has the right proportions.
      const least = !hex ? 1 : scale % 2 === 0 ? 2 : scale;
      return { pixels: pixelsOf(paint(), least, hex), zoom: scale / least };
    },
    scale: hex ? Math.max(2, usualScale(size) - usualScale(size) % 2) : usualScale(size),
    needsEvenScale: hex !== undefined,
  };
}
