// The sheet of a written map: the user's own, or a plain one that is drawn from the tile types.
import { checkInteger, checkText, fail, quote } from "../../core/_check.ts";
import { checkedTopology, shiftsRows, type Topology, type TopologyOptions } from "../../core/_topology.ts";
import { type Color, transparent } from "../../core/color/_color.ts";
import { resolveColor } from "../../core/color/_resolve.ts";
import { type Grid, make } from "../../core/grid/mod.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import { standard } from "../../core/tiles/mod.ts";
import { type Level, tiles as tilesOf } from "../../generate/mapgen/_level.ts";
import type { TileType } from "../preview/_looks.ts";
import { reachOf } from "./_geometry.ts";
import type { Geometry } from "./_map.ts";

/** A sheet of your own, with its tiles in rows. Sizes are in pixels. */
export interface Sheet {
  /** The path of its image, relative to the map's folder. */
  readonly image: string;
  /** The width of the image. */
  readonly width: number;
  /** The height of the image. */
  readonly height: number;
  /** The width of a tile. */
  readonly tileWidth: number;
  /** The height of a tile. */
  readonly tileHeight: number;
  /** The tile of each name, counted row by row from 0. */
  readonly ids: Readonly<Record<string, number>>;
  /** The space around all the tiles. The default is 0. */
  readonly margin?: number;
  /** The space between tiles. The default is 0. */
  readonly spacing?: number;
  /** The length of a hexagon's upright or level sides. The default is half of the distance from tip to tip. */
  readonly hexSide?: number;
}

/** The options of {@linkcode plainSheet}. A topology given here replaces the level's. */
export interface SheetOptions extends TopologyOptions {
  /** Your tile types, beside those of `Tiles.standard`. The plain sheet takes its colours from their `fg` and `bg`. */
  readonly types?: Readonly<Record<string, TileType>>;
  /** The path of the plain sheet. The default is "gloam-square.png", "gloam-pointy.png" or "gloam-flat.png". */
  readonly image?: string;
}

/** What can be written. */
export type Source = Level | Grid<string>;

/** A source with its options, checked. */
export interface Subject {
  readonly tiles: Grid<string>;
  /** The names on the map. "" is an empty cell, and is not among them. */
  readonly used: ReadonlySet<string>;
  readonly types: ReadonlyMap<string, TileType>;
  readonly topology: Topology;
  readonly image: string | undefined;
}

const COLUMNS = 8;
/** The side of a square, and a hexagon's length from tip to tip. */
const LONG_SIDE = 16;
const SHORT_SIDE = 14;
const LARGEST_IMAGE = 0x4000;
// The marks on a plain tile, where 0 is its middle and 1 its outline.
const DOT = 0.2;
const RIM = [0.6, 0.75];

export function subjectReader(where: string, options: SheetOptions): (source: Source) => Subject {
  const types = new Map<string, TileType>(Object.entries({ ...standard, ...options.types }));
  const given = checkedTopology(where, options);
  const { image } = options;
  checkText(where, "image", image ?? "");
  return (source) => {
    const level = isGrid(source) ? undefined : source;
    if (!isGrid(source) && !level?.map) fail(where, "the source", "a level or a grid of names", source);
    const names = level ? tilesOf(level) : source as Grid<string>;
    const used = new Set<string>();
    const tiles = make(names.width, names.height, (x, y) => {
      const name = names.at(x, y);
      if (typeof name !== "string") fail(where, `the tile at (${x}, ${y})`, "a name", name);
      if (name !== "") used.add(name);
      return name;
    });
    return { tiles, used, types, image, topology: checkedTopology(where, { ...level?.topology, ...given }) };
  };
}

/** How many tiles fit along a side of the image. */
export function countAlong({ margin, spacing }: Required<Sheet>, side: number, tileSide: number): number {
  return Math.floor((side - margin + spacing) / (tileSide + spacing));
}

/** A checked copy. Its `hexSide` is 0 if none was given. */
export function checkedSheet(where: string, given: Sheet): Required<Sheet> {
  const { image, width, height, tileWidth, tileHeight, margin = 0, spacing = 0, hexSide = 0 } = given;
  const sheet = { image, width, height, tileWidth, tileHeight, margin, spacing, hexSide, ids: { ...given.ids } };
  checkText(where, "sheet.image", image);
  for (const key of ["width", "height"] as const) checkInteger(where, `sheet.${key}`, sheet[key], 1, LARGEST_IMAGE);
  for (const key of ["margin", "spacing", "hexSide"] as const) checkInteger(where, `sheet.${key}`, sheet[key], 0);
  checkInteger(where, "sheet.tileWidth", tileWidth, 1, width - margin);
  checkInteger(where, "sheet.tileHeight", tileHeight, 1, height - margin);
  const count = countAlong(sheet, width, tileWidth) * countAlong(sheet, height, tileHeight);
  for (const [name, id] of Object.entries(sheet.ids)) {
    checkInteger(where, `sheet.ids[${quote(name)}]`, id, 0, count - 1);
  }
  return sheet;
}

