import { inBounds, rectAround } from "../../core/_bounds.ts";
import { checkedPoint, checkSize } from "../../core/_check.ts";
import { none, type Option } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import type { Rules } from "../_best_first.ts";
import { cellOf, type Field, pointOf, readField, widen, windowAround } from "../_field.ts";
import { escapes, flood, plainRules } from "../_flood.ts";
import { ROUNDING, type Terrain } from "../_terrain.ts";
import { search } from "./_find.ts";
import { type FindOptions, type Path, rulesOf } from "./_path.ts";

/** The cells that pass a test and are nearest to `to`, in reading order. */
function nearestCells(field: Field, from: Point, to: Point, test: (cell: number) => boolean): number[] {
  let cells: number[] = [];
  let least = Infinity;
  for (let cell = 0; cell < field.open.length; cell++) {
    if (!test(cell)) continue;
    const { x, y } = pointOf(field, cell);
    // The squared distance less that of `from`, which stays exact when `to` is far away.
    const distance = (x - from.x) * (x + from.x - 2 * to.x) + (y - from.y) * (y + from.y - 2 * to.y);
    if (distance < least) cells = [];
    if (distance > least) continue;
    least = distance;
    cells.push(cell);
  }
  return cells;
}

/** The reachable cells nearest to `to`, or undefined if the field's window is too small to tell. */
function candidates(field: Field, rules: Rules, from: Point, to: Point): number[] | undefined {
  return flood(field, rules, (sow) => sow(cellOf(field, from.x, from.y), 0), (values) => {
    const isReached = (cell: number): boolean => values[cell] < Infinity;
    if (!escapes(field, values)) return nearestCells(field, from, to, isReached);
    // A way that leaves the window might come back to any cell that is joined to the rim.
    const cells = flood(
      field,
      plainRules(rules.where, rules.gait),
      (sow) => field.rim.forEach((cell) => sow(cell, 0)),
      (outer) => nearestCells(field, from, to, (cell) => isReached(cell) || outer[cell] < Infinity),
    );
    return cells.every((cell) => isReached(cell) && !field.rim.includes(cell)) ? cells : undefined;
  });
}

/**
 * The path to `to` or, if that is blocked, cut off or beyond `maxCost`, to the reachable cell that is nearest to it as
 * the crow flies. Of equally near cells, it takes the cheapest. It is None only if `from` is off the map.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const cutOff = Grid.fromRows([[true, true, false, true]]);
 * const path = pipe(cutOff, Path.toward({ from: { x: 0, y: 0 }, to: { x: 3, y: 0 } }));
 * path._tag === "Some" && path.value.points; // => [{ x: 0, y: 0 }, { x: 1, y: 0 }]
 * ```
 */
export function toward(options: FindOptions): (terrain: Terrain) => Option<Path> {
  const where = "Path.toward";
  const from = checkedPoint(where, "from", options.from);
  const to = checkedPoint(where, "to", options.to);
  const rules = rulesOf(where, options);
  return (terrain) => {
    checkSize(where, terrain.width, terrain.height);
    if (!inBounds(terrain, from.x, from.y)) return none;
    const direct = search(terrain, rules, from, to);
    if (direct._tag === "Some") return direct;
    for (let margin = 8;; margin = widen(margin)) {
      const field = readField(where, terrain, windowAround(where, terrain, rectAround([from]), margin));
      const paths = candidates(field, rules, from, to)?.map((cell) =>
        search(terrain, rules, from, pointOf(field, cell))
      );
      const costOf = (path: Option<Path>): number => path._tag === "Some" ? path.value.cost : Infinity;
      if (paths) return paths.reduce((best, path) => costOf(path) * (1 + ROUNDING) < costOf(best) ? path : best);
    }
  };
}
