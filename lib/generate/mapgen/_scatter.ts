import { checkedPoint, checkFinite, checkInteger, checkOneOf, fail } from "../../core/_check.ts";
import { lengthOf, type Metric, METRICS } from "../../core/_topology.ts";
import { checkLayout, columnShift, hexLength, type Layout, rowShift } from "../../core/_hex.ts";
import { readFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import { pointOf } from "./_cells.ts";

/** How many points {@linkcode scatter} picks, and how far apart. */
export interface ScatterOptions {
  /** The least distance between two points, ignoring walls. The default is 1. */
  readonly spacing?: number;
  /** How that distance is measured. The default is "euclidean". */
  readonly metric?: Metric;
  /** Measures that distance in steps between hexes of this layout, in place of `metric`. */
  readonly hex?: Layout;
  /** The greatest number of points. The default is as many as fit. */
  readonly count?: number;
  /** Points that the new ones must also keep `spacing` away from, such as the player's start. */
  readonly avoid?: readonly Point[];
}

function hexDistance(layout: Layout, from: Point, x: number, y: number): number {
  const q = x - rowShift(layout, y) - (from.x - rowShift(layout, from.y));
  const r = y - columnShift(layout, x) - (from.y - columnShift(layout, from.x));
  return hexLength(q, r);
}

/** Clears the flags of the cells that are nearer to a point than `spacing`, by a metric or on hexes. */
export function clearAround(
  flags: Uint8Array,
  width: number,
  point: Point,
  spacing: number,
  measure: Metric | Layout,
): void {
  const { x, y } = point;
  const metric = METRICS.find((metric) => metric === measure);
  const reach = Math.ceil(spacing) - 1;
  const bottom = Math.min(flags.length / width - 1, y + reach);
  const right = Math.min(width - 1, x + reach);
  for (let row = Math.max(0, y - reach); row <= bottom; row++) {
    for (let column = Math.max(0, x - reach); column <= right; column++) {
      const distance = metric
        ? lengthOf(metric, column - x, row - y)
        : hexDistance(measure as Layout, point, column, row);
      if (distance < spacing) flags[row * width + column] = 0;
    }
  }
}

/**
 * Picks true cells of a grid at random, no two of them close together: places for monsters, treasure or torches.
 * It gives fewer than `count` when no cell is left that keeps the spacing.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const level = pipe(MapGen.caves({ width: 80, height: 50 }), Random.run("ember"));
 * const lairs = pipe(level.map.walkable, MapGen.scatter({ count: 8, spacing: 10, avoid: [level.start] }), Random.run(1));
 * lairs.length; // => 8
 * ```
 */
export function scatter(options: ScatterOptions = {}): (open: Grid<boolean>) => Rand<readonly Point[]> {
  const where = "MapGen.scatter";
  const { spacing = 1, metric = "euclidean", hex, count = Infinity, avoid = [] } = options;
  checkFinite(where, "spacing", spacing, 0);
  checkOneOf(where, "metric", metric, METRICS);
  if (hex !== undefined) checkLayout(where, "hex", hex);
  if (hex && options.metric) fail(where, "metric", "left out on hexes", metric);
  if (count !== Infinity) checkInteger(where, "count", count, 0);
  const avoided = [...avoid].map((point) => checkedPoint(where, "each of avoid", point));
  return (open) =>
    drawing((stream) => {
      const free = readFlags(where, open).slice();
      for (const point of avoided) clearAround(free, open.width, point, spacing, hex ?? metric);
      const candidates = new Int32Array(free.length);
      let left = 0;
      for (let cell = 0; cell < free.length; cell++) if (free[cell] === 1) candidates[left++] = cell;
      const points: Point[] = [];
      while (left > 0 && points.length < count) {
        const index = stream.below(left);
        const cell = candidates[index];
        candidates[index] = candidates[--left];
        if (free[cell] === 0) continue;
        points.push(pointOf(open, cell));
        clearAround(free, open.width, points[points.length - 1], spacing, hex ?? metric);
      }
      return points;
    });
}
