// The palette. Greens and blues are strong enough not to turn grey in a terminal of 256 colours.
// An image of a level without locks or tiles uses at most 16 of these, so its PNG takes four bits a pixel.
import { checkText, fail, quote } from "../../core/_check.ts";
import { pack } from "../../core/color/_color.ts";
import { type ColorLike, resolveColor } from "../../core/color/_resolve.ts";
import { standard, type Type } from "../../core/tiles/mod.ts";
import type { Biome } from "../../generate/world/_overland.ts";
import { KEY_LETTERS } from "../_map_symbols.ts";

/** How a cell appears. The colours are 0xrrggbb. */
export interface Look {
  readonly glyph: string;
  readonly fg: number;
  readonly bg: number;
  /** The one colour that stands for the cell in an image. */
  readonly pixel: number;
}

type Ground = "rock" | "wall" | "floor" | "undergrowth";
type Mark = "start" | "exit" | "door" | "step";

export const LOOKS: Readonly<Record<Ground | Biome | Mark, Look>> = {
  rock: { glyph: "#", fg: 0x26262e, bg: 0x121218, pixel: 0x16161e },
  wall: { glyph: "#", fg: 0xa8a8b8, bg: 0x4a4a5c, pixel: 0x4a4a60 },
  floor: { glyph: ".", fg: 0xd8c090, bg: 0x302c26, pixel: 0xa89a7e },
  undergrowth: { glyph: '"', fg: 0x5fc05f, bg: 0x0c400c, pixel: 0x3f7d3f },

  sea: { glyph: "~", fg: 0x2f5fb0, bg: 0x0a1c78, pixel: 0x1b3f7a },
  shallows: { glyph: "~", fg: 0x7fc0f0, bg: 0x1458c0, pixel: 0x3a7cbd },
  sand: { glyph: ".", fg: 0x80701c, bg: 0xd8c070, pixel: 0xcdb878 },
  grass: { glyph: ".", fg: 0xa5d878, bg: 0x44881c, pixel: 0x66a04a },
  forest: { glyph: "♣", fg: 0x4fa845, bg: 0x0c5410, pixel: 0x2c6a34 },
  hills: { glyph: "∩", fg: 0xd0c090, bg: 0x847c30, pixel: 0x948c56 },
  mountain: { glyph: "#", fg: 0xe4e4e4, bg: 0x6c6a6c, pixel: 0x74727a },

  start: { glyph: "@", fg: 0x000000, bg: 0xffffff, pixel: 0xffffff },
  exit: { glyph: ">", fg: 0xffffff, bg: 0xe0283c, pixel: 0xf0203c },
  door: { glyph: "+", fg: 0xffd070, bg: 0x8a4f14, pixel: 0x8a4410 },
  step: { glyph: "*", fg: 0x000000, bg: 0xffc83c, pixel: 0xffd020 },
};

/** A colour for each lock. The blues and greens come late, since they are hard to see on an island. */
const LOCK_COLORS = [
  0xd040ff,
  0xffd800,
  0x00e8e8,
  0xff8000,
  0xff60a8,
  0x20d840,
  0x2f80ff,
  0xa02878,
  0x98e000,
  0x6850e8,
  0x009070,
  0xb0a000,
];

/** Half way to white. */
const paler = (rgb: number): number => ((rgb >> 1) & 0x7f7f7f) + 0x808080;
/** Each channel at three eighths of its strength. */
const darker = (rgb: number): number => 3 * ((rgb >> 3) & 0x1f1f1f);
/** Seven eighths of the first colour, and one of the second. */
const tinged = (rgb: number, tinge: number): number => 7 * ((rgb >> 3) & 0x1f1f1f) + ((tinge >> 3) & 0x1f1f1f);

export function inShadow({ glyph, fg, bg, pixel }: Look): Look {
  return { glyph, fg: darker(fg), bg: darker(bg), pixel: darker(pixel) };
}

/** A tile type that may say how it appears. What it leaves out is that of plain wall, floor, water or undergrowth. */
export interface TileType extends Type {
  /** Its character, in the formats that have characters. */
  readonly glyph?: string;
  /** The colour of the glyph. */
  readonly fg?: ColorLike;
  /** The colour behind the glyph. */
  readonly bg?: ColorLike;
}

export type TileTypes = Readonly<Record<string, TileType>>;

/** What a table says of each name's appearance, checked. */
export type TileLooks = ReadonlyMap<string, Partial<Look>>;

/** The looks of the standard table, with those of `types` added or in their place. */
export function tileLooksOf(where: string, types: TileTypes = {}): TileLooks {
  if (typeof types !== "object" || types === null) fail(where, "types", "a table of tile types", types);
  return new Map(
    Object.entries<TileType>({ ...standard, ...types }).map(([name, type]) => {
      if (typeof type !== "object" || type === null) fail(where, `the type ${quote(name)}`, "an object", type);
      const rgbOf = (part: "fg" | "bg"): number | undefined =>
        type[part] === undefined
          ? undefined
          : pack(resolveColor(where, `the ${part} of ${quote(name)}`, type[part])) & 0xffffff;
      if (type.glyph !== undefined) checkText(where, `the glyph of ${quote(name)}`, type.glyph);
      return [name, { glyph: type.glyph, fg: rgbOf("fg"), bg: rgbOf("bg") }];
    }),
  );
}

/** In an image, a tile that can be walked on is mostly its glyph's colour and any other mostly its background's. */
export function lookOfTile(own: Partial<Look>, plain: Look, isWalkable: boolean): Look {
  const { glyph = plain.glyph, fg = plain.fg, bg = plain.bg } = own;
  const [main, tinge] = isWalkable ? [own.fg, own.bg] : [own.bg, own.fg];
  const pixel = main === undefined || tinge === undefined ? main ?? tinge ?? plain.pixel : tinged(main, tinge);
  return { glyph, fg, bg, pixel };
}

/** The look of a mark in a text map. A key has the colour of its lock, and is paler in an image. */
export function lookOfMark(glyph: string): Look {
  const known = [LOOKS.start, LOOKS.exit, LOOKS.door, LOOKS.step].find((look) => look.glyph === glyph);
  if (known) return known;
  const color = LOCK_COLORS[KEY_LETTERS.indexOf(glyph.toLowerCase())];
  if (color === undefined) return { glyph, fg: 0xffffff, bg: LOOKS.floor.bg, pixel: 0xe8e0c8 };
  const isKey = KEY_LETTERS.includes(glyph);
  return isKey
    ? { glyph, fg: paler(color), bg: 0x000000, pixel: paler(color) }
    : { glyph, fg: 0x000000, bg: color, pixel: color };
}
