// What `fov` and `path` share: cells on a map that was read, and marks on its text.
import { inBounds } from "../../core/_bounds.ts";
import type { Point } from "../../core/point.ts";
import type { Marks, Place } from "../render/_maps.ts";
import { Failure } from "./_failure.ts";

export const MAP_FORMS =
  "The map comes from a file or standard input: a text map (# wall, . floor, o only transparent, " +
  "s only walkable), a Moving AI .map or a level's JSON.";

export function showPoint({ x, y }: Point): string {
  return `${x},${y}`;
}

export function onMap(flag: string, point: Point, { map: { walkable } }: Place): Point {
  if (inBounds(walkable, point.x, point.y)) return point;
  throw new Failure(
    `${flag} ${showPoint(point)} is off the ${walkable.width}x${walkable.height} map, which starts at 0,0`,
  );
}

/** Of cells as near as each other, the first in reading order. */
export function nearestWalkable(goal: Point, { map: { walkable } }: Place): Point {
  let nearest: Point | undefined;
  let least = Infinity;
  for (let y = 0; y < walkable.height; y++) {
    for (let x = 0; x < walkable.width; x++) {
      const distance = (x - goal.x) * (x - goal.x) + (y - goal.y) * (y - goal.y);
      if (distance < least && walkable.at(x, y)) [nearest, least] = [{ x, y }, distance];
    }
  }
  if (!nearest) throw new Failure("the map has no walkable cell");
  return nearest;
}

/** The text form of a map, with the glyphs of some marks on it. */
export function markText(text: string, { map: { walkable } }: Place, marks: Marks): string {
  const codes = new TextEncoder().encode(text);
  for (const [{ glyph }, points] of marks) {
    for (const { x, y } of points) codes[y * (walkable.width + 1) + x] = glyph.charCodeAt(0);
  }
  return new TextDecoder().decode(codes);
}
