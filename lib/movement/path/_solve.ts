// One attempt at a path in one field: picks a kernel, and turns what it finds into the path.
import { fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import { buildTables, countWork, jumpTables } from "../_cache.ts";
import { costViaLinks, octile } from "../_costs.ts";
import type { Terrain } from "../_options.ts";
import { hasShortcuts, type Rules } from "../_rules.ts";
import { bestFirst } from "../kernels/_best_first.ts";
import { jumpCost, jumpRoute } from "../kernels/_jump.ts";
import { landmarkBound } from "../kernels/_landmarks.ts";
import { Rays } from "../kernels/_rays.ts";
import { withWorkspace, type Workspace } from "../kernels/_workspace.ts";
import { finishedPath, traceDown } from "../route/_route.ts";
import { cellOf, type Field, inWindow, isUniform } from "../terrain/_field.ts";
import { movesAt } from "../terrain/_moves.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { hasOccupants } from "../terrain/_shape.ts";
import type { Path } from "./_path.ts";

/** What one search is looking for. */
export interface Query {
  readonly terrain: Terrain;
  readonly rules: Rules;
  readonly from: Point;
  /** The path ends on the cheapest of these to reach. They are open, and none of them is `from`. */
  readonly ends: readonly Point[];
  /** What is known before any window is read: no open cell costs less than this, which may be 0. */
  readonly minCost: number;
}

/** A cheapest route, none, or undefined if the field's window is too small to tell. */
type Outcome = Option<number[]> | undefined;

/** Whether the rules let a jump search find a cheapest way. */
export function allowsJumps(rules: Rules, isBoolean: boolean): boolean {
  const { steps, diagonal, hex } = rules.stepRule;
  if (hex || hasShortcuts(rules) || rules.stepFactor || rules.fewestTurns) return false;
  // With a diagonal of about 1, jumping picks another route than A* does. So it is kept for terrain that always jumps.
  const isAlwaysUniform = isBoolean && rules.crowd.length === 0;
  return steps === 4 || (diagonal < 1.999 && (isAlwaysUniform ? diagonal >= 1 : diagonal > 1.001));
}

function routeByJumps({ terrain, rules, from, ends: [to] }: Query, field: Field, workspace: Workspace): Outcome {
  const { stepRule: rule, maxCost } = rules;
  const { window, lowestCost } = field;
  const start = cellOf(field, from.x, from.y);
  const target = cellOf(field, to.x, to.y);
  const tables = field.isPooled || hasOccupants(rules) ? undefined : jumpTables(terrain, field, rule);
  if (tables) buildTables(tables, field, target);
  // Landmarks cost a cache miss for each cell, which is wasted if they know of no detour.
  const knowsDetour = tables?.landmarks !== undefined && field.open[start] !== 0 &&
    landmarkBound(tables.landmarks, start, target, 0) > octile(rule, to.x - from.x, to.y - from.y);
  const search = {
    field,
    rule,
    rays: new Rays(field, rule, tables?.rays),
    landmarks: knowsDetour ? tables.landmarks : undefined,
    workspace,
    start,
    target,
    targetX: (to.x - window.x + 1) | 0,
    targetY: (to.y - window.y + 1) | 0,
  };
  const cost = jumpCost(search, maxCost / lowestCost);
  if (tables) countWork(tables, workspace.reachedCount);
  if (cost === undefined) return undefined;
  if (cost * lowestCost === Infinity) return none;
  const route = jumpRoute(search);
  return route && some(route);
}

/** Searches from the far end, so that each value is the cost still to pay and the route can be read from the start. */
function routeBySteps(query: Query, pricer: Pricer, workspace: Workspace, minCost: number, margin: number): Outcome {
  const { rules, from, ends } = query;
  const field = pricer.field!;
  const { values } = workspace;
  // With no known minimum, ground beyond the window may be all but free: only the margin is sure to cost something.
  const scale = minCost || (rules.stepFactor ? 0 : field.lowestCost);
  const leavingWindow = minCost ? Infinity : scale * octile(rules.stepRule, margin, 0);
  const cap = Math.min(leavingWindow, costViaLinks(rules, field.map, from, scale));
  const start = cellOf(field, from.x, from.y);
  const exits = field.open[start] ? [] : movesAt(pricer, from, false, () => true);
  for (const { x, y } of ends) workspace.lower(cellOf(field, x, y), 0, 0);
  if (!bestFirst(field, rules, workspace, true, { at: from, scale, cap, exits })) return undefined;
  if (values[start] === Infinity) return none;
  const valueAt = (x: number, y: number): number => inWindow(field, x, y) ? values[cellOf(field, x, y)] : Infinity;
  return some(traceDown({ pricer, valueAt, isClimbed: false }, from));
}

/** The answer, or undefined if the field's window, `margin` cells around the ends, is too small to tell. */
export function solve(query: Query, field: Field, margin: number): Option<Path> | undefined {
  const { terrain, rules, from, ends } = query;
  const { lowestCost } = field;
  if (!rules.stepFactor && lowestCost < rules.minCost) {
    fail(rules.where, "minCost", `at most the cost of any cell (${lowestCost})`, rules.minCost);
  }
  const minCost = field.rim.length === 0 && !rules.stepFactor ? lowestCost : query.minCost;
  const jumps = ends.length === 1 && isUniform(field) && minCost === lowestCost && allowsJumps(rules, field.isBoolean);
  const pricer = new Pricer(rules, terrain, field);
  const outcome = withWorkspace(
    field.cellCount,
    (workspace) =>
      jumps ? routeByJumps(query, field, workspace) : routeBySteps(query, pricer, workspace, minCost, margin),
  );
  return outcome?._tag === "Some" ? some(finishedPath(pricer, from, outcome.value)) : outcome;
}
