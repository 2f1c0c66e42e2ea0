// Pictures as maps: by the colour of their floor or, if they are made of cells, by their glyphs.
import { type Color, hexText, pack, unpack } from "../../core/color/_color.ts";
import { resolveColor } from "../../core/color/_resolve.ts";
import { format, type Grid, type Legend, make, map as mapCells } from "../../core/grid/mod.ts";
import { refuse } from "../../core/_refusal.ts";
import { standard } from "../../core/tiles/mod.ts";
import type { Canvas, Cell } from "../../display/canvas/_cell.ts";
import { type Image, packedView } from "../../display/image/_pixels.ts";
import { TILES } from "../../formats/_map_symbols.ts";
import { isSpaced } from "../../formats/_spaced_map.ts";
import type { Parameter } from "../_parameters.ts";
import type { Place } from "../render/_maps.ts";
import { color, readValue } from "./_arguments.ts";
import { readTextMap } from "./_text_maps.ts";

const MOST_COLORS_LISTED = 5;
/** A photograph has too many to count. */
const MOST_COLORS_COUNTED = 0x10000;

const colors: Parameter<readonly Color[]> = {
  expected: "colours such as white or #c8b48c,tan",
  read: (given) => {
    // One colour may have commas of its own, as in 200,180,140.
    const all = (color.read(given) ? [given] : given.split(",")).map(color.read);
    return all.every((one) => one !== undefined) ? all : undefined;
  },
};

/** The colour that fills a cell. */
export function backdropOf(canvas: Canvas): Image {
  return mapCells(({ glyph, fg, bg }: Cell) => glyph === "█" ? fg : bg)(canvas);
}

/** Refuses a colour that is not in the image, and says which are. */
export function floorOfColors(image: Image, given: string): Grid<boolean> {
  const floor = readValue("--floor", colors, given);
  const pixels = packedView("gloam", image);
  const wanted = floor.map(pack);
  const counts = new Map<number, number>();
  const flags = make(pixels.width, pixels.height, (x, y) => {
    const pixel = pixels.at(x, y);
    const isFloor = wanted.includes(pixel);
    if (isFloor || counts.size < MOST_COLORS_COUNTED) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
    return isFloor;
  });
  const absent = floor.find((one) => !counts.has(pack(one)));
  if (!absent) return flags;
  const commonest = [...counts].sort((a, b) => b[1] - a[1]).slice(0, MOST_COLORS_LISTED);
  refuse(
    `it has no ${hexText(absent)}: its commonest colours are ${
      commonest.map(([pixel]) => hexText(unpack(pixel))).join(", ")
    }`,
  );
}

const keyOf = (glyph: string, bg: Color): string => glyph + pack(bg);

/**
 * Reads the glyphs as a text map, with each cell where it is. Blanks are rock, or floor if no dot is. A standard tile is known by its glyph and its background
 * together, since its glyph alone may mean something else in text.
 */
export function readArtMap(canvas: Canvas, legend: Legend<string> = {}): Place {
  const known = new Map(
    Object.entries(standard).map(([name, { glyph, bg, cost, transparent }]) => [
      keyOf(glyph, resolveColor("gloam", "bg", bg)),
      /door/i.test(name) ? "+" : TILES[Number(cost > 0) + 2 * Number(transparent)],
    ]),
  );
  const cell = ({ glyph, bg }: Cell): string =>
    Object.hasOwn(legend, glyph) ? glyph : known.get(keyOf(glyph, bg)) ?? glyph;
  const text = format({ cell })(canvas).replaceAll("\u00a0", " ");
  if (" " in legend || isSpaced(text)) return readTextMap(text, legend);
  return readTextMap(text, { " ": /[.·∙•]/.test(text) ? "#" : ".", ...legend });
}
