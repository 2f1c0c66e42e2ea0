// Where one source's light goes.
import { boundsOf, inBounds } from "../../core/_bounds.ts";
import { flagGrid } from "../../core/grid/_internal.ts";
import type { ConeTest } from "../_cone.ts";
import { closeGaps, hideGaps } from "../_corners.ts";
import { keepOnly, makeScene, type Scene } from "../_scene.ts";
import { type Stagger, staggerAt } from "../_stagger.ts";
import { castHex } from "../fov/_hex.ts";
import { castSymmetric } from "../fov/_symmetric.ts";
import { type Axes, zoomOf } from "./_camera.ts";
import { castLight } from "./_cast.ts";
import type { Settings } from "./_options.ts";
import { type Patch, readPatch, type Transparency } from "./_patch.ts";
import type { CheckedSource } from "./_source.ts";

export interface Beam {
  readonly source: CheckedSource;
  readonly patch: Patch;
  /** The lit samples of the patch, whose corner is the scene's (0, 0). It is not cropped to the radius. */
  readonly scene: Scene;
  /** The source's cone, for offsets in samples. */
  readonly inCone: ConeTest | undefined;
  /** Undefined on squares. */
  readonly stagger: Stagger | undefined;
}

/** Undefined if the light falls short of the picture. */
export function castBeam(settings: Settings, map: Transparency, axes: Axes, source: CheckedSource): Beam | undefined {
  const patch = readPatch(map, axes, source, settings);
  if (!patch) return undefined;
  const { window, origin } = patch;
  const open = flagGrid(window.width, window.height, patch.open);
  const cutsCorners = settings.corners === "cut";
  const reach = { origin, radius: Infinity, metric: "chebyshev" } as const;
  const scene = makeScene(cutsCorners ? closeGaps(open, origin) : open, reach, boundsOf(window), true);
  const stagger = settings.hex && staggerAt(settings.hex, source.origin);
  if (stagger) castHex(scene, stagger, Infinity);
  else if (settings.algorithm === "symmetric") castSymmetric(scene);
  else castLight(scene, settings);
  if (cutsCorners) hideGaps(scene, open);
  const onMap = source.inCone;
  const inCone = onMap &&
    ((dx: number, dy: number): boolean => onMap(dx / zoomOf(axes.across), dy / zoomOf(axes.down)));
  if (inCone) keepOnly(scene, inCone);
  return { source, patch, scene, inCone, stagger };
}

/** Whether a sample, counted from the corner of the patch, is in the patch and lets light through. */
export function isOpenSample({ window, open }: Patch, x: number, y: number): boolean {
  return inBounds(window, x, y) && open[y * window.width + x] === 1;
}
