// A field of view under any kernel: the options, hexes, seams, corners and cones.
import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkLimit, checkOneOf, checkSize, fail } from "../../core/_check.ts";
import type { Point, Size } from "../../core/_geometry.ts";
import { type Metric, METRICS } from "../../core/_topology.ts";
import { flagsOf, sparseMask, windowMask } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Mask } from "../../core/mask/mod.ts";
import { type Cone, coneTest } from "../_cone.ts";
import { closeGaps, hideGaps } from "../_corners.ts";
import { type Accepted, checkedGeometry, type Geometry } from "../_options.ts";
import { keepOnly, type Scene } from "../_scene.ts";
import { staggerAt } from "../_stagger.ts";
import { partsOnMap, rollUp, unroll, type Unrolled } from "../_unroll.ts";
import { castHex } from "./_hex.ts";
import { type Kernel, look } from "./_look.ts";
import { castSymmetric } from "./_symmetric.ts";

/** The viewer's place and the range of sight. */
export interface SymmetricOptions extends Geometry {
  /** The viewer's cell. It is always seen, and blocks nothing. Off the map, nothing is seen. */
  readonly origin: Point;
  /** The greatest distance seen. Unlimited by default; 0 is the origin alone. */
  readonly radius?: number;
  /** How the radius is measured. The default is "euclidean". */
  readonly metric?: Metric;
  /** Whether walls in sight are part of the result. The default is true. */
  readonly lightWalls?: boolean;
  /** The directions seen. The default is all. */
  readonly cone?: Cone;
}

/** Tiles or characters are all truthy, so without this a viewer would see through every wall. */
function checkCellType(where: string, transparent: Grid<unknown>, { x, y }: Point): void {
  const cell = flagsOf(transparent) ? true : transparent.at(x, y);
  if (typeof cell === "string" || typeof cell === "object") fail(where, "each cell", "a boolean", cell);
}

/** The mask of what was seen on the unrolled copy of a map. */
function wrappedMask(map: Size, { toMap }: Unrolled<boolean>, { window, seen }: Scene): Mask {
  const corner = toMap(window.x, window.y);
  const at = rollUp(map, corner, window, seen);
  return sparseMask(map, (x, y) => at(x, y) > 0, partsOnMap(map, corner, window));
}

/** The field of view that a kernel gives on squares. Hexes have their own. */
export function viewBy(
  where: string,
  options: Accepted<SymmetricOptions>,
  squareKernel: Kernel,
  needsWholeWindow = false,
): (transparent: Grid<boolean>) => Mask {
  const { radius = Infinity, metric = "euclidean", lightWalls = true } = options;
  const origin = checkedPoint(where, "origin", options.origin);
  checkLimit(where, "radius", radius);
  checkOneOf(where, "metric", metric, METRICS);
  const geometry = checkedGeometry(where, options);
  const stagger = geometry.hex && staggerAt(geometry.hex, origin);
  const inCone = coneTest(where, options.cone, stagger);
  const kernel: Kernel = stagger ? (scene) => castHex(scene, stagger, radius) : squareKernel;
  const cutsCorners = geometry.corners === "cut";
  return (transparent) => {
    const { width, height } = transparent;
    checkSize(where, width, height);
    if (!inBounds(transparent, origin.x, origin.y)) {
      return windowMask(width, height, { x: 0, y: 0, width: 0, height: 0 }, new Uint8Array(0));
    }
    checkCellType(where, transparent, origin);
    // Without wrapping, `unroll` would change nothing, and the call costs about 2% at radius 10.
    const unrolled = geometry.wrap ? unroll(where, transparent, origin, geometry, radius) : undefined;
    const flat = unrolled?.grid ?? transparent;
    const center = unrolled?.origin ?? origin;
    const scene = look(where, cutsCorners ? closeGaps(flat, center) : flat, {
      origin: center,
      radius,
      // The hexes within a radius all lie in its square.
      metric: stagger ? "chebyshev" : metric,
      lightWalls,
      kernel,
      needsWholeWindow,
    });
    if (cutsCorners) hideGaps(scene, flat);
    if (inCone) keepOnly(scene, inCone);
    if (unrolled && flat !== transparent) return wrappedMask(transparent, unrolled, scene);
    return windowMask(width, height, scene.window, scene.seen);
  };
}

/**
 * The cells that can be seen from an origin, by symmetric shadowcasting: of two floors, each sees the other or neither
 * does. It is the default of `Fov.compute`, and leaves the other algorithms out of a bundle.
 *
 * On hexes, a floor is seen if a hex line to it is clear. Where the line runs exactly between hexes, either side will
 * do, but it must be the same side all the way. A wall is seen if any part of it is. The view is the same under all six
 * rotations and under mirroring.
 *
 * ```ts
 * import { Fov, Grid, pipe } from "gloam";
 * const seen = pipe(Grid.fromRows([[true, false, true]]), Fov.symmetric({ origin: { x: 0, y: 0 }, radius: 8 }));
 * Grid.toRows(seen); // => [[true, true, false]]
 * ```
 */
export function symmetric(options: Accepted<SymmetricOptions>): (transparent: Grid<boolean>) => Mask {
  return viewBy("Fov.symmetric", options, castSymmetric);
}
