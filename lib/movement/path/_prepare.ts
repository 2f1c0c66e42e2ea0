import { areaOf, boundsOf } from "../../core/_bounds.ts";
import { checkDenseSize } from "../../core/_check.ts";
import { collect, isSnapshot } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { jumpTables, keptField, tablesToFill } from "../_cache.ts";
import type { Accepted, Movement, Terrain } from "../_options.ts";
import { checkMap, rulesOf } from "../_rules.ts";
import { placeLandmarks } from "../kernels/_landmarks.ts";
import { labelRegions } from "../regions/_label.ts";
import { type Field, isUniform, recycle } from "../terrain/_field.ts";
import { readField } from "../terrain/_read.ts";
import { allowsJumps } from "./_solve.ts";

/** Tables take 72 bytes for each cell and step rule. */
const MOST_CELLS = 0x84000;
const MOST_STEP_RULES = 4;
const LONGEST_RAY = 0x7fff;

/** A cell of the largest region, where most searches will be, or -1. */
function cellOfMainland({ open, stride }: Field, isDiagonal: boolean): number {
  const { labels, sizes } = labelRegions(open, stride, isDiagonal);
  return sizes.length === 0 ? -1 : labels.indexOf(sizes.indexOf(sizes.reduce((a, b) => Math.max(a, b))));
}

/**
 * Builds tables that speed up long searches of a map of one cost. Call it while a level loads, and search the grid that
 * it returns: the same grid if that is dense, and a dense copy of a view. It changes only the speed of `find`, `toward`
 * and `walk` with the same movement. It throws if a cell is not a valid cost.
 *
 * Tables serve 4-way movement, and a `diagonal` from 1 to just under 2 (above 1 on a grid of numbers). They do not serve
 * an edited version of the grid, nor `obstacles`, `crowd`, `size`, `wrap`, `links`, `hex`, `stepCost` or "fewestTurns".
 * They take 72 bytes a cell for each of up to four movements, on maps up to about 730x730. At least the last eight
 * prepared grids that were searched keep theirs.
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
    if (field.cellCount > MOST_CELLS || Math.max(field.stride, height) >= LONGEST_RAY) return dense;
    const { stepRule: rule } = rules;
    const tables = tablesToFill(terrain);
    if (jumpTables(terrain, rule) || tables.length === MOST_STEP_RULES) return dense;
    const origin = cellOfMainland(field, rule.steps === 8 && rule.sides === 0);
    if (origin < 0) return dense;
    tables.push({ rule, rays: new Int16Array(4 * field.cellCount), landmarks: placeLandmarks(field, rules, origin) });
    return dense;
  };
}
