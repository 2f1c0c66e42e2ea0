// Items that each have a rectangle of their own. Any of them might show, so every call looks at them all.
import type { Point } from "../../../core/point.ts";
import type { Rect, Size } from "../../../core/rect.ts";
import type { Content, Position } from "../list/_scroll.ts";
import type { Arrangement } from "./_arrangement.ts";

/** When an arrow key picks the next item, a cell to the side counts as much as this many cells ahead. */
const SIDEWAYS_COST = 3;

/** The whole length is one track, so a position's `skip` is its distance from the start. */
function axisOf(length: number, view: number): Content {
  return { count: length > 0 ? 1 : 0, rows: view, heightOf: () => length };
}

function revealSpan({ skip }: Position, start: number, size: number, view: number): Position {
  return { top: 0, skip: Math.min(Math.max(skip, start + size - Math.max(view, 1)), start) };
}

/** How far the middle of `to` lies ahead of the middle of `from`, and how far to the side. */
function separation(from: Rect, to: Rect, step: Point): { ahead: number; aside: number } {
  const dx = to.x + to.width / 2 - (from.x + from.width / 2);
  const dy = to.y + to.height / 2 - (from.y + from.height / 2);
  return { ahead: dx * step.x + dy * step.y, aside: Math.abs(dx * step.y + dy * step.x) };
}

/** The item in a direction that is nearest to `distance` cells ahead, or the same item if there is none. */
function itemToward(rects: readonly Rect[], from: number, step: Point, distance: number): number {
  let best = from;
  let bestCost = Infinity;
  rects.forEach((rect, index) => {
    const { ahead, aside } = separation(rects[from], rect, step);
    const cost = Math.abs(ahead - distance) + SIDEWAYS_COST * aside;
    if (ahead > 0 && cost < bestCost) [best, bestCost] = [index, cost];
  });
  return best;
}

export function freeArrangement(rects: readonly Rect[], view: Size): Arrangement {
  const shows = ({ x, y, width, height }: Rect): boolean =>
    Math.max(x, 0) < Math.min(x + width, view.width) && Math.max(y, 0) < Math.min(y + height, view.height);
  return {
    across: axisOf(rects.reduce((right, rect) => Math.max(right, rect.x + rect.width), 0), view.width),
    down: axisOf(rects.reduce((bottom, rect) => Math.max(bottom, rect.y + rect.height), 0), view.height),
    itemsAt: ({ across, down }) =>
      rects.map((rect, index) => ({ index, ...rect, x: rect.x - across.skip, y: rect.y - down.skip })).filter(shows),
    reveal: ({ across, down }, index) => ({
      across: revealSpan(across, rects[index].x, rects[index].width, view.width),
      down: revealSpan(down, rects[index].y, rects[index].height, view.height),
    }),
    neighbor: (index, step) => itemToward(rects, index, step, 0),
    pageAway: (index, sign) => itemToward(rects, index, { x: 0, y: sign }, view.height),
  };
}
