// Obstacles and crowds, in whichever form they were given. A search asks only about the cells near it, so a mask or a
// Spatial is never listed whole.
import { areaOf, inBounds } from "../core/_bounds.ts";
import { type Cells, isSpatial } from "../core/_cells.ts";
import { checkPoint, fail, MAX_DENSE_CELLS } from "../core/_check.ts";
import type { Point, Rect } from "../core/_geometry.ts";
import { isGrid, isSnapshot } from "../core/grid/_internal.ts";
import { isSparse, visitCellsIn } from "../core/mask/_scattered.ts";
import type { Mask } from "../core/mask/mod.ts";
import { isOccupied, type Spatial, visitIds } from "../core/spatial/_layout.ts";
import { sizeOf } from "../core/spatial/_table.ts";

/** Hashing a list costs about as much as going through it this many times. */
const SCANS_BEFORE_HASHING = 32;

export type PlaceKey = number | string;

/** A key for a place in a Map. Small integers are much faster than strings, but cannot cover a huge map. */
export function keyOf(x: number, y: number): PlaceKey {
  return x >= 0 && y >= 0 && x < 0x8000 && y < 0x8000 ? (y << 15) | x : `${x},${y}`;
}

export interface CellSet {
  /** Whether reading it runs the user's code. */
  readonly isLive: boolean;
  isEmpty(): boolean;
  has(x: number, y: number): boolean;
  /** Visits each of its cells in an area, in any order, and perhaps more than once. */
  visit(area: Rect, visit: (x: number, y: number) => void): void;
}

function setOfList(where: string, name: string, points: readonly Point[]): CellSet {
  const xs = new Array<number>(points.length);
  const ys = new Array<number>(points.length);
  const nameOfEach = `each of ${name}`;
  for (let index = 0; index < xs.length; index++) {
    const point = points[index];
    checkPoint(where, nameOfEach, point);
    xs[index] = point.x;
    ys[index] = point.y;
  }
  let scans = 0;
  let keys: Set<PlaceKey> | undefined;
  return {
    isLive: false,
    isEmpty: () => xs.length === 0,
    has: (x, y) => {
      if (scans++ === SCANS_BEFORE_HASHING) keys = new Set(xs.map((x, index) => keyOf(x, ys[index])));
      if (keys) return keys.has(keyOf(x, y));
      for (let index = 0; index < xs.length; index++) if (xs[index] === x && ys[index] === y) return true;
      return false;
    },
    visit: (area, visit) => {
      for (let index = 0; index < xs.length; index++) {
        if (inBounds(area, xs[index] - area.x, ys[index] - area.y)) visit(xs[index], ys[index]);
      }
    },
  };
}

function isEmptyMask(mask: Mask): boolean {
  // A vast view cannot be read, and is unlikely to be empty.
  let isEmpty = isSparse(mask) || areaOf(mask) <= MAX_DENSE_CELLS;
  const rows = isSparse(mask) ? mask.height : 1;
  for (let y = 0; isEmpty && y < mask.height; y += rows) {
    visitCellsIn(mask, { x: 0, y, width: mask.width, height: rows }, () => isEmpty = false);
  }
  return isEmpty;
}

function setOfMask(mask: Mask): CellSet {
  return {
    isLive: !isSnapshot(mask),
    isEmpty: () => isEmptyMask(mask),
    has: (x, y) => inBounds(mask, x, y) && Boolean(mask.at(x, y)),
    visit: (area, visit) => visitCellsIn(mask, area, visit),
  };
}

function setOfSpatial(index: Spatial): CellSet {
  return {
    isLive: false,
    isEmpty: () => sizeOf(index.byChunk) === 0,
    has: (x, y) => isOccupied(index, x, y),
    visit: (area, visit) => visitIds(index, area, visit),
  };
}

/** A list is copied. Undefined stands for an empty one. */
export function checkedCellSet(where: string, name: string, cells: Cells): CellSet | undefined {
  if (Array.isArray(cells)) return cells.length > 0 ? setOfList(where, name, cells) : undefined;
  if (isSpatial(cells)) return setOfSpatial(cells);
  return isGrid(cells) ? setOfMask(cells) : fail(where, name, "an array of points, a mask or a Spatial", cells);
}
