// Reads what `BaseGrid.storedForm` writes. The values inside the form have been restored already.
import { areaOf, boundsOf, inBounds } from "../../core/_bounds.ts";
import { MAX_DECODED_CELLS } from "../../core/_check.ts";
import type { Rect, Size } from "../../core/_geometry.ts";
import { flagsOf, isGrid, sparseGrid } from "../../core/grid/_internal.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { buildChunks } from "../../core/mask/_chunks.ts";
import { addWindow, scatteredMask } from "../../core/mask/_scattered.ts";
import * as t from "../../deps/io_ts.ts";
import { cellCount, type Codec, define, type Read, type Reject, sizeFields } from "./_define.ts";
import { restoreFields } from "./_grid_fields.ts";
import { checkOnMap } from "./_mask.ts";
import { readRows } from "./_rows.ts";
import { rect } from "./_simple.ts";

/** It has `rows`, or else `outside` and `windows`. */
interface Form extends Size {
  readonly rows?: unknown;
  readonly outside?: unknown;
  readonly windows?: unknown;
  readonly fields?: unknown;
}

interface Patch {
  readonly window: Rect;
  readonly cells: Grid<unknown>;
}

/** Patches are found through square blocks of the grid, with this many bits to a side. */
const BLOCK_BITS = 6;
const BLOCKS_PER_ROW = 0x2000000;

function readPatches(form: Form, reject: Reject, read: Read): readonly Patch[] {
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

function maskOf(size: Size, patches: readonly Patch[]): Grid<boolean> {
  const chunks = buildChunks((add) => {
    for (const { window, cells } of patches) addWindow(window, (x, y) => cells.at(x - window.x, y - window.y), add);
  });
  return scatteredMask(size, chunks);
}

function patchwork(size: Size, patches: readonly Patch[], outside: unknown): Grid<unknown> {
  const blocks = new Map<number, Patch[]>();
  for (const patch of patches) {
    const { x, y, width, height } = patch.window;
    const lastRow = (y + height - 1) >> BLOCK_BITS;
    const lastColumn = (x + width - 1) >> BLOCK_BITS;
    for (let row = y >> BLOCK_BITS; row <= lastRow; row++) {
      for (let column = x >> BLOCK_BITS; column <= lastColumn; column++) {
        const key = row * BLOCKS_PER_ROW + column;
        if (!blocks.get(key)?.push(patch)) blocks.set(key, [patch]);
      }
    }
  }
  const at = (x: number, y: number): unknown => {
    const near = blocks.get((y >> BLOCK_BITS) * BLOCKS_PER_ROW + (x >> BLOCK_BITS));
    const patch = near?.find(({ window }) => inBounds(window, x - window.x, y - window.y));
    return patch ? patch.cells.at(x - patch.window.x, y - patch.window.y) : outside;
  };
  return sparseGrid(size, at, { outside, windows: patches.map(({ window }) => window) });
}

function readCells(form: Form, reject: Reject, read: Read): Grid<unknown> {
  if (form.windows === undefined) {
    cellCount(form, reject);
    return readRows("rows", form.rows, boundsOf(form), reject, read);
  }
  const patches = readPatches(form, reject, read);
  const isMask = form.outside === false && patches.every(({ cells }) => flagsOf(cells));
  return isMask ? maskOf(form, patches) : patchwork(form, patches, form.outside);
}

export function gridForm(): Codec<Grid<unknown>> {
  return define<Grid<unknown>, Form>({
    where: "Codec.revive",
    version: 1,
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
