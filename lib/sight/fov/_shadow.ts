// Björn Bergström's recursive shadowcasting (2001), with a stack and in exact fractions. A cell is a full square, seen
// if it so much as touches an open slope.
import { eachOctant, reveal, roomTowards, type Scene, type Sector } from "../_scene.ts";

/** `pending` is a stack of ranges still to be followed: the depth, the low rise and run, and the high rise and run. */
function scanOctant(scene: Scene, { aheadX, aheadY, acrossX, acrossY }: Sector, pending: number[]): void {
  const deepest = roomTowards(scene, aheadX, aheadY);
  const widest = roomTowards(scene, acrossX, acrossY);
  let depth = 1, lowRise = 0, lowRun = 1, highRise = 1, highRun = 1;
  for (let size = 0;;) {
    let goesOn = false;
    if (depth <= deepest) {
      // The cell in column c spans the slopes (2c - 1) / far to (2c + 1) / near.
      const near = 2 * depth - 1;
      const far = 2 * depth + 1;
      const first = ((near * lowRise + lowRun - 1) / (2 * lowRun)) | 0;
      const last = Math.min(((far * highRise + highRun) / (2 * highRun)) | 0, depth, widest, scene.limits[depth]);
      let dx = Math.imul(depth, aheadX) + Math.imul(first, acrossX);
      let dy = Math.imul(depth, aheadY) + Math.imul(first, acrossY);
      for (let column = first; column <= last; column++, dx += acrossX, dy += acrossY) {
        if (reveal(scene, dx, dy)) continue;
        // The slopes below this wall go on as a range of their own, and the current range starts again above it.
        if (Math.imul(lowRise, far) <= Math.imul(2 * column - 1, lowRun)) {
          pending[size++] = depth + 1;
          pending[size++] = lowRise;
          pending[size++] = lowRun;
          pending[size++] = 2 * column - 1;
          pending[size++] = far;
        }
        lowRise = 2 * column + 1;
        lowRun = near;
      }
      goesOn = first <= last && lowRise * highRun <= highRise * lowRun;
    }
    if (goesOn) depth++;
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

export function castShadow(scene: Scene): void {
  const pending: number[] = [];
  eachOctant((octant) => scanOctant(scene, octant, pending));
}
