// Symmetric shadowcasting on hexes. Each side of a ring is a straight row of hexes, so the rule of _symmetric.ts holds
// in each sixth of the plane, with the slopes from 0 to 1. A ray goes through the hexes of an ordinary hex line, each a
// neighbour of the one before, and so it cannot slip between two walls. Hexes off the map count as walls.
import type { Scene, Sector } from "../_scene.ts";
import { eachSextant, skewX, skewY, type Stagger } from "../_stagger.ts";

/** `pending` is a stack of ranges still to be followed: the depth, the low rise and run, and the high rise and run. */
function scanSextant(scene: Scene, stagger: Stagger, sector: Sector, radius: number, pending: number[]): void {
  const { transparent, flags, mapWidth, x, y, window, seen, wallFlag } = scene;
  const { x: left, y: top, width, height } = window;
  const { aheadX, aheadY, acrossX, acrossY } = sector;
  let depth = 1, lowRise = 0, lowRun = 1, highRise = 1, highRun = 1;
  for (let size = 0;;) {
    let inGap = false;
    if (depth <= radius) {
      const first = ((2 * depth * lowRise + lowRun) / (2 * lowRun)) | 0;
      const last = ((2 * depth * highRise + highRun - 1) / (2 * highRun)) | 0;
      let q = Math.imul(depth, aheadX) + Math.imul(first, acrossX);
      let r = Math.imul(depth, aheadY) + Math.imul(first, acrossY);
      for (let column = first; column <= last; column++, q += acrossX, r += acrossY) {
        const windowX = x - left + q + skewX(stagger, r);
        const windowY = y - top + r + skewY(stagger, q);
        if (windowX >= 0 && windowY >= 0 && windowX < width && windowY < height) {
          const index = windowY * width + windowX;
          const open = flags !== undefined
            ? flags[(top + windowY) * mapWidth + left + windowX] === 1
            : transparent.at(left + windowX, top + windowY);
          if (open) {
            if (column * lowRun >= depth * lowRise && column * highRun <= depth * highRise) seen[index] = 1;
            inGap = true;
            continue;
          }
          seen[index] = wallFlag;
        }
        if (inGap) {
          pending[size++] = depth + 1;
          pending[size++] = lowRise;
          pending[size++] = lowRun;
          pending[size++] = 2 * column - 1;
          pending[size++] = 2 * depth;
        }
        lowRise = 2 * column + 1;
        lowRun = 2 * depth;
        inGap = false;
      }
    }
    if (inGap) depth++;
    else if (size === 0) return;
    else {
      highRun = pending[--size];
      highRise = pending[--size];
      lowRun = pending[--size];
      lowRise = pending[--size];
      depth = pending[--size];
    }
  }
}

/** The radius counts steps. The scene's own `limits` play no part. */
export function castHex(scene: Scene, stagger: Stagger, radius: number): void {
  const pending: number[] = [];
  eachSextant((sector) => scanSextant(scene, stagger, sector, radius, pending));
}
