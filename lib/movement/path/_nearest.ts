import { inBounds, rectAround } from "../../core/_bounds.ts";
import { checkedPoint, checkFunction } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import { ROUNDING } from "../_costs.ts";
import type { Accepted, Terrain } from "../_options.ts";
import { checkMap, type Rules } from "../_rules.ts";
import { flood } from "../kernels/_flood.ts";
import { Heap } from "../kernels/_heap.ts";
import { cellOf, type Field, pointOf, recycle } from "../terrain/_field.ts";
import { fieldFor } from "../terrain/_shape.ts";
import { costToRim, windowAround } from "../terrain/_window.ts";
import { type Path, type TravelOptions, travelRules } from "./_path.ts";
import { search } from "./_search.ts";

const FIRST_MARGIN = 8;

/** Where to start, which cells count, and how to travel. */
export interface NearestOptions extends TravelOptions {
  /** The first cell. It may be blocked, since the walker stands there. */
  readonly from: Point;
  /** Whether a cell counts. */
  readonly matches: (cell: Point) => boolean;
}

/** The cells around the start whose values are above `tested`, and the least that it costs to leave the field. */
function untested(field: Field, rules: Rules, from: Point, tested: number): [heap: Heap, leaving: number] {
  const start = cellOf(field, from.x, from.y);
  return flood(field, { ...rules, addsTraces: false }, false, (add) => add(start, 0), (values) => {
    const heap = new Heap();
    for (let cell = 0; cell < field.cellCount; cell++) {
      if (values[cell] > tested && values[cell] < Infinity && cell !== start) heap.push(values[cell], cell);
    }
    return [heap, costToRim(field, values)];
  });
}

/**
 * The path that `find` gives to the cheapest cell to reach that passes a test, or None if no such cell is in reach. It
 * tests each reachable cell once, from the cheapest up and starting with `from`, and stops at the first that passes.
 * Equally cheap cells come in reading order. The work follows the distance to the answer, not the size of the map.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const hall = Grid.fromRows([[1, 9, 1, 1, 1, 1]]);
 * const path = pipe(hall, Path.nearest({ from: { x: 2, y: 0 }, matches: ({ x }) => x === 0 || x === 5 }));
 * path._tag === "Some" && path.value.points.at(-1); // => { x: 5, y: 0 }
 * ```
 */
export function nearest(options: Accepted<NearestOptions>): (terrain: Terrain) => Option<Path> {
  const where = "Path.nearest";
  const from = checkedPoint(where, "from", options.from);
  const { matches } = options;
  checkFunction(where, "matches", matches);
  const rules = travelRules(where, options);
  return (terrain) => {
    checkMap(rules, terrain);
    if (!inBounds(terrain, from.x, from.y)) return none;
    if (matches({ ...from })) return some({ points: [{ ...from }], cost: 0 });
    for (let margin = FIRST_MARGIN, tested = -1;; margin *= 2) {
      const field = fieldFor(terrain, rules, windowAround(rules, terrain, rectAround([from]), margin));
      const [heap, leaving] = untested(field, rules, from, tested);
      recycle(field);
      // A cell outside the window may be as cheap as the rim, so the cells from there on must wait for a wider one.
      while (heap.size > 0 && heap.keys[0] * (1 + ROUNDING) < leaving) {
        tested = heap.keys[0] * (1 + ROUNDING);
        const ties: number[] = [];
        while (heap.size > 0 && heap.keys[0] <= tested) ties.push(heap.pop());
        const found = ties.sort((a, b) => a - b).find((cell) => matches(pointOf(field, cell)));
        if (found !== undefined) return search(terrain, rules, from, pointOf(field, found));
      }
      if (leaving === Infinity) return none;
    }
  };
}
