// One attempt at a path in one field: picks a kernel, and turns what it finds into the path.
import { fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import type { JumpTables } from "../_cache.ts";
import { costViaLinks, octile } from "../_costs.ts";
import { blockAround } from "../_neighbors.ts";
import type { Terrain } from "../_options.ts";
import { hasPlainSteps, type Rules } from "../_rules.ts";
import { aStar, suitsAStar } from "../kernels/_a_star.ts";
import { bestFirst } from "../kernels/_best_first.ts";
import { jumpCost, jumpRoute } from "../kernels/_jump.ts";
import { landmarkBound } from "../kernels/_landmarks.ts";
import { Rays } from "../kernels/_rays.ts";
import { withWorkspace, type Workspace } from "../kernels/_workspace.ts";
import type { Junctions } from "../route/_fewest_turns.ts";
import { finishedPath, stepsDown, traceDown, traceFewestTurns, traceSteps } from "../route/_route.ts";
import { cellOf, type Field, inWindow, isUniform, pointOf } from "../terrain/_field.ts";
import { movesAt } from "../terrain/_moves.ts";
import { Pricer } from "../terrain/_pricer.ts";
import type { Path } from "./_path.ts";

const CLUTTER_SAMPLES = 32;
/** Where more of the 3x3 blocks than this hold both walls and floor, jumps are so short that single steps are faster. */
const MOST_CLUTTER = 0.75;
const ALL_OPEN = 0o777;
/** On cluttered ground, jumping with landmarks is faster only if they know of a way this many times the direct one. */
const LONG_DETOUR = 1.25;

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

/** A query in one field. */
interface Attempt {
  readonly query: Query;
  readonly field: Field;
  readonly pricer: Pricer;
  readonly tables: JumpTables | undefined;
  /** No open cell of the map costs less than this, which may be 0. */
  readonly minCost: number;
  /** How far the window reaches beyond the ends. */
  readonly margin: number;
}

/** A cheapest route, none, or undefined if the field's window is too small to tell. */
type Outcome = Option<number[]> | undefined;

/** With a diagonal of about 1, jumping picks another of the cheapest routes than single steps do. */
function jumpsAgreeWithSteps({ stepRule: { diagonal } }: Rules): boolean {
  return diagonal > 1.001;
}

/** Whether the rules let a jump search find the promised path over even ground. */
export function allowsJumps(rules: Rules, isBoolean: boolean): boolean {
  const { steps, diagonal } = rules.stepRule;
  if (!hasPlainSteps(rules) || rules.fewestTurns) return false;
  if (steps === 4 || jumpsAgreeWithSteps(rules)) return steps === 4 || diagonal < 1.999;
  // Terrain that is even in every window always jumps, so there the two need not agree.
  return diagonal >= 1 && isBoolean && (!rules.crowd || rules.crowd.isEmpty());
}

/** Judges the ground by some cells along the line between the ends. */
function isCluttered({ field, query: { from, ends: [to] } }: Attempt): boolean {
  const dx = to.x - from.x;
  const dy = to.y - from.y;
  const samples = Math.min(Math.max(Math.abs(dx), Math.abs(dy)), CLUTTER_SAMPLES);
  let mixed = 0;
  for (let index = 0; index < samples; index++) {
    const cell = cellOf(field, from.x + ((dx * index / samples) | 0), from.y + ((dy * index / samples) | 0));
    const block = blockAround(field.openWords, field.stride, cell);
    mixed += +(block !== 0) & +(block !== ALL_OPEN);
  }
  return mixed > MOST_CLUTTER * samples;
}

function routeByJumps({ query, field, tables }: Attempt, usesLandmarks: boolean): Outcome {
  const { rules: { stepRule: rule, maxCost }, from, ends: [to] } = query;
  const { window, lowestCost } = field;
  return withWorkspace(field.cellCount, (workspace) => {
    const search = {
      field,
      rule,
      rays: new Rays(field, rule, tables?.rays),
      landmarks: usesLandmarks ? tables?.landmarks : undefined,
      workspace,
      start: cellOf(field, from.x, from.y),
      target: cellOf(field, to.x, to.y),
      targetX: (to.x - window.x + 1) | 0,
      targetY: (to.y - window.y + 1) | 0,
    };
    const cost = jumpCost(search, maxCost / lowestCost);
    if (cost === undefined) return undefined;
    if (cost * lowestCost === Infinity) return none;
    const route = jumpRoute(search);
    return route && some(route);
  });
}

/** The route down the costs that are still to pay. */
function routeDown({ query: { rules, from }, field, pricer }: Attempt, workspace: Workspace): Outcome {
  const { values } = workspace;
  const start = cellOf(field, from.x, from.y);
  const cost = values[start];
  if (cost === Infinity || cost > rules.maxCost) return none;
  // Only a link can lead beyond the frame.
  const valueAt = (x: number, y: number): number => inWindow(field, x, y) ? values[cellOf(field, x, y)] : Infinity;
  const { stepRule } = rules;
  const slope = { pricer, valueAt, isClimbed: false };
  const isPlain = hasPlainSteps(rules);
  if (!rules.fewestTurns) return some(isPlain ? traceSteps(field, stepRule, values, start) : traceDown(slope, from));
  // The search has no more use for its own states and links.
  const junctions: Junctions = {
    states: workspace.states,
    turns: workspace.listLinks,
    cellAt: (x, y) => cellOf(field, x, y),
    placeOf: (cell) => pointOf(field, cell),
    neighborOf: (cell, step) => cell + field.offsets[step],
  };
  const plainHeadings = (cell: number): number => stepsDown(field, stepRule, values, cell);
  return some(traceFewestTurns(slope, from, junctions, isPlain ? plainHeadings : undefined));
}

/** Searches from the far end, so that each value is the cost still to pay and the route can be read from the start. */
function routeBySteps(attempt: Attempt): Outcome {
  const { query: { rules, from, ends }, field, pricer, minCost, margin } = attempt;
  const exits = field.open[cellOf(field, from.x, from.y)] ? [] : movesAt(pricer, from, false, () => true);
  // With no known minimum, ground beyond the window may be all but free: only the margin is sure to cost something.
  const scale = minCost || (rules.stepFactor ? 0 : field.lowestCost);
  const leavingWindow = minCost ? Infinity : scale * octile(rules.stepRule, margin, 0);
  const target = { at: from, scale, cap: Math.min(leavingWindow, costViaLinks(rules, field.map, from, scale)), exits };
  return withWorkspace(field.cellCount, (workspace) => {
    for (const { x, y } of ends) workspace.lower(cellOf(field, x, y), 0, 0);
    const isSettled = suitsAStar(field, rules, target)
      ? aStar(field, rules, workspace, target)
      : bestFirst(field, rules, workspace, true, target);
    return isSettled ? routeDown(attempt, workspace) : undefined;
  });
}

/** On even ground, picks whichever of jumps and single steps should be faster. */
function routeOverEvenGround(attempt: Attempt): Outcome {
  const { query: { rules, from, ends: [to] }, field, tables } = attempt;
  const start = cellOf(field, from.x, from.y);
  const target = cellOf(field, to.x, to.y);
  const knownCost = tables && field.open[start] ? landmarkBound(tables.landmarks, start, target, 0) : 0;
  const detour = knownCost / octile(rules.stepRule, to.x - from.x, to.y - from.y);
  if (detour > LONG_DETOUR || !jumpsAgreeWithSteps(rules) || !isCluttered(attempt)) {
    // Landmarks cost a cache miss for each cell, which is wasted if they know of no detour.
    return routeByJumps(attempt, detour > 1);
  }
  return routeBySteps(attempt);
}

/** The answer, or undefined if the field's window, `margin` cells around the ends, is too small to tell. */
export function solve(query: Query, field: Field, margin: number, tables?: JumpTables): Option<Path> | undefined {
  const { terrain, rules, from, ends } = query;
  const { lowestCost } = field;
  if (!rules.stepFactor && lowestCost < rules.minCost) {
    fail(rules.where, "minCost", `at most the cost of any cell (${lowestCost})`, rules.minCost);
  }
  const minCost = field.rim.length === 0 && !rules.stepFactor ? lowestCost : query.minCost;
  const pricer = new Pricer(rules, terrain, field);
  const attempt = { query, field, pricer, tables, minCost, margin };
  const isEven = ends.length === 1 && isUniform(field) && minCost === lowestCost && allowsJumps(rules, field.isBoolean);
  const outcome = isEven ? routeOverEvenGround(attempt) : routeBySteps(attempt);
  return outcome?._tag === "Some" ? some(finishedPath(pricer, from, outcome.value)) : outcome;
}
