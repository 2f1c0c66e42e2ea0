// Copies what a field holds into grids of the whole map's size, for a result to keep.
import { areaOf, inBounds } from "../../core/_bounds.ts";
import { flagGrid, numberGrid, sparseGrid } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Rect, Size } from "../../core/rect.ts";
import type { Terrain } from "../_options.ts";
import { type Field, unframe } from "./_field.ts";

/** A grid of a map's size that shows `part` in a window and `outside` all around. */
export function placed<A>(map: Size, window: Rect, part: Grid<A>, outside: A): Grid<A> {
  if (areaOf(window) === areaOf(map) && areaOf(map) > 0) return part;
  const { x: left, y: top, width, height } = window;
  const at = (x: number, y: number): A => inBounds(part, x - left, y - top) ? part.at(x - left, y - top) : outside;
  return sparseGrid(map, at, { outside, windows: [{ x: left, y: top, width, height }] });
}

/** A copy of a number for each cell of a field, with Infinity outside its window. */
export function valuesOn(field: Field, values: Float64Array): Grid<number> {
  const { map, window } = field;
  const cells = unframe(field, values, new Float64Array(areaOf(window)));
  return placed(map, window, numberGrid(window.width, window.height, cells), Infinity);
}

/** A copy of the terrain in a field that has not been shaped yet. */
export function terrainOn(field: Field): Terrain {
  const { map, window, open, costs } = field;
  if (costs) {
    for (let cell = 0; cell < open.length; cell++) if (open[cell] === 0) costs[cell] = 0;
    return valuesOn(field, costs);
  }
  const flags = unframe(field, open, new Uint8Array(areaOf(window)));
  return placed(map, window, flagGrid(window.width, window.height, flags), false);
}
