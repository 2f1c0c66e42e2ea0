import { checkedPoint } from "../../core/_check.ts";
import type { Option } from "../../core/_result.ts";
import type { Accepted, Terrain } from "../_options.ts";
import { stopsBeside } from "../_rules.ts";
import { type FindOptions, type Path, travelRules } from "./_path.ts";
import { search } from "./_search.ts";

/**
 * The cheapest path between two cells, or None if there is none. Where a straight line is as cheap as any other way,
 * the path is that line. Otherwise a fixed order of steps picks one, and its bends are straightened where that is
 * free. The same cells and options always give the same points, though with `diagonal: 1` a grid of numbers may give
 * other points than the same map as booleans. Costs within one part in 10^11 count as equal.
 *
 * It throws if it reads a cost that is negative or NaN, or both booleans and numbers. It may not read a far cell.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const marsh = Grid.fromRows([[1, 9, 1], [1, 1, 1]]);
 * const path = pipe(marsh, Path.find({ from: { x: 0, y: 0 }, to: { x: 2, y: 0 }, diagonal: 1.5 }));
 * path._tag === "Some" && path.value; // => { points: [{ x: 0, y: 0 }, { x: 1, y: 1 }, { x: 2, y: 0 }], cost: 3 }
 * ```
 */
export function find(options: Accepted<FindOptions>): (terrain: Terrain) => Option<Path> {
  const where = "Path.find";
  const from = checkedPoint(where, "from", options.from);
  const to = checkedPoint(where, "to", options.to);
  const isBeside = stopsBeside(where, options.stop);
  const rules = travelRules(where, options);
  return (terrain) => search(terrain, rules, from, to, isBeside);
}
