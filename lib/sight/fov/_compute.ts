import { inBounds } from "../../core/_bounds.ts";
import { checkLimit, checkOneOf, checkPoint, checkSize } from "../../core/_check.ts";
import { type Metric, METRICS } from "../../core/_distance.ts";
import { type Grid, windowMask } from "../../core/grid/_storage.ts";
import { empty, type Mask } from "../../core/mask.ts";
import type { Point } from "../../core/point.ts";
import { type Cone, coneTest } from "../_cone.ts";
import { makeScene } from "../_scene.ts";
import { castSymmetric } from "./_symmetric.ts";

/** A rule for what hides what. */
export type Algorithm = "symmetric";

/** Every algorithm, the default first. */
export const algorithms: readonly Algorithm[] = ["symmetric"];

/** Who looks, how far and by which rule. */
export interface Options {
  /** The viewer's cell. */
  readonly origin: Point;
  /** The greatest distance seen. Unlimited by default; 0 is the origin alone. */
  readonly radius?: number;
  /** How the radius is measured. The default is "euclidean". */
  readonly metric?: Metric;
  /** Whether walls in sight are part of the result. The default is true. */
  readonly lightWalls?: boolean;
  /** The directions seen. The default is all. */
  readonly cone?: Cone;
  /** The default is "symmetric". */
  readonly algorithm?: Algorithm;
}

/**
 * The cells that can be seen from an origin, given which cells are transparent.
 *
 * ```ts
 * import { Fov, Grid, pipe } from "gloam";
 * const seen = pipe(Grid.fromRows([[true, false, true]]), Fov.compute({ origin: { x: 0, y: 0 }, radius: 8 }));
 * Grid.toRows(seen); // => [[true, true, false]]
 * ```
 */
export function compute(options: Options): (transparent: Grid<boolean>) => Mask {
  const where = "Fov.compute";
  const { origin, radius = Infinity, metric = "euclidean", lightWalls = true, algorithm = "symmetric" } = options;
  checkPoint(where, "origin", origin);
  checkLimit(where, "radius", radius);
  checkOneOf(where, "metric", metric, METRICS);
  checkOneOf(where, "algorithm", algorithm, algorithms);
  const inCone = coneTest(where, options.cone);
  return (transparent) => {
    checkSize(where, transparent.width, transparent.height);
    if (!inBounds(transparent, origin.x, origin.y)) return empty(transparent);
    const scene = makeScene(where, transparent, origin, radius, metric, lightWalls);
    castSymmetric(scene);
    const { window, seen } = scene;
    for (let y = 0, index = 0; inCone && y < window.height; y++) {
      for (let x = 0; x < window.width; x++, index++) {
        if (seen[index] && !inCone(window.x + x - origin.x, window.y + y - origin.y)) seen[index] = 0;
      }
    }
    return windowMask(transparent.width, transparent.height, window, seen);
  };
}
