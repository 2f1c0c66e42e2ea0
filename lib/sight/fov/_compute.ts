import { inBounds } from "../../core/_bounds.ts";
import {
  checkedPoint,
  checkInteger,
  checkLimit,
  checkOneOf,
  checkSize,
  fail,
  MAX_DENSE_CELLS,
} from "../../core/_check.ts";
import { type Metric, METRICS } from "../../core/_distance.ts";
import { flagsOf, type Grid, windowMask } from "../../core/grid/_storage.ts";
import { empty, type Mask } from "../../core/mask.ts";
import type { Point } from "../../core/point.ts";
import { type Cone, coneTest } from "../_cone.ts";
import { checkWindow, cropToCone, cropToRadius, limitsOf, makeScene, type Scene, windowAround } from "../_scene.ts";
import { castBasic } from "./_basic.ts";
import { castDiamond } from "./_diamond.ts";
import { castPermissive } from "./_permissive.ts";
import { castRestrictive } from "./_restrictive.ts";
import { castShadow } from "./_shadow.ts";
import { castSymmetric } from "./_symmetric.ts";

/** A rule for what hides what. Under "symmetric", and "permissive" at 8, a floor sees every floor that sees it. */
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

/** Who looks, how far and by which rule. */
export interface Options {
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
  /** The default is "symmetric". */
  readonly algorithm?: Algorithm;
  /** For "permissive": the width of the eye, from 0 (the centre of its cell) to 8 (the whole cell, the default). */
  readonly permissiveness?: number;
}

type Settings = Required<Omit<Options, "cone">>;

const KERNELS: Record<Algorithm, (scene: Scene, permissiveness: number) => void> = {
  symmetric: castSymmetric,
  shadow: castShadow,
  basic: castBasic,
  diamond: castDiamond,
  restrictive: castRestrictive,
  permissive: castPermissive,
};

/** The last gives the largest square that a mask can hold. */
const TRIAL_RADII = [64, 512, 4095];
/** A trial is worth its risk if the full window is this many times as large. */
const TRIAL_GAIN = 16;

/** The whole field of view, if it ends short of the rim of a smaller square. */
function lookNearby(transparent: Grid<boolean>, settings: Settings, radius: number): Scene | undefined {
  const { origin } = settings;
  let escaped = false;
  const at = (x: number, y: number): boolean => {
    escaped ||= Math.abs(x - origin.x) === radius || Math.abs(y - origin.y) === radius;
    return !escaped && transparent.at(x, y);
  };
  const watched = { width: transparent.width, height: transparent.height, at };
  const window = windowAround(transparent, origin, radius);
  const scene = makeScene(watched, { origin, radius, metric: "chebyshev" }, window, settings.lightWalls);
  KERNELS[settings.algorithm](scene, settings.permissiveness);
  if (escaped) return undefined;
  cropToRadius(scene, limitsOf(settings, window));
  return scene;
}

/** Tiles or characters are all truthy, so without this a viewer would see through every wall. */
function checkCellType(where: string, transparent: Grid<unknown>, { x, y }: Point): void {
  const cell = flagsOf(transparent) ? true : transparent.at(x, y);
  if (typeof cell === "string" || typeof cell === "object") fail(where, "each cell", "a boolean", cell);
}

function look(transparent: Grid<boolean>, settings: Settings): Scene {
  const window = windowAround(transparent, settings.origin, settings.radius);
  // Walls usually end sight long before a wide radius does. Not for "basic": its rays depend on the window.
  for (let trial = 0; trial < TRIAL_RADII.length && settings.algorithm !== "basic"; trial++) {
    const side = 2 * TRIAL_RADII[trial] + 1;
    if (window.width * window.height <= Math.min(TRIAL_GAIN * side * side, MAX_DENSE_CELLS)) break;
    const scene = lookNearby(transparent, settings, TRIAL_RADII[trial]);
    if (scene) return scene;
  }
  checkWindow("Fov.compute", settings.radius, window);
  const scene = makeScene(transparent, settings, window, settings.lightWalls);
  KERNELS[settings.algorithm](scene, settings.permissiveness);
  return scene;
}

/**
 * The cells that can be seen from an origin, given which cells are transparent. It reads no cell outside the square of
 * the radius, so its cost does not depend on the size of the map.
 *
 * ```ts
 * import { Fov, Grid, pipe } from "gloam";
 * const seen = pipe(Grid.fromRows([[true, false, true]]), Fov.compute({ origin: { x: 0, y: 0 }, radius: 8 }));
 * Grid.toRows(seen); // => [[true, true, false]]
 * ```
 */
export function compute(options: Options): (transparent: Grid<boolean>) => Mask {
  const where = "Fov.compute";
  const { radius = Infinity, metric = "euclidean", lightWalls = true } = options;
  const { algorithm = "symmetric", permissiveness = 8 } = options;
  const origin = checkedPoint(where, "origin", options.origin);
  checkLimit(where, "radius", radius);
  checkOneOf(where, "metric", metric, METRICS);
  checkOneOf(where, "algorithm", algorithm, algorithms);
  checkInteger(where, "permissiveness", permissiveness, 0, 8);
  const inCone = coneTest(where, options.cone);
  const settings = { origin, radius, metric, lightWalls, algorithm, permissiveness };
  return (transparent) => {
    const { width, height } = transparent;
    checkSize(where, width, height);
    if (!inBounds(transparent, origin.x, origin.y)) return empty(transparent);
    checkCellType(where, transparent, origin);
    const scene = look(transparent, settings);
    if (inCone) cropToCone(scene, inCone);
    return windowMask(width, height, scene.window, scene.seen);
  };
}
