import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkPoint, checkSameSize, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import type { Point } from "../../core/point.ts";
import type { Accepted, Movement, Preference, Terrain } from "../_options.ts";
import { checkMap, movementOf, rulesOf } from "../_rules.ts";
import { survey } from "../_survey.ts";
import { PagedJunctions } from "../route/_pages.ts";
import { finishedPath, reversed, traceDown, traceFewestTurns } from "../route/_route.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { withRecordedSteps } from "../terrain/_step_record.ts";
import { type Path, type TravelOptions, travelRules } from "./_path.ts";

const WHERE = "Path.distances";

/** The cost of the cheapest path from one cell to each of the others. Infinity where there is none. */
export interface Distances extends Grid<number> {
  /** A cheapest path to a cell, over the terrain as it was. `find` may pick another of the same cost. */
  pathTo(to: Point): Option<Path>;
}

/** Where to measure from, and how to travel. */
export interface DistancesOptions extends TravelOptions {
  /** The cell at distance 0. It may be blocked, since the walker stands there. */
  readonly from: Point;
}

/** What `pathTo` needs besides the values. It is plain data, and part of the stored form. */
interface Measurement {
  readonly from: Point;
  readonly terrain: Terrain;
  readonly movement: Movement;
  readonly prefer?: Preference;
  readonly stepCosts?: readonly Grid<number>[];
  readonly slope?: Grid<number>;
}

function withPathTo(values: Grid<number>, measurement: Measurement): Distances {
  const { from, terrain, movement, prefer, stepCosts, slope = values } = measurement;
  const pricer = new Pricer(withRecordedSteps(rulesOf(WHERE, { ...movement, prefer }), stepCosts), terrain);
  const valueAt = (x: number, y: number): number => inBounds(values, x, y) ? slope.at(x, y) : Infinity;
  const pathTo = (to: Point): Option<Path> => {
    checkPoint(WHERE, "the point given to pathTo", to);
    if (valueAt(to.x, to.y) === Infinity) return none;
    const climb = { pricer, valueAt, isClimbed: true };
    const route = pricer.rules.fewestTurns ? traceFewestTurns(climb, to, new PagedJunctions()) : traceDown(climb, to);
    return some(finishedPath(pricer, from, reversed(route)));
  };
  Object.defineProperty(values, "storedFields", { value: () => ({ distances: measurement }) });
  return Object.assign(values, { pathTo });
}

/** Gives revived values their `pathTo` again. It throws a RangeError if `data` is not what distances store. */
export function restoreDistances(values: Grid<number>, data: unknown): Distances {
  const measurement = Object(data) as Measurement;
  checkPoint(WHERE, "from", measurement.from);
  const { terrain, slope = values } = measurement;
  for (const [name, grid] of Object.entries({ terrain, slope })) {
    if (!isGrid(grid)) fail(WHERE, name, "a grid", grid);
    checkSameSize(WHERE, name, grid, values);
  }
  return withPathTo(values, measurement);
}

/**
 * Measures the way from one cell to all others at once: for a move range, or to choose among many targets.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const distances = pipe(Grid.fromRows([[1, 5, 1, 0]]), Path.distances({ from: { x: 0, y: 0 } }));
 * Grid.toRows(distances); // => [[0, 5, 6, Infinity]]
 * const path = distances.pathTo({ x: 1, y: 0 });
 * path._tag === "Some" && path.value; // => { points: [{ x: 0, y: 0 }, { x: 1, y: 0 }], cost: 5 }
 * ```
 */
export function distances(options: Accepted<DistancesOptions>): (terrain: Terrain) => Distances {
  const from = checkedPoint(WHERE, "from", options.from);
  const rules = travelRules(WHERE, options);
  return (live) => {
    checkMap(rules, live);
    const { values, terrain, stepCosts, slope } = survey(live, rules, false, [{ at: from, value: 0 }]);
    return withPathTo(values, {
      from,
      terrain,
      movement: movementOf(rules),
      ...(rules.fewestTurns && { prefer: "fewestTurns" }),
      ...(stepCosts && { stepCosts }),
      ...(slope && { slope }),
    });
  };
}
