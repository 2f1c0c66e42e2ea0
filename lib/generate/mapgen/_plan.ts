// A plan is the immutable value that passes between steps. Each step opens it as a site, and closes that into a new plan.
import { overlap } from "../../core/_bounds.ts";
import {
  checkDenseSize,
  checkFinite,
  checkInteger,
  checkRect,
  checkSameSize,
  fail,
  MAX_SIDE,
} from "../../core/_check.ts";
import { checkedTopology, checkSeams, type TopologyOptions } from "../../core/_topology.ts";
import { flagGrid, readFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { flatMap } from "../../core/random/_combine.ts";
import { drawing, type Rand, type Stream } from "../../core/random/_stream.ts";
import type { Rect, Size } from "../../core/rect.ts";
import type { Types } from "../../core/tiles/mod.ts";
import type { Mark } from "./_level.ts";
import { FIXED, makeSite, type Site } from "./_site.ts";
import { copyOfTypes } from "./_traits.ts";

export { EDGE, FIXED, type Site } from "./_site.ts";

/**
 * How walkers will move on a level. A plan carries these settings, and every step follows them, whatever `hex` or
 * `wrap` its own options hold. A level keeps its unwalkable edge where it wraps.
 */
export interface PlanOptions extends TopologyOptions {
  /**
   * The width of corridors and doorways, from 1 (the default) to 16. A square walker of this size, placed by its top
   * left cell, fits at the start and can reach every room and the exit. Each side of the map must be at least 4 more.
   * Alcoves and the corners of caves may still be too narrow for it.
   */
  readonly corridorWidth?: number;
  /** The tiles that steps may paint. The default is `Tiles.standard`. */
  readonly types?: Types;
}

/** The size of a level, and how walkers will move on it. */
export interface LevelOptions extends Size, PlanOptions {}

/** A level that is still being built. */
export interface Plan extends PlanOptions {
  /** True where a walker may go, and false for rock. Every step turns the edge into rock. */
  readonly floor: Grid<boolean>;
  /** The rooms so far, without their walls. */
  readonly rooms: readonly Rect[];
  /** The doors so far. */
  readonly doors: readonly Point[];
  /** The marks of the prefabs so far. */
  readonly marks?: readonly Mark[];
  /** The cells that steps leave as they are, such as those of a prefab. */
  readonly fixed?: Grid<boolean>;
  /** The cells that let light pass even where they are not floor, such as water. */
  readonly transparent?: Grid<boolean>;
  /** What has been painted. Change it with {@linkcode paint}, which keeps `floor` in step: where they differ, `floor` wins. */
  readonly tiles?: Grid<string>;
}

/** One stage of a generator. `Random.map` and `Random.flatMap` make one from any function of a plan. */
export type Step = (plan: Rand<Plan>) => Rand<Plan>;

const MIN_SIDE = 5;
const MAX_CORRIDOR_WIDTH = 16;

export function checkLevelSize(where: string, { width, height }: Size): void {
  checkInteger(where, "width", width, MIN_SIDE, MAX_SIDE);
  checkInteger(where, "height", height, MIN_SIDE, MAX_SIDE);
  checkDenseSize(where, width, height);
}

function checkSettings(where: string, size: Size, options: PlanOptions): void {
  const { hex, corridorWidth = 1 } = options;
  checkLevelSize(where, size);
  checkSeams(where, checkedTopology(where, options), size);
  if (hex && corridorWidth !== 1) fail(where, "corridorWidth", "1 on hexes", corridorWidth);
  const widest = Math.min(MAX_CORRIDOR_WIDTH, 1 + Math.min(size.width, size.height) - MIN_SIDE);
  checkInteger(where, "corridorWidth", corridorWidth, 1, widest);
}

/** Checks a size and its settings. Gives a copy of the settings, without those that have their default. */
export function checkedSettings(where: string, size: Size, options: PlanOptions): PlanOptions {
  const { corridorWidth = 1, types } = options;
  checkSettings(where, size, options);
  return {
    ...checkedTopology(where, options),
    ...(corridorWidth > 1 && { corridorWidth }),
    ...(types && { types: copyOfTypes(types) }),
  };
}

/** For work that depends on straight walls and right angles. */
export function checkSquares(where: string, { hex }: PlanOptions): void {
  if (hex !== undefined) fail(where, "hex", "left out, as this needs square cells", hex);
}

/** Checks options that are each a chance or a share. Those left out are fine. */
export function checkShares(where: string, shares: Readonly<Record<string, number | undefined>>): void {
  for (const [name, share = 0] of Object.entries(shares)) checkFinite(where, name, share, 0, 1);
}

function openSite(where: string, plan: Plan, stream: Stream): Site {
  const { floor, fixed, hex, corridorWidth } = plan;
  if (!floor) fail(where, "the plan", "a plan, such as toPlan makes of a level", plan);
  checkSettings(where, floor, plan);
  if (fixed) checkSameSize(where, "fixed", fixed, floor);
  const cells = readFlags(where, floor).slice();
  const locks = fixed ? readFlags(where, fixed).slice() : new Uint8Array(cells.length);
  const site = makeSite({ width: floor.width, height: floor.height, hex, corridorWidth }, cells, locks, stream);
  for (const room of plan.rooms) {
    const { x, y, width, height } = room;
    // One quick test first, as every step passes here with every room.
    const inside = x > 0 && y > 0 && x + width < site.width && y + height < site.height && width > 0 && height > 0;
    if (inside && (x % 1) + (y % 1) + (width % 1) + (height % 1) === 0) site.rooms.push(room);
    else addRoom(where, site, room);
  }
  return site;
}

export function fixedCells({ width, height, locks }: Site): Grid<boolean> {
  return flagGrid(width, height, locks.map((lock) => lock === FIXED ? 1 : 0));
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

/** The recipe that goes on from a plan by working on a site. `flatMap` makes a pipe of any length safe. */
export function working<A>(where: string, work: (site: Site, plan: Plan) => A): (plan: Rand<Plan>) => Rand<A> {
  return flatMap((plan: Plan) => drawing((stream) => work(openSite(where, plan, stream), plan)));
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

/** A step that refuses a hex plan. */
export function squareStep(where: string, change: (site: Site, plan: Plan) => Partial<Plan> | void): Step {
  return step(where, (site, plan) => {
    checkSquares(where, site);
    return change(site, plan);
  });
}
