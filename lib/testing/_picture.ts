// Values as pictures. Most of them are plain data, so they are known by their shape.
import { rectAround } from "../core/_bounds.ts";
import { isSpatial } from "../core/_cells.ts";
import { printable } from "../core/_check.ts";
import { type Grid, GridValue, isGrid } from "../core/grid/_internal.ts";
import { toRows } from "../core/grid/mod.ts";
import { type Point, Show } from "../core/point.ts";
import type { Rect } from "../core/rect.ts";
import { entries, type Spatial } from "../core/spatial/mod.ts";
import { format, type TileMap } from "../core/tile_map.ts";
import { standard } from "../core/tiles/mod.ts";
import { fc } from "../deps/fast_check.ts";
import { type Canvas, toText } from "../display/canvas/mod.ts";
import { flatten, type Scene } from "../display/scene/mod.ts";
import type { Level } from "../generate/mapgen/mod.ts";
import type { Scheduler } from "../movement/scheduler/mod.ts";

/** The most columns or rows that are drawn. */
const MOST_DRAWN = 512;
/** A few marks do not deserve as much room. */
const MOST_PLOTTED = 80;

const lines = (rows: readonly string[]): string => rows.map((row) => `  ${row}\n`).join("");
const letter = (index: number): string => index < 26 ? String.fromCharCode(65 + index) : "*";

function symbolOf(value: unknown): string {
  if (typeof value === "boolean") return value ? "." : "#";
  return printable(typeof value === "number" ? String(value) : fc.stringify(value));
}

function table({ x, y, width, height }: Rect, textAt: (x: number, y: number) => string): string {
  if (Math.max(width, height) > MOST_DRAWN) return "";
  const rows = Array.from(
    { length: height },
    (_, dy) => Array.from({ length: width }, (_, dx) => textAt(x + dx, y + dy)),
  );
  const longest = rows.flat().reduce((most, text) => Math.max(most, text.length), 1);
  return lines(rows.map((row) => row.map((text) => text.padStart(longest)).join(" ")));
}

/** A grid as lines of text, in which the points are A, B, C and so on. */
export function picture(grid: Grid<unknown>, points: readonly Point[] = []): string {
  const { width, height } = grid;
  const places = points.map((point, index) => `, ${letter(index)} at ${Show.show(point)}`).join("");
  return `\n${width}x${height}${places}\n` + table({ x: 0, y: 0, width, height }, (x, y) => {
    const value = grid.at(x, y);
    const mark = points.findIndex((point) => point.x === x && point.y === y);
    return mark < 0 ? symbolOf(value) : letter(mark) + (value === true ? "" : `:${symbolOf(value)}`);
  });
}

export function canvasPicture(canvas: Canvas): string {
  return `\n${canvas.width}x${canvas.height}\n${lines(toText(canvas).split("\n").map((row) => `|${printable(row)}|`))}`;
}

/** Marks on an empty ground, if they lie close enough together to draw. */
function plot(points: readonly Point[], markOf: (index: number) => string): string {
  const area = points.length > 0 && rectAround(points);
  if (!area || Math.max(area.width, area.height) > MOST_PLOTTED) return "";
  const marks = new Map(points.map((point, index) => [Show.show(point), markOf(index)] as const).reverse());
  return `  From ${Show.show(area)}:\n${table(area, (x, y) => marks.get(Show.show({ x, y })) ?? ".")}`;
}

function spatialPicture(index: Spatial): string {
  const all = entries(index);
  const legend = all.map(({ id, at }, i) => `, ${letter(i)} is ${printable(fc.stringify(id))} at ${Show.show(at)}`);
  return `\nSpatial of ${all.length}${legend.join("")}\n${plot(all.map(({ at }) => at), letter)}`;
}

function pathPicture({ points, cost }: { readonly points: readonly Point[]; readonly cost: number }): string {
  const markOf = (index: number): string => index === 0 ? "A" : index === points.length - 1 ? "B" : "*";
  return `\nPath of cost ${cost}: ${points.map(Show.show).join(" ")}\n${plot(points, markOf)}`;
}

function tileMapPicture(map: TileMap): string {
  const { width, height } = map.walkable;
  if (Math.max(width, height) > MOST_DRAWN) return fc.stringify({ ...map });
  const explored = format({ visible: map.explored })(map).split("\n");
  const isUnexplored = explored.every((row) => /^%*$/.test(row));
  const rows = format()(map).split("\n").map((row, y) => isUnexplored ? row : `${row}   ${explored[y]}`);
  return `\nTileMap ${width}x${height}${isUnexplored ? "" : ", and what is explored"}\n${lines(rows)}`;
}

