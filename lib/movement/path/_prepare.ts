import { areaOf, boundsOf } from "../../core/_bounds.ts";
import { checkDenseSize } from "../../core/_check.ts";
import { collect, isSnapshot } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { buildTables, countWork, jumpTables, keptField } from "../_cache.ts";
import type { Accepted, Movement, Terrain } from "../_options.ts";
import { checkMap, rulesOf } from "../_rules.ts";
import { labelRegions } from "../regions/_label.ts";
import { type Field, isUniform, recycle } from "../terrain/_field.ts";
import { readField } from "../terrain/_read.ts";
import { allowsJumps } from "./_solve.ts";

/** A cell of the largest region, where most searches will be, or -1. */
function cellOfMainland({ open, stride }: Field, isDiagonal: boolean): number {
  const { labels, sizes } = labelRegions(open, stride, isDiagonal);
  return sizes.length === 0 ? -1 : labels.indexOf(sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b))));
}

/**
 * Builds at once the tables that searches of an unchanged map would build little by little. Call it while a level
 * loads, and search the grid that it returns: the same grid if that is dense, and a dense copy of a view. It changes
 * only the speed of `find`, `toward` and `walk` with the same movement. It throws if a cell is not a valid cost.
 *
 * ```ts
 * import { Grid, Path, pipe } from "gloam";
 * const level = pipe(Grid.make(90, 90, (x, y) => x !== 45 || y === 80), Path.prepare({ diagonal: false }));
 * const path = pipe(level, Path.find({ from: { x: 0, y: 0 }, to: { x: 89, y: 0 }, diagonal: false }));
 * path._tag === "Some" && path.value.cost; // => 249
 * ```
 */
export function prepare(movement: Accepted<Movement> = {}): <A extends boolean | number>(terrain: Grid<A>) => Grid<A> {
  const where = "Path.prepare";
  const rules = rulesOf(where, movement);
  return <A>(grid: Grid<A>): Grid<A> => {
    const { width, height } = grid;
    checkMap(rules, grid);
    checkDenseSize(where, width, height);
    const dense = isSnapshot(grid) ? grid : collect(where, width, height, (x, y) => grid.at(x, y));
    // The cache passes over a bad cell without a word, but here the caller should hear of it.
    recycle(readField(where, dense, boundsOf(dense)));
    const terrain = dense as Terrain;
    const field = areaOf(dense) > 0 ? keptField(terrain, rules, Infinity) : undefined;
    if (!field || !isUniform(field) || !allowsJumps(rules, field.isBoolean)) return dense;
    const tables = jumpTables(terrain, field, rules.stepRule);
    const origin = cellOfMainland(field, rules.stepRule.steps === 8 && rules.stepRule.sides === 0);
    if (!tables || origin < 0) return dense;
    countWork(tables, Infinity);
    buildTables(tables, field, origin);
    return dense;
  };
}
