// A cell's feeders are the few of its neighbours that lie nearest the source.
import { lengthOf, type Metric, STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Rect } from "../../core/rect.ts";
import type { Reach } from "../_scene.ts";

/** N, S, W, E, NW, NE, SW, SE, as positions in the neighbour table. This order breaks all ties of a ripple. */
export const ORDER: readonly number[] = [0, 2, 3, 1, 7, 4, 6, 5];

// Sets of steps have a bit for each position in the neighbour table.
const NORTHWARDS = 0b10010001;
const EASTWARDS = 0b00110010;
const SOUTHWARDS = 0b01100100;
const WESTWARDS = 0b11001000;

/** The feeders of the offsets up to this far from a source are remembered. */
const REMEMBERED_REACH = 31;
const REMEMBERED_SIDE = 63;

/** For each metric and each count of feeders, the answers as they are found. */
const remembered: Record<Metric, Uint8Array[]> = { euclidean: [], manhattan: [], chebyshev: [] };
const lengths: number[] = [];

/** Gives a bit for each step that leads from a cell of the window, counted from its corner, to one of its feeders. */
export type FeedersAt = (x: number, y: number) => number;

export function feederFinder({ origin, metric }: Reach, window: Rect, count: number): FeedersAt {
  const known = remembered[metric][count] ??= new Uint8Array(REMEMBERED_SIDE * REMEMBERED_SIDE);
  const { width, height } = window;
  const left = origin.x - window.x;
  const top = origin.y - window.y;
  return (x, y) => {
    const dx = x - left;
    const dy = y - top;
    const closed = (x === 0 ? WESTWARDS : 0) | (x === width - 1 ? EASTWARDS : 0) |
      (y === 0 ? NORTHWARDS : 0) | (y === height - 1 ? SOUTHWARDS : 0);
    if (Math.max(Math.abs(dx), Math.abs(dy)) > REMEMBERED_REACH) return nearestSteps(metric, dx, dy, count, closed);
    const slot = (dy + REMEMBERED_REACH) * REMEMBERED_SIDE + dx + REMEMBERED_REACH;
    const feeders = known[slot] ||= nearestSteps(metric, dx, dy, count, 0);
    return (feeders & closed) === 0 ? feeders : nearestSteps(metric, dx, dy, count, closed);
  };
}

/** A bit for each of the `count` steps from an offset that end nearest the source, leaving out the `closed` ones. */
function nearestSteps(metric: Metric, dx: number, dy: number, count: number, closed: number): number {
  for (let step = 0; step < 8; step++) lengths[step] = lengthOf(metric, dx + STEP_X[step], dy + STEP_Y[step]);
  let chosen = 0;
  for (let found = 0; found < count; found++) {
    let best = -1;
    for (let turn = 0; turn < 8; turn++) {
      const step = ORDER[turn];
      if (((chosen | closed) >> step) & 1) continue;
      if (best < 0 || lengths[step] < lengths[best]) best = step;
    }
    if (best >= 0) chosen |= 1 << best;
  }
  return chosen;
}
