// A ripple on hexes. A neighbour feeds a cell unless `feederCount` others lie nearer the source. Ties all count, so the
// result is the same under rotation. Each cell ends with the best value that its feeders offer, in any order of work.
import { inBounds } from "../../core/_bounds.ts";
import type { Rect } from "../../core/_geometry.ts";
import { STEP_Q, STEP_R } from "../../core/_hex.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { skewX, skewY, type Stagger, stepsTo } from "../_stagger.ts";
import { coneRoles, hideCarriers, OUTSIDE } from "./_carriers.ts";
import { type CheckedSource, resistanceReader } from "./_source.ts";

/** The square of the distance in the plane to an axial offset. */
const squaredLength = (q: number, r: number): number => q * q + q * r + r * r;

/** Whether the neighbour that lies one given step from the hex (q, r) is among its feeders. */
function feeds(q: number, r: number, step: number, feederCount: number): boolean {
  const length = squaredLength(q + STEP_Q[step], r + STEP_R[step]);
  let nearer = 0;
  for (let other = 0; other < 6; other++) if (squaredLength(q + STEP_Q[other], r + STEP_R[other]) < length) nearer++;
  return nearer < feederCount;
}

/** The values of the window's cells, row by row. */
export function hexRipple(
  source: CheckedSource,
  stagger: Stagger,
  resistance: Grid<number>,
  window: Rect,
  feederCount: number,
): Float64Array {
  const { origin, radius, intensity, decay } = source;
  const { width } = window;
  const read = resistanceReader(resistance, window);
  const left = origin.x - window.x;
  const top = origin.y - window.y;

  /** Visits a cell's neighbours in the window and the radius, with their axial offsets and the steps to them. */
  const eachNeighbor = (cell: number, visit: (neighbor: number, q: number, r: number, step: number) => void): void => {
    const fromX = cell % width - left;
    const fromY = Math.floor(cell / width) - top;
    for (let step = 0; step < 6; step++) {
      const q = fromX - skewX(stagger, fromY) + STEP_Q[step];
      const r = fromY - skewY(stagger, fromX) + STEP_R[step];
      const dx = q + skewX(stagger, r);
      const dy = r + skewY(stagger, q);
      if (!inBounds(window, left + dx, top + dy) || stepsTo(stagger, dx, dy) > radius) continue;
      visit((top + dy) * width + left + dx, q, r, step);
    }
  };

  const roles = coneRoles(source, window, (cell, feeders) => {
    let count = 0;
    eachNeighbor(cell, (neighbor, q, r, step) => {
      if (feeds(q - STEP_Q[step], r - STEP_R[step], step, feederCount)) feeders[count++] = neighbor;
    });
    return count;
  });

  const values = new Float64Array(width * window.height);
  const center = top * width + left;
  values[center] = intensity;
  const queue = [center];
  for (const from of queue) {
    const lost = from === center ? 0 : read(window.x + from % width, window.y + Math.floor(from / width));
    const offer = values[from] - decay - lost;
    if (offer <= 0) continue;
    eachNeighbor(from, (cell, q, r, step) => {
      if (offer <= values[cell] || roles?.[cell] === OUTSIDE || !feeds(q, r, (step + 3) % 6, feederCount)) return;
      values[cell] = offer;
      queue.push(cell);
    });
  }
  if (roles) hideCarriers(values, roles);
  return values;
}
