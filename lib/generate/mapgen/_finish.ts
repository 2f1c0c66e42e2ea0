import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkInteger, checkOneOf, checkSameSize } from "../../core/_check.ts";
import { checkedTopology, type TopologyOptions } from "../../core/_topology.ts";
import { flagGrid, readFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { empty } from "../../core/mask/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Rand } from "../../core/random/_stream.ts";
import type { Rect } from "../../core/rect.ts";
import { anyFloor, cellOf, digBlock, pointOf } from "./_cells.ts";
import { doorwayAt } from "./_doors.ts";
import { type Distances, measureFrom, UNREACHED } from "./_flood.ts";
import { type Level, withSettings } from "./_level.ts";
import { flagsWhere, followFloor, openPainting, type Painting, roleOf, tilesOf } from "./_painting.ts";
import { fixedCells, type LevelOptions, type Plan, working } from "./_plan.ts";
import { joinRegions } from "./_regions.ts";
import { EDGE, FIXED, type Site } from "./_site.ts";
import { STANDARD_TRAITS, traitsOf } from "./_traits.ts";
import { digForWalker, walkerSite } from "./_walker.ts";

/** Where {@linkcode finish} puts the start and the exit. */
export interface FinishOptions extends TopologyOptions {
  /** The start, such as the exit of the floor above. It must be inside the edge, and is dug out and joined if need be. */
  readonly start?: Point;
  /** "prefabs" keeps the start and the exit off fixed cells, if there is other floor. A given `start` stays. */
  readonly avoid?: "prefabs";
}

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

/** Mends a site. Gives the places where its walker fits, and the distances from one of them. */
function mendForWalker(site: Site): readonly [places: Site, distances: Distances] {
  if (site.corridorWidth > 1) {
    digForWalker(site, ensureFloor);
    joinRegions(site, 0);
  }
  const places = walkerSite(site);
  return [places, mend(places)];
}

function levelOn(site: Site, plan: Plan, start: number, exit: number): Level {
  const { cells, width, height } = site;
  const walkable = flagGrid(width, height, cells);
  const isFloor = ({ x, y }: Point): boolean => inBounds(site, x, y) && walkable.at(x, y);
  const doors = new Set(plan.doors.filter(isFloor).flatMap((door) => doorwayAt(site, cellOf(site, door))));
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
    ...((plan.hex || plan.wrap) && { topology: checkedTopology(WHERE, plan) }),
    ...(plan.types && { tileTraits: traitsOf(WHERE, plan.types) }),
  };
}

/** `finish()` for a plan without tiles. A generator that ends with it leaves the painting out of its bundle. */
export function finishPlain(plan: Rand<Plan>): Rand<Level> {
  return working(WHERE, (site, plan) => {
    const [places, distances] = mendForWalker(site);
    const start = farPlace(site, distances);
    return withSettings(levelOn(site, plan, start, farPlace(site, measureFrom(places, start))), plan);
  })(plan);
}

/** Checks that a walker's body fits inside the edge at a point. */
export function checkStart(where: string, start: Point, { width, height, corridorWidth = 1 }: LevelOptions): void {
  checkInteger(where, "start.x", start?.x, 1, width - 1 - corridorWidth);
  checkInteger(where, "start.y", start.y, 1, height - 1 - corridorWidth);
}

/** Digs out a walker's body at a point, through anything. Gives its cell. */
function digStart(site: Site, start: Point): number {
  checkStart(WHERE, start, site);
  digBlock(site, cellOf(site, start), FIXED);
  return cellOf(site, start);
}

/** The same distances to the allowed cells alone that are more than `least` steps away, unless there is none. */
function restricted(distances: Distances, isAllowed: Uint8Array, least: number): Distances {
  const { steps } = distances;
  let farthest = -1;
  for (let cell = 0, most = least; cell < steps.length; cell++) {
    if (steps[cell] <= most || isAllowed[cell] === 0) continue;
    farthest = cell;
    most = steps[cell];
  }
  if (farthest < 0) return distances;
  for (let cell = 0; cell < steps.length; cell++) {
    if (steps[cell] <= least || isAllowed[cell] === 0) steps[cell] = UNREACHED;
  }
  return { ...distances, farthest };
}

