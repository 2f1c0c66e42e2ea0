// Albert Ford's symmetric shadowcasting (2020). Each quarter starts with the slopes from -1 to 1 open. A floor is seen
// if its centre lies in an open range. A wall spans the slopes (column ± ½) / depth, and closes them for deeper rows.
// Slopes are exact fractions, rise over run. No product outgrows a few times the window's area, so all fit 32 bits.
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import { neitherNegative, roomTowards, type Scene } from "../_scene.ts";

/** `pending` is a stack of ranges still to be followed: the depth, the low rise and run, and the high rise and run. */
function scanQuarter(scene: Scene, aheadX: number, aheadY: number, pending: number[]): void {
  const { transparent, flags, mapWidth, x, y, limits, window, seen, center, wallFlag } = scene;
  // Columns count to the right or downwards, whichever is at right angles to the depth.
  const acrossX = Math.abs(aheadY);
  const acrossY = Math.abs(aheadX);
  const deepest = roomTowards(scene, aheadX, aheadY);
  const before = roomTowards(scene, 0 - acrossX, 0 - acrossY);
  const after = roomTowards(scene, acrossX, acrossY);
  // How far a step ahead or across moves in `seen`, and in the map's own flags.
  const seenAhead = (aheadY * window.width + aheadX) | 0;
  const seenAcross = (acrossY * window.width + acrossX) | 0;
  const mapAhead = (aheadY * mapWidth + aheadX) | 0;
  const mapAcross = (acrossY * mapWidth + acrossX) | 0;
  const mapCenter = flags ? (y * mapWidth + x) | 0 : 0;
  // The current range stays in local variables while its high end is open. Only what a wall splits off is stacked.
  let depth = 1, lowRise = -1, lowRun = 1, highRise = 1, highRun = 1;
  for (let size = 0;;) {
    let afterFloor = false;
    if (depth <= deepest) {
      const limit = limits[depth];
      let low = Math.imul(depth, lowRise);
      const high = Math.imul(depth, highRise);
      // The columns that the range passes through, cut to the window and the radius.
      const first = Math.max(Math.floor((2 * low + lowRun) / (2 * lowRun)) | 0, 0 - Math.min(before, limit));
      const last = Math.min(Math.ceil((2 * high - highRun) / (2 * highRun)) | 0, after, limit);
      let nextIndex = (center + Math.imul(depth, seenAhead) + Math.imul(first, seenAcross)) | 0;
      let nextCell = (mapCenter + Math.imul(depth, mapAhead) + Math.imul(first, mapAcross)) | 0;
      for (let column = first; column <= last; column++) {
        const index = nextIndex;
        const cell = nextCell;
        nextIndex = (index + seenAcross) | 0;
        nextCell = (cell + mapAcross) | 0;
        // With a view, most of the time goes in this call, which an engine cannot inline after many kinds of grid.
        const open = flags !== undefined
          ? flags[cell] === 1
          : transparent.at((x + depth * aheadX + column * acrossX) | 0, (y + depth * aheadY + column * acrossY) | 0);
        if (open) {
          const aboveLow = Math.imul(column, lowRun) - low;
          const belowHigh = high - Math.imul(column, highRun);
          seen[index] |= neitherNegative(aboveLow, belowHigh);
          afterFloor = true;
          continue;
        }
        seen[index] = wallFlag;
        // The floors before this wall go on as a range of their own, and the current range starts again after it.
        if (afterFloor) {
          pending[size++] = depth + 1;
          pending[size++] = lowRise;
          pending[size++] = lowRun;
          pending[size++] = 2 * column - 1;
          pending[size++] = 2 * depth;
        }
        lowRise = 2 * column + 1;
        lowRun = 2 * depth;
        low = Math.imul(depth, lowRise);
        afterFloor = false;
      }
    }
    if (afterFloor) depth++;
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

export function castSymmetric(scene: Scene): void {
  const pending: number[] = [];
  for (let side = 0; side < 4; side++) scanQuarter(scene, STEP_X[side], STEP_Y[side], pending);
}
