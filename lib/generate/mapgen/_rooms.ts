import { checkedRect, checkInteger, MAX_SIDE } from "../../core/_check.ts";
import type { TopologyOptions } from "../../core/_topology.ts";
import type { Rect } from "../../core/rect.ts";
import { partition } from "../bsp/_partition.ts";
import { digRect, isSolid } from "./_cells.ts";
import { addRoom, checkShares, type Site, squareStep, type Step, step } from "./_plan.ts";

/** How large rooms are, without their walls. On a small map they stay smaller, so that several fit. */
export interface RoomSizes extends TopologyOptions {
  /**
   * The shortest side of a room. It must be at least `corridorWidth` + 2, which is 3 for ordinary corridors. The
   * default is `corridorWidth` + 3, or `maxRoomSize` if that is less.
   */
  readonly minRoomSize?: number;
  /**
   * The longest side of a room. The default is `corridorWidth` + 12, which is 13 for ordinary corridors, or
   * `minRoomSize` if that is more.
   */
  readonly maxRoomSize?: number;
}

/** How many rooms {@linkcode placeRooms} digs, and where. */
export interface PlaceOptions extends RoomSizes {
  /** The share of the map that the new rooms should cover. They cover less if they do not fit. The default is 0.25. */
  readonly coverage?: number;
  /** Whether positions and sizes are odd, as `carveMaze` needs. An even size becomes the next odd one that fits. */
  readonly aligned?: boolean;
}

export function roomSizes(where: string, sizes: RoomSizes, corridorWidth = 1): readonly [min: number, max: number] {
  const { minRoomSize: min, maxRoomSize: max } = sizes;
  // A wall must hold a doorway with a cell on each side of it.
  const least = corridorWidth + 2;
  if (min !== undefined) checkInteger(where, "minRoomSize", min, least, MAX_SIDE);
  if (max !== undefined) checkInteger(where, "maxRoomSize", max, min ?? least, MAX_SIDE);
  const shortest = min ?? Math.min(least + 1, max ?? Infinity);
  return [shortest, max ?? Math.max(12 + corridorWidth, shortest)];
}

/** On a small map, one hall would leave no space for other rooms. */
function largestRoom({ cells }: Site, min: number, max: number): number {
  return Math.min(max, Math.max(min + 3, Math.floor(Math.sqrt(cells.length) / 3)));
}

function digRoom(site: Site, room: Rect): void {
  digRect(site, room);
  site.rooms.push(room);
}

/**
 * Digs rooms at the given rectangles. Any part on the edge of the map or outside it is cut off.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const hall = { x: 2, y: 2, width: 30, height: 3 };
 * const plan = pipe(MapGen.fill({ width: 9, height: 9 }), MapGen.carveRooms([hall]), Random.run("ember"));
 * plan.rooms; // => [{ x: 2, y: 2, width: 6, height: 3 }]
 * ```
 */
export function carveRooms(rooms: Iterable<Rect>): Step {
  const wanted = [...rooms].map((room) => checkedRect("MapGen.carveRooms", "room", room));
  return step("MapGen.carveRooms", (site) => {
    const earlier = site.rooms.length;
    for (const room of wanted) addRoom("MapGen.carveRooms", site, room);
    for (const room of site.rooms.slice(earlier)) digRect(site, room);
  });
}

/** How many random places are tried for a room before it is left out. */
const PLACES_TRIED = 12;

/** Digs a room at a random place in solid rock, and says whether it found one. */
function fitRoom(site: Site, width: number, height: number, aligned: boolean): boolean {
  const { cells, stream } = site;
  const pitch = aligned ? 2 : 1;
  // There is space between rooms for a corridor and its two walls.
  const margin = aligned ? 1 : site.corridorWidth + 2;
  const columns = Math.ceil((site.width - 1 - width) / pitch);
  const rows = Math.ceil((site.height - 1 - height) / pitch);
  for (let tries = 0; tries < PLACES_TRIED; tries++) {
    const place = stream.below(columns * rows) | 0;
    const x = 1 + pitch * (place % columns);
    const y = 1 + pitch * Math.floor(place / columns);
    const left = Math.max(0, x - margin);
    const top = Math.max(0, y - margin);
    const right = Math.min(site.width - 1, x + width - 1 + margin);
    const bottom = Math.min(site.height - 1, y + height - 1 + margin);
    // Most places that are taken show it at a corner.
    const above = top * site.width;
    const below = bottom * site.width;
    if (cells[above + left] + cells[above + right] + cells[below + left] + cells[below + right] > 0) continue;
    if (!isSolid(site, left, top, right - left + 1, bottom - top + 1)) continue;
    digRoom(site, { x, y, width, height });
    return true;
  }
  return false;
}

