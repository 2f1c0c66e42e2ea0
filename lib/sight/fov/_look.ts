// Runs a kernel in a window that is large enough. Walls usually end sight long before a wide radius does, so on a large
// map some smaller squares are tried first.
import { MAX_DENSE_CELLS } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { checkWindow, cropToRadius, limitsOf, makeScene, type Reach, type Scene, windowOfRadius } from "../_scene.ts";

/** Marks what is seen in a scene. */
export type Kernel = (scene: Scene) => void;

interface View extends Reach {
  readonly lightWalls: boolean;
  readonly kernel: Kernel;
  readonly needsWholeWindow: boolean;
}

/** The last gives the largest square that a mask can hold. */
const TRIAL_RADII = [64, 512, 4095];
/** A trial is worth its risk if the full window is this many times as large. */
const TRIAL_GAIN = 16;

/** The whole field of view, if it ends short of the rim of a smaller square. */
function lookNearby(transparent: Grid<boolean>, view: View, radius: number): Scene | undefined {
  const { origin } = view;
  let escaped = false;
  const at = (x: number, y: number): boolean => {
    escaped ||= Math.abs(x - origin.x) === radius || Math.abs(y - origin.y) === radius;
    return !escaped && transparent.at(x, y);
  };
  const watched = { width: transparent.width, height: transparent.height, at };
  const window = windowOfRadius(transparent, origin, radius);
  const scene = makeScene(watched, { origin, radius, metric: "chebyshev" }, window, view.lightWalls);
  view.kernel(scene);
  if (escaped) return undefined;
  cropToRadius(scene, limitsOf(view, window));
  return scene;
}

export function look(where: string, transparent: Grid<boolean>, view: View): Scene {
  const window = windowOfRadius(transparent, view.origin, view.radius);
  for (let trial = 0; trial < TRIAL_RADII.length && !view.needsWholeWindow; trial++) {
    const side = 2 * TRIAL_RADII[trial] + 1;
    if (window.width * window.height <= Math.min(TRIAL_GAIN * side * side, MAX_DENSE_CELLS)) break;
    const scene = lookNearby(transparent, view, TRIAL_RADII[trial]);
    if (scene) return scene;
  }
  checkWindow(where, view.radius, window);
  const scene = makeScene(transparent, view, window, view.lightWalls);
  view.kernel(scene);
  return scene;
}
