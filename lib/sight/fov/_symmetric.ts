// Albert Ford's symmetric shadowcasting (2020), in exact fractions.
import { lengthOf } from "../../core/_distance.ts";
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import { roomTowards, type Scene } from "../_scene.ts";

export function castSymmetric(scene: Scene): void {
  const { transparent, flags, mapWidth, x, y, radius, metric, window, seen, center, wallFlag } = scene;
  let open: number[] = [];
  let next: number[] = [];
  for (let side = 0; side < 4; side++) {
    const aheadX = STEP_X[side];
    const aheadY = STEP_Y[side];
    const acrossX = aheadY & 1;
    const acrossY = aheadX & 1;
    const deepest = roomTowards(scene, aheadX, aheadY);
    const before = roomTowards(scene, -acrossX, -acrossY);
    const after = roomTowards(scene, acrossX, acrossY);
    let reach = Math.max(before, after);
    open[0] = -1;
    open[1] = open[2] = open[3] = 1;
    for (let depth = 1, count = 4; count > 0 && depth <= deepest; depth++) {
      while (lengthOf(metric, reach, depth) > radius) reach--;
      let kept = 0;
      for (let range = 0; range < count; range += 4) {
        let lowRise = open[range];
        let lowRun = open[range + 1];
        const highRise = open[range + 2];
        const highRun = open[range + 3];
        const first = Math.max(Math.floor((2 * depth * lowRise + lowRun) / (2 * lowRun)), -before, -reach);
        const last = Math.min(Math.ceil((2 * depth * highRise - highRun) / (2 * highRun)), after, reach);
        let inGap = false;
        for (let column = first; column <= last; column++) {
          const dx = depth * aheadX + column * acrossX;
          const dy = depth * aheadY + column * acrossY;
          const index = center + dy * window.width + dx;
          if (flags ? flags[(y + dy) * mapWidth + x + dx] : transparent.at(x + dx, y + dy)) {
            if (column * lowRun >= depth * lowRise && column * highRun <= depth * highRise) seen[index] = 1;
            inGap = true;
            continue;
          }
          seen[index] = wallFlag;
          if (inGap) {
            next[kept++] = lowRise;
            next[kept++] = lowRun;
            next[kept++] = 2 * column - 1;
            next[kept++] = 2 * depth;
          }
          lowRise = 2 * column + 1;
          lowRun = 2 * depth;
          inGap = false;
        }
        if (inGap) {
          next[kept++] = lowRise;
          next[kept++] = lowRun;
          next[kept++] = highRise;
          next[kept++] = highRun;
        }
      }
      [open, next] = [next, open];
      count = kept;
    }
  }
}
