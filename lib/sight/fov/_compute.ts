import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkInteger, checkLimit, checkOneOf, checkSize, fail } from "../../core/_check.ts";
import { type Metric, METRICS } from "../../core/_topology.ts";
import type { Point, Size } from "../../core/_geometry.ts";
import { flagsOf, sparseMask, windowMask } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Mask } from "../../core/mask/mod.ts";
import { type Cone, coneTest } from "../_cone.ts";
import { closeGaps, hideGaps } from "../_corners.ts";
import { checkAbsent, checkedGeometry, type Geometry } from "../_geometry.ts";
import { keepOnly, type Scene } from "../_scene.ts";
import { staggerAt } from "../_stagger.ts";
import { partsOnMap, rollUp, unroll, type Unrolled } from "../_wrap.ts";
import { castBasic } from "./_basic.ts";
import { castDiamond } from "./_diamond.ts";
import { castHex } from "./_hex.ts";
import { type Kernel, look } from "./_look.ts";
import { castPermissive } from "./_permissive.ts";
import { castRestrictive } from "./_restrictive.ts";
import { castShadow } from "./_shadow.ts";
import { castSymmetric } from "./_symmetric.ts";

/** The rule for casting shadows. With "symmetric", and "permissive" at 8, a floor sees every floor that sees it. */
export type Algorithm = "symmetric" | "shadow" | "basic" | "diamond" | "restrictive" | "permissive";

/** Every algorithm, the default first. */
export const algorithms: readonly Algorithm[] = [
  "symmetric",
  "shadow",
  "basic",
  "diamond",
  "restrictive",
  "permissive",
];

/** The viewer's place, the range of sight and the algorithm. */
export interface Options extends Geometry {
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
  /** The default is "symmetric", which is the only one for hexes. */
  readonly algorithm?: Algorithm;
  /** For "permissive": the width of the eye, from 0 (the centre of its cell) to 8 (the whole cell, the default). */
  readonly permissiveness?: number;
}

const WHERE = "Fov.compute";

const KERNELS: Record<Algorithm, Kernel> = {
  symmetric: castSymmetric,
  shadow: castShadow,
  basic: castBasic,
  diamond: castDiamond,
  restrictive: castRestrictive,
  permissive: castPermissive,
};

/** Tiles or characters are all truthy, so without this a viewer would see through every wall. */
function checkCellType(transparent: Grid<unknown>, { x, y }: Point): void {
  const cell = flagsOf(transparent) ? true : transparent.at(x, y);
  if (typeof cell === "string" || typeof cell === "object") fail(WHERE, "each cell", "a boolean", cell);
}

/** The mask of what was seen on the unrolled copy of a map. */
function wrappedMask(map: Size, { toMap }: Unrolled<boolean>, { window, seen }: Scene): Mask {
  const corner = toMap(window.x, window.y);
  const at = rollUp(map, corner, window, seen);
  return sparseMask(map, (x, y) => at(x, y) > 0, partsOnMap(map, corner, window));
}

/**
 * The cells that can be seen from an origin, given which cells are transparent. It reads only the cells in the square
 * around the radius, so its cost does not depend on the size of the map.
 *
 * ```ts
 * import { Fov, Grid, pipe } from "gloam";
 * const seen = pipe(Grid.fromRows([[true, false, true]]), Fov.compute({ origin: { x: 0, y: 0 }, radius: 8 }));
 * Grid.toRows(seen); // => [[true, true, false]]
 * ```
 */
export function compute(options: Options): (transparent: Grid<boolean>) => Mask {
  const { radius = Infinity, metric = "euclidean", lightWalls = true } = options;
  const { algorithm = "symmetric", permissiveness = 8 } = options;
  const origin = checkedPoint(WHERE, "origin", options.origin);
  checkLimit(WHERE, "radius", radius);
  checkOneOf(WHERE, "metric", metric, METRICS);
  const geometry = checkedGeometry(WHERE, options);
  const stagger = geometry.hex && staggerAt(geometry.hex, origin);
  checkOneOf(WHERE, "algorithm", algorithm, algorithms);
  checkInteger(WHERE, "permissiveness", permissiveness, 0, 8);
  if (stagger) {
    if (algorithm !== "symmetric") fail(WHERE, "algorithm", '"symmetric" with hex', algorithm);
    checkAbsent(WHERE, "permissiveness", options.permissiveness, "hex");
  }
  const inCone = coneTest(WHERE, options.cone, stagger);
  const kernel: Kernel = stagger ? (scene) => castHex(scene, stagger, radius) : KERNELS[algorithm];
  const cutsCorners = geometry.corners === "cut";
  return (transparent) => {
    const { width, height } = transparent;
    checkSize(WHERE, width, height);
    if (!inBounds(transparent, origin.x, origin.y)) {
      return windowMask(width, height, { x: 0, y: 0, width: 0, height: 0 }, new Uint8Array(0));
    }
    checkCellType(transparent, origin);
    // Without wrapping, `unroll` would change nothing, and the call costs about 2% at radius 10.
    const unrolled = geometry.wrap ? unroll(WHERE, transparent, origin, geometry, radius) : undefined;
    const flat = unrolled?.grid ?? transparent;
    const center = unrolled?.origin ?? origin;
    const scene = look(cutsCorners ? closeGaps(flat, center) : flat, {
      origin: center,
      radius,
      // The hexes within a radius all lie in its square.
      metric: stagger ? "chebyshev" : metric,
      lightWalls,
      kernel,
      permissiveness,
    });
    if (cutsCorners) hideGaps(scene, flat);
    if (inCone) keepOnly(scene, inCone);
    if (unrolled && flat !== transparent) return wrappedMask(transparent, unrolled, scene);
    return windowMask(width, height, scene.window, scene.seen);
  };
}
