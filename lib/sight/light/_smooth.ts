import { inBounds } from "../../core/_bounds.ts";
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import { isOpen, type Scene, seenIndex } from "../_scene.ts";

/**
 * How much of the light a cell gets, from 0 to 1. At full smoothing, a floor has the mean of the 3x3 block around it.
 * Only floors in plain reach of it take part, so light never seeps through a wall or between two.
 */
export function exposure(scene: Scene, dx: number, dy: number, smoothing: number): number {
  const { seen, window } = scene;
  const index = seenIndex(scene, dx, dy);
  const own = seen[index];
  if (smoothing === 0) return own;
  const column = scene.x + dx - window.x;
  const row = scene.y + dy - window.y;
  let unlike = 0;
  for (let step = 0; step < 8; step++) {
    const stepX = STEP_X[step];
    const stepY = STEP_Y[step];
    if (!inBounds(window, column + stepX, row + stepY) || seen[index + stepY * window.width + stepX] === own) continue;
    if (!isOpen(scene, dx, dy)) return own;
    if (!isOpen(scene, dx + stepX, dy + stepY)) continue;
    if (step < 4 || (isOpen(scene, dx + stepX, dy) && isOpen(scene, dx, dy + stepY))) unlike++;
  }
  const share = smoothing * unlike / 9;
  return own ? 1 - share : share;
}

/** The last cell of the radius fades, at full smoothing down to a half. */
export function rimFade(distance: number, radius: number, smoothing: number): number {
  return 1 - smoothing * Math.max(distance - Math.max(radius - 1, 0), 0) / 2;
}
