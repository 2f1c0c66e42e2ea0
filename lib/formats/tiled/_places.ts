// Objects as cells, and as the places of a level.
import { areaOf, boundsOf, inBounds, overlap, rectAround } from "../../core/_bounds.ts";
import { checkText, quote } from "../../core/_check.ts";
import { attempt, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import type { Lock, Vault } from "../../generate/locks/_puzzle.ts";
import type { Mark } from "../../generate/mapgen/_level.ts";
import { cellAt, centerOf } from "./_geometry.ts";
import { isNamed, type MapObject, type TiledMap, tilesetOf } from "./_map.ts";

/** The places of a level and of its locks. In a file, each is an object whose class is named below. */
export interface Places {
  /** "start". */
  readonly start?: Point;
  /** "exit". */
  readonly exit?: Point;
  /** "door". */
  readonly doors: readonly Point[];
  /** "mark". The object's name is the mark. */
  readonly marks: readonly Mark[];
  /** "lock" and "key". The objects of one lock share a name, and the locks come in the order of their keys. */
  readonly locks: readonly Lock[];
  /** The locks that also have a "prize" of their name. */
  readonly vaults: readonly Vault[];
}

/** Which objects {@linkcode objects} gives. */
export interface ObjectsOptions {
  /** Only those in layers or groups of this name. */
  readonly layer?: string;
  /** Only those of this class. */
  readonly class?: string;
}

/**
 * The objects of all layers, bottom first, hidden ones too. Each has its cell in `at`.
 *
 * ```ts
 * import * as Tiled from "gloam/tiled";
 * const map = Tiled.decode()(`<map width="4" height="4" tilewidth="16" tileheight="16">
 *   <objectgroup><object name="Grub" type="orc" x="40" y="20"><point/></object></objectgroup>
 * </map>`);
 * map._tag === "Right" && Tiled.objects({ class: "orc" })(map.right)[0].at; // => { x: 2, y: 1 }
 * ```
 */
export function objects(options: ObjectsOptions = {}): (map: TiledMap) => readonly MapObject[] {
  const { layer: name, class: wanted } = options;
  checkText("Tiled.objects", "layer", name ?? "");
  checkText("Tiled.objects", "class", wanted ?? "");
  return (map) =>
    map.layers.filter((layer) => name === undefined || isNamed(layer, name))
      .flatMap((layer) => layer.kind === "objects" ? layer.objects : [])
      .filter((object) => wanted === undefined || object.class === wanted);
}

/** By the even-odd rule. Top and left edges are inside, so shapes that touch share no cell. */
function isInPolygon(corners: readonly Point[], { x, y }: Point): boolean {
  const crossed = corners.filter((from, index) => {
    const to = corners[(index + 1) % corners.length];
    return from.y > y !== to.y > y && x < from.x + (y - from.y) * (to.x - from.x) / (to.y - from.y);
  });
  return crossed.length % 2 === 1;
}

function covers({ shape, outline }: MapObject, pixel: Point): boolean {
  if (shape !== "ellipse" && shape !== "capsule") return isInPolygon(outline, pixel);
  const [corner, right, , below] = outline;
  const [across, down, away] = [right, below, pixel].map(({ x, y }) => ({ x: x - corner.x, y: y - corner.y }));
  const cross = (a: Point, b: Point): number => a.x * b.y - a.y * b.x;
  const [width, height] = [across, down].map(({ x, y }) => Math.sqrt(x * x + y * y));
  // The distance from the middle along each side, in radii of the rounded part.
  const [u, v] = [[cross(away, down), width], [cross(across, away), height]].map(([area, side]) => {
    const radii = shape === "ellipse" ? 1 : side / Math.min(width, height);
    return Math.max(0, Math.abs(2 * area / cross(across, down) - 1) * radii - (radii - 1));
  });
  return u * u + v * v <= 1;
}

/** The cells that an object may cover. There is one more on each side, for rows and columns that are shifted. */
function spanOf(map: TiledMap, { at, outline }: MapObject): Rect {
  const { x, y, width, height } = rectAround([at, ...outline.map((pixel) => cellAt(map, pixel))]);
  return overlap({ x: x - 1, y: y - 1, width: width + 2, height: height + 2 }, boundsOf(map));
}

/**
 * The cells of the map whose middles an object covers, row by row. An object that covers none gives its own cell, and
 * a polyline the cells of its points, in order. Cells off the map are left out.
 *
 * ```ts
 * import * as Tiled from "gloam/tiled";
 * const map = Tiled.decode()(`<map width="4" height="4" tilewidth="16" tileheight="16">
 *   <objectgroup><object type="trap" x="16" y="0" width="32" height="16"/></objectgroup>
 * </map>`);
 * if (map._tag === "Left") throw new Error(map.left.message);
 * Tiled.objects()(map.right).flatMap(Tiled.cellsOf(map.right)); // => [{ x: 1, y: 0 }, { x: 2, y: 0 }]
 * ```
 */
export function cellsOf(map: TiledMap): (object: MapObject) => readonly Point[] {
  const isOnMap = ({ x, y }: Point): boolean => inBounds(map, x, y);
  return (object) => {
    if (object.shape === "polyline") return object.outline.map((pixel) => cellAt(map, pixel)).filter(isOnMap);
    const { x: left, y: top, width, height } = spanOf(map, object);
    const cells: Point[] = [];
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) if (covers(object, centerOf(map, { x, y }))) cells.push({ x, y });
    }
    return cells.length > 0 ? cells : [object.at].filter(isOnMap);
  };
}