/**
 * Digs rooms at random places in solid rock: a few halls first, and then smaller rooms between them.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const plan = pipe(MapGen.fill({ width: 80, height: 50 }), MapGen.placeRooms({ maxRoomSize: 6 }), Random.run("ember"));
 * plan.rooms.every((room) => room.width <= 6); // => true
 * ```
 */
export function placeRooms(options: PlaceOptions = {}): Step {
  const where = "MapGen.placeRooms";
  const { minRoomSize, maxRoomSize, coverage = 0.25, aligned = false } = options;
  roomSizes(where, options);
  checkShares(where, { coverage });
  return squareStep(where, (site) => {
    const { stream } = site;
    const [min, max] = roomSizes(where, { minRoomSize, maxRoomSize }, site.corridorWidth);
    const earlier = site.rooms.length;
    const largest = largestRoom(site, min, max);
    const goal = coverage * site.cells.length;
    /** A random side for a room: at least half of `longest`, and odd if rooms are aligned. */
    const side = (longest: number, mapSide: number): number => {
      const length = Math.min(stream.int(Math.max(min, longest >> 1), longest), mapSide - 2);
      if (!aligned || length % 2 === 1) return length;
      return length < Math.min(max, mapSide - 2) ? length + 1 : length - 1;
    };
    // Each try uses up some of the budget even if it fails, so the sizes go down and the loop ends.
    for (let covered = 0, spent = 0; covered < goal && spent < 3 * goal;) {
      const progress = Math.max(covered, spent / 2) / goal;
      const longest = Math.round(largest - (largest - min) * Math.min(1, 0.75 * progress));
      const width = side(longest, site.width);
      const height = side(longest, site.height);
      spent += width * height;
      if (fitRoom(site, width, height, aligned)) covered += width * height;
    }
    // In reading order, later steps sweep the map and do not jump about in memory.
    const placed = site.rooms.splice(earlier).sort((a, b) => a.y - b.y || a.x - b.x);
    for (const room of placed) site.rooms.push(room);
  });
}

/**
 * Cuts the map up by binary space partition and digs a room in each part, so that rooms cover it evenly.
 * A room that would touch earlier floor is left out.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const plan = pipe(MapGen.fill({ width: 80, height: 50 }), MapGen.partitionRooms(), Random.run("ember"));
 * plan.rooms.length > 10; // => true
 * ```
 */
export function partitionRooms(options: RoomSizes = {}): Step {
  const where = "MapGen.partitionRooms";
  const { minRoomSize, maxRoomSize } = options;
  roomSizes(where, options);
  return squareStep(where, (site) => {
    const { stream } = site;
    const [min, max] = roomSizes(where, { minRoomSize, maxRoomSize }, site.corridorWidth);
    // A part's first row and column are wall, so the last row and column of the map belong to none.
    const whole = { x: 0, y: 0, width: site.width - 1, height: site.height - 1, depth: 0 };
    const least = Math.max(min + site.corridorWidth + 2, (largestRoom(site, min, max) >> 1) + 1);
    /** A room's start and length on one axis of its part: nearly as long as the part allows. */
    const place = (start: number, length: number): readonly [start: number, length: number] => {
      const longest = Math.min(max, Math.max(length - 2, Math.min(min, length - 1)));
      const size = stream.int(Math.min(longest, Math.max(min, longest - 3)), longest);
      return [start + stream.int(1, length - size), size];
    };
    const pending = [partition(whole, { minWidth: least, minHeight: least }, stream)];
    for (let node = pending.pop(); node; node = pending.pop()) {
      // Some pairs of parts stay whole, and hold the halls.
      const staysWhole = node.depth > 1 && Math.max(node.width, node.height) <= max + 5 && stream.below(3) > 0;
      if (node.split && !staysWhole) pending.push(node.split.second, node.split.first);
      else {
        const [x, width] = place(node.x, node.width);
        const [y, height] = place(node.y, node.height);
        if (isSolid(site, x - 1, y - 1, width + 2, height + 2)) digRoom(site, { x, y, width, height });
      }
    }
  });
}
