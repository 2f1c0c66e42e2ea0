// Ray casting: a Bresenham line from the origin to each cell on the rim of the window.
import { cropToRadius, isOpen, revealWallsBehindFloors, type Scene, seenIndex } from "../_scene.ts";

/** Follows the cells of `Shape.line` up to the first wall. */
function castRay(scene: Scene, toX: number, toY: number): void {
  const { seen } = scene;
  const width = Math.abs(toX);
  const height = Math.abs(toY);
  const length = Math.max(width, height);
  const signX = Math.sign(toX);
  const signY = Math.sign(toY);
  let errorX = -length;
  let errorY = -length;
  for (let step = 0, dx = 0, dy = 0; step < length; step++) {
    if ((errorX += 2 * width) > 0) {
      dx += signX;
      errorX -= 2 * length;
    }
    if ((errorY += 2 * height) > 0) {
      dy += signY;
      errorY -= 2 * length;
    }
    const index = seenIndex(scene, dx, dy);
    // Rays share most of their cells, and one that is seen is known to be open.
    if (seen[index]) continue;
    if (!isOpen(scene, dx, dy)) return;
    seen[index] = 1;
  }
}

export function castBasic(scene: Scene): void {
  const { window } = scene;
  const left = window.x - scene.x;
  const top = window.y - scene.y;
  const right = left + window.width - 1;
  const bottom = top + window.height - 1;
  for (let dx = left; dx <= right; dx++) {
    castRay(scene, dx, top);
    castRay(scene, dx, bottom);
  }
  for (let dy = top + 1; dy < bottom; dy++) {
    castRay(scene, left, dy);
    castRay(scene, right, dy);
  }
  if (scene.wallFlag) revealWallsBehindFloors(scene);
  cropToRadius(scene, scene.radius, scene.metric);
}
