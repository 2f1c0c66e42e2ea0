// A cell's feeders are the few of its neighbours that lie nearest the source.
import { inBounds } from "../../core/_bounds.ts";
import { lengthOf, type Metric } from "../../core/_distance.ts";
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import type { Rect } from "../../core/rect.ts";
import type { Reach } from "../_scene.ts";

/** N, S, W, E, NW, NE, SW, SE, as positions in the neighbour table. This order breaks all ties of a ripple. */
export const ORDER: readonly number[] = [0, 2, 3, 1, 7, 4, 6, 5];

const REMEMBERED_REACH = 31;
const REMEMBERED_SIDE = 63;

/** The rankings of the offsets near a source, as they are found. */
const remembered: Partial<Record<Metric, Int32Array>> = {};
const lengths: number[] = [];

/** The eight steps from an offset, three bits each, with the one that ends nearest the source lowest. Never 0. */
function rankSteps(metric: Metric, dx: number, dy: number): number {
  for (let turn = 0; turn < 8; turn++) {
    lengths[turn] = lengthOf(metric, dx + STEP_X[ORDER[turn]], dy + STEP_Y[ORDER[turn]]);
  }
  let ranking = 0;
  for (let turn = 0; turn < 8; turn++) {
    let rank = 0;
    for (let other = 0; other < turn; other++) rank += +(lengths[other] <= lengths[turn]);
    for (let other = turn + 1; other < 8; other++) rank += +(lengths[other] < lengths[turn]);
    ranking |= ORDER[turn] << 3 * rank;
  }
  return ranking;
}

/** For a cell (x, y) of the window, gives a bit for each step that leads to one of its `count` feeders. */
export function feederFinder({ origin, metric }: Reach, window: Rect, count: number): (x: number, y: number) => number {
  const rankings = remembered[metric] ??= new Int32Array(REMEMBERED_SIDE * REMEMBERED_SIDE);
  return (x, y) => {
    const dx = window.x + x - origin.x;
    const dy = window.y + y - origin.y;
    let ranking = Math.max(Math.abs(dx), Math.abs(dy)) > REMEMBERED_REACH
      ? rankSteps(metric, dx, dy)
      : rankings[(dy + REMEMBERED_REACH) * REMEMBERED_SIDE + dx + REMEMBERED_REACH] ||= rankSteps(metric, dx, dy);
    let feeders = 0;
    for (let rank = 0, found = 0; rank < 8 && found < count; rank++, ranking >>= 3) {
      const step = ranking & 7;
      if (!inBounds(window, x + STEP_X[step], y + STEP_Y[step])) continue;
      feeders |= 1 << step;
      found++;
    }
    return feeders;
  };
}