/** The most tests of a cell against an edge that one map's doors and locks may ask for. */
const MOST_TESTS = 0x800000;

const labelOf = (object: MapObject): string => `the ${object.class} ${quote(object.name)} (object ${object.id})`;

function placesOf(map: TiledMap): Places {
  const all = objects()(map);
  const missing = new Set<string | undefined>(map.missing);
  const unknown = all.find((object) => object.class === "" && missing.has(fileOf(map, object)));
  if (unknown) refuse(`object ${unknown.id} has its class in ${quote(fileOf(map, unknown)!)}, which is missing`);
  const ofClass = (name: string): MapObject[] =>
    all.filter((object) => object.class === name).map((object) =>
      inBounds(map, object.at.x, object.at.y) ? object : refuse(`${labelOf(object)} is off the map`)
    );
  const only = (name: string): Point | undefined => {
    const [first, second] = ofClass(name);
    return second ? refuse(`the map has more than one ${name}: objects ${first.id} and ${second.id}`) : first?.at;
  };
  const tests = [...ofClass("door"), ...ofClass("lock")]
    .reduce((sum, object) => sum + areaOf(spanOf(map, object)) * object.outline.length, 0);
  if (tests > MOST_TESTS) refuse("the doors and locks cover too much of the map");
  const byName = new Map<string, { cells: Point[]; key: Point; prize?: Point }>();
  for (const key of ofClass("key")) {
    if (byName.has(key.name)) refuse(`${labelOf(key)} has the name of another key`);
    byName.set(key.name, { cells: [], key: key.at });
  }
  const lockOf = (object: MapObject) => byName.get(object.name) ?? refuse(`${labelOf(object)} has no key of its name`);
  for (const lock of ofClass("lock")) for (const cell of cellsOf(map)(lock)) lockOf(lock).cells.push(cell);
  for (const prize of ofClass("prize")) lockOf(prize).prize = prize.at;
  const [start, exit, locks] = [only("start"), only("exit"), [...byName.values()]];
  return {
    ...start && { start },
    ...exit && { exit },
    doors: ofClass("door").flatMap(cellsOf(map)),
    marks: ofClass("mark").map(({ name, at }) => ({ mark: name, at })),
    locks: locks.filter(({ prize }) => !prize),
    vaults: locks.filter((lock): lock is typeof lock & Vault => lock.prize !== undefined),
  };
}

/** The file from which an object may inherit a class. */
function fileOf({ tilesets }: TiledMap, { tile, template }: MapObject): string | undefined {
  return tile === 0 ? template : tilesetOf(tilesets, tile)?.source;
}

/**
 * Finds the places that `encode` wrote, or that a designer marked with the same classes. It is a Left for a place off
 * the map, a second start or exit, a lock without a key, and an object whose class would be in a missing file.
 *
 * ```ts
 * import * as E from "fp-ts/lib/Either.js";
 * import { Grid, pipe } from "gloam";
 * import * as Tiled from "gloam/tiled";
 * const file = Tiled.encode({ start: { x: 1, y: 0 } })(Grid.fromRows([["wall", "floor"]]));
 * const found = pipe(file, E.flatMap(Tiled.decode()), E.flatMap(Tiled.places));
 * found._tag === "Right" && found.right.start; // => { x: 1, y: 0 }
 * ```
 */
export function places(map: TiledMap): Either<DecodeError, Places> {
  return attempt(() => placesOf(map));
}
