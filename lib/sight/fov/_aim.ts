// What lineOfSight, lineOfFire and projectile share: their options, and the search for a clear ray.
import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkLimit, checkOneOf, checkSize, fail } from "../../core/_check.ts";
import { type Metric, METRICS, wrapsX, wrapsY } from "../../core/_topology.ts";
import type { Point } from "../../core/_geometry.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { type Cone, type ConeTest, coneTest } from "../_cone.ts";
import { closeGaps, isBehindGap } from "../_corners.ts";
import { type Accepted, type CheckedGeometry, checkedGeometry, type Geometry } from "../_options.ts";
import { distanceTo, type Stagger, staggerAt } from "../_stagger.ts";
import { LONGEST_LINE, unroll } from "../_unroll.ts";
import { clearSlope, type Ray, rayTo, type Slope } from "./_ray.ts";

/** The viewer, the target and the limits of sight. */
export interface LineOfSightOptions extends Geometry {
  /** The viewer's cell. It blocks nothing. */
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

/** The options, checked and copied. */
export interface Aim {
  readonly where: string;
  readonly from: Point;
  readonly to: Point;
  readonly radius: number;
  readonly metric: Metric;
  readonly geometry: CheckedGeometry;
  readonly stagger: Stagger | undefined;
  readonly inCone: ConeTest | undefined;
  /** Cells of the map that the ray may not cross. Unlike walls, they close no diagonal gap. */
  readonly isShunned?: (cell: Point) => boolean;
}

/** A ray to the target at one of its offsets, with a slope at which it is clear. */
export interface Sighting {
  readonly offset: Point;
  readonly ray: Ray;
  readonly slope: Slope;
}

export function checkedAim(where: string, options: Accepted<LineOfSightOptions>): Aim {
  const { radius = Infinity, metric = "euclidean" } = options;
  const from = checkedPoint(where, "from", options.from);
  const to = checkedPoint(where, "to", options.to);
  checkLimit(where, "radius", radius);
  checkOneOf(where, "metric", metric, METRICS);
  const geometry = checkedGeometry(where, options);
  const stagger = geometry.hex && staggerAt(geometry.hex, from);
  return { where, from, to, radius, metric, geometry, stagger, inCone: coneTest(where, options.cone, stagger) };
}

/** The target's offsets, the nearest first: up to four if the map wraps, and none if an end is off the map. */
export function offsetsOf(aim: Aim, transparent: Grid<boolean>): Point[] {
  const { where, from, to, geometry } = aim;
  const { width, height } = transparent;
  checkSize(where, width, height);
  if (!inBounds(transparent, from.x, from.y) || !inBounds(transparent, to.x, to.y)) return [];
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  if (!geometry.wrap) return [{ x: dx, y: dy }];
  // Swapping the ends negates these lists and keeps their order, so both ends choose the same way round.
  const xs = wrapsX(geometry) && dx !== 0 ? [dx, dx - Math.sign(dx) * width] : [dx];
  const ys = wrapsY(geometry) && dy !== 0 ? [dy, dy - Math.sign(dy) * height] : [dy];
  return xs.flatMap((x) => ys.map((y) => ({ x, y })))
    .sort((a, b) => distanceTo(aim, a.x, a.y) - distanceTo(aim, b.x, b.y));
}

function without(
  open: Grid<boolean>,
  isShunned: (cell: Point) => boolean,
  toMap = (x: number, y: number): Point => ({ x, y }),
): Grid<boolean> {
  return { width: open.width, height: open.height, at: (x, y) => open.at(x, y) && !isShunned(toMap(x, y)) };
}

/** The first of some offsets at which the target is seen. */
export function findSighting(aim: Aim, transparent: Grid<boolean>, offsets: readonly Point[]): Sighting | undefined {
  const { where, from, to, geometry, inCone, isShunned } = aim;
  const flat = geometry.wrap ? unroll(where, transparent, from, geometry) : undefined;
  const grid = flat?.grid ?? transparent;
  const origin = flat?.origin ?? from;
  const cutsCorners = geometry.corners === "cut";
  for (const offset of offsets) {
    const { x, y } = offset;
    if (distanceTo(aim, x, y) > aim.radius || (inCone && !inCone(x, y))) continue;
    if (Math.max(Math.abs(x), Math.abs(y)) > LONGEST_LINE) {
      if (offset === offsets[0]) fail(where, "to", `within ${LONGEST_LINE} cells of from`, to);
      continue;
    }
    if (cutsCorners && isBehindGap(grid, origin, origin.x + x, origin.y + y)) continue;
    const ray = rayTo(origin, x, y, aim.stagger);
    const open = cutsCorners ? closeGaps(grid, origin) : grid;
    const slope = clearSlope(isShunned ? without(open, isShunned, flat?.toMap) : open, ray);
    if (slope) return { offset, ray, slope };
  }
}
