// Reads what `BaseGrid.storedForm` writes. The values inside the form have been restored already.
import { areaOf, boundsOf } from "../../core/_bounds.ts";
import { MAX_DECODED_CELLS } from "../../core/_check.ts";
import type { Size } from "../../core/_geometry.ts";
import { flagsOf, isGrid, type Patch, patchwork } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { buildChunks } from "../../core/mask/_chunks.ts";
import { addWindow, scatteredMask } from "../../core/mask/_scattered.ts";
import * as t from "../../deps/io_ts.ts";
import { restoreDistances } from "../../movement/path/_distances.ts";
import { cellCount, type Codec, define, isRecord, type Read, type Reject, sizeFields } from "./_define.ts";
import { checkOnMap } from "./_mask.ts";
import { readLetters, readRows } from "./_rows.ts";
import { point, rect } from "./_simple.ts";

/** It has `rows`, or else `outside` and `windows`. Version 2 has `rows` of letters, and their `legend`. */
interface Form extends Size {
  readonly rows?: unknown;
  readonly version?: unknown;
  readonly legend?: unknown;
  readonly outside?: unknown;
  readonly windows?: unknown;
  readonly fields?: unknown;
}

function readPatches(form: Form, reject: Reject, read: Read): readonly Patch<unknown>[] {
  let total = 0;
  return read("windows", t.UnknownArray, form.windows).map((stored, index) => {
    const path = `windows.${index}`;
    const window = read(path, rect, stored);
    checkOnMap(path, window, form, reject);
    total += areaOf(window);
    if (total > MAX_DECODED_CELLS) reject("windows", `at most ${MAX_DECODED_CELLS} cells in all`, total);
    return { window, cells: readRows(`${path}.rows`, (stored as Form).rows, window, reject, read) };
  }).filter(({ window }) => areaOf(window) > 0);
}

function maskOf(size: Size, patches: readonly Patch<unknown>[]): Grid<boolean> {
  const chunks = buildChunks((add) => {
    for (const { window, cells } of patches) addWindow(window, (x, y) => cells.at(x - window.x, y - window.y), add);
  });
  return scatteredMask(size, chunks);
}

function readCells(form: Form, reject: Reject, read: Read): Grid<unknown> {
  if (form.version === 2 || form.windows === undefined) {
    cellCount(form, reject);
    if (form.version === 2) return readLetters(form.rows, form.legend, form, reject);
    return readRows("rows", form.rows, boundsOf(form), reject, read);
  }
  const patches = readPatches(form, reject, read);
  const isMask = form.outside === false && patches.every(({ cells }) => flagsOf(cells));
  return isMask ? maskOf(form, patches) : patchwork(form, patches, form.outside);
}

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
function restoreFields(cells: Grid<unknown>, fields: Fields, reject: Reject, read: Read): Grid<unknown> {
  const taken = Object.keys(fields).find((name) => name in cells);
  if (taken !== undefined) reject("fields", "no name that every grid has", taken);
  if (["terrain", "movement", "summed"].every((name) => name in fields)) checkGoalMap(cells, fields, reject, read);
  const { distances, ...others } = fields;
  const isDistances = isRecord(distances) && ["from", "terrain", "movement"].every((name) => name in distances);
  return isDistances ? Object.assign(readDistances(cells, distances, reject), others) : Object.assign(cells, fields);
}

export function gridForm(): Codec<Grid<unknown>> {
  return define<Grid<unknown>, Form>({
    where: "Codec.revive",
    version: 2,
    form: () => t.type(sizeFields()),
    is: isGrid,
    load: (form, reject, read) => {
      const cells = readCells(form, reject, read);
      if (form.fields === undefined) return cells;
      return restoreFields(cells, read("fields", t.UnknownRecord, form.fields), reject, read);
    },
    save: Object,
  });
}
