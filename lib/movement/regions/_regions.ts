import { boundsOf } from "../../core/_bounds.ts";
import { checkDenseSize } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { numberGrid, sparseGrid } from "../../core/grid/_internal.ts";
import type { Rect, Size } from "../../core/rect.ts";
import type { Accepted, Cells, Movement, StepCost, Terrain } from "../_options.ts";
import { checkMap, type Rules, rulesOf } from "../_rules.ts";
import { recycle, unframe } from "../terrain/_field.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { fieldFor } from "../terrain/_shape.ts";
import { labelRegions, type Labels, UNREACHED } from "./_label.ts";
import { adjacencyOf, hasPassages, mergeRegions, piecesOf } from "./_passages.ts";

/** A mask of open cells that can all be reached from one another. */
export interface Region extends Grid<boolean> {
  /** How many cells it has. */
  readonly count: number;
  /** The smallest rectangle around them. */
  readonly bounds: Rect;
}

/** How a walker moves, and what is in its way. */
export interface RegionOptions extends Movement {
  /** Cells to treat as blocked. */
  readonly obstacles?: Cells;
  /** A factor on each step, as for paths. Only 0 and Infinity matter here: they forbid the step. */
  readonly stepCost?: StepCost;
}

/** Regions depend on where a walker can go, and not on what that costs. */
export function regionRules(where: string, options: Accepted<RegionOptions>): Rules {
  const { diagonal, corners, size, wrap, links, hex, obstacles, stepCost } = options;
  return rulesOf(where, { diagonal, corners, size, wrap, links, hex, obstacles, stepCost });
}

/** The labels are borrowed, as those of `labelRegions` are. */
export function labelsOf(terrain: Terrain, rules: Rules): Labels {
  const { width, height } = terrain;
  checkMap(rules, terrain);
  checkDenseSize(rules.where, width, height);
  const field = fieldFor(terrain, rules, boundsOf(terrain));
  const flags = unframe(field, field.open, new Uint8Array(width * height));
  const labels = hasPassages(rules)
    ? mergeRegions(piecesOf(new Pricer(rules, terrain, field), flags))
    : labelRegions(flags, width, adjacencyOf(rules, 0, 0));
  recycle(field);
  return labels;
}

/** The bounds of every region, in one pass. */
function boundsOfAll({ width, height }: Size, labels: Int32Array): Rect[] {
  const all: { x: number; y: number; width: number; height: number }[] = [];
  for (let y = 0, cell = 0; y < height; y++) {
    for (let x = 0; x < width; x++, cell++) {
      if (labels[cell] === UNREACHED) continue;
      const bounds = all[labels[cell]] ??= { x, y, width: 1, height: 1 };
      const left = Math.min(bounds.x, x);
      bounds.width = Math.max(bounds.x + bounds.width, x + 1) - left;
      bounds.height = y + 1 - bounds.y;
      bounds.x = left;
    }
  }
  return all;
}

/** Regions may lie inside one another's bounds, so they share the labels and have no flags of their own. */
function regionMask({ width, height }: Size, labels: Int32Array, label: number, window: Rect): Grid<boolean> {
  const at = (x: number, y: number): boolean => labels[y * width + x] === label;
  return sparseGrid({ width, height }, at, { outside: false, windows: [window] });
}

/**
 * The connected regions of a terrain, in the reading order of their first cells. A one-way move joins two regions only
 * if there is also a way back.
 *
 * ```ts
 * import { Grid, pipe, Regions } from "gloam";
 * const regions = pipe(Grid.fromRows([[true, false, true, true]]), Regions.find());
 * regions.map((region) => region.count); // => [1, 2]
 * ```
 */
export function find(options: Accepted<RegionOptions> = {}): (terrain: Terrain) => readonly Region[] {
  const rules = regionRules("Regions.find", options);
  return (terrain) => {
    const { labels: borrowed, sizes } = labelsOf(terrain, rules);
    const labels = borrowed.slice();
    return boundsOfAll(terrain, labels).map((bounds, label) =>
      Object.assign(regionMask(terrain, labels, label, bounds), { count: sizes[label], bounds })
    );
  };
}

/**
 * Numbers each cell by its region, from 1 in the order that `find` has. Blocked cells get 0.
 *
 * ```ts
 * import { Grid, pipe, Regions } from "gloam";
 * const touching = Grid.fromRows([[true, false], [false, true]]);
 * Grid.toRows(pipe(touching, Regions.label({ diagonal: false }))); // => [[1, 0], [0, 2]]
 * ```
 */
export function label(options: Accepted<RegionOptions> = {}): (terrain: Terrain) => Grid<number> {
  const rules = regionRules("Regions.label", options);
  return (terrain) => {
    const { labels } = labelsOf(terrain, rules);
    const cells = new Float64Array(labels.length);
    for (let cell = 0; cell < cells.length; cell++) cells[cell] = labels[cell] + 1;
    return numberGrid(terrain.width, terrain.height, cells);
  };
}
