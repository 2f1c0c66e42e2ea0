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
import { checkLayout } from "../core/_hex.ts";
import { checkedWrap } from "../core/_topology.ts";
import { isGrid } from "../core/grid/_internal.ts";
import { points as pointsOfMask } from "../core/mask/mod.ts";
import type { Point } from "../core/point.ts";
import type { Size } from "../core/rect.ts";
import { type StepRule, stepRule } from "./_neighbors.ts";
import type { Accepted, Cells, Crowd, Link, Movement, Preference, StepCost, Stop } from "./_options.ts";

const CORNERS = ["squeeze", "cut", "avoid"];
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
  readonly wrapsX: boolean;
  readonly wrapsY: boolean;
  readonly links: readonly Link[];
  readonly obstacles: readonly Point[];
  readonly crowd: readonly Point[];
  readonly crowdCost: number;
  readonly stepFactor: StepFactor | undefined;
  readonly fewestTurns: boolean;
  /** No value above this is recorded. */
  readonly maxCost: number;
  /** The caller's promise about the cheapest step, or 0. */
  readonly minCost: number;
}

interface SharedOptions extends Movement {
  readonly obstacles?: Cells;
  readonly crowd?: Crowd;
  readonly stepCost?: StepCost;
  readonly prefer?: Preference;
}

function checkedStepRule(where: string, movement: Accepted<Movement>): StepRule {
  const { diagonal = true, corners = "squeeze", size = 1, hex } = movement;
  if (hex !== undefined) {
    checkLayout(where, "hex", hex);
    for (const name of ["diagonal", "corners"] as const) {
      if (movement[name] !== undefined) fail(where, name, "left out with hex", movement[name]);
    }
    if (size !== 1) fail(where, "size", "1 with hex", size);
    return stepRule(1, 0, hex);
  }
  if (typeof diagonal !== "boolean" && !(Number.isFinite(diagonal) && diagonal > 0)) {
    fail(where, "diagonal", "false or a finite number above 0, or true", diagonal);
  }
  checkOneOf(where, "corners", corners, CORNERS);
  return stepRule(diagonal === true ? Math.SQRT2 : diagonal || Infinity, CORNERS.indexOf(corners), undefined);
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

function checkedCells(where: string, name: string, nameOfEach: string, cells: Cells): readonly Point[] {
  if (Array.isArray(cells)) return Array.from(cells, (cell) => checkedPoint(where, nameOfEach, cell));
  return isGrid(cells) ? pointsOfMask(cells) : fail(where, name, "an array of points or a mask", cells);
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
  const wrap = checkedWrap(where, options.wrap);
  if (prefer !== undefined) checkOneOf(where, "prefer", prefer, ["straight", "fewestTurns"]);
  const crowdCost = crowd?.cost ?? CROWD_COST;
  checkFinite(where, "crowd.cost", crowdCost, 0);
  return {
    where,
    stepRule: checkedStepRule(where, options),
    size,
    wrapsX: wrap === "x" || wrap === "both",
    wrapsY: wrap === "y" || wrap === "both",
    links: links === undefined ? NONE : checkedLinks(where, links),
    obstacles: obstacles === undefined ? NONE : checkedCells(where, "obstacles", "each obstacle", obstacles),
    crowd: crowd === undefined ? NONE : checkedCells(where, "crowd.cells", "each cell of the crowd", crowd?.cells),
    crowdCost,
    stepFactor: stepCost === undefined ? undefined : checkedStepFactor(where, stepCost),
    fewestTurns: prefer === "fewestTurns",
    maxCost,
    minCost,
  };
}

/** Checks a `stop` option. */
export function stopsBeside(where: string, stop: Stop = "on"): boolean {
  checkOneOf(where, "stop", stop, ["on", "beside"]);
  return stop === "beside";
}

/** Whether some moves join cells that are not side by side. */
export function hasShortcuts({ wrapsX, wrapsY, links }: Rules): boolean {
  return wrapsX || wrapsY || links.length > 0;
}

/** Whether every move is a step between two squares, at the terrain's own cost. The fast kernels need that. */
export function hasPlainSteps(rules: Rules): boolean {
  return !rules.stepRule.hex && !rules.stepFactor && !hasShortcuts(rules);
}

/** The same moves, at the terrain's own costs and with no limit. */
export function withoutLimits(rules: Rules): Rules {
  return { ...rules, stepFactor: undefined, maxCost: Infinity, minCost: 0 };
}

/** Where hexes wrap, a shifted row or column must meet one that is not shifted. */
export function suitsMap({ stepRule: { hex, hasRows }, wrapsX, wrapsY }: Rules, { width, height }: Size): boolean {
  return !hex || (hasRows ? !wrapsY || height % 2 === 0 : !wrapsX || width % 2 === 0);
}

export function checkMap(rules: Rules, map: Size): void {
  const { where, stepRule: { hex, hasRows } } = rules;
  checkSize(where, map.width, map.height);
  if (!suitsMap(rules, map)) fail(where, hasRows ? "the height" : "the width", `even for ${hex} hexes to wrap`, map);
}

/** The movement of some rules as plain data, for a result to keep. Options that are not in use are left out. */
export function movementOf(
  { stepRule: { hex, steps, diagonal, sides }, size, wrapsX, wrapsY, links }: Rules,
): Movement {
  return {
    ...(hex ? { hex } : { diagonal: steps === 8 && diagonal, corners: CORNERS[sides] as Movement["corners"] }),
    ...(size > 1 && { size }),
    ...((wrapsX || wrapsY) && { wrap: wrapsX && wrapsY ? "both" : wrapsX ? "x" : "y" }),
    ...(links.length > 0 && { links: links.map(({ from, to, cost }) => ({ from: { ...from }, to: { ...to }, cost })) }),
  };
}
