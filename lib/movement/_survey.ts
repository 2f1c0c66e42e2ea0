// A flood over as much of a map as it needs, kept as grids that no later change to the terrain can touch.
import { areaOf, boundsOf, inBounds, rectAround } from "../core/_bounds.ts";
import { checkDenseSize } from "../core/_check.ts";
import { flagGrid, type Grid, isSnapshot, numberGrid } from "../core/grid/_storage.ts";
import type { Point } from "../core/point.ts";
import type { Rect, Size } from "../core/rect.ts";
import type { Rules } from "./_best_first.ts";
import { block, cellOf, type Field, readField, recycle, widen, windowAround } from "./_field.ts";
import { escapes, flood } from "./_flood.ts";
import type { Terrain } from "./_terrain.ts";

/** The result of a flood. */
export interface Survey {
  readonly values: Grid<number>;
  /** The terrain with its obstacles, as it was. Outside `bounds` it may count as blocked. */
  readonly terrain: Terrain;
  /** Every value outside this is Infinity. */
  readonly bounds: Rect;
}

export interface Seed {
  readonly at: Point;
  readonly offset?: number;
}

/** A grid of a map's size that shows `part` in a window and `outside` all around. */
export function placed<A>(map: Size, window: Rect, part: Grid<A>, outside: A): Grid<A> {
  if (areaOf(window) === areaOf(map) && areaOf(map) > 0) return part;
  const at = (x: number, y: number): A =>
    inBounds(part, x - window.x, y - window.y) ? part.at(x - window.x, y - window.y) : outside;
  return { width: map.width, height: map.height, at };
}

/** Copies a field's cells out of their frame. */
export function unframe<Cells extends Uint8Array | Float64Array>(
  { window, stride }: Field,
  from: Cells,
  into: Cells,
): Cells {
  for (let y = 0, first = stride + 1; y < window.height; y++, first += stride) {
    into.set(from.subarray(first, first + window.width), y * window.width);
  }
  return into;
}

/** A copy of the numbers of a field, as a grid of the map's size. */
export function numbersOn(map: Size, field: Field, numbers: Float64Array): Grid<number> {
  const { window } = field;
  const cells = unframe(field, numbers, new Float64Array(areaOf(window)));
  return placed(map, window, numberGrid(window.width, window.height, cells), Infinity);
}

/** A copy of the terrain of a field that is not needed any more. */
export function terrainOn(map: Size, field: Field): Terrain {
  const { window, open, costs } = field;
  if (costs) return numbersOn(map, field, costs);
  for (const cell of field.rim) open[cell] &= 1;
  const flags = unframe(field, open, new Uint8Array(areaOf(window)));
  return placed(map, window, flagGrid(window.width, window.height, flags), false);
}

/** Floods from the seeds that are on the map. A blocked seed counts only for a walker who is leaving it. */
export function survey(terrain: Terrain, rules: Rules, allSeeds: readonly Seed[], obstacles: readonly Point[]): Survey {
  const { where, maxCost, inward } = rules;
  if (maxCost === Infinity) checkDenseSize(where, terrain.width, terrain.height);
  const seeds = allSeeds.filter(({ at }) => inBounds(terrain, at.x, at.y));
  const core = maxCost === Infinity ? boundsOf(terrain) : rectAround(seeds.map(({ at }) => at));
  for (let margin = Math.min(Math.floor(Math.max(maxCost, 0)) + 1, 64);; margin = widen(margin)) {
    const bounds = windowAround(where, terrain, core, margin);
    const field = readField(where, terrain, bounds);
    block(field, obstacles);
    const values = flood(field, rules, (sow) => {
      for (const { at, offset = 0 } of seeds) {
        const cell = cellOf(field, at.x, at.y);
        if (field.open[cell] || !inward) sow(cell, offset + 0);
      }
    }, (values) => escapes(field, values) ? undefined : numbersOn(terrain, field, values));
    const unchanged = obstacles.length === 0 && isSnapshot(terrain);
    const result = values && { values, bounds, terrain: unchanged ? terrain : terrainOn(terrain, field) };
    recycle(field);
    if (result) return result;
  }
}
