import { areaOf, boundsOf, inBounds, rectAround } from "../../core/_bounds.ts";
import { checkedPoint, checkSize, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import { bestFirst, type Rules } from "../_best_first.ts";
import { cellOf, type Field, inWindow, readField, recycle, widen, windowAround } from "../_field.ts";
import { escapes, flood, plainRules } from "../_flood.ts";
import { entryCost, type Gait, openCost, type Price, pricer, type Terrain } from "../_terrain.ts";
import { withWorkspace, type Workspace } from "../_workspace.ts";
import { jumpCost, jumpRoute } from "./_jump.ts";
import { landmarkBound } from "./_landmarks.ts";
import { type Memo, memoOf, tablesFor } from "./_memo.ts";
import { type FindOptions, type Path, rulesOf } from "./_path.ts";
import { beeline, pathAlong, traceDown } from "./_route.ts";

/** Numeric terrain up to this size is read whole, so that a bad cost is reported wherever it is. */
const SMALL_MAP = 1024;
/** Before a search this many cells across, it is worth asking whether either end is shut in. */
const WIDE_SEARCH = 600;
const FARTHEST_PROBE = 1024;

/** What one call is looking for. */
interface Quest {
  readonly terrain: Terrain;
  readonly rules: Rules;
  readonly from: Point;
  readonly to: Point;
  /** No open cell of the map costs less. It is 0 where nothing is known. */
  readonly floor: number;
  readonly price: Price;
  readonly memo: Memo | undefined;
}

/** A cheapest way. Where there is none, the cost is Infinity. */
interface Route {
  readonly steps: number[];
  readonly cost: number;
}

const NO_ROUTE: Route = { steps: [], cost: Infinity };

/** Whether jumping finds a cheapest way and, for numeric terrain, which may not get to jump, the same one as A*. */
function canJump({ steps, diagonal }: Gait, numeric: boolean): boolean {
  return steps === 4 || diagonal < 1.999 && (numeric ? diagonal > 1.001 : diagonal >= 1);
}

function routeByJumps({ rules, from, to, memo }: Quest, field: Field, workspace: Workspace): Route | undefined {
  const { gait, maxCost } = rules;
  const target = cellOf(field, to.x, to.y);
  const tables = memo?.field === field ? tablesFor(memo, field, gait, target) : undefined;
  const start = cellOf(field, from.x, from.y);
  // Landmarks cost a cache miss for each cell, which is wasted if they know of no detour.
  const least = openCost(gait, to.x - from.x, to.y - from.y);
  const landmarks = tables?.landmarks && landmarkBound(tables.landmarks, start, target, 0) > least
    ? tables.landmarks
    : undefined;
  const search = { field, gait, rays: tables?.rays, landmarks, workspace, start, target };
  const cost = jumpCost(search, maxCost / field.cheapest);
  if (tables) tables.work += workspace.count;
  if (cost === undefined) return undefined;
  if (cost * field.cheapest === Infinity) return NO_ROUTE;
  const steps = jumpRoute(search);
  return steps && { steps, cost: cost * field.cheapest };
}

/** Searches from the far end, so that each value is the cost still to pay and the route can be read off from the start. */
function routeBySteps(
  quest: Quest,
  field: Field,
  workspace: Workspace,
  floor: number,
  margin: number,
): Route | undefined {
  const { rules, from, to, price } = quest;
  const start = cellOf(field, from.x, from.y);
  // With no floor, ground beyond the window may be all but free: only the margin around the start is sure to cost.
  const scale = floor || (rules.stepCost ? 0 : field.cheapest);
  const cap = floor ? Infinity : scale * openCost(rules.gait, margin, 0);
  workspace.lower(cellOf(field, to.x, to.y), 0, 0);
  if (!bestFirst(field, { ...rules, inward: true }, workspace, { cell: start, scale, cap })) return undefined;
  const cost = workspace.values[start];
  if (cost === Infinity) return NO_ROUTE;
  return { cost, steps: traceDown(rules, from, (x, y) => workspace.values[cellOf(field, x, y)], price) };
}

/** Undefined if the field's window, `margin` cells around the ends, is too small to tell. */
function routeIn(quest: Quest, field: Field, margin: number): Route | undefined {
  const { where, gait, stepCost, minCost } = quest.rules;
  const { cheapest } = field;
  if (!stepCost && cheapest < minCost) fail(where, "minCost", `at most the cost of any cell (${cheapest})`, minCost);
  const floor = field.rim.length === 0 && !stepCost ? cheapest : quest.floor;
  const jumps = field.uniform && !stepCost && floor === cheapest && canJump(gait, field.costs !== undefined);
  return withWorkspace(
    field.open.length,
    (workspace) => jumps ? routeByJumps(quest, field, workspace) : routeBySteps(quest, field, workspace, floor, margin),
  );
}

/** Whether a flood from one end of the path dies out within a margin, without touching the other end. */
function isShutIn(terrain: Terrain, rules: Rules, end: Point, other: Point, margin: number): boolean {
  const field = readField(rules.where, terrain, windowAround(rules.where, terrain, rectAround([end]), margin));
  const near = inWindow(field, other) ? [0, ...field.offsets] : [];
  return flood(
    field,
    rules,
    (sow) => sow(cellOf(field, end.x, end.y), 0),
    (values) =>
      !escapes(field, values) && near.every((offset) => values[cellOf(field, other.x, other.y) + offset] === Infinity),
  );
}

/** A look around both ends, which costs a small share of a search `side` cells across and may make it needless. */
function isHopeless({ terrain, rules, from, to, floor }: Quest, side: number): boolean {
  // With no floor, only a flood can tell that the target is beyond the limit.
  const reach = side / (floor === 0 && rules.maxCost < Infinity ? 2 : 16);
  for (let margin = 8; margin <= Math.min(reach, FARTHEST_PROBE); margin = widen(margin)) {
    if (isShutIn(terrain, rules, from, to, margin)) return true;
    if (isShutIn(terrain, plainRules(rules.where, rules.gait), to, from, margin)) return true;
  }
  return false;
}

/** `Path.find`, for arguments that have been checked. */
export function search(terrain: Terrain, rules: Rules, from: Point, to: Point): Option<Path> {
  const { where, gait, stepCost, minCost, maxCost } = rules;
  checkSize(where, terrain.width, terrain.height);
  if (!inBounds(terrain, from.x, from.y) || !inBounds(terrain, to.x, to.y)) return none;
  if (from.x === to.x && from.y === to.y) return some({ points: [{ x: from.x + 0, y: from.y + 0 }], cost: 0 });
  const last = terrain.at(to.x, to.y);
  if (entryCost(where, typeof last, last, to.x, to.y) === 0) return none;
  const numeric = typeof last === "number";
  const floor = numeric || stepCost ? minCost : 1;
  const least = floor * openCost(gait, to.x - from.x, to.y - from.y);
  if (least > maxCost) return none;
  const small = numeric && areaOf(terrain) <= SMALL_MAP;
  const price = pricer(where, terrain, gait, stepCost);
  const line = floor > 0 && !small && beeline(from, to, gait, price, least);
  if (line && line.cost >= least * (1 - 1e-9)) return some(line);

  const memo = memoOf(terrain);
  const quest: Quest = { terrain, rules, from, to, floor, price, memo };
  const core = rectAround([from, to]);
  const span = Math.max(core.width, core.height);
  // Flags are copied so quickly that, for a long path, a generous window costs less than a second search.
  const spread = memo && !numeric && span > 32 ? span : Math.min(floor > 0 ? span >> 3 : span, 60);
  for (let margin = 4 + spread;; margin = widen(margin)) {
    let field = memo?.field;
    if (!field) {
      const side = Math.min(span + 2 * (margin - spread), Math.max(terrain.width, terrain.height));
      if (side > WIDE_SEARCH && isHopeless(quest, side)) return none;
      const window = windowAround(where, terrain, core, margin);
      const lasting = memo !== undefined && (memo.cellsRead += areaOf(window)) > 2 * areaOf(terrain);
      field = readField(where, terrain, small || lasting ? boundsOf(terrain) : window, lasting);
      if (lasting) memo.field = field;
    }
    const route = routeIn(quest, field, margin);
    if (field !== memo?.field) recycle(field);
    if (route) return route === NO_ROUTE ? none : some(pathAlong(from, to, route.steps, route.cost, gait, price));
  }
}

/**
 * The cheapest path between two cells, or None if there is none. Where a straight line is as cheap as any other way,
 * the path is that line. The same cells always give the same points.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const marsh = Grid.fromRows([[1, 9, 1], [1, 1, 1]]);
 * const path = pipe(marsh, Path.find({ from: { x: 0, y: 0 }, to: { x: 2, y: 0 }, diagonal: 1.5 }));
 * path._tag === "Some" && path.value; // => { points: [{ x: 0, y: 0 }, { x: 1, y: 1 }, { x: 2, y: 0 }], cost: 3 }
 * ```
 */
export function find(options: FindOptions): (terrain: Terrain) => Option<Path> {
  const from = checkedPoint("Path.find", "from", options.from);
  const to = checkedPoint("Path.find", "to", options.to);
  const rules = rulesOf("Path.find", options);
  return (terrain) => search(terrain, rules, from, to);
}
