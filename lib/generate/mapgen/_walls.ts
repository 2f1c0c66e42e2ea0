// The walls of rooms, and the alcoves that are dug behind them.
import type { TopologyOptions } from "../../core/_topology.ts";
import type { Rect } from "../../core/rect.ts";
import { dig, isSolid, pointOf } from "./_cells.ts";
import { checkShares, type Site, squareStep, type Step } from "./_plan.ts";

/** How often a step acts. */
export interface ChanceOptions extends TopologyOptions {
  /** The chance that it acts at each place where it could. */
  readonly chance?: number;
}

/** One of a room's four walls, without the corners. */
interface Wall {
  readonly first: number;
  readonly length: number;
  /** The strides along the wall and away from the room. */
  readonly along: number;
  readonly outward: number;
}

export function wallsOf({ width: row }: Site, { x, y, width, height }: Rect): readonly Wall[] {
  const corner = y * row + x;
  return [
    { first: corner - row, length: width, along: 1, outward: -row },
    { first: corner + width, length: height, along: row, outward: 1 },
    { first: corner + height * row, length: width, along: 1, outward: row },
    { first: corner - 1, length: height, along: row, outward: -1 },
  ];
}

/** A shape dug behind a wall. */
interface Alcove {
  readonly depth: number;
  /** Whether it takes only one end of the wall. */
  readonly partial?: boolean;
  /** `fromEnd` counts along the wall from the nearer end, and `layer` outwards from the wall; both start at 0. */
  readonly isOpen: (fromEnd: number, layer: number) => boolean;
}

const ALCOVES: readonly Alcove[] = [
  // An apse, a row of niches, an aisle behind columns, and a wing that makes the room an L.
  { depth: 2, isOpen: (fromEnd, layer) => fromEnd > layer },
  { depth: 1, isOpen: (fromEnd) => fromEnd % 2 === 1 },
  { depth: 2, isOpen: (fromEnd, layer) => layer === 1 || fromEnd % 2 === 0 },
  { depth: 3, partial: true, isOpen: () => true },
];

const SHORTEST_WALL = 5;

function digAlcove(site: Site, wall: Wall, { depth, partial, isOpen }: Alcove): void {
  const { along, outward } = wall;
  const length = partial ? (wall.length + 1) >> 1 : wall.length;
  const first = wall.first + (partial ? site.stream.below(2) * (wall.length - length) * along : 0);
  // The alcove and its own walls must lie in solid rock.
  const { x, y } = pointOf(site, first - along);
  const back = outward < 0 ? depth : 0;
  const fits = along === 1
    ? isSolid(site, x, y - back, length + 2, depth + 1)
    : isSolid(site, x - back, y, depth + 1, length + 2);
  for (let layer = 0; layer < depth && fits; layer++) {
    for (let index = 0; index < length; index++) {
      if (isOpen(Math.min(index, length - 1 - index), layer)) dig(site, first + index * along + layer * outward);
    }
  }
}

/**
 * Varies the shapes of rooms with apses, niches, colonnades and wings, where there is solid rock behind a wall.
 * A room's rectangle stays as it was. `chance` is for each room, and 0.6 by default. Run {@linkcode findDoors} first,
 * or the gaps between columns will count as doors.
 *
 * ```ts
 * import { MapGen, Mask, pipe, Random } from "gloam";
 * const room = pipe(MapGen.fill({ width: 15, height: 15 }), MapGen.carveRooms([{ x: 5, y: 5, width: 5, height: 5 }]));
 * Mask.count(pipe(room, MapGen.addAlcoves({ chance: 1 }), Random.run("ember")).floor) > 25; // => true
 * ```
 */
export function addAlcoves(options: ChanceOptions = {}): Step {
  const { chance = 0.6 } = options;
  checkShares("MapGen.addAlcoves", { chance });
  return squareStep("MapGen.addAlcoves", (site) => {
    for (const room of site.rooms) {
      if (!site.stream.chance(chance)) continue;
      const alcove = site.stream.pick(ALCOVES);
      for (const wall of wallsOf(site, room)) if (wall.length >= SHORTEST_WALL) digAlcove(site, wall, alcove);
    }
  });
}
