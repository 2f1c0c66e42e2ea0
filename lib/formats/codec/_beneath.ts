// The glyphs stacked beneath cells, as both stored forms of a canvas have them.
import * as t from "../../deps/io_ts.ts";
import { checkedLayers } from "../../display/canvas/_stack.ts";
import { type Planes, writeBeneath } from "../../display/canvas/_planes.ts";
import { GLYPH, TAIL } from "../../display/text/_glyph.ts";
import { integerIn, type Read, type Reject } from "./_define.ts";
import { color } from "./_simple.ts";

/** Writes stored stacks into the cells from `start` up to `end`, whose glyphs are in place. */
export function readBeneath(
  path: string,
  stored: unknown,
  { planes, start, end }: { readonly planes: Planes; readonly start: number; readonly end: number },
  reject: Reject,
  read: Read,
): void {
  if (stored === undefined) return;
  const stack = t.type({
    index: integerIn(0, end - start - 1),
    glyphs: t.array(t.type({ glyph: t.string, fg: color })),
  });
  for (const [position, { index, glyphs }] of read(path, t.array(stack), stored).entries()) {
    if ((planes.glyphs[start + index] & GLYPH) === TAIL) {
      reject(`${path}.${position}.index`, "a cell with a glyph", index);
    }
    writeBeneath(planes, start + index, checkedLayers("Codec", glyphs));
  }
}
