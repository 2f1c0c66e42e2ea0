import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkPoint } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import type { Grid } from "../../core/grid/_storage.ts";
import type { Point } from "../../core/point.ts";
import { survey } from "../_survey.ts";
import { opposite, type Price, pricer, type StepCost, stepOf, type Terrain } from "../_terrain.ts";
import { type Path, rulesOf, type TravelOptions } from "./_path.ts";
import { pathAlong, traceDown } from "./_route.ts";

/** The cost of the cheapest path from one cell to each of the others. Infinity where there is none. */
export interface Distances extends Grid<number> {
  /** A cheapest path to a cell, over the terrain as it was when the distances were measured. */
  pathTo(to: Point): Option<Path>;
}

/** Where to measure from, and how to travel. */
export interface DistancesOptions extends TravelOptions {
  /** The cell at distance 0. It may be blocked, since the walker stands there. */
  readonly from: Point;
}

/** A step cost that may read live game state, with a record of its answers that `recall` gives back later. */
function recorded(stepCost: StepCost): { readonly record: StepCost; readonly recall: StepCost } {
  // Each strip holds the eight steps out of 64 cells of a row.
  const rows = new Map<number, Float64Array[]>();
  const slotOf = (from: Point, to: Point): number => 8 * (from.x & 63) + stepOf(to.x - from.x, to.y - from.y);
  return {
    record: (from, to) => {
      const row = rows.get(from.y) ?? [];
      rows.set(from.y, row);
      return (row[from.x >> 6] ??= new Float64Array(512))[slotOf(from, to)] = stepCost(from, to);
    },
    recall: (from, to) => rows.get(from.y)?.[from.x >> 6]?.[slotOf(from, to)] ?? 0,
  };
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
export function distances(options: DistancesOptions): (terrain: Terrain) => Distances {
  const where = "Path.distances";
  const from = checkedPoint(where, "from", options.from);
  const rules = rulesOf(where, options);
  return (live) => {
    const stepCost = rules.stepCost && recorded(rules.stepCost);
    const { values, terrain } = survey(live, { ...rules, stepCost: stepCost?.record }, [{ at: from }], []);
    const price = pricer(where, terrain, rules.gait, stepCost?.recall);
    const priceBack: Price = (x, y, step) => price(x + STEP_X[step], y + STEP_Y[step], opposite(step));
    const valueAt = (x: number, y: number): number => inBounds(values, x, y) ? values.at(x, y) : Infinity;
    const pathTo = (to: Point): Option<Path> => {
      checkPoint(where, "the point given to pathTo", to);
      const cost = valueAt(to.x, to.y);
      if (cost === Infinity) return none;
      const steps = traceDown(rules, to, valueAt, priceBack).map(opposite).reverse();
      return some(pathAlong(from, to, steps, cost, rules.gait, price));
    };
    return Object.assign(values, { pathTo });
  };
}
