import { inBounds } from "../../core/_bounds.ts";
import { checkSameSize } from "../../core/_check.ts";
import { flagGrid, readFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { empty } from "../../core/mask/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Rect } from "../../core/rect.ts";
import { anyFloor, pointOf } from "./_cells.ts";
import { doorwayAt } from "./_doors.ts";
import { type Distances, measureFrom } from "./_flood.ts";
import type { Level } from "./_level.ts";
import { type Plan, working } from "./_plan.ts";
import { joinRegions } from "./_regions.ts";
import { EDGE, type Site } from "./_site.ts";
import { digForWalker, walkerSite } from "./_walker.ts";

const WHERE = "MapGen.finish";
/** The middle of a room is preferred if it is more than this share as far away as the farthest cell. */
const FAR_ENOUGH = 0.8;

/** Digs until there are at least two floor cells, and gives one at random. */
function ensureFloor(site: Site): number {
  const { cells, locks, strides, width, height } = site;
  let origin = anyFloor(site);
  if (origin < 0) {
    // For a large walker, the edge is thicker on the right and at the bottom, and may cover the middle.
    origin = (height >> 1) * width + (width >> 1);
    if (locks[origin] === EDGE) origin = width + 1;
    cells[origin] = 1;
  }
  if (cells.indexOf(1) === cells.lastIndexOf(1)) {
    cells[origin + strides.find((stride) => locks[origin + stride] !== EDGE)!] = 1;
  }
  return origin;
}

/** Mends a site until its floor is one region of at least two cells. Gives the distances from one of them. */
function mend(site: Site): Distances {
  const origin = ensureFloor(site);
  const distances = measureFrom(site, origin);
  if (distances.complete) return distances;
  joinRegions(site, 0);
  return measureFrom(site, origin);
}

/** The middle of the farthest room if that is nearly as far as any cell, and otherwise the farthest cell. */
function farPlace({ rooms, width, corridorWidth }: Site, { steps, farthest }: Distances): number {
  let best = farthest;
  let stepsToBeat = FAR_ENOUGH * steps[best];
  const half = (side: number): number => (side + 1 - corridorWidth) >> 1;
  for (const room of rooms) {
    const middle = (room.y + half(room.height)) * width + room.x + half(room.width);
    if (steps[middle] > stepsToBeat) {
      best = middle;
      stepsToBeat = steps[middle];
    }
  }
  return best;
}

function hasFloor(site: Site, { x, y, width, height }: Rect): boolean {
  for (let row = y; row < y + height; row++) {
    for (let column = x; column < x + width; column++) if (site.cells[row * site.width + column] === 1) return true;
  }
  return false;
}

function floorOr({ cells, width, height }: Site, other: Grid<boolean>): Grid<boolean> {
  checkSameSize(WHERE, "transparent", other, { width, height });
  const either = readFlags(WHERE, other).slice();
  for (let cell = 0; cell < cells.length; cell++) either[cell] |= cells[cell];
  return flagGrid(width, height, either);
}

/**
 * Turns a plan into a level, as the last step of a generator. It chooses a start and an exit as far apart as it can.
 * They are in the middle of rooms, if some rooms are far enough apart. With very little floor, they can be next to each
 * other.
 *
 * Any plan becomes a valid level. Separate regions are joined. If there are fewer than two floor cells, it digs enough
 * to have two. Rooms, doors and marks that later steps destroyed are dropped.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const { start, exit } = pipe(MapGen.fill({ width: 9, height: 5, coverage: 1 }), MapGen.finish(), Random.run("ember"));
 * Math.abs(start.x - exit.x); // => 6
 * ```
 */
export function finish(): (plan: Rand<Plan>) => Rand<Level> {
  return working(WHERE, (site, plan) => {
    const { cells, width, height } = site;
    if (site.corridorWidth > 1) {
      digForWalker(site, ensureFloor);
      joinRegions(site, 0);
    }
    const places = walkerSite(site);
    const start = farPlace(site, mend(places));
    const exit = farPlace(site, measureFrom(places, start));
    const walkable = flagGrid(width, height, cells);
    const isFloor = ({ x, y }: Point): boolean => inBounds(site, x, y) && walkable.at(x, y);
    const doors = new Set(plan.doors.filter(isFloor).flatMap(({ x, y }) => doorwayAt(site, y * width + x)));
    return {
      map: {
        transparent: plan.transparent ? floorOr(site, plan.transparent) : walkable,
        walkable,
        explored: empty({ width, height }),
      },
      rooms: site.rooms.filter((room) => hasFloor(site, room)),
      doors: [...doors].map((cell) => pointOf(site, cell)),
      start: pointOf(site, start),
      exit: pointOf(site, exit),
      ...(plan.marks && { marks: plan.marks.filter(({ at }) => isFloor(at)) }),
    };
  });
}
