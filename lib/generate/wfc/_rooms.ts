// Finds the rooms in a floor that was not made of rooms, so that doors, prefabs and keys have somewhere to go.
import type { Rect, Size } from "../../core/rect.ts";
import { labelRegions, UNREACHED } from "../../movement/regions/_label.ts";

/** The side of the smallest room. */
const MIN_SIDE = 3;

/** 1 for each cell that lies in some square of floor as large as the smallest room. */
function spaciousCells(floor: Uint8Array, width: number): Uint8Array {
  const spacious = new Uint8Array(floor.length);
  /** The side of the largest square of floor whose south-east corner is each cell, up to `MIN_SIDE`. */
  const sides = new Uint8Array(floor.length);
  for (let cell = width + 1; cell < floor.length; cell++) {
    if (floor[cell] === 0) continue;
    sides[cell] = 1 + Math.min(MIN_SIDE - 1, sides[cell - 1], sides[cell - width], sides[cell - width - 1]);
    if (sides[cell] < MIN_SIDE) continue;
    for (let y = 0; y < MIN_SIDE; y++) for (let x = 0; x < MIN_SIDE; x++) spacious[cell - y * width - x] = 1;
  }
  return spacious;
}

/** The open spaces that are rectangles and hold no `old` floor. The floor must have rock all round its edge. */
export function findRooms(floor: Uint8Array, old: Uint8Array, { width }: Size): Rect[] {
  const { labels, sizes } = labelRegions(spaciousCells(floor, width), width);
  const spaces = sizes.map(() => ({ left: Infinity, top: Infinity, right: 0, bottom: 0, newCells: 0 }));
  for (let cell = 0; cell < floor.length; cell++) {
    if (labels[cell] === UNREACHED) continue;
    const space = spaces[labels[cell]];
    space.newCells += 1 - old[cell];
    space.left = Math.min(space.left, cell % width);
    space.right = Math.max(space.right, cell % width);
    space.bottom = Math.floor(cell / width);
    space.top = Math.min(space.top, space.bottom);
  }
  return spaces
    .map(({ left, top, right, bottom }) => ({ x: left, y: top, width: right - left + 1, height: bottom - top + 1 }))
    .filter((room, space) => room.width * room.height === spaces[space].newCells);
}
