// A search from start to finish: the answers that need no search, and then ever larger windows until one is enough.
import { areaOf, boundsOf, inBounds, isSamePoint, rectAround } from "../../core/_bounds.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { isSnapshot } from "../../core/grid/_internal.ts";
import type { Point, Rect } from "../../core/_geometry.ts";
import { fitsInMemory, type JumpTables, jumpTables, keptField } from "../_cache.ts";
import { costViaLinks, openDistance, TENTATIVE, unlessFlawed } from "../_costs.ts";
import type { Terrain } from "../_options.ts";
import { checkMap, type Rules } from "../_rules.ts";
import { cheapestStepIn } from "../kernels/_ring.ts";
import { straightPath } from "../route/_route.ts";
import { type Field, recycle } from "../terrain/_field.ts";
import { placesBeside } from "../terrain/_moves.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { readField } from "../terrain/_read.ts";
import { addOccupants, hasOccupants, shapeField } from "../terrain/_shape.ts";
import { widen, windowAround } from "../terrain/_window.ts";
import type { Path } from "./_path.ts";
import { isHopeless } from "./_probe.ts";
import { type Query, solve } from "./_solve.ts";

/** Numeric terrain up to this size is read whole, so that a bad cost is reported wherever it is. */
const SMALL_MAP = 1024;
const NARROWEST_MARGIN = 4;
const WIDEST_DETOUR = 60;
const LONG_PATH = 32;
/** To learn the lowest cost, it pays to read this many times the cells of a window. */
const READING_FOR_LOWEST_COST = 4;

/** How far the first window leaves room for a detour, between ends that are `span` cells apart. */
function roomForDetour({ terrain, minCost }: Query, isBoolean: boolean, span: number): number {
  // Flags are copied so quickly that, for a long path, a generous window costs less than a second search.
  if (isBoolean && span > LONG_PATH && isSnapshot(terrain)) return span;
  // With no known minimum the search spreads in all directions.
  return Math.min(minCost > 0 ? span >> 3 : span, WIDEST_DETOUR);
}

/** The straight line, if it costs no more than open ground of `minCost` does. Nothing can then be cheaper. */
function unbeatableLine(pricer: Pricer, { terrain, rules, from, ends }: Query, minCost: number): Path | undefined {
  if (minCost === 0 || ends.length > 1 || rules.fewestTurns) return undefined;
  const least = minCost * openDistance(rules, terrain, from.x, from.y, ends[0]);
  if (least > rules.maxCost || least > costViaLinks(rules, terrain, from, minCost)) return undefined;
  const line = straightPath(pricer, from, ends[0], least);
  // A line that is cheaper still shows the caller's `minCost` to be false, which the search will report.
  return line && line.cost >= least * (1 - 1e-9) ? line : undefined;
}

/**
 * A field of the whole terrain for one search, if that is worth reading to learn the lowest cost. Without that, any
 * cell outside the window might be a free road, and the search must spread in all directions.
 */
function fieldForLowestCost(terrain: Terrain, windowArea: number): Field | undefined {
  const pays = windowArea < areaOf(terrain) && READING_FOR_LOWEST_COST * windowArea > areaOf(terrain);
  if (!pays || !fitsInMemory(terrain)) return undefined;
  return unlessFlawed(() => readField(TENTATIVE, terrain, boundsOf(terrain)));
}

function solveInKept(query: Query, field: Field, tables?: JumpTables): Option<Path> {
  const { terrain, rules, minCost } = query;
  const line = field.lowestCost > minCost && unbeatableLine(new Pricer(rules, terrain, field), query, field.lowestCost);
  return line ? some(line) : solve(query, field, Infinity, tables)!;
}

/** Solves in the kept field with the occupants of an area, and takes them out afterwards. */
function solveWithOccupantsIn(area: Rect, query: Query, field: Field): Option<Path> {
  const removeOccupants = addOccupants(field, query.rules, area);
  try {
    return solveInKept(query, field);
  } finally {
    removeOccupants();
  }
}

