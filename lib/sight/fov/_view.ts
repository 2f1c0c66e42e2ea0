// A field of view under any kernel: the options, hexes, seams, corners and cones.
import { areaOf, inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkLimit, checkOneOf, checkSize, fail, MAX_DENSE_CELLS } from "../../core/_check.ts";
import type { Point, Rect } from "../../core/_geometry.ts";
import { type Metric, METRICS } from "../../core/_topology.ts";
import { sparseMask, windowMask } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Mask } from "../../core/mask/mod.ts";
import { type Cone, coneTest } from "../_cone.ts";
import { closeGaps, hideGaps } from "../_corners.ts";
import { type Accepted, checkedGeometry, type Geometry } from "../_options.ts";
import {
  checkWindow,
  cropToRadius,
  keepOnly,
  limitsOf,
  makeScene,
  type Reach,
  type Scene,
  windowOfRadius,
} from "../_scene.ts";
import { staggerAt } from "../_stagger.ts";
import { partsOnMap, rollUp, unroll } from "../_unroll.ts";
import { castHex } from "./_hex.ts";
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

/** Runs a kernel in one window. */
type Cast = (transparent: Grid<boolean>, reach: Reach, window: Rect) => Scene;

/** The last gives the largest square that a mask can hold. */
const TRIAL_RADII = [64, 512, 4095];
/** A trial is worth its risk if the full window is this many times as large. */
const TRIAL_GAIN = 16;

/** The whole field of view, if it ends short of the rim of a smaller square. */
function lookNearby(transparent: Grid<boolean>, reach: Reach, cast: Cast, radius: number): Scene | undefined {
  const { origin } = reach;
  let escaped = false;
  const at = (x: number, y: number): boolean => {
    escaped ||= Math.abs(x - origin.x) === radius || Math.abs(y - origin.y) === radius;
    return !escaped && transparent.at(x, y);
  };
  const watched = { width: transparent.width, height: transparent.height, at };
  const window = windowOfRadius(transparent, origin, radius);
  const scene = cast(watched, { origin, radius, metric: "chebyshev" }, window);
  if (escaped) return undefined;
  cropToRadius(scene, limitsOf(reach, window));
  return scene;
}

/**
 * Runs a kernel in a window that is large enough. Walls usually end sight long before a wide radius does, so on a large
 * map some smaller squares are tried first.
 */
function look(
  where: string,
  transparent: Grid<boolean>,
  reach: Reach,
  cast: Cast,
  trialRadii: readonly number[],
): Scene {
  const window = windowOfRadius(transparent, reach.origin, reach.radius);
  for (const radius of trialRadii) {
    const side = 2 * radius + 1;
    if (areaOf(window) <= Math.min(TRIAL_GAIN * side * side, MAX_DENSE_CELLS)) break;
    const scene = lookNearby(transparent, reach, cast, radius);
    if (scene) return scene;
  }
  checkWindow(where, reach.radius, window);
  return cast(transparent, reach, window);
}

/** The field of view that a kernel gives on squares. Hexes have their own. */
export function viewBy(
  where: string,
  options: Accepted<SymmetricOptions>,
  squareKernel: (scene: Scene) => void,
  trialRadii: readonly number[] = TRIAL_RADII,
): (transparent: Grid<boolean>) => Mask {
  const { radius = Infinity, metric = "euclidean", lightWalls = true } = options;
  const origin = checkedPoint(where, "origin", options.origin);
  checkLimit(where, "radius", radius);
  checkOneOf(where, "metric", metric, METRICS);
  const geometry = checkedGeometry(where, options);
  const stagger = geometry.hex && staggerAt(geometry.hex, origin);
  const inCone = coneTest(where, options.cone, stagger);
  const cast: Cast = (transparent, reach, window) => {
    const scene = makeScene(transparent, reach, window, lightWalls);
    if (stagger) castHex(scene, stagger, radius);
    else squareKernel(scene);
    return scene;
  };
  const cutsCorners = geometry.corners === "cut";
  return (transparent) => {
    const { width, height } = transparent;
    checkSize(where, width, height);
    if (!inBounds(transparent, origin.x, origin.y)) return sparseMask(transparent, () => false, []);
    // Tiles or characters are all truthy, so without this a viewer would see through every wall.
    const cell: unknown = transparent.at(origin.x, origin.y);
    if (typeof cell === "string" || typeof cell === "object") fail(where, "each cell", "a boolean", cell);
    // Without wrapping, `unroll` would change nothing, and the call costs about 2% at radius 10.
    const unrolled = geometry.wrap && unroll(where, transparent, origin, geometry, radius);
    const flat = unrolled?.grid ?? transparent;
    const center = unrolled?.origin ?? origin;
    // The hexes within a radius all lie in its square.
    const reach: Reach = { origin: center, radius, metric: stagger ? "chebyshev" : metric };
    const scene = look(where, cutsCorners ? closeGaps(flat, center) : flat, reach, cast, trialRadii);
    if (cutsCorners) hideGaps(scene, flat);
    if (inCone) keepOnly(scene, inCone);
    const { window, seen } = scene;
    if (!unrolled || flat === transparent) return windowMask(width, height, window, seen);
    const corner = unrolled.toMap(window.x, window.y);
    const at = rollUp(transparent, corner, window, seen);
    return sparseMask(transparent, (x, y) => at(x, y) > 0, partsOnMap(transparent, corner, window));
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
