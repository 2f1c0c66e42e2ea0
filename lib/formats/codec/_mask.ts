import { areaOf, boundsOf, enclosing, rectAround } from "../../core/_bounds.ts";
import { checkSize, MAX_DECODED_CELLS } from "../../core/_check.ts";
import type { Rect, Size } from "../../core/_geometry.ts";
import { flagGrid, isGrid, MOST_CELLS_LISTED, windowMask } from "../../core/grid/_internal.ts";
import type { Mask } from "../../core/mask/mod.ts";
import { listWindows } from "../../core/mask/_cells.ts";
import { buildChunks } from "../../core/mask/_chunks.ts";
import { addWindow, chunksOf, isSparse, scatteredMask } from "../../core/mask/_scattered.ts";
import { readWindow } from "../../core/mask/_window.ts";
import * as t from "../../deps/io_ts.ts";
import { cellCount, type Codec, define, isStorable, type Read, type Reject, sizeFields } from "./_define.ts";
import { packBits, unpackFlags } from "./_packing.ts";
import { rect } from "./_simple.ts";

const WHERE = "Codec.mask";
/** In version 2 a window takes about as much text as this many cells do in version 1. */
const CELLS_PER_WINDOW = 600;

/** Version 1 has `bits`, for the whole grid or for one `window`. Version 2 has `windows`, each with its own `bits`. */
interface Form extends Size {
  readonly bits?: unknown;
  readonly window?: unknown;
  readonly windows?: unknown;
}

export function checkOnMap(path: string, part: Rect, { width, height }: Size, reject: Reject): void {
  if (!(part.x >= 0 && part.y >= 0 && part.x + part.width <= width && part.y + part.height <= height)) {
    reject(path, `a rectangle on the ${width}x${height} map`, part);
  }
}

function isMask(value: unknown): value is Mask {
  return isGrid(value) && (value.width * value.height === 0 || typeof value.at(0, 0) === "boolean");
}

function bitsOf(value: Mask, window: Rect): string {
  return packBits(readWindow(WHERE, value, window), 1);
}

function loadWhole(form: Form, reject: Reject, read: Read): Mask {
  const { width, height } = form;
  const bits = read("bits", t.string, form.bits);
  if (form.window === undefined) {
    return flagGrid(width, height, unpackFlags(bits, cellCount(form, reject), "bits", reject));
  }
  const window = read("window", rect, form.window);
  checkOnMap("window", window, form, reject);
  return windowMask(width, height, window, unpackFlags(bits, cellCount(window, reject), "bits", reject));
}

function checkTotal(total: number, reject: Reject): void {
  if (total > MAX_DECODED_CELLS) reject("windows", `at most ${MAX_DECODED_CELLS} cells in all`, total);
}

function loadScattered(form: Form, reject: Reject, read: Read): Mask {
  let total = 0;
  const chunks = buildChunks((add) =>
    read("windows", t.UnknownArray, form.windows).forEach((stored, index) => {
      const path = `windows.${index}`;
      const window = read(path, rect, stored);
      checkOnMap(path, window, form, reject);
      const count = cellCount(window, reject);
      checkTotal(total += count || window.width + window.height, reject);
      const bits = read(`${path}.bits`, t.string, (stored as { readonly bits?: unknown }).bits);
      const cells = unpackFlags(bits, count, `${path}.bits`, reject);
      addWindow(window, (x, y) => cells[(y - window.y) * window.width + x - window.x], add);
    })
  );
  return scatteredMask(form, chunks);
}

/** Writes version 1 wherever that is about as short. */
function save(value: Mask, reject: Reject): Form {
  const { width, height } = value;
  checkSize(WHERE, width, height);
  if (!isSparse(value)) cellCount(value, reject);
  const whole = (): Form => ({ width, height, bits: bitsOf(value, boundsOf(value)) });
  if (areaOf(value) <= MOST_CELLS_LISTED && isStorable(value)) return whole();
  const windows = listWindows(chunksOf(WHERE, value));
  const single = isStorable(value) ? boundsOf(value) : windows.reduce(enclosing, rectAround([]));
  if (isStorable(single) && areaOf(single) <= Math.max(MOST_CELLS_LISTED, CELLS_PER_WINDOW * windows.length)) {
    return isStorable(value) ? whole() : { width, height, window: single, bits: bitsOf(value, single) };
  }
  checkTotal(windows.reduce((total, window) => total + areaOf(window), 0), reject);
  return { width, height, windows: windows.map((window) => ({ ...window, bits: bitsOf(value, window) })) };
}

/**
 * A mask, at one bit a cell. Of a large mask, only the parts that hold true cells are stored, so the cells seen in an
 * endless world can be saved too. Those parts may have 2^24 cells in all.
 *
 * ```ts
 * import { Codec, Grid } from "gloam";
 * Codec.mask.encode(Grid.fromRows([[true, false, true]])); // => { version: 1, width: 3, height: 1, bits: "oA==" }
 * ```
 */
export const mask: Codec<Mask> = /* @__PURE__ */ define<Mask, Form>({
  where: WHERE,
  version: 2,
  fitsVersion1: ({ windows }) => windows === undefined,
  form: () => t.type(sizeFields()),
  is: isMask,
  load: (form, reject, read) => (form.windows === undefined ? loadWhole : loadScattered)(form, reject, read),
  save,
});
