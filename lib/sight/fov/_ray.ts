// Symmetric shadowcasting, narrowed to the slopes of one target. That wedge is thinner than any cell on the way, so a
// wall can trim it but never split it. Any slope that is left is a line of one cell a step with no wall on it, which is
// why a line of fire exists whenever there is a line of sight.
import { inBounds } from "../../core/_bounds.ts";
import type { Point } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Sector } from "../_scene.ts";
import { sextant, skewX, skewY, type Stagger } from "../_stagger.ts";

/** The way from a cell to a target, which lies `distance` ahead and `aside` across, where 0 <= aside <= distance. */
export interface Ray {
  readonly from: Point;
  readonly sector: Sector;
  readonly distance: number;
  readonly aside: number;
  /** Undefined on squares. */
  readonly stagger: Stagger | undefined;
}

/** A slope of rise / run. A line that passes exactly between two cells takes the higher column if `bias` is 0. */
export interface Slope {
  readonly rise: number;
  readonly run: number;
  readonly bias: 0 | 1;
}

export function rayTo(from: Point, dx: number, dy: number, stagger: Stagger | undefined): Ray {
  for (let index = 0; stagger; index++) {
    const q = dx - skewX(stagger, dy);
    const r = dy - skewY(stagger, dx);
    const sector = sextant(index);
    const distance = q * sector.acrossY - r * sector.acrossX;
    const aside = r * sector.aheadX - q * sector.aheadY;
    if (aside >= 0 && aside <= distance) return { from, sector, distance, aside, stagger };
  }
  const width = Math.abs(dx);
  const height = Math.abs(dy);
  const signX = dx < 0 ? -1 : 1;
  const signY = dy < 0 ? -1 : 1;
  const sector = width >= height
    ? { aheadX: signX, aheadY: 0, acrossX: 0, acrossY: signY }
    : { aheadX: 0, aheadY: signY, acrossX: signX, acrossY: 0 };
  return { from, sector, distance: Math.max(width, height), aside: Math.min(width, height), stagger };
}

/** The offset from the start of the ray to one of its sector's cells. */
export function offsetAt({ sector, stagger }: Pick<Ray, "sector" | "stagger">, depth: number, column: number): Point {
  const q = Math.imul(depth, sector.aheadX) + Math.imul(column, sector.acrossX);
  const r = Math.imul(depth, sector.aheadY) + Math.imul(column, sector.acrossY);
  return { x: q + (stagger ? skewX(stagger, r) : 0), y: r + (stagger ? skewY(stagger, q) : 0) };
}

/** A ray among hexes may graze one that is off the map. */
function isClearHex(transparent: Grid<boolean>, ray: Ray, depth: number, column: number): boolean {
  const offset = offsetAt(ray, depth, column);
  const x = ray.from.x + offset.x;
  const y = ray.from.y + offset.y;
  return inBounds(transparent, x, y) && transparent.at(x, y);
}

/** If the target is seen, the clear slope that passes nearest its centre. */
export function clearSlope(transparent: Grid<boolean>, ray: Ray): Slope | undefined {
  const { from: { x, y }, sector: { aheadX, aheadY, acrossX, acrossY }, distance, aside, stagger } = ray;
  const isClear = (depth: number, column: number): boolean =>
    stagger
      ? isClearHex(transparent, ray, depth, column)
      : transparent.at((x + depth * aheadX + column * acrossX) | 0, (y + depth * aheadY + column * acrossY) | 0);
  let lowRise = 2 * aside - 1;
  let lowRun = 2 * distance;
  let highRise = 2 * aside + 1;
  let highRun = 2 * distance;
  for (let depth = 1, first = 0; depth < distance; depth++) {
    // The wedge passes through the column `first`, and may straddle the next one.
    while ((2 * first + 1) * lowRun <= 2 * depth * lowRise) first++;
    const straddles = (2 * first + 1) * highRun < 2 * depth * highRise;
    const firstOpen = isClear(depth, first);
    const secondOpen = straddles && isClear(depth, first + 1);
    if (!firstOpen && !secondOpen) return undefined;
    if (!firstOpen) {
      lowRise = 2 * first + 1;
      lowRun = 2 * depth;
    } else if (straddles && !secondOpen) {
      highRise = 2 * first + 1;
      highRun = 2 * depth;
    }
  }
  const aboveLow = aside * lowRun - distance * lowRise;
  const belowHigh = distance * highRise - aside * highRun;
  if (aboveLow >= 0 && belowHigh >= 0) return { rise: aside, run: distance, bias: belowHigh > 0 ? 0 : 1 };
  // A floor is seen by its centre, and a wall by any part.
  if (isClear(distance, aside)) return undefined;
  return aboveLow < 0 ? { rise: lowRise, run: lowRun, bias: 0 } : { rise: highRise, run: highRun, bias: 1 };
}

/** The offsets of a ray's cells at some slope, with both ends. */
export function offsetsAlong(ray: Ray, { rise, run, bias }: Slope): Point[] {
  const offsets = [{ x: 0, y: 0 }];
  for (let depth = 1; depth <= ray.distance; depth++) {
    offsets.push(offsetAt(ray, depth, Math.floor((2 * depth * rise + run - bias) / (2 * run))));
  }
  return offsets;
}
