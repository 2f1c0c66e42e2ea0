// What a level says about itself, checked against its map. A user's level may have only some of a `Level`'s fields, or
// fields of the same name and another shape, which are left alone.
import { areaOf, inBounds, overlap } from "../../core/_bounds.ts";
import { quote } from "../../core/_check.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import { findAll, type Grid } from "../../core/grid/mod.ts";
import { type Layout, pointNeighbors } from "../../core/hex/mod.ts";
import { count, has, points } from "../../core/mask/mod.ts";
import { Eq, neighbors, type Point, Show } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import { rectangle } from "../../core/shape/mod.ts";
import type { TileMap } from "../../core/tile_map.ts";
import type { Level } from "../../generate/mapgen/mod.ts";
import { broken } from "./_law.ts";

export type SomeLevel = { readonly map: TileMap } & Partial<Level>;

const hasNumbers = (...keys: readonly string[]) => (value: unknown): boolean =>
  keys.every((key) => typeof Object(value)[key] === "number");
const isPoint = hasNumbers("x", "y");
const isRect = hasNumbers("x", "y", "width", "height");
const listOf = <A>(list: readonly A[] | undefined): readonly A[] => Array.isArray(list) ? list : [];

/** Only a whole `Level` promises what its rooms and doors are. */
const isWhole = (level: SomeLevel): boolean => ["rooms", "doors", "start", "exit"].every((key) => key in level);

function checkOnFloor(walkable: Grid<boolean>, name: string, at: Point): void {
  const isOnMap = Number.isInteger(at.x) && Number.isInteger(at.y) && inBounds(walkable, at.x, at.y);
  if (!isOnMap) broken(`${name} is at ${Show.show(at)}, which is no cell of the map.`, walkable);
  if (!walkable.at(at.x, at.y)) broken(`${name}, A, is not walkable.`, walkable, at);
}

export function checkPlaces({ map: { walkable }, start, exit, marks, rooms }: SomeLevel): void {
  for (const [name, at] of [["The start", start], ["The exit", exit]] as const) {
    if (isPoint(at)) checkOnFloor(walkable, name, at!);
  }
  for (const mark of listOf(marks)) if (isPoint(mark?.at)) checkOnFloor(walkable, "A mark", mark.at);
  // Many generators put the two in the first room and the last, which on a tiny map are one.
  const hasChoice = listOf(rooms).length !== 1 && count(walkable) > 1;
  if (hasChoice && isPoint(start) && isPoint(exit) && Eq.equals(start!, exit!)) {
    broken("The start and the exit are both at A.", walkable, start!);
  }
}

function sidesOf({ x, y, width, height }: Rect): Readonly<Record<string, Rect>> {
  return {
    top: { x, y, width, height: 1 },
    bottom: { x, y: y + height - 1, width, height: 1 },
    left: { x, y, width: 1, height },
    right: { x: x + width - 1, y, width: 1, height },
  };
}

export function checkRooms(level: SomeLevel): void {
  const { walkable, transparent } = level.map;
  for (const room of listOf(level.rooms).filter(isRect)) {
    const { x, y, width, height } = room;
    const name = `The ${width}x${height} room at ${Show.show(room)}`;
    const corners = [{ x, y }, { x: x + width - 1, y: y + height - 1 }];
    if (![x, y, width, height].every(Number.isInteger) || width < 1 || height < 1) {
      broken(`${name} is no rectangle of cells.`, walkable);
    }
    if (!corners.every(({ x, y }) => inBounds(walkable, x, y))) broken(`${name} reaches off the map.`, walkable);
    const isRock = (area: Rect): boolean =>
      !rectangle(area).some(({ x, y }) => walkable.at(x, y) || transparent.at(x, y));
    if (isRock(room)) broken(`${name}, from A to B, is solid rock.`, walkable, ...corners);
    // Terrain may have filled a part of a room.
    if (!isWhole(level) || level.tileNames) continue;
    for (const [side, cells] of Object.entries(sidesOf(room))) {
      if (isRock(cells)) broken(`${name}, from A to B, has only wall along its ${side} side.`, walkable, ...corners);
    }
  }
}

export function checkRoomsApart({ map, rooms }: SomeLevel): void {
  const all = listOf(rooms).filter(isRect);
  for (const [index, room] of all.entries()) {
    const other = all.slice(0, index).find((other) => areaOf(overlap(room, other)) > 0);
    if (other) broken("The rooms whose top left cells are A and B overlap.", map.walkable, other, room);
  }
}

export function checkDoorsLeadOn({ map: { walkable }, doors }: SomeLevel, hex: Layout | undefined): void {
  const neighborsOf = hex ? pointNeighbors(hex) : neighbors({ diagonal: false });
  for (const door of listOf(doors).filter(isPoint)) {
    const ways = neighborsOf(door).filter((next) => has(next)(walkable));
    if (ways.length < 2) broken("The door A leads nowhere.", walkable, door);
  }
}

export function checkDoors(level: SomeLevel): void {
  const { walkable } = level.map;
  const doors = listOf(level.doors).filter(isPoint);
  const listed = new Set(doors.map(Show.show));
  for (const door of doors) {
    checkOnFloor(walkable, "A door", door);
    if (!isWhole(level)) continue;
    // A wide doorway is several doors in a row. A Map's loop also visits what is added to it.
    const doorway = new Map([[Show.show(door), door]]);
    for (const cell of doorway.values()) {
      for (const next of neighbors()(cell)) if (listed.has(Show.show(next))) doorway.set(Show.show(next), next);
    }
    if ([...doorway.values()].flatMap(neighbors()).every((next) => has(next)(walkable))) {
      broken("The door A stands in the open, with no wall beside it.", walkable, door);
    }
  }
}

export function checkLayers({ map, tileNames: tiles }: SomeLevel): void {
  const { walkable, transparent } = map;
  for (const [name, layer] of Object.entries({ transparent, explored: map.explored, tileNames: tiles })) {
    if (!isGrid(layer) || (layer.width === walkable.width && layer.height === walkable.height)) continue;
    broken(`The grid \`${name}\` is ${layer.width}x${layer.height}, which is not the size of the map.`, walkable);
  }
  const floors = points(walkable);
  if (floors.length > 9 && !floors.some(({ x, y }) => transparent.at(x, y))) {
    broken("No walkable cell is transparent.", walkable);
  }
  if (!isGrid(tiles)) return;
  const firsts = new Map<unknown, Point>();
  for (const cell of findAll((name) => typeof name === "string")(tiles)) {
    const name = tiles.at(cell.x, cell.y);
    const first = firsts.get(name) ?? firsts.set(name, cell).get(name)!;
    for (const layer of ["walkable", "transparent"] as const) {
      if (has(first)(map[layer]) === has(cell)(map[layer])) continue;
      broken(`A and B both have the tile ${quote(name)}, but only one is ${layer}.`, map[layer], first, cell);
    }
  }
}
