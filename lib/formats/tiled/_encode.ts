// Writes the JSON that Tiled and engines read most widely: tilesets inside the map, and cells as plain numbers.
// It imports none of the readers, so that a service can bundle it alone.
import { inBounds } from "../../core/_bounds.ts";
import { type Cells, checkedCells } from "../../core/_cells.ts";
import { checkArray, checkedPoint, checkText, MAX_DECODED_CELLS, quote } from "../../core/_check.ts";
import { attempt, type EncodeError, refuse } from "../../core/_refusal.ts";
import type { Either } from "../../core/_result.ts";
import { shiftsRows } from "../../core/_topology.ts";
import { hexText } from "../../core/color/_color.ts";
import { resolveColor } from "../../core/color/_resolve.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import type { Lock } from "../../generate/locks/_puzzle.ts";
import { admitSize } from "../_limits.ts";
import type { TileType } from "../preview/_looks.ts";
import { centerOf } from "./_geometry.ts";
import type { Geometry } from "./_map.ts";
import type { Places } from "./_places.ts";
import {
  checkedSheet,
  countAlong,
  geometryOf,
  plainLayout,
  type Sheet,
  type SheetOptions,
  type Source,
  type Subject,
  subjectReader,
} from "./_sheet.ts";

/** The options of {@linkcode encode}. A place given here replaces the level's. A `Locks.Puzzle` can be spread in. */
export interface EncodeOptions extends SheetOptions, Partial<Omit<Places, "doors">> {
  /** A list of cells, a mask or a `Spatial`. */
  readonly doors?: Cells;
  /** Your own sheet. The default is the one that `plainSheet` draws. */
  readonly sheet?: Sheet;
}

interface Marker {
  readonly type: string;
  readonly name: string;
  readonly at: Point;
}

const WHERE = "Tiled.encode";

/** Checked copies of the places that are given, by their field. */
function markersOf(places: EncodeOptions): Record<string, Marker[]> {
  const marker = (type: string, name: string, at: Point): Marker => {
    checkText(WHERE, `the name of a ${type}`, name);
    return { type, name, at: checkedPoint(WHERE, `the place of the ${type}`, at) };
  };
  const ofLock = (name: string, { cells, key }: Lock): Marker[] => {
    checkArray(WHERE, "the cells of a lock", cells);
    return [...cells.map((cell) => marker("lock", name, cell)), marker("key", name, key)];
  };
  const { start, exit, doors, marks, locks, vaults } = places;
  for (const [name, list] of Object.entries({ marks, locks, vaults })) checkArray(WHERE, name, list ?? []);
  return {
    ...start && { start: [marker("start", "start", start)] },
    ...exit && { exit: [marker("exit", "exit", exit)] },
    ...doors && { doors: checkedCells(WHERE, "doors", doors).map((at) => marker("door", "", at)) },
    ...marks && { marks: marks.map(({ mark, at }) => marker("mark", mark, at)) },
    ...locks && { locks: locks.flatMap((lock, index) => ofLock(`lock ${index}`, lock)) },
    ...vaults && {
      vaults: vaults.flatMap((vault, index) => [
        ...ofLock(`vault ${index}`, vault),
        marker("prize", `vault ${index}`, vault.prize),
      ]),
    },
  };
}

/** The strings, booleans and finite numbers of a record. */
function propertyList(record: object = {}): object[] {
  return Object.entries(record).flatMap(([name, value]): object[] => {
    if (typeof value === "string") return [{ name, type: "string", value }];
    if (typeof value === "boolean") return [{ name, type: "bool", value }];
    return Number.isFinite(value) ? [{ name, type: value === (value | 0) ? "int" : "float", value }] : [];
  });
}

/** JSON has no Infinity, and without a cost a reader would take the tile for floor. 0 blocks as well. */
function typeProperties(name: string, type: TileType | undefined): object[] {
  const colorText = (key: "fg" | "bg"): string | undefined =>
    typeof type?.[key] === "object"
      ? hexText(resolveColor(WHERE, `the ${key} of ${quote(name)}`, type[key]))
      : type?.[key];
  return propertyList({
    ...type,
    cost: type?.cost === Infinity ? 0 : type?.cost,
    fg: colorText("fg"),
    bg: colorText("bg"),
  });
}

/** A tile has one class. So if names on the map share a tile, the sheet is listed again for each further name. */
function tilesetsOf(sheet: Required<Sheet>, { used, types }: Subject): { list: object[]; ids: Map<string, number> } {
  const columns = countAlong(sheet, sheet.width, sheet.tileWidth);
  const tilecount = columns * countAlong(sheet, sheet.height, sheet.tileHeight);
  const copies = [new Map<number, string>()];
  const ids = new Map([["", 0]]);
  const entries = Object.entries(sheet.ids);
  for (const [name, id] of entries.filter(([name]) => used.has(name))) {
    if (copies.at(-1)!.has(id)) copies.push(new Map());
    const copy = copies.findIndex((names) => !names.has(id));
    copies[copy].set(id, name);
    ids.set(name, 1 + copy * tilecount + id);
  }
  for (const [name, id] of entries) if (!copies[0].has(id)) copies[0].set(id, name);
  const list = copies.map((names, copy) => ({
    firstgid: 1 + copy * tilecount,
    name: copy === 0 ? "tiles" : `tiles ${copy + 1}`,
    image: sheet.image,
    imagewidth: sheet.width,
    imageheight: sheet.height,
    tilewidth: sheet.tileWidth,
    tileheight: sheet.tileHeight,
    margin: sheet.margin,
    spacing: sheet.spacing,
    columns,
    tilecount,
    tiles: [...names].sort(([a], [b]) => a - b)
      .map(([id, name]) => ({ id, type: name, properties: typeProperties(name, types.get(name)) })),
  }));
  return { list, ids };
}

