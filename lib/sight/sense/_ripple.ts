// GoRogue's ripple spread. A value flows from cell to cell, but each cell draws only on its feeders.
// The result depends on the order of work, which is therefore fixed.
import { inBounds } from "../../core/_bounds.ts";
import { lengthOf } from "../../core/_distance.ts";
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Rect } from "../../core/rect.ts";
import { feederFinder, ORDER } from "./_feeders.ts";
import { type CheckedSource, resistanceReader } from "./_source.ts";

// A cell's state. Its low eight bits say which steps lead to its feeders.
const FEEDERS = 0xff;
const MET = 0x100;
/** A dead end may hold a value and feed others, but it makes no neighbour look again. */
const DEAD_END = 0x200;
/** Outside the radius or the cone, or the source itself: its value never changes. */
const FIXED = 0x400;

/** The values of the window's cells, row by row. */
export function ripple(
  source: CheckedSource,
  resistance: Grid<number>,
  window: Rect,
  feederCount: number,
): Float64Array {
  const { origin, radius, metric, intensity, decay, inCone } = source;
  const { width } = window;
  const read = resistanceReader(resistance);
  const values = new Float64Array(width * window.height);
  const resistances = new Float64Array(values.length);
  const states = new Uint16Array(values.length);
  const offsets = STEP_X.map((stepX, step) => STEP_Y[step] * width + stepX);
  const diagonalDecay = decay * lengthOf(metric, 1, 1);
  const findFeeders = feederFinder(source, window, feederCount);

  const meet = (cell: number, x: number, y: number): number => {
    const dx = window.x + x - origin.x;
    const dy = window.y + y - origin.y;
    if (lengthOf(metric, dx, dy) > radius || (inCone && !inCone(dx, dy))) return MET | FIXED;
    resistances[cell] = read(window.x + x, window.y + y);
    const isWall = resistances[cell] >= intensity;
    return MET | (isWall ? DEAD_END : 0) | findFeeders(x, y);
  };

  /** Gives a cell its feeders' best offer, and tells whether its value rose. */
  const feed = (cell: number): boolean => {
    let best = values[cell];
    let deadEnd = DEAD_END;
    for (let feeders = states[cell] & FEEDERS; feeders !== 0; feeders &= feeders - 1) {
      const step = 31 - Math.clz32(feeders & -feeders);
      const feeder = cell + offsets[step];
      if (values[feeder] === 0) continue;
      deadEnd &= states[feeder];
      const offer = values[feeder] - (step < 4 ? decay : diagonalDecay) - resistances[feeder];
      if (offer > best) best = offer;
    }
    states[cell] |= deadEnd;
    if (best === values[cell]) return false;
    values[cell] = best;
    return true;
  };

  const queue = [(origin.y - window.y) * width + origin.x - window.x];
  values[queue[0]] = intensity;
  states[queue[0]] = MET | FIXED;
  for (let head = 0; head < queue.length; head++) {
    const from = queue[head];
    if (states[from] & DEAD_END) continue;
    const fromY = from / width | 0;
    const fromX = from - fromY * width;
    for (let turn = 0; turn < 8; turn++) {
      const x = fromX + STEP_X[ORDER[turn]];
      const y = fromY + STEP_Y[ORDER[turn]];
      if (!inBounds(window, x, y)) continue;
      const cell = y * width + x;
      if (states[cell] === 0) states[cell] = meet(cell, x, y);
      if (!(states[cell] & FIXED) && feed(cell)) queue.push(cell);
    }
  }
  return values;
}
