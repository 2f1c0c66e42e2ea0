import { areaOf, inBounds, rectAround } from "../../core/_bounds.ts";
import { checkedPoint } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { windowMask } from "../../core/grid/_internal.ts";
import { empty } from "../../core/mask/mod.ts";
import type { Point } from "../../core/point.ts";
import type { Accepted, Terrain } from "../_options.ts";
import { checkMap, type Rules } from "../_rules.ts";
import { cellOf, type Field, recycle, unframe } from "../terrain/_field.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { fieldFor } from "../terrain/_shape.ts";
import { widen, windowAround } from "../terrain/_window.ts";
import { flood } from "./_graph.ts";
import { countSteps, UNREACHED } from "./_label.ts";
import { adjacencyOf, hasPassages, piecesOf } from "./_passages.ts";
import { type RegionOptions, regionRules } from "./_regions.ts";

const FIRST_MARGIN = 16;

/** Where a fill starts, and how it spreads. */
export interface FillOptions extends RegionOptions {
  /** The first cell. */
  readonly from: Point;
}

/** The flags of a window's cells that can be reached from one of them. */
function reachedFrom(terrain: Terrain, field: Field, rules: Rules, from: Point): Uint8Array {
  const { x, y, width } = field.window;
  const flags = new Uint8Array(areaOf(field.window));
  if (!field.open[cellOf(field, from.x, from.y)]) return flags;
  unframe(field, field.open, flags);
  const start = (from.y - y) * width + from.x - x;
  if (!hasPassages(rules)) {
    const steps = countSteps(flags, width, start, adjacencyOf(rules, x, y));
    for (let index = 0; index < flags.length; index++) flags[index] = +(steps[index] !== UNREACHED);
    return flags;
  }
  const { labels, graph } = piecesOf(new Pricer(rules, terrain, field), flags.map((flag) => flag & 1));
  const { distances } = flood(graph, [labels[start]]);
  return flags.map((flag, index) => flag && +(distances[labels[index]] !== UNREACHED));
}

/**
 * Flood fill: the mask of the cells that can be reached from a cell, one-way moves included. It is empty if that cell
 * is blocked or off the map. Its cost follows the extent of the region, and not the size of the map.
 *
 * ```ts
 * import { Grid, Mask, pipe, Regions } from "gloam";
 * const terrain = Grid.fromRows([[true, false, true, true]]);
 * pipe(terrain, Regions.fill({ from: { x: 3, y: 0 } }), Mask.points); // => [{ x: 2, y: 0 }, { x: 3, y: 0 }]
 * ```
 */
export function fill(options: Accepted<FillOptions>): (terrain: Terrain) => Grid<boolean> {
  const from = checkedPoint("Regions.fill", "from", options.from);
  const rules = regionRules("Regions.fill", options);
  return (terrain) => {
    checkMap(rules, terrain);
    if (!inBounds(terrain, from.x, from.y)) return empty(terrain);
    for (let margin = FIRST_MARGIN;; margin = widen(margin)) {
      const field = fieldFor(terrain, rules, windowAround(rules, terrain, rectAround([from]), margin));
      const { window, stride, rim } = field;
      const flags = reachedFrom(terrain, field, rules, from);
      recycle(field);
      const isReached = (cell: number): boolean =>
        flags[(Math.floor(cell / stride) - 1) * window.width + (cell % stride) - 1] === 1;
      if (!rim.some(isReached)) return windowMask(terrain.width, terrain.height, window, flags);
    }
  };
}
