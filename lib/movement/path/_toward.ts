import { inBounds, rectAround } from "../../core/_bounds.ts";
import { checkedPoint } from "../../core/_check.ts";
import { none, type Option } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import type { Size } from "../../core/rect.ts";
import { openDistance, ROUNDING, separation } from "../_costs.ts";
import type { Accepted, Terrain } from "../_options.ts";
import { checkMap, type Rules, stopsBeside, withoutLimits } from "../_rules.ts";
import { flood } from "../kernels/_flood.ts";
import { cellOf, type Field, pointOf, recycle } from "../terrain/_field.ts";
import { fieldFor } from "../terrain/_shape.ts";
import { costToRim, widen, windowAround } from "../terrain/_window.ts";
import { type FindOptions, type Path, travelRules } from "./_path.ts";
import { search } from "./_search.ts";

const FIRST_MARGIN = 8;

/** A number that grows with a place's distance from the target. */
type Remoteness = (place: Point) => number;

function remotenessFrom(rules: Rules, map: Size, from: Point, to: Point): Remoteness {
  if (rules.stepRule.hex) return ({ x, y }) => openDistance(rules, map, x, y, to);
  // A large walker is as near as the nearest of its cells.
  const gap = (place: number, target: number, wraps: boolean, length: number): number =>
    Math.max(separation(place + (rules.size - 1) / 2 - target, wraps, length) - (rules.size - 1) / 2, 0);
  const gapsOf = (
    { x, y }: Point,
  ): number[] => [gap(x, to.x, rules.wrapsX, map.width), gap(y, to.y, rules.wrapsY, map.height)];
  const [startX, startY] = gapsOf(from);
  return (place) => {
    const [x, y] = gapsOf(place);
    // The squared distance less that of `from`, which stays exact when `to` is far away.
    return (x - startX) * (x + startX) + (y - startY) * (y + startY);
  };
}

/** The cells that pass a test and are nearest to the target, in reading order. */
function nearestCells(field: Field, remoteness: Remoteness, test: (cell: number) => boolean): number[] {
  let cells: number[] = [];
  let least = Infinity;
  for (let cell = 0; cell < field.cellCount; cell++) {
    if (!test(cell)) continue;
    const distance = remoteness(pointOf(field, cell));
    if (distance < least) cells = [];
    if (distance > least) continue;
    least = distance;
    cells.push(cell);
  }
  return cells;
}

/** The reachable cell nearest to the target, or undefined if the field's window is too small to tell. */
function nearestReachable(field: Field, rules: Rules, from: Point, remoteness: Remoteness): Point | undefined {
  return flood(
    field,
    { ...rules, addsTraces: false },
    false,
    (add) => add(cellOf(field, from.x, from.y), 0),
    (values) => {
      const isReached = (cell: number): boolean => values[cell] < Infinity;
      const leaving = costToRim(field, values);
      // A way that leaves the window might come back to any cell that is joined to the rim.
      const cells = leaving === Infinity ? nearestCells(field, remoteness, isReached) : flood(
        field,
        withoutLimits(rules),
        false,
        (add) => field.rim.forEach((cell) => add(cell, 0)),
        (outer) => nearestCells(field, remoteness, (cell) => isReached(cell) || outer[cell] < Infinity),
      );
      const rim = new Set(field.rim);
      if (!cells.every((cell) => isReached(cell) && !rim.has(cell))) return undefined;
      const cheapest = cells.reduce((best, cell) => values[cell] * (1 + ROUNDING) < values[best] ? cell : best);
      // It might also be a cheaper way to one of the others.
      return cells.length === 1 || values[cheapest] * (1 + ROUNDING) < leaving ? pointOf(field, cheapest) : undefined;
    },
  );
}

/**
 * The path that `find` gives or, if there is none, the path to the reachable cell that is nearest to `to` in a straight
 * line. Of equally near cells, it takes the cheapest. It is None only if `from` is off the map.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const cutOff = Grid.fromRows([[true, true, false, true]]);
 * const path = pipe(cutOff, Path.toward({ from: { x: 0, y: 0 }, to: { x: 3, y: 0 } }));
 * path._tag === "Some" && path.value.points; // => [{ x: 0, y: 0 }, { x: 1, y: 0 }]
 * ```
 */
export function toward(options: Accepted<FindOptions>): (terrain: Terrain) => Option<Path> {
  const where = "Path.toward";
  const from = checkedPoint(where, "from", options.from);
  const to = checkedPoint(where, "to", options.to);
  const isBeside = stopsBeside(where, options.stop);
  const rules = travelRules(where, options);
  return (terrain) => {
    checkMap(rules, terrain);
    if (!inBounds(terrain, from.x, from.y)) return none;
    const direct = search(terrain, rules, from, to, isBeside);
    if (direct._tag === "Some") return direct;
    const remoteness = remotenessFrom(rules, terrain, from, to);
    for (let margin = FIRST_MARGIN;; margin = widen(margin)) {
      const field = fieldFor(terrain, rules, windowAround(rules, terrain, rectAround([from]), margin));
      const place = nearestReachable(field, rules, from, remoteness);
      recycle(field);
      if (place) return search(terrain, rules, from, place);
    }
  };
}
