// A plan is the immutable value that passes between steps. A site is the mutable copy on which one step works.
import { overlap } from "../../core/_bounds.ts";
import { checkDenseSize, checkFinite, checkInteger, checkRect, checkSameSize, MAX_SIDE } from "../../core/_check.ts";
import { readFlags } from "../../core/grid/_read.ts";
import { flagGrid, type Grid } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import { type Rand, Stream } from "../../core/random/_stream.ts";
import type { Rect, Size } from "../../core/rect.ts";

/** A level in the making. */
export interface Plan {
  /** True where a walker may go, and false for rock. Every step turns the edge into rock. */
  readonly floor: Grid<boolean>;
  /** The rooms so far, without their walls. */
  readonly rooms: readonly Rect[];
  /** The doors so far. */
  readonly doors: readonly Point[];
  /** The cells that steps leave as they are, such as those of a prefab. */
  readonly fixed?: Grid<boolean>;
  /** The cells that let light pass even where they are not floor, such as water. */
  readonly transparent?: Grid<boolean>;
}

/** One stage of a generator. `Random.map` and `Random.flatMap` make one from any function of a plan. */
export type Step = (plan: Rand<Plan>) => Rand<Plan>;

export const FIXED = 1;
export const EDGE = 2;

export interface Site extends Size {
  /** Row by row, 1 for floor. The edge is 0, so every floor cell has eight neighbours. */
  readonly cells: Uint8Array;
  /** 0 where a cell may change, and otherwise `FIXED` or `EDGE`. */
  readonly locks: Uint8Array;
  /** The change in index of a step north, east, south and west. */
  readonly strides: readonly number[];
  readonly rooms: Rect[];
  readonly stream: Stream;
}

const MIN_SIDE = 5;

export function checkLevelSize(where: string, { width, height }: Size): void {
  checkInteger(where, "width", width, MIN_SIDE, MAX_SIDE);
  checkInteger(where, "height", height, MIN_SIDE, MAX_SIDE);
  checkDenseSize(where, width, height);
}

/** Checks options that are each a chance or a share. Those left out are fine. */
export function checkShares(where: string, shares: Readonly<Record<string, number | undefined>>): void {
  for (const [name, share = 0] of Object.entries(shares)) checkFinite(where, name, share, 0, 1);
}

/** Takes ownership of the cells and locks, and walls the edge in. */
export function makeSite({ width, height }: Size, cells: Uint8Array, locks: Uint8Array, stream: Stream): Site {
  const lastRow = cells.length - width;
  cells.fill(0, 0, width).fill(0, lastRow);
  locks.fill(EDGE, 0, width).fill(EDGE, lastRow);
  for (let start = width; start <= lastRow; start += width) {
    cells[start - 1] = cells[start] = 0;
    locks[start - 1] = locks[start] = EDGE;
  }
  return { width, height, cells, locks, strides: [-width, 1, width, -1], rooms: [], stream };
}

function openSite(where: string, plan: Plan, stream: Stream): Site {
  const { floor, fixed } = plan;
  checkLevelSize(where, floor);
  if (fixed) checkSameSize(where, "fixed", fixed, floor);
  const cells = readFlags(where, floor).slice();
  const site = makeSite(floor, cells, fixed ? readFlags(where, fixed).slice() : new Uint8Array(cells.length), stream);
  for (const room of plan.rooms) {
    const { x, y, width, height } = room;
    // One quick test first, as every step passes here with every room.
    const inside = x > 0 && y > 0 && x + width < site.width && y + height < site.height && width > 0 && height > 0;
    if (inside && (x % 1 + y % 1 + width % 1 + height % 1) === 0) site.rooms.push(room);
    else addRoom(where, site, room);
  }
  return site;
}

/** The cells of a map that are not on its edge. */
export function insideOf({ width, height }: Size): Rect {
  return { x: 1, y: 1, width: width - 2, height: height - 2 };
}

/** Lists the part of a room that lies inside the edge, if any does. */
export function addRoom(where: string, site: Site, room: Rect): void {
  checkRect(where, "room", room);
  const kept = overlap(room, insideOf(site));
  if (kept.width > 0) site.rooms.push(kept);
}

/** The recipe that goes on from a plan by working on a site. */
export function working<A>(where: string, work: (site: Site, plan: Plan) => A): (plan: Rand<Plan>) => Rand<A> {
  return (earlier) => (rng) => {
    const [plan, next] = earlier(rng);
    const site = openSite(where, plan, new Stream(next));
    return [work(site, plan), site.stream.save()];
  };
}

/** The step that changes a site's cells and rooms, and any other fields of the plan that `change` gives. */
export function step(where: string, change: (site: Site, plan: Plan) => Partial<Plan> | void): Step {
  return working(where, (site, plan) => ({
    ...plan,
    ...change(site, plan),
    floor: flagGrid(site.width, site.height, site.cells),
    rooms: site.rooms,
  }));
}
