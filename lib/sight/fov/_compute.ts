import { checkAbsent, checkInteger, checkOneOf, fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Mask } from "../../core/mask/mod.ts";
import type { Accepted } from "../_options.ts";
import type { Scene } from "../_scene.ts";
import { castBasic } from "./_basic.ts";
import { castDiamond } from "./_diamond.ts";
import { castPermissive } from "./_permissive.ts";
import { castRestrictive } from "./_restrictive.ts";
import { castShadow } from "./_shadow.ts";
import { castSymmetric } from "./_symmetric.ts";
import { type SymmetricOptions, viewBy } from "./_view.ts";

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
export interface Options extends SymmetricOptions {
  /** The default is "symmetric", which is the only one for hexes. */
  readonly algorithm?: Algorithm;
  /** For "permissive": the width of the eye, from 0 (the centre of its cell) to 8 (the whole cell, the default). */
  readonly permissiveness?: number;
}

const WHERE = "Fov.compute";

const KERNELS: Record<Algorithm, (scene: Scene, permissiveness: number) => void> = {
  symmetric: castSymmetric,
  shadow: castShadow,
  basic: castBasic,
  diamond: castDiamond,
  restrictive: castRestrictive,
  permissive: castPermissive,
};

/**
 * The cells that can be seen from an origin, given which cells are transparent. It reads only the cells in the square
 * around the radius, so its cost does not depend on the size of the map. A view may be read more than once, and its
 * `at` may itself compute sight, or throw. The result is a snapshot.
 *
 * A mirrored map gives the mirrored view, and the walls of an empty room are seen without holes. Only "permissive" at 0
 * misses a room's corners. A radius just crops the unlimited view, except with "basic", where it also moves the rays.
 *
 * It throws if the radius' square holds more than 2^26 cells of the map, which is a radius of 4095 on an endless one,
 * unless walls end the view within 4095 cells and the algorithm is not "basic".
 *
 * ```ts
 * import { Fov, Grid, pipe } from "gloam";
 * const seen = pipe(Grid.fromRows([[true, false, true]]), Fov.compute({ origin: { x: 0, y: 0 }, radius: 8 }));
 * Grid.toRows(seen); // => [[true, true, false]]
 * ```
 */
export function compute(options: Accepted<Options>): (transparent: Grid<boolean>) => Mask {
  const { algorithm = "symmetric", permissiveness = 8 } = options;
  checkOneOf(WHERE, "algorithm", algorithm, Object.keys(KERNELS));
  checkInteger(WHERE, "permissiveness", permissiveness, 0, 8);
  if (options.hex !== undefined) {
    if (algorithm !== "symmetric") fail(WHERE, "algorithm", '"symmetric" with hex', algorithm);
    checkAbsent(WHERE, "permissiveness", options.permissiveness, "hex");
  }
  const cast = KERNELS[algorithm];
  // The rays of "basic" go to the rim of the window, so a smaller one would move them.
  return viewBy(WHERE, options, (scene) => cast(scene, permissiveness), algorithm === "basic" ? [] : undefined);
}