function levelPicture({ map, start, exit, doors, tileNames: tiles, ...rest }: Level): string {
  const { width, height } = map.walkable;
  const marks = new Map(doors.map((door) => [Show.show(door), "+"])).set(Show.show(exit), ">").set(
    Show.show(start),
    "<",
  );
  const glyphs = new Map(Object.entries(standard).map(([name, { glyph }]) => [name, glyph]));
  const named = new Set<string>();
  const cells = table({ x: 0, y: 0, width, height }, (x, y) => {
    const name = tiles?.at(x, y);
    if (name === undefined) {
      return marks.get(Show.show({ x, y })) ??
        "#so."[Number(map.walkable.at(x, y)) + 2 * Number(map.transparent.at(x, y))];
    }
    const glyph = glyphs.get(name) ?? printable(name.slice(0, 1));
    named.add(`${glyph} ${printable(name)}`);
    return marks.get(Show.show({ x, y })) ?? glyph;
  });
  const legend = tiles ? lines([[...named].join("  ")]) : "";
  const places = `start < at ${Show.show(start)}, exit > at ${Show.show(exit)}`;
  return `\nLevel ${width}x${height}, ${places}\n${cells}${legend}${lines([fc.stringify({ doors, ...rest })])}`;
}

function scenePicture(scene: Scene): string {
  const layers = scene.layers.map(({ canvas, ...rest }) => `${canvas.width}x${canvas.height} ${fc.stringify(rest)}`);
  return `\nScene ${canvasPicture(flatten(scene)).slice(1)}${lines(layers.map((layer) => `Layer ${layer}`))}`;
}

function schedulerPicture({ now, turns }: Scheduler<unknown>): string {
  const rows = turns.map(({ actor, time, interval, first }) =>
    `at ${time}${first ? ", first" : ""}${interval ? `, every ${interval}` : ""}: ${fc.stringify(actor)}`
  );
  return `\nScheduler at ${now}\n${lines(rows)}`;
}

function cellsPicture(grid: Grid<unknown>): string {
  const { width, height } = grid;
  const isSmall = width * height > 0 && Math.max(width, height) <= MOST_DRAWN;
  const isCell = (cell: unknown): boolean => ["glyph", "fg", "bg", "style"].every((key) => key in Object(cell));
  if (isSmall && toRows(grid).every((row) => row.every(isCell))) return canvasPicture(grid as Canvas);
  return `\n${grid instanceof GridValue ? grid : new GridValue(width, height, (x, y) => grid.at(x, y))}\n`;
}

function gridPicture(grid: Grid<unknown>): string {
  const { width: _width, height: _height, at: _at, ...fields } = grid;
  return cellsPicture(grid) + (Object.keys(fields).length > 0 ? lines([fc.stringify(fields)]) : "");
}

/** A block generator's state has up to 4096 words, which would bury the rest of a counterexample. */
function rngPicture({ algorithm, ...fields }: Record<string, unknown>): string {
  const brief = (field: unknown): string => Array.isArray(field) ? `[${field.slice(0, 4)},…]` : fc.stringify(field);
  return `Rng ${algorithm} {${Object.entries(fields).map(([key, field]) => `${key}:${brief(field)}`)}}`;
}

/** How to print a value, if it looks like one of gloam's. If that throws, fast-check prints it in the usual way. */
export function printerOf(value: object): (() => string) | undefined {
  const has = (...keys: readonly string[]): boolean => keys.every((key) => key in value);
  const hasOnly = (...keys: readonly string[]): boolean => has(...keys) && Object.keys(value).length === keys.length;
  const print = <A>(draw: (value: A) => string) => (): string => draw(value as A);
  if (has("at") && isGrid(value)) return print(gridPicture);
  if (isSpatial(value) && hasOnly("byId", "byChunk")) return print(spatialPicture);
  if (hasOnly("walkable", "transparent", "explored")) return print(tileMapPicture);
  if (has("map", "rooms", "doors", "start", "exit")) return print(levelPicture);
  if (hasOnly("width", "height", "layers")) return print(scenePicture);
  if (hasOnly("points", "cost")) return print(pathPicture);
  if (hasOnly("now", "turns")) return print(schedulerPicture);
  const isLongRng = has("algorithm") && ["mt19937", "cmwc"].includes(Reflect.get(value, "algorithm"));
  return isLongRng ? print(rngPicture) : undefined;
}

/** Makes fast-check print a value in this way. No comparison, copy or JSON sees the change. */
export function printedAs<A extends object>(value: A, print: () => string): A {
  Reflect.defineProperty(value, fc.toStringMethod, { value: print });
  return value;
}