function rowsOf({ tiles }: Subject, ids: ReadonlyMap<string, number>): string[] {
  const idAt = (x: number, y: number): number =>
    ids.get(tiles.at(x, y)) ??
      refuse(`the sheet has no id for ${quote(tiles.at(x, y))}, which is at (${x}, ${y})`, { at: { x, y } });
  return Array.from(
    { length: tiles.height },
    (_, y) => Array.from({ length: tiles.width }, (_, x) => idAt(x, y)).join(),
  );
}

function orientationFields({ orientation, tileWidth, tileHeight, stagger, hexSide }: Geometry): object {
  const hexes = stagger && {
    staggeraxis: shiftsRows(stagger) ? "y" : "x",
    staggerindex: stagger.startsWith("odd") ? "odd" : "even",
    hexsidelength: hexSide,
  };
  return { orientation, renderorder: "right-down", tilewidth: tileWidth, tileheight: tileHeight, ...hexes };
}

function write(subject: Subject, sheet: Required<Sheet>, markers: readonly Marker[]): string {
  const { width, height } = subject.tiles;
  const geometry = geometryOf(sheet, subject.topology);
  const { list: tilesets, ids } = tilesetsOf(sheet, subject);
  const objects = markers.map(({ type, name, at }, index) => {
    if (!inBounds(subject.tiles, at.x, at.y)) refuse(`the ${type} at (${at.x}, ${at.y}) is off the map`, { at });
    const point = { point: true, width: 0, height: 0, rotation: 0, visible: true };
    return { id: index + 1, name, type, ...centerOf(geometry, at), ...point };
  });
  const shown = { x: 0, y: 0, opacity: 1, visible: true };
  const text = JSON.stringify({
    type: "map",
    version: "1.10",
    width,
    height,
    infinite: false,
    ...orientationFields(geometry),
    properties: propertyList({ wrap: subject.topology.wrap }),
    nextlayerid: 3,
    nextobjectid: objects.length + 1,
    layers: [
      { id: 1, name: "tiles", type: "tilelayer", ...shown, width, height, data: [] },
      { id: 2, name: "places", type: "objectgroup", ...shown, draworder: "topdown", objects },
    ],
    tilesets,
  });
  // A line for each row, object and tile suits a diff. Users' text cannot match, since its quotes are escaped.
  const data = `"data":[\n${rowsOf(subject, ids).join(",\n")}\n]`;
  return `${text.replace(/\{"(id|firstgid)":/g, "\n$&").replace('"data":[]', data)}\n`;
}

/**
 * Writes a level, or a grid of tile names, as the text of a .tmj file. It has a tile layer, "tiles", and a layer of
 * point objects, "places". Each tile's class is its name, and its properties are the strings, booleans and finite
 * numbers of its type. A cost of Infinity becomes 0, which blocks too, and `fg` and `bg` become text. The name "" is an empty cell. `names`, `places` and `topology` read it all back.
 *
 * If several names on the map share a tile of your sheet, the file lists the sheet once for each of them. It is a Left
 * if your sheet lacks a name, if a place is off the map, and if the map is empty or has over 2^24 cells.
 *
 * ```ts
 * import { Grid } from "gloam";
 * import * as Tiled from "gloam/tiled";
 * const sheet = { image: "cave.png", width: 64, height: 32, tileWidth: 16, tileHeight: 16, ids: { wall: 5, floor: 0 } };
 * const file = Tiled.encode({ sheet })(Grid.fromRows([["wall", "floor"]]));
 * file._tag === "Right" && JSON.parse(file.right).layers[0].data; // => [6, 1]
 * ```
 */
export function encode(options: EncodeOptions = {}): (source: Source) => Either<EncodeError, string> {
  const subjectOf = subjectReader(WHERE, options);
  const sheet = options.sheet && checkedSheet(WHERE, options.sheet);
  const given = markersOf(options);
  return (source) =>
    attempt(() => {
      const size = isGrid(source) ? source : source?.map?.walkable;
      if (size) admitSize("the map", size.width, size.height, MAX_DECODED_CELLS);
      const subject = subjectOf(source);
      const markers = Object.values({ ...!isGrid(source) && markersOf(source), ...given }).flat();
      return write(subject, sheet ?? plainLayout(subject), markers);
    });
}