/** The standard tiles come first, so that every level of one shape of cell shares one image. */
function plainNames({ types, used }: Subject): string[] {
  return [...types.keys(), ...[...used].filter((name) => !types.has(name)).sort()];
}

export function plainLayout(subject: Subject): Required<Sheet> {
  const { hex } = subject.topology;
  const shape = !hex ? "square" : shiftsRows(hex) ? "pointy" : "flat";
  const [tileWidth, tileHeight] = [
    shape === "pointy" ? SHORT_SIDE : LONG_SIDE,
    shape === "flat" ? SHORT_SIDE : LONG_SIDE,
  ];
  const names = plainNames(subject);
  return {
    image: subject.image ?? `gloam-${shape}.png`,
    width: COLUMNS * tileWidth,
    height: Math.ceil(names.length / COLUMNS) * tileHeight,
    tileWidth,
    tileHeight,
    ids: Object.fromEntries(names.map((name, id) => [name, id])),
    margin: 0,
    spacing: 0,
    hexSide: 0,
  };
}

export function geometryOf({ tileWidth, tileHeight, hexSide }: Required<Sheet>, { hex }: Topology): Geometry {
  const common = { tileWidth, tileHeight, origin: { x: 0, y: 0 } };
  if (!hex) return { ...common, orientation: "orthogonal", hexSide: 0 };
  const usualSide = Math.round((shiftsRows(hex) ? tileHeight : tileWidth) / 2);
  return { ...common, orientation: "hexagonal", stagger: hex, hexSide: hexSide || usualSide };
}

/** A type without colours gets some that follow from its name. */
function colorsOf(name: string, type: Partial<TileType> = {}): [Color, Color] {
  const hash = [...name].reduce((hash, letter) => Math.imul(hash ^ letter.codePointAt(0)!, 0x9e3779b1) >>> 1, 1);
  const tone = (base: number): Color => {
    const [r, g, b] = [8, 16, 24].map((shift) => base + ((hash >> shift) & 0x7f));
    return { r, g, b, a: 255 };
  };
  const color = (key: "fg" | "bg", base: number): Color =>
    resolveColor("Tiled.plainSheet", `the ${key} of ${quote(name)}`, type[key] ?? tone(base));
  return [color("fg", 0x80), color("bg", 0x10)];
}

/**
 * Draws the sheet that `encode` names when it is given none of yours: pass it the same options and source. A tile that
 * blocks has a rim, and any other a dot. `path` is where the map expects the image, as a PNG beside it.
 *
 * It has the standard tiles, then your types, then the map's other names. So maps of standard tiles share one image.
 *
 * ```ts
 * import { Grid } from "gloam";
 * import * as Tiled from "gloam/tiled";
 * const { path, image } = Tiled.plainSheet()(Grid.fromRows([["wall", "floor"]]));
 * [path, image.width]; // => ["gloam-square.png", 128]
 * ```
 */
export function plainSheet(
  options: SheetOptions = {},
): (source: Source) => { readonly path: string; readonly image: Grid<Color> } {
  const subjectOf = subjectReader("Tiled.plainSheet", options);
  return (source) => {
    const subject = subjectOf(source);
    const sheet = plainLayout(subject);
    const { tileWidth, tileHeight } = sheet;
    const geometry = geometryOf(sheet, subject.topology);
    const looks = plainNames(subject).map((name) => {
      const type = subject.types.get(name);
      return { colors: colorsOf(name, type), blocks: type?.cost === 0 || type?.cost === Infinity };
    });
    const image = make(sheet.width, sheet.height, (x, y) => {
      const look = looks[Math.floor(y / tileHeight) * COLUMNS + Math.floor(x / tileWidth)];
      const offset = { x: (x % tileWidth) + (1 - tileWidth) / 2, y: (y % tileHeight) + (1 - tileHeight) / 2 };
      const reach = reachOf(geometry, offset);
      if (!look || reach > 1) return transparent;
      const isInk = look.blocks ? reach > RIM[0] && reach < RIM[1] : reach < DOT;
      return look.colors[isInk ? 0 : 1];
    });
    return { path: sheet.image, image };
  };
}
