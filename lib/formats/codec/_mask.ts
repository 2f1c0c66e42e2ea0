import { boundsOf } from "../../core/_bounds.ts";
import { checkSize } from "../../core/_check.ts";
import { readWindow, windowOf } from "../../core/_window.ts";
import { flagGrid, windowMask } from "../../core/grid/_storage.ts";
import type { Mask } from "../../core/mask.ts";
import type { Rect, Size } from "../../core/rect.ts";
import * as t from "../../deps/io_ts.ts";
import { cellCount, type Codec, define, isGrid, isStorable, type Reject, sizeFields } from "./_define.ts";
import { packBits, unpackFlags } from "./_packing.ts";
import { rect } from "./_simple.ts";

interface Form extends Size {
  readonly bits: string;
  readonly window?: unknown;
}

export function checkOnMap(path: string, part: Rect, { width, height }: Size, reject: Reject): void {
  if (!(part.x >= 0 && part.y >= 0 && part.x + part.width <= width && part.y + part.height <= height)) {
    reject(path, `a rectangle on the ${width}x${height} map`, part);
  }
}

/**
 * A mask, at one bit a cell. Past 2^24 cells it must be one that keeps only a small part, as a field of view does.
 *
 * ```ts
 * import { Codec, Grid } from "gloam";
 * Codec.mask.encode(Grid.fromRows([[true, false, true]])); // => { version: 1, width: 3, height: 1, bits: "oA==" }
 * ```
 */
export const mask: Codec<Mask> = /* @__PURE__ */ define<Mask, Form>({
  where: "Codec.mask",
  version: 1,
  form: () => t.type({ ...sizeFields(), bits: t.string }),
  is: (value) => isGrid(value) && (value.width * value.height === 0 || typeof value.at(0, 0) === "boolean"),
  load: (form, reject, read) => {
    const { width, height, bits } = form;
    if (form.window === undefined) {
      return flagGrid(width, height, unpackFlags(bits, cellCount(form, reject), "bits", reject));
    }
    const window = read("window", rect, form.window);
    checkOnMap("window", window, form, reject);
    return windowMask(width, height, window, unpackFlags(bits, cellCount(window, reject), "bits", reject));
  },
  save: (value, reject): Form => {
    const { width, height } = value;
    checkSize("Codec.mask", width, height);
    const window = isStorable(value) ? boundsOf(value) : windowOf(value);
    cellCount(window, reject);
    const bits = packBits(readWindow("Codec.mask", value, window), 1);
    return isStorable(value) ? { width, height, bits } : { width, height, window: rect.encode(window), bits };
  },
});
