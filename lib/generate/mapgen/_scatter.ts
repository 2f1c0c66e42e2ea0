import { type Cells, checkedCells } from "../../core/_cells.ts";
import { checkFinite, checkInteger, checkOneOf, fail } from "../../core/_check.ts";
import {
  acrossSeams,
  checkedTopology,
  checkSeams,
  type Metric,
  METRICS,
  type TopologyOptions,
  wrapsX,
  wrapsY,
} from "../../core/_topology.ts";
import { readFlags } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import { clearAround, pointOf } from "./_cells.ts";

/** How many points {@linkcode scatter} picks, and how far apart. */
export interface ScatterOptions extends TopologyOptions {
  /** The least distance between two points, ignoring walls. The default is 1. */
  readonly spacing?: number;
  /** How that distance is measured on squares. The default is "euclidean". On hexes it counts steps. */
  readonly metric?: Metric;
  /** The greatest number of points. The default is as many as fit. */
  readonly count?: number;
  /** Cells that the new ones must also keep `spacing` away from, such as the player's start. */
  readonly avoid?: Cells;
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
  const { spacing = 1, metric = "euclidean", count = Infinity, avoid = [] } = options;
  checkFinite(where, "spacing", spacing, 0);
  checkOneOf(where, "metric", metric, METRICS);
  const topology = checkedTopology(where, options);
  const { hex } = topology;
  if (hex && options.metric) fail(where, "metric", "left out on hexes", metric);
  if (count !== Infinity) checkInteger(where, "count", count, 0);
  const avoided = checkedCells(
    where,
    "avoid",
    Symbol.iterator in Object(avoid) ? [...avoid as Iterable<Point>] : avoid,
  );
  return (open) =>
    drawing((stream) => {
      const free = readFlags(where, open).slice();
      const { width, height } = open;
      checkSeams(where, topology, open);
      // A point near a seam is also near the cells across it, as its copies one lap away are.
      const lapsX = wrapsX(topology) ? [0, -width, width] : [0];
      const lapsY = wrapsY(topology) ? [0, -height, height] : [0];
      const keepAway = (point: Point): void => {
        const { x, y } = acrossSeams(topology, open, point.x, point.y);
        for (const lapY of lapsY) {
          for (const lapX of lapsX) clearAround(free, width, { x: x + lapX, y: y + lapY }, spacing, metric, hex);
        }
      };
      if (free.length > 0) avoided.forEach(keepAway);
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
        keepAway(points[points.length - 1]);
      }
      return points;
    });
}
