import { inBounds } from "../../core/_bounds.ts";
import { checkSameSize } from "../../core/_check.ts";
import { readFlags } from "../../core/grid/_read.ts";
import { flagGrid, type Grid } from "../../core/grid/_storage.ts";
import { empty } from "../../core/mask.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Rect } from "../../core/rect.ts";
import { countSteps, UNREACHED } from "../../movement/regions/_label.ts";
import { anyFloor, isDoorway, pointOf } from "./_cells.ts";
import type { Level } from "./_level.ts";
import { EDGE, type Plan, type Site, working } from "./_plan.ts";
import { joinRegions } from "./_regions.ts";

const WHERE = "MapGen.finish";

/** Mends a site until its floor is one region of at least two cells. Gives the steps to each from one of them. */
function mend(site: Site): Int32Array {
  const { cells, locks, strides, width, height } = site;
  let origin = anyFloor(site);
  if (origin < 0) cells[origin = (height >> 1) * width + (width >> 1)] = 1;
  if (cells.indexOf(1) === cells.lastIndexOf(1)) {
    cells[origin + strides.find((stride) => locks[origin + stride] !== EDGE)!] = 1;
  }
  const steps = countSteps(cells, width, origin);
  // Of all the steps, only `UNREACHED` has its sign bit set.
  let cutOff = 0;
  for (let cell = 0; cell < cells.length; cell++) cutOff |= cells[cell] & steps[cell] >>> 31;
  if (cutOff === 0) return steps;
  joinRegions(site, 0);
  return countSteps(cells, width, origin);
}

/** The middle of the farthest room if that is nearly as far as any cell, and otherwise the farthest cell. */
function farthest({ rooms, width }: Site, steps: Int32Array): number {
  let best = 0;
  for (let cell = 1, most = UNREACHED; cell < steps.length; cell++) if (steps[cell] > most) most = steps[best = cell];
  let enough = 0.8 * steps[best];
  for (const room of rooms) {
    const middle = (room.y + (room.height >> 1)) * width + room.x + (room.width >> 1);
    if (steps[middle] > enough) enough = steps[best = middle];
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
 * Ends a pipe of steps: chooses a start and an exit far apart, in the middle of rooms where some are far enough.
 *
 * Any plan becomes a sound level. Regions that are still apart are joined, two cells are dug if there are fewer,
 * and rooms and doors that later steps destroyed are dropped.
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
    const start = farthest(site, mend(site));
    const exit = farthest(site, countSteps(cells, width, start));
    const walkable = flagGrid(width, height, cells);
    const listed = new Set<number>();
    return {
      map: {
        transparent: plan.transparent ? floorOr(site, plan.transparent) : walkable,
        walkable,
        explored: empty({ width, height }),
      },
      rooms: site.rooms.filter((room) => hasFloor(site, room)),
      doors: plan.doors.filter(({ x, y }) => {
        const cell = y * width + x;
        return inBounds(site, x, y) && isDoorway(site, cell) && !listed.has(cell) && listed.add(cell);
      }),
      start: pointOf(site, start),
      exit: pointOf(site, exit),
    };
  });
}
