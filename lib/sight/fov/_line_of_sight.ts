// Symmetric shadowcasting, narrowed to the slopes of one target. That wedge is thinner than any cell on the way, so a
// wall can trim it but never split it.
import { inBounds } from "../../core/_bounds.ts";
import { checkLimit, checkOneOf, checkPoint, checkSize, fail } from "../../core/_check.ts";
import { lengthOf, type Metric, METRICS } from "../../core/_distance.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import { type Cone, coneTest } from "../_cone.ts";
import type { Sector } from "../_scene.ts";

/** Who looks at what. */
export interface LineOfSightOptions {
  /** The viewer's cell. */
  readonly from: Point;
  /** The cell looked at: a floor or a wall. */
  readonly to: Point;
  /** The greatest distance seen. Unlimited by default. */
  readonly radius?: number;
  /** How the radius is measured. The default is "euclidean". */
  readonly metric?: Metric;
  /** The directions that the viewer sees. The default is all. */
  readonly cone?: Cone;
}

/** 2^24. Up to here, the products of slopes are exact. */
const LONGEST_LINE = 0x1000000;

/** Whether the cell `distance` ahead and `aside` across is seen, where 0 <= aside <= distance. */
function seesIn(transparent: Grid<boolean>, from: Point, sector: Sector, distance: number, aside: number): boolean {
  const { aheadX, aheadY, acrossX, acrossY } = sector;
  const { x, y } = from;
  let lowRise = 2 * aside - 1;
  let lowRun = 2 * distance;
  let highRise = Math.min(2 * aside + 1, 2 * distance);
  let highRun = 2 * distance;
  for (let depth = 1; depth < distance; depth++) {
    const first = Math.floor((2 * depth * lowRise + lowRun) / (2 * lowRun));
    const firstX = x + depth * aheadX + first * acrossX;
    const firstY = y + depth * aheadY + first * acrossY;
    const firstOpen = transparent.at(firstX, firstY);
    const straddles = (2 * first + 1) * highRun < 2 * depth * highRise;
    const secondOpen = straddles && transparent.at(firstX + acrossX, firstY + acrossY);
    if (!firstOpen && !secondOpen) return false;
    if (!firstOpen) {
      lowRise = 2 * first + 1;
      lowRun = 2 * depth;
    } else if (straddles && !secondOpen) {
      highRise = 2 * first + 1;
      highRun = 2 * depth;
    }
  }
  // A floor is seen by its centre, and a wall by any part.
  return (aside * lowRun >= distance * lowRise && aside * highRun <= distance * highRise) ||
    !transparent.at(x + distance * aheadX + aside * acrossX, y + distance * aheadY + aside * acrossY);
}

/**
 * Whether `to` is in the symmetric field of view of `from`. It reads only the cells along the line between them.
 *
 * ```ts
 * import { Fov, Grid } from "gloam";
 * const corridor = Grid.fromRows([[true, true, false, true]]);
 * Fov.lineOfSight({ from: { x: 0, y: 0 }, to: { x: 2, y: 0 } })(corridor); // => true
 * Fov.lineOfSight({ from: { x: 0, y: 0 }, to: { x: 3, y: 0 } })(corridor); // => false
 * ```
 */
export function lineOfSight(options: LineOfSightOptions): (transparent: Grid<boolean>) => boolean {
  const where = "Fov.lineOfSight";
  const { from, to, radius = Infinity, metric = "euclidean" } = options;
  checkPoint(where, "from", from);
  checkPoint(where, "to", to);
  checkLimit(where, "radius", radius);
  checkOneOf(where, "metric", metric, METRICS);
  const inCone = coneTest(where, options.cone);
  return (transparent) => {
    checkSize(where, transparent.width, transparent.height);
    if (!inBounds(transparent, from.x, from.y) || !inBounds(transparent, to.x, to.y)) return false;
    const dx = to.x - from.x;
    const dy = to.y - from.y;
    if (dx === 0 && dy === 0) return true;
    if (lengthOf(metric, dx, dy) > radius || (inCone && !inCone(dx, dy))) return false;
    const width = Math.abs(dx);
    const height = Math.abs(dy);
    if (Math.max(width, height) > LONGEST_LINE) fail(where, "to", `within ${LONGEST_LINE} cells of from`, to);
    const signX = dx < 0 ? -1 : 1;
    const signY = dy < 0 ? -1 : 1;
    // A cell on a diagonal lies in two sectors, and either may see it.
    return (width >= height &&
      seesIn(transparent, from, { aheadX: signX, aheadY: 0, acrossX: 0, acrossY: signY }, width, height)) ||
      (height >= width &&
        seesIn(transparent, from, { aheadX: 0, aheadY: signY, acrossX: signX, acrossY: 0 }, height, width));
  };
}