/** Makes the function that picks a far place: outside prefabs if that is asked, and on plain floor if some is far enough. */
function placePicker(site: Site, avoidsPrefabs: boolean, painting?: Painting): (distances: Distances) => number {
  const outside = avoidsPrefabs && walkerSite({ ...site, cells: site.locks.map((lock) => lock === 0 ? 1 : 0) }).cells;
  const plain = painting && flagsWhere(painting, (code) => code === roleOf(painting, "floor"));
  return (all) => {
    const allowed = outside ? restricted(all, outside, 0) : all;
    return farPlace(site, plain ? restricted(allowed, plain, FAR_ENOUGH * allowed.steps[allowed.farthest]) : allowed);
  };
}

/** The level with its tiles. Terrain may have washed away the walls of a door, or all but a sliver of a room. */
function withTiles(level: Level, painting: Painting, places: Site, plan: Plan): Level {
  const { site, codes, names, isWalkable, isTransparent } = painting;
  const { width, height } = site;
  const unwalled = { ...site, cells: flagsWhere(painting, (code) => isWalkable[code] | isTransparent[code]) };
  const doors = level.doors.map((door) => cellOf(site, door)).filter((cell) =>
    doorwayAt(unwalled, cell).length === doorwayAt(site, cell).length
  );
  const [floor, door] = [roleOf(painting, "floor"), roleOf(painting, "door")];
  const planned = plan.doors.filter(({ x, y }) => inBounds(site, x, y)).map((at) => cellOf(site, at));
  for (const cell of planned) if (codes[cell] === door) codes[cell] = floor;
  // A door stays what a step made of it, if that is a closed door or a tile of the user's own.
  const isGround = (name: string): boolean => name !== "closedDoor" && Object.hasOwn(STANDARD_TRAITS, name);
  for (const cell of doors) if (codes[cell] === floor || isGround(names[codes[cell]])) codes[cell] = door;
  return {
    ...level,
    map: { ...level.map, transparent: flagGrid(width, height, flagsWhere(painting, (code) => isTransparent[code])) },
    rooms: level.rooms.filter((room) => hasFloor(places, room)),
    doors: doors.map((cell) => pointOf(site, cell)),
    tileNames: tilesOf(painting),
  };
}

/**
 * Turns a plan into a level, as the last step of a generator. It chooses a start and an exit as far apart as it can.
 * They are in the middle of rooms, if some rooms are far enough apart. With very little floor, they can be next to each
 * other.
 *
 * Any plan becomes a valid level. Separate regions are joined, by a bridge where water is in the way. If there are
 * fewer than two floor cells, it digs enough to have two. Rooms, doors and marks that later steps destroyed are dropped.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const hall = MapGen.fill({ width: 9, height: 5, coverage: 1 });
 * pipe(hall, MapGen.finish({ start: { x: 2, y: 1 } }), Random.run("ember")).exit; // => { x: 7, y: 3 }
 * ```
 */
export function finish(options: FinishOptions = {}): (plan: Rand<Plan>) => Rand<Level> {
  const { avoid } = options;
  const wanted = options.start === undefined ? undefined : checkedPoint(WHERE, "start", options.start);
  if (avoid !== undefined) checkOneOf(WHERE, "avoid", avoid, ["prefabs"]);
  return working(WHERE, (site, plan) => {
    const given = wanted && digStart(site, wanted);
    const [places, distances] = mendForWalker(site);
    const painting = plan.tiles || plan.types ? openPainting(WHERE, site, plan) : undefined;
    if (painting) followFloor(painting);
    const pick = placePicker(site, Boolean(avoid && plan.fixed), painting);
    const start = given ?? pick(distances);
    const level = levelOn(site, plan, start, pick(measureFrom(places, start)));
    const fixed = site.locks.includes(FIXED) ? fixedCells(site) : undefined;
    return withSettings(painting ? withTiles(level, painting, places, plan) : level, { ...plan, fixed });
  });
}
