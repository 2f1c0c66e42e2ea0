import { inBounds } from "../../core/_bounds.ts";
import { checkPoint, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import type { Rules } from "../_best_first.ts";
import { pricer, stepOf, type Terrain } from "../_terrain.ts";
import { search } from "./_find.ts";
import { type Path, rulesOf, type TravelOptions } from "./_path.ts";

/** The ground under a path as it is now, and how to travel over it. */
export interface WalkOptions extends TravelOptions {
  /** The terrain, which may have changed since the path was found. */
  readonly terrain: Terrain;
}

function checkedRules(where: string, options: WalkOptions): Rules {
  if (typeof options.terrain?.at !== "function") fail(where, "terrain", "a grid", options.terrain);
  return rulesOf(where, options);
}

/** The path through some points with its present cost, or None if a step is not allowed or it costs too much. */
function priced(terrain: Terrain, rules: Rules, points: readonly Point[]): Option<Path> {
  const { where } = rules;
  const price = pricer(where, terrain, rules.gait, rules.stepCost);
  let cost = 0;
  checkPoint(where, "each point of the path", points[0]);
  for (let index = 1; index < points.length; index++) {
    const { x, y } = points[index - 1];
    checkPoint(where, "each point of the path", points[index]);
    const step = stepOf(points[index].x - x, points[index].y - y);
    if (step < 0) fail(where, "each point of the path", `a neighbour of the one before, (${x}, ${y})`, points[index]);
    cost += price(x, y, step);
  }
  const startsOnMap = inBounds(terrain, points[0].x, points[0].y);
  return startsOnMap && cost < Infinity && cost <= rules.maxCost ? some({ points, cost }) : none;
}

/**
 * Takes one step, and gives the rest of the path, whose first point is the walker's new place. If the path has become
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
export function walk(options: WalkOptions): (path: Path) => Option<Path> {
  const { terrain } = options;
  const rules = checkedRules("Path.walk", options);
  return ({ points }) => {
    let plan = priced(terrain, rules, points);
    if (plan._tag === "None") plan = search(terrain, rules, points[0], points[points.length - 1]);
    return plan._tag === "Some" && plan.value.points.length > 1
      ? priced(terrain, rules, plan.value.points.slice(1))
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
export function reverse(options: WalkOptions): (path: Path) => Option<Path> {
  const rules = checkedRules("Path.reverse", options);
  return ({ points }) => priced(options.terrain, rules, points.slice().reverse());
}