/**
 * Takes only the occupants near the ends. The others can only raise costs, so they matter only if a way as cheap as the
 * answer could get to them.
 */
function solveAmongOccupants(query: Query, field: Field, core: Rect): Option<Path> {
  const { terrain, rules } = query;
  const firstMargin = rules.links.length > 0 ? Infinity : Math.max(core.width, core.height) + NARROWEST_MARGIN;
  for (let margin = firstMargin;; margin = widen(margin)) {
    const area = windowAround(rules, terrain, core, margin);
    if (areaOf(area) === areaOf(terrain)) return solveWithOccupantsIn(area, query, field);
    // A way must come back from as far as it goes, and its steps depend on the cells beside it.
    const trustedCost = 2 * (margin - 1) * cheapestStepIn(field, rules.stepRule);
    // The first try stops there. Later ones go on, so that an end which is shut in does not bring in every occupant.
    const stopsEarly = margin === firstMargin && trustedCost < rules.maxCost;
    const attempt = stopsEarly ? { ...query, rules: { ...rules, maxCost: trustedCost } } : query;
    const answer = solveWithOccupantsIn(area, attempt, field);
    if (answer._tag === "Some" ? answer.value.cost <= trustedCost : !stopsEarly) return answer;
  }
}

function searchWindows(query: Query, isBoolean: boolean, isSmall: boolean): Option<Path> {
  const { terrain, rules, from, ends, minCost } = query;
  const core = rectAround([from, ...ends]);
  const span = Math.max(core.width, core.height);
  const detour = roomForDetour(query, isBoolean, span);
  for (let margin = NARROWEST_MARGIN + detour;; margin = widen(margin)) {
    const window = isSmall ? boundsOf(terrain) : windowAround(rules, terrain, core, margin);
    const kept = keptField(terrain, rules, areaOf(window));
    if (kept && hasOccupants(rules)) return solveAmongOccupants(query, kept, core);
    if (kept) return solveInKept(query, kept, jumpTables(terrain, rules.stepRule));
    const side = Math.min(span + 2 * (margin - detour), Math.max(terrain.width, terrain.height));
    if (isHopeless(query, side)) return none;
    const whole = minCost === 0 && !rules.stepFactor ? fieldForLowestCost(terrain, areaOf(window)) : undefined;
    const field = whole ?? readField(rules.where, terrain, window);
    if (hasOccupants(rules)) addOccupants(field, rules);
    const answer = solve(query, shapeField(field, rules), margin);
    recycle(field);
    if (answer) return answer;
  }
}

/** `Path.find`, for arguments that have been checked. */
export function search(terrain: Terrain, rules: Rules, from: Point, to: Point, isBeside = false): Option<Path> {
  checkMap(rules, terrain);
  if (!inBounds(terrain, from.x, from.y) || !inBounds(terrain, to.x, to.y)) return none;
  const places = isBeside ? placesBeside(terrain, rules, to, from) : [to];
  if (places.some((place) => isSamePoint(place, from))) {
    return some({ points: [{ x: from.x + 0, y: from.y + 0 }], cost: 0 });
  }
  const pricer = new Pricer(rules, terrain);
  if (isBeside ? places.length === 0 : pricer.costAt(to.x, to.y) === 0) return none;

  const isBoolean = typeof terrain.at(to.x, to.y) === "boolean";
  const minCost = isBoolean && !rules.stepFactor ? 1 : rules.minCost;
  const leastCostTo = (end: Point): number =>
    Math.min(minCost * openDistance(rules, terrain, from.x, from.y, end), costViaLinks(rules, terrain, from, minCost));
  if (places.every((end) => leastCostTo(end) > rules.maxCost)) return none;

  const query: Query = { terrain, rules, from, ends: places, minCost };
  const isSmall = !isBoolean && areaOf(terrain) <= SMALL_MAP;
  const line = !isSmall && unbeatableLine(pricer, query, minCost);
  return line ? some(line) : searchWindows(query, isBoolean, isSmall);
}
