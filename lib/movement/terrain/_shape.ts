// Turns a field as it was read into the ground as one walker sees it: with others in the way, with no room where it
// does not fit, and with its edges joined.
import { wrapped } from "../../core/_topology.ts";
import type { Rect } from "../../core/rect.ts";
import type { Terrain } from "../_options.ts";
import type { Rules } from "../_rules.ts";
import { cellOf, costOf, type Field, patch, pointOf, SEAM } from "./_field.ts";
import { readField } from "./_read.ts";
import { markRim } from "./_window.ts";

export function hasOccupants({ obstacles, crowd }: Rules): boolean {
  return obstacles !== undefined || crowd !== undefined;
}

/** The cost of a cell in the crowd. It stays finite, since Infinity would mean a wall. */
export function crowded({ crowdCost }: Rules, cost: number): number {
  return cost && Math.min(cost + crowdCost, Number.MAX_VALUE);
}

/** Blocks the obstacles in an area of the window, and makes the crowd costly. Returns a function that undoes this. */
export function addOccupants(field: Field, rules: Rules, area: Rect = field.window): () => void {
  const cells: number[] = [];
  const add = (x: number, y: number): void => void cells.push(cellOf(field, x, y));
  rules.crowd?.visit(area, add);
  const crowdCount = cells.length;
  rules.obstacles?.visit(area, add);
  return patch(field, cells, (index, before) => index < crowdCount ? crowded(rules, before) : 0);
}

/** Gives each of a line's cells the highest cost among `size` cells from there on, or blocks it if one of them is. */
function erodeLine(
  field: Field,
  first: number,
  offset: number,
  line: Float64Array,
  size: number,
  wraps: boolean,
): void {
  const { open, costs } = field;
  const length = line.length - size;
  for (let index = 0; index < line.length; index++) {
    line[index] = index < length
      ? costOf(field, first + index * offset) || Infinity
      : wraps
      ? line[index - length]
      : Infinity;
  }
  for (let index = 0, cell = first; index < length; index++, cell += offset) {
    let highest = line[index];
    for (let next = index + 1; next < index + size; next++) highest = Math.max(highest, line[next]);
    if (highest === Infinity) open[cell] = 0;
    else if (costs) costs[cell] = highest;
  }
}

/** The cell of the window that a cell of the frame stands for. */
export function acrossSeam(field: Field, cell: number): number {
  const { x, y } = pointOf(field, cell);
  return cellOf(field, wrapped(x, field.map.width), wrapped(y, field.map.height));
}

/** Fits a field to a walker's size, joins the edges that wrap, and marks the rim. */
export function shapeField(field: Field, rules: Rules): Field {
  const { map, window: { width, height }, stride, open, cellCount } = field;
  const { size } = rules;
  const wrapsX = rules.wrapsX && width === map.width;
  const wrapsY = rules.wrapsY && height === map.height;
  if (width === 0 || height === 0) return field;
  if (size > 1) {
    const row = new Float64Array(width + size);
    const column = new Float64Array(height + size);
    for (let y = 1; y <= height; y++) erodeLine(field, y * stride + 1, 1, row, size, wrapsX);
    for (let x = 1; x <= width; x++) erodeLine(field, stride + x, stride, column, size, wrapsY);
  }
  for (let first = stride; wrapsX && first < cellCount - stride; first += stride) {
    open[first] = open[first + width] && SEAM;
    open[first + width + 1] = open[first + 1] && SEAM;
  }
  for (let x = 0; wrapsY && x < stride; x++) {
    open[x] = open[height * stride + x] && SEAM;
    open[(height + 1) * stride + x] = open[stride + x] && SEAM;
  }
  markRim(field, rules);
  return field;
}

/** A window of a terrain, ready for a kernel. */
export function fieldFor(terrain: Terrain, rules: Rules, window: Rect): Field {
  const field = readField(rules.where, terrain, window);
  if (hasOccupants(rules)) addOccupants(field, rules);
  return shapeField(field, rules);
}
