// The fields that a grid may have beside its cells, such as those of a goal map.
import type { Grid } from "../../core/grid/mod.ts";
import { isGrid } from "../../core/grid/_internal.ts";
import * as t from "../../deps/io_ts.ts";
import { restoreDistances } from "../../movement/path/_distances.ts";
import { isRecord, type Read, type Reject } from "./_define.ts";
import { checkOnMap } from "./_mask.ts";
import { point, rect } from "./_simple.ts";

type Fields = Readonly<Record<string, unknown>>;

/** The functions that take a goal map trust that its parts fit together. */
function checkGoalMap(
  cells: Grid<unknown>,
  { terrain, bounds, goals, movement }: Fields,
  reject: Reject,
  read: Read,
): void {
  const { width, height } = cells;
  if (!isGrid(terrain) || terrain.width !== width || terrain.height !== height) {
    reject("fields.terrain", `a grid of ${width}x${height}`, terrain);
  }
  checkOnMap("fields.bounds", read("fields.bounds", rect, bounds), cells, reject);
  read("fields.goals", t.array(point), goals);
  read("fields.movement", t.UnknownRecord, movement);
}

function readDistances(cells: Grid<unknown>, stored: unknown, reject: Reject): Grid<number> {
  try {
    return restoreDistances(cells as Grid<number>, stored);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return reject("fields.distances", `what Path.distances stores (${error.message})`, stored);
  }
}

/** Gives a fresh grid its stored fields. */
export function restoreFields(cells: Grid<unknown>, fields: Fields, reject: Reject, read: Read): Grid<unknown> {
  const taken = Object.keys(fields).find((name) => name in cells);
  if (taken !== undefined) reject("fields", "no name that every grid has", taken);
  if (["terrain", "movement", "summed"].every((name) => name in fields)) checkGoalMap(cells, fields, reject, read);
  const { distances, ...others } = fields;
  const isDistances = isRecord(distances) && ["from", "terrain", "movement"].every((name) => name in distances);
  return isDistances ? Object.assign(readDistances(cells, distances, reject), others) : Object.assign(cells, fields);
}
