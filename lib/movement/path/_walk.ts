import { inBounds, isSamePoint } from "../../core/_bounds.ts";
import { checkedPoint, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Point } from "../../core/point.ts";
import { hexSteps } from "../_neighbors.ts";
import type { Accepted, Terrain } from "../_options.ts";
import { checkMap, type Rules } from "../_rules.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { type Path, type TravelOptions, travelRules } from "./_path.ts";
import { search } from "./_search.ts";

/** The ground under a path as it is now, and how to travel over it. */
export interface WalkOptions extends TravelOptions {
  /** The terrain, which may have changed since the path was found. */
  readonly terrain: Terrain;
}

export function walkRules(where: string, options: Accepted<WalkOptions>): Rules {
  if (typeof options.terrain?.at !== "function") fail(where, "terrain", "a grid", options.terrain);
  const rules = travelRules(where, options);
  checkMap(rules, options.terrain);
  return rules;
}

/** A checked copy of a path's points. A path has at least one. */
export function pointsOf(where: string, { points }: Path): Point[] {
  return Array.from(
    { length: points.length || 1 },
    (_, index) => checkedPoint(where, "each point of the path", points[index]),
  );
}

/** The cost of the cheapest move from one point to another. Infinity if none is allowed, and undefined if they are apart. */
function moveCost(pricer: Pricer, from: Point, to: Point): number | undefined {
  const { stepRule, links } = pricer.rules;
  const steps = stepRule.hex ? hexSteps(stepRule, from.x, from.y) : (1 << stepRule.steps) - 1;
  let cost: number | undefined;
  for (let step = 0; step < 8; step++) {
    if (pricer.wrapX(from.x + STEP_X[step]) !== to.x || pricer.wrapY(from.y + STEP_Y[step]) !== to.y) continue;
    cost = Math.min(cost ?? Infinity, ((steps >> step) & 1) === 1 ? pricer.price(from.x, from.y, step) : Infinity);
  }
  for (const link of links) {
    if (isSamePoint(link.from, from) && isSamePoint(link.to, to)) {
      cost = Math.min(cost ?? Infinity, pricer.linkPrice(link));
    }
  }
  return cost;
}

/** The path through some points with its present cost, or None if a move is not allowed or it costs too much. */
function priced(terrain: Terrain, rules: Rules, points: readonly Point[], mayHaveGaps: boolean): Option<Path> {
  const pricer = new Pricer(rules, terrain);
  let cost = 0;
  for (let index = 1; index < points.length; index++) {
    const { x, y } = points[index - 1];
    const move = moveCost(pricer, points[index - 1], points[index]);
    if (move === undefined && !mayHaveGaps) {
      fail(rules.where, "each point of the path", `a neighbour of the one before, (${x}, ${y})`, points[index]);
    }
    cost += move ?? Infinity;
  }
  const startsOnMap = inBounds(terrain, points[0].x, points[0].y);
  return startsOnMap && cost < Infinity && cost <= rules.maxCost ? some({ points, cost }) : none;
}

/**
 * Takes one step, and returns the rest of the path, whose first point is the walker's new place. If the path has become
 * blocked, it plans a new one first. It is None if the walker has arrived already, or if there is no way left.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const planned = { points: [{ x: 0, y: 0 }, { x: 1, y: 0 }, { x: 2, y: 0 }], cost: 2 };
 * const terrain = Grid.fromRows([[true, false, true], [true, true, true]]);
 * const rest = pipe(planned, Path.walk({ terrain }));
 * rest._tag === "Some" && rest.value.points; // => [{ x: 1, y: 1 }, { x: 2, y: 0 }]
 * ```
 */
export function walk(options: Accepted<WalkOptions>): (path: Path) => Option<Path> {
  const { terrain } = options;
  const rules = walkRules("Path.walk", options);
  // With links, a gap in a path is a link that has gone or leads the other way. Without, it is a mistake.
  const mayHaveGaps = options.links !== undefined;
  return (path) => {
    const points = pointsOf(rules.where, path);
    let plan = priced(terrain, rules, points, mayHaveGaps);
    if (plan._tag === "None") plan = search(terrain, rules, points[0], points[points.length - 1]);
    return plan._tag === "Some" && plan.value.points.length > 1
      ? priced(terrain, rules, plan.value.points.slice(1), mayHaveGaps)
      : none;
  };
}

/**
 * The same cells in the opposite order. It needs the terrain because the way back enters the first cell and not the
 * last, so it may cost more or less. It is None if the way back is blocked.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const downhill = { points: [{ x: 0, y: 0 }, { x: 1, y: 0 }], cost: 1 };
 * const back = pipe(downhill, Path.reverse({ terrain: Grid.fromRows([[7, 1]]) }));
 * back._tag === "Some" && back.value; // => { points: [{ x: 1, y: 0 }, { x: 0, y: 0 }], cost: 7 }
 * ```
 */
export function reverse(options: Accepted<WalkOptions>): (path: Path) => Option<Path> {
  const { terrain } = options;
  const rules = walkRules("Path.reverse", options);
  const mayHaveGaps = options.links !== undefined;
  return (path) => priced(terrain, rules, pointsOf(rules.where, path).reverse(), mayHaveGaps);
}
