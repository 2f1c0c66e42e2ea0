// Checks the user's options, and copies them into the form that the engine works with.
//
// The engine is a pipeline:
//   terrain/       reads and checks a window of the map, and prices single moves;
//   _neighbors.ts  says which steps leave a cell;
//   kernels/       find the cheapest costs;
//   route/         picks the one promised path among the cheapest;
//   _cache.ts      decides what is kept between calls, which changes only the speed.
import { checkArray, checkedPoint, checkFinite, checkInteger, checkOneOf, fail } from "../core/_check.ts";
import { checkFunction, checkSize } from "../core/_check.ts";
import { checkedCorners, checkedDiagonal, checkedTopology, checkSeams, CORNERS } from "../core/_topology.ts";
import { type Topology, wrapsX, wrapsY } from "../core/_topology.ts";
import type { Size } from "../core/rect.ts";
import { type CellSet, checkedCellSet } from "./_cell_set.ts";
import { type StepRule, stepRule } from "./_neighbors.ts";
import type { Accepted, Cells, Crowd, Link, Movement, Preference, StepCost, Stop } from "./_options.ts";

const LARGEST_WALKER = 64;
const CROWD_COST = 4;
const NONE: readonly never[] = [];

/** The checked factor on one step out of (x, y), which leads to (toX, toY). Infinity forbids the step. */
export type StepFactor = (x: number, y: number, step: number, toX: number, toY: number) => number;

/** Everything about a search except its terrain and its ends. */
export interface Rules {
  /** The public function, for error messages. */
  readonly where: string;
  readonly stepRule: StepRule;
  readonly size: number;
  readonly topology: Topology;
  readonly wrapsX: boolean;
  readonly wrapsY: boolean;
  readonly links: readonly Link[];
  readonly obstacles: CellSet | undefined;
  readonly crowd: CellSet | undefined;
  readonly crowdCost: number;
  readonly stepFactor: StepFactor | undefined;
  readonly fewestTurns: boolean;
  /** No value above this is recorded. */
  readonly maxCost: number;
  /** The caller's promise about the cheapest step, or 0. */
  readonly minCost: number;
  /** Whether a link of cost 0 adds the least that it can to a value, so that a route can tell which end is nearer. */
  readonly addsTraces: boolean;
}

interface SharedOptions extends Movement {
  readonly obstacles?: Cells;
  readonly crowd?: Crowd;
  readonly stepCost?: StepCost;
  readonly prefer?: Preference;
}

function checkedStepRule(where: string, movement: Accepted<Movement>, { hex }: Topology): StepRule {
  const diagonal = checkedDiagonal(where, movement.diagonal);
  const sides = CORNERS.indexOf(checkedCorners(where, movement.corners));
  return hex ? stepRule(1, 0, hex) : stepRule(diagonal || Infinity, sides, undefined);
}

function checkedLinks(where: string, links: readonly Link[]): readonly Link[] {
  checkArray(where, "links", links);
  return Array.from(links, (link) => {
    const from = checkedPoint(where, "each link's from", link?.from);
    const to = checkedPoint(where, "each link's to", link.to);
    checkFinite(where, "each link's cost", link.cost, 0);
    return { from, to, cost: link.cost };
  });
}

function checkedStepFactor(where: string, stepCost: StepCost): StepFactor {
  checkFunction(where, "stepCost", stepCost);
  return (x, y, _step, toX, toY) => {
    const factor = stepCost({ x, y }, { x: toX, y: toY });
    if (!(typeof factor === "number" && factor >= 0)) {
      fail(where, `stepCost from (${x}, ${y})`, "a number of at least 0", factor);
    }
    return factor || Infinity;
  };
}

/** The rules for some options. Paths and goal maps check their limits themselves, since those differ. */
export function rulesOf(where: string, options: Accepted<SharedOptions>, maxCost = Infinity, minCost = 0): Rules {
  const { size = 1, links, obstacles, crowd, stepCost, prefer } = options;
  checkInteger(where, "size", size, 1, LARGEST_WALKER);
  const topology = checkedTopology(where, options);
  if (topology.hex && size !== 1) fail(where, "size", "1 with hex", size);
  if (prefer !== undefined) checkOneOf(where, "prefer", prefer, ["straight", "fewestTurns"]);
  const allLinks = links === undefined ? NONE : checkedLinks(where, links);
  const crowdCost = crowd?.cost ?? CROWD_COST;
  checkFinite(where, "crowd.cost", crowdCost, 0);
  return {
    where,
    stepRule: checkedStepRule(where, options, topology),
    size,
    topology,
    wrapsX: wrapsX(topology),
    wrapsY: wrapsY(topology),
    links: allLinks,
    obstacles: obstacles === undefined ? undefined : checkedCellSet(where, "obstacles", obstacles),
    crowd: crowd === undefined ? undefined : checkedCellSet(where, "crowd.cells", crowd?.cells),
    crowdCost,
    stepFactor: stepCost === undefined ? undefined : checkedStepFactor(where, stepCost),
    fewestTurns: prefer === "fewestTurns",
    // A search adds a trace for each free link, which must not exceed a limit of 0.
    maxCost: maxCost === 0 && allLinks.length > 0 ? allLinks.length * Number.MIN_VALUE : maxCost,
    minCost,
    addsTraces: true,
  };
}

/** Checks a `stop` option. */
export function stopsBeside(where: string, stop: Stop = "on"): boolean {
  checkOneOf(where, "stop", stop, ["on", "beside"]);
  return stop === "beside";
}

/** Whether some moves join cells that are not side by side. */
export function hasShortcuts({ topology, links }: Rules): boolean {
  return topology.wrap !== undefined || links.length > 0;
}

/** Whether every move is a step between two squares, at the terrain's own cost. The fast kernels need that. */
export function hasPlainSteps(rules: Rules): boolean {
  return !rules.stepRule.hex && !rules.stepFactor && !hasShortcuts(rules);
}

/** The same moves, at the terrain's own costs and with no limit. */
export function withoutLimits(rules: Rules): Rules {
  return { ...rules, stepFactor: undefined, maxCost: Infinity, minCost: 0 };
}

export function checkMap({ where, topology }: Rules, map: Size): void {
  checkSize(where, map.width, map.height);
  checkSeams(where, topology, map);
}

/** The movement of some rules as plain data, for a result to keep. Options that are not in use are left out. */
export function movementOf(
  { stepRule: { hex, steps, diagonal, sides }, size, topology: { wrap }, links }: Rules,
): Movement {
  return {
    ...(hex ? { hex } : { diagonal: steps === 8 && diagonal, corners: CORNERS[sides] }),
    ...(size > 1 && { size }),
    ...(wrap && { wrap }),
    ...(links.length > 0 && { links: links.map(({ from, to, cost }) => ({ from: { ...from }, to: { ...to }, cost })) }),
  };
}
