// Before a wide search, a look around both ends. It costs a small share of the search, and may make it needless.
import { rectAround } from "../../core/_bounds.ts";
import type { Point } from "../../core/point.ts";
import type { Terrain } from "../_options.ts";
import { hasShortcuts, type Rules, withoutLimits } from "../_rules.ts";
import { bestFirst } from "../kernels/_best_first.ts";
import { withWorkspace } from "../kernels/_workspace.ts";
import { cellOf, inWindow, recycle } from "../terrain/_field.ts";
import { fieldFor } from "../terrain/_shape.ts";
import { costToRim, widen, windowAround } from "../terrain/_window.ts";
import type { Query } from "./_solve.ts";

/** A search must be this many cells across to be worth a probe. */
const WIDE_SEARCH = 600;
const FIRST_PROBE = 8;
const FARTHEST_PROBE = 1024;

/** Whether a flood from some cells dies out within a margin, without touching any of the `others`. */
function isShutIn(
  terrain: Terrain,
  rules: Rules,
  cells: readonly Point[],
  others: readonly Point[],
  margin: number,
): boolean {
  const field = fieldFor(terrain, rules, windowAround(rules, terrain, rectAround(cells), margin));
  // The start of a path may be blocked, so reaching a neighbour counts as touching it.
  const touches = (values: Float64Array, { x, y }: Point): boolean =>
    inWindow(field, x, y) && [0, ...field.offsets].some((offset) => values[cellOf(field, x, y) + offset] < Infinity);
  const result = withWorkspace(field.cellCount, (workspace) => {
    for (const { x, y } of cells) workspace.lower(cellOf(field, x, y), 0, 0);
    // The faster floods would add more to a bundle than they save here.
    bestFirst(field, rules, workspace, false);
    const { values } = workspace;
    return costToRim(field, values) === Infinity && !others.some((other) => touches(values, other));
  });
  recycle(field);
  return result;
}

/** Whether a search `side` cells across is sure to find nothing. */
export function isHopeless({ terrain, rules, from, ends, minCost }: Query, side: number): boolean {
  // A flood out of the far end says nothing about the ways into it by links or seams.
  if (side <= WIDE_SEARCH || hasShortcuts(rules)) return false;
  // With no known minimum, only a flood can tell that the target is beyond `maxCost`.
  const reach = side / (minCost === 0 && rules.maxCost < Infinity ? 2 : 16);
  for (let margin = FIRST_PROBE; margin <= Math.min(reach, FARTHEST_PROBE); margin = widen(margin)) {
    if (isShutIn(terrain, rules, [from], ends, margin)) return true;
    if (isShutIn(terrain, withoutLimits(rules), ends, [from], margin)) return true;
  }
  return false;
}
