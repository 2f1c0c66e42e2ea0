// What `fov` and `path` share: cells on a map that was read, and marks on its text.
import { inBounds } from "../../core/_bounds.ts";
import { checkSeams } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import type { Marks } from "../../formats/preview/_ground.ts";
import { hexLayout, wrapAxes } from "../render/_levels.ts";
import type { Place } from "../render/_maps.ts";
import type { Values } from "./_arguments.ts";
import { decodeMapOrImage, READ_FLAGS } from "./_decode.ts";
import { Failure, inOwnWords, Misuse } from "./_failure.ts";
import type { Io } from "./_io.ts";
import { readSource } from "./_read.ts";

export const MAP_FORMS =
  "The map comes from a file or standard input. It is a level's JSON, a Tiled map, a Moving AI " +
  ".map, an .xp picture, or a text map: # wall, . floor, o only transparent, s only walkable, @ start, > exit, + door.";

export const MAP_FLAGS = {
  hex: {
    ...hexLayout,
    value: "LAYOUT",
    about: "Treat the cells as hexes. Staggered text and the JSON of a hex level give their own layout.",
  },
  wrap: {
    ...wrapAxes,
    value: "AXIS",
    about: "Join the map's opposite edges. A level's JSON says if its own are.",
  },
  ...READ_FLAGS,
};

export function showPoint({ x, y }: Point): string {
  return `${x},${y}`;
}

export function onMap(flag: string, point: Point, { map: { walkable } }: Place): Point {
  if (inBounds(walkable, point.x, point.y)) return point;
  throw new Failure(
    `${flag} ${showPoint(point)} is off the ${walkable.width}x${walkable.height} map, which starts at 0,0`,
  );
}

/** If several cells are equally near, it gives the first in reading order. */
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

/** The marks of a place without its own start, exit and path, which a command replaces. */
export function otherMarks({ marks }: Place): Marks {
  return marks.filter(([symbol]) => !"@>*".includes(symbol));
}

/** Reads the map of a command. `--hex` and `--wrap` override what the file says. */
export async function readPlace(path: string | undefined, values: Values<typeof MAP_FLAGS>, io: Io): Promise<Place> {
  const source = await readSource(path, io);
  const place = await decodeMapOrImage(source, values);
  if ("image" in place) {
    throw new Failure(`${source.name} is a picture, but a map is needed: name the colour of its floor with --floor`);
  }
  const topology = { hex: values.hex ?? place.hex, wrap: values.wrap ?? place.wrap };
  inOwnWords(source.name, () => checkSeams("gloam.map", topology, place.map.walkable));
  return { ...place, ...topology };
}

/** Refuses the flags that are given and make no sense on hexes. */
export function checkHexFlags({ hex }: Place, flags: Readonly<Record<string, unknown>>): void {
  const given = Object.keys(flags).find((flag) => flags[flag] !== undefined);
  if (hex && given) throw new Misuse(`--${given} is only for square cells, but the map is of hexes (${hex})`);
}
