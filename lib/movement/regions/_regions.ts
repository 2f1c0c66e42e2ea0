import { areaOf, inBounds, rectAround } from "../../core/_bounds.ts";
import { checkDenseSize, checkPoint, checkSize } from "../../core/_check.ts";
import { type Grid, numberGrid, StoredGrid, windowMask } from "../../core/grid/_storage.ts";
import { empty } from "../../core/mask.ts";
import type { Point } from "../../core/point.ts";
import type { Rect, Size } from "../../core/rect.ts";
import { cellOf, type Field, readField, widen, windowAround } from "../_field.ts";
import { unframe } from "../_survey.ts";
import { gaitOf, type Movement, type Terrain } from "../_terrain.ts";
import { countSteps, labelRegions, type Labels, UNREACHED } from "./_label.ts";

/** A mask of open cells that can all be reached from one another. */
export interface Region extends Grid<boolean> {
  /** How many cells it has. */
  readonly count: number;
  /** The smallest rectangle around them. */
  readonly bounds: Rect;
}

/** Where a fill starts, and how it spreads. */
export interface FillOptions extends Movement {
  /** The first cell. */
  readonly from: Point;
}

/** Unless it may squeeze, a diagonal step only joins what two straight steps join. */
function joinsCorners(where: string, movement: Movement): boolean {
  const { steps, sides } = gaitOf(where, movement);
  return steps === 8 && sides === 0;
}

function labelsOf(where: string, terrain: Terrain, diagonal: boolean): Labels {
  const { width, height } = terrain;
  checkDenseSize(where, width, height);
  const field = readField(where, terrain, { x: 0, y: 0, width, height });
  return labelRegions(unframe(field, field.open, new Uint8Array(width * height)), width, diagonal);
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

/** Regions may lie inside one another's bounds, so each shares the labels and makes its own flags only on demand. */
class RegionStorage {
  readonly kind = "window";
  readonly window: Rect;
  readonly at: (x: number, y: number) => boolean;

  constructor(window: Rect, at: (x: number, y: number) => boolean) {
    this.window = window;
    this.at = at;
  }

  get cells(): Uint8Array {
    const { window, at } = this;
    const cells = new Uint8Array(areaOf(window));
    for (let y = window.y, index = 0; index < cells.length; y++) {
      for (let x = window.x; x < window.x + window.width; x++) cells[index++] = +at(x, y);
    }
    return cells;
  }
}

function regionMask({ width, height }: Size, labels: Int32Array, label: number, window: Rect): Grid<boolean> {
  const at = (x: number, y: number): boolean => labels[y * width + x] === label;
  return new StoredGrid(width, height, at, new RegionStorage(window, at));
}

/**
 * The connected regions of a terrain, in the reading order of their first cells.
 *
 * ```ts
 * import { Grid, pipe, Regions } from "gloam";
 * const regions = pipe(Grid.fromRows([[true, false, true, true]]), Regions.find());
 * regions.map((region) => region.count); // => [1, 2]
 * ```
 */
export function find(movement: Movement = {}): (terrain: Terrain) => readonly Region[] {
  const diagonal = joinsCorners("Regions.find", movement);
  return (terrain) => {
    const { labels: borrowed, sizes } = labelsOf("Regions.find", terrain, diagonal);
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
export function label(movement: Movement = {}): (terrain: Terrain) => Grid<number> {
  const diagonal = joinsCorners("Regions.label", movement);
  return (terrain) => {
    const { labels } = labelsOf("Regions.label", terrain, diagonal);
    const cells = new Float64Array(labels.length);
    for (let cell = 0; cell < cells.length; cell++) cells[cell] = labels[cell] + 1;
    return numberGrid(terrain.width, terrain.height, cells);
  };
}

/** The flags of the cells joined to a point, or undefined if they go on beyond the window. */
function fillField(field: Field, { x, y }: Point, diagonal: boolean): Uint8Array | undefined {
  const { open, stride, rim, window } = field;
  const start = cellOf(field, x, y);
  if (!open[start]) return new Uint8Array(areaOf(window));
  const steps = countSteps(open, stride, start, diagonal);
  if (rim.some((cell) => steps[cell] !== UNREACHED)) return undefined;
  for (let cell = 0; cell < open.length; cell++) open[cell] = +(steps[cell] !== UNREACHED);
  return unframe(field, open, new Uint8Array(areaOf(window)));
}

/**
 * Flood fill: the mask of the region that holds a cell, which is empty if that cell is blocked or off the map. Its cost
 * follows the extent of the region, not of the map.
 *
 * ```ts
 * import { Grid, Mask, pipe, Regions } from "gloam";
 * const terrain = Grid.fromRows([[true, false, true, true]]);
 * pipe(terrain, Regions.fill({ from: { x: 3, y: 0 } }), Mask.points); // => [{ x: 2, y: 0 }, { x: 3, y: 0 }]
 * ```
 */
export function fill(options: FillOptions): (terrain: Terrain) => Grid<boolean> {
  const where = "Regions.fill";
  const { from } = options;
  checkPoint(where, "from", from);
  const diagonal = joinsCorners(where, options);
  return (terrain) => {
    const { width, height } = terrain;
    checkSize(where, width, height);
    if (!inBounds(terrain, from.x, from.y)) return empty(terrain);
    for (let margin = 16;; margin = widen(margin)) {
      const field = readField(where, terrain, windowAround(where, terrain, rectAround([from]), margin));
      const cells = fillField(field, from, diagonal);
      if (cells) return windowMask(width, height, field.window, cells);
    }
  };
}
