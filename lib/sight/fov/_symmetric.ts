// Albert Ford's symmetric shadowcasting (2020). Each quarter starts with the slopes from -1 to 1 open. A floor is seen
// if its centre lies in an open range. A wall spans the slopes (column ± ½) / depth, and closes them for deeper rows.
// Slopes are exact fractions, rise over run. No product outgrows a few times the window's area, so all fit 32 bits.
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import { roomTowards, type Scene } from "../_scene.ts";

/** `pending` is a stack of ranges still to be followed: the depth, the low rise and run, and the high rise and run. */
function scanQuarter(scene: Scene, aheadX: number, aheadY: number, pending: number[]): void {
  const { transparent, flags, mapWidth, x, y, limits, window, seen, center, wallFlag } = scene;
  const acrossX = aheadY & 1;
  const acrossY = aheadX & 1;
  const deepest = roomTowards(scene, aheadX, aheadY);
  const before = roomTowards(scene, 0 - acrossX, 0 - acrossY);
  const after = roomTowards(scene, acrossX, acrossY);
  const seenAhead = (aheadY * window.width + aheadX) | 0;
  const seenAcross = (acrossY * window.width + acrossX) | 0;
  const mapAhead = (aheadY * mapWidth + aheadX) | 0;
  const mapAcross = (acrossY * mapWidth + acrossX) | 0;
  const mapCenter = flags ? (y * mapWidth + x) | 0 : 0;
  // The range in hand stays in locals for as long as its high end is open. Only what a wall splits off is stacked.
  let depth = 1, lowRise = -1, lowRun = 1, highRise = 1, highRun = 1;
  for (let top = 0;;) {
    let inGap = false;
    if (depth <= deepest) {
      const limit = limits[depth];
      let low = Math.imul(depth, lowRise);
      const high = Math.imul(depth, highRise);
      const first = Math.max(Math.floor((2 * low + lowRun) / (2 * lowRun)) | 0, 0 - Math.min(before, limit));
      const last = Math.min(Math.ceil((2 * high - highRun) / (2 * highRun)) | 0, after, limit);
      let index = (center + Math.imul(depth, seenAhead) + Math.imul(first, seenAcross)) | 0;
      let cell = (mapCenter + Math.imul(depth, mapAhead) + Math.imul(first, mapAcross)) | 0;
      for (
        let column = first;
        column <= last;
        column++, index = (index + seenAcross) | 0, cell = (cell + mapAcross) | 0
      ) {
        const open = flags !== undefined
          ? flags[cell] === 1
          : transparent.at((x + depth * aheadX + column * acrossX) | 0, (y + depth * aheadY + column * acrossY) | 0);
        if (open) {
          // Seen unless either difference is negative. Taking the sign bit spares a branch that is hard to predict.
          seen[index] |= ~((Math.imul(column, lowRun) - low) | (high - Math.imul(column, highRun))) >>> 31;
          inGap = true;
          continue;
        }
        seen[index] = wallFlag;
        if (inGap) {
          pending[top++] = depth + 1;
          pending[top++] = lowRise;
          pending[top++] = lowRun;
          pending[top++] = 2 * column - 1;
          pending[top++] = 2 * depth;
        }
        lowRise = 2 * column + 1;
        lowRun = 2 * depth;
        low = Math.imul(depth, lowRise);
        inGap = false;
      }
    }
    if (inGap) depth++;
    else if (top === 0) return;
    else {
      highRun = pending[--top];
      highRise = pending[--top];
      lowRun = pending[--top];
      lowRise = pending[--top];
      depth = pending[--top];
    }
  }
}

export function castSymmetric(scene: Scene): void {
  const pending: number[] = [];
  for (let side = 0; side < 4; side++) scanQuarter(scene, STEP_X[side], STEP_Y[side], pending);
}
