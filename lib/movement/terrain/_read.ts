// Copies a window of a terrain into a field, and checks each cell on the way.
import { areaOf } from "../../core/_bounds.ts";
import { fail, MAX_DENSE_CELLS } from "../../core/_check.ts";
import { borrowFlags, borrowNumbers } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Rect } from "../../core/rect.ts";
import { entryCost } from "../_costs.ts";
import { allocateCosts, cellOf, emptyField, type Field, OPEN } from "./_field.ts";

/** Below this width, a loop copies a row faster than `set` does with the view that it needs. */
const WIDE_ROW = 64;

/** Marks the open cells of a row and notes their costs. Returns false, half done, if a cost is negative or NaN. */
function classifyCosts(field: Field, costs: Float64Array, first: number, end: number): boolean {
  const { open } = field;
  let lowestCost = +field.lowestCost;
  let highestCost = +field.highestCost;
  for (let cell = first; cell < end; cell++) {
    const cost = costs[cell];
    // Walls come at random, so a branch on them would often be mispredicted. This one is taken only for a new cost.
    const isUsual = +(cost >= lowestCost) & +(cost <= highestCost);
    open[cell] = isUsual;
    if ((isUsual | +(cost === 0) | +(cost === Infinity)) !== 0) continue;
    if (!(cost > 0)) return false;
    open[cell] = OPEN;
    if (cost < lowestCost) lowestCost = cost;
    if (cost > highestCost) highestCost = cost;
  }
  field.lowestCost = lowestCost;
  field.highestCost = highestCost;
  return true;
}

function copyRow(
  from: Uint8Array | Float64Array,
  start: number,
  into: typeof from,
  first: number,
  width: number,
): void {
  if (width > WIDE_ROW) into.set(from.subarray(start, start + width), first);
  else for (let column = 0; column < width; column++) into[first + column] = from[start + column];
}

function readBooleans(where: string, terrain: Grid<unknown>, { open, window }: Field, first: number, y: number): void {
  for (let x = window.x, cell = first; cell < first + window.width; x++, cell++) {
    const value = terrain.at(x, y);
    open[cell] = typeof value === "boolean" ? +value : entryCost(where, true, value, x, y);
  }
}

function readNumbers(where: string, terrain: Grid<unknown>, field: Field, first: number, y: number): void {
  const { window } = field;
  const costs = field.costs!;
  for (let x = window.x, cell = first; cell < first + window.width; x++, cell++) {
    const value = terrain.at(x, y);
    costs[cell] = typeof value === "number" && value >= 0 ? value : entryCost(where, false, value, x, y);
  }
}

/** A field that is ready for `readRows`. The first cell of the window decides the type of them all. */
export function startField(terrain: Grid<unknown>, window: Rect, isPooled: boolean): Field {
  const field = emptyField(terrain, window, isPooled);
  field.isBoolean = areaOf(window) === 0 || typeof terrain.at(window.x, window.y) === "boolean";
  if (field.isBoolean) field.lowestCost = field.highestCost = 1;
  else allocateCosts(field);
  return field;
}

/** Reads the rows of the map from `top` to just before `bottom`. It throws at the first bad cell. */
export function readRows(where: string, terrain: Grid<unknown>, field: Field, top: number, bottom: number): void {
  const { window: { x: left, y: windowTop, width, height }, open, costs } = field;
  const reads = width * (bottom - top);
  const flags = costs ? undefined : borrowFlags(terrain, reads);
  const numbers = costs && borrowNumbers(terrain, reads);
  for (let y = top; y < bottom; y++) {
    const first = cellOf(field, left, y);
    if (flags) copyRow(flags, y * terrain.width + left, open, first, width);
    else if (!costs) readBooleans(where, terrain, field, first, y);
    else {
      if (numbers) copyRow(numbers, y * terrain.width + left, costs, first, width);
      else readNumbers(where, terrain, field, first, y);
      // Only a stored row can still hold a bad cost. Reading it cell by cell reports which.
      if (!classifyCosts(field, costs, first, first + width)) readNumbers(where, terrain, field, first, y);
    }
  }
  const isAllWalls = bottom === windowTop + height && field.highestCost === 0;
  if (isAllWalls) field.lowestCost = field.highestCost = 1;
}

/** The cells of a window, in a field from the pool. */
export function readField(where: string, terrain: Grid<unknown>, window: Rect): Field {
  if (areaOf(window) > MAX_DENSE_CELLS) fail(where, "the area to search", `at most ${MAX_DENSE_CELLS} cells`, window);
  const field = startField(terrain, window, true);
  readRows(where, terrain, field, window.y, window.y + window.height);
  return field;
}
