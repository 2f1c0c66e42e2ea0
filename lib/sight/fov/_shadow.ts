// Björn Bergström's recursive shadowcasting (2001), row by row and in exact fractions. A cell is a full square, seen
// if it so much as touches an open slope.
import { lengthOf } from "../../core/_distance.ts";
import { eachOctant, reveal, roomTowards, type Scene, type Sector } from "../_scene.ts";
import { addRange, type Ranges } from "./_ranges.ts";

function scanOctant(scene: Scene, { aheadX, aheadY, acrossX, acrossY }: Sector, open: Ranges, next: Ranges): void {
  const deepest = roomTowards(scene, aheadX, aheadY);
  let widest = roomTowards(scene, acrossX, acrossY);
  for (let depth = 1, end = addRange(open, 0, 0, 1, 1, 1); end > 0 && depth <= deepest; depth++) {
    while (lengthOf(scene.metric, widest, depth) > scene.radius) widest--;
    // The cell in column c spans the slopes (2c - 1) / far to (2c + 1) / near.
    const near = 2 * depth - 1;
    const far = 2 * depth + 1;
    let kept = 0;
    for (let range = 0; range < end; range += 4) {
      let lowRise = open[range];
      let lowRun = open[range + 1];
      const highRise = open[range + 2];
      const highRun = open[range + 3];
      const first = (near * lowRise + lowRun - 1) / (2 * lowRun) | 0;
      const last = Math.min((far * highRise + highRun) / (2 * highRun) | 0, depth, widest);
      for (let column = first; column <= last; column++) {
        if (reveal(scene, depth * aheadX + column * acrossX, depth * aheadY + column * acrossY)) continue;
        if (lowRise * far <= (2 * column - 1) * lowRun) {
          kept = addRange(next, kept, lowRise, lowRun, 2 * column - 1, far);
        }
        lowRise = 2 * column + 1;
        lowRun = near;
      }
      if (first <= last && lowRise * highRun <= highRise * lowRun) {
        kept = addRange(next, kept, lowRise, lowRun, highRise, highRun);
      }
    }
    [open, next] = [next, open];
    end = kept;
  }
}

export function castShadow(scene: Scene): void {
  const open: Ranges = [];
  const next: Ranges = [];
  eachOctant((octant) => scanOctant(scene, octant, open, next));
}
