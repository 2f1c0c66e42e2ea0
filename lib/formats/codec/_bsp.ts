// The root, and then each node's cut in pre-order: { x } is vertical, { y } is horizontal and null is a leaf. A flat
// list cannot describe parts that overlap, and needs no recursion however deep the tree is.
import { checkInteger } from "../../core/_check.ts";
import * as t from "../../deps/io_ts.ts";
import { preOrder } from "../../generate/bsp/_traverse.ts";
import { type Bsp, type Cut, halve, leaf, spanOf, unfold } from "../../generate/bsp/_tree.ts";
import { type Codec, define, integerIn, isRecord, type Reject } from "./_define.ts";
import { rect } from "./_simple.ts";

const DEEPEST = 0x7fffffff;

interface Form {
  readonly rect: unknown;
  readonly depth: number;
  readonly cuts: readonly unknown[];
}

function checkedCut(path: string, node: Bsp, orientation: Cut["orientation"], position: unknown, reject: Reject): Cut {
  const [start, end] = spanOf(node, orientation);
  if (!Number.isSafeInteger(position) || (position as number) <= start || (position as number) >= end) {
    reject(path, `a position between ${start} and ${end}`, position);
  }
  return { orientation, position: position as number };
}

function readCut(path: string, node: Bsp, stored: unknown, reject: Reject): Cut {
  if (!isRecord(stored) || "x" in stored === "y" in stored) reject(path, "null, { x } or { y }", stored);
  if ("x" in stored) return checkedCut(`${path}.x`, node, "vertical", stored.x, reject);
  return checkedCut(`${path}.y`, node, "horizontal", stored.y, reject);
}

function writeCut(node: Bsp, reject: Reject): unknown {
  const { split } = node;
  if (!split) return null;
  const halves = halve(node, checkedCut("each cut", node, split.orientation, split.position, reject));
  for (const side of ["first", "second"] as const) {
    const fits = (["x", "y", "width", "height", "depth"] as const).every((key) =>
      split[side][key] === halves[side][key]
    );
    if (!fits) reject(`each ${side} part`, "the one that its parent's cut gives", split[side]);
  }
  return split.orientation === "horizontal" ? { y: split.position } : { x: split.position };
}

/**
 * A tree of rectangles, or any node of one with all that lies below it.
 *
 * ```ts
 * import { Bsp, Codec, pipe } from "gloam";
 * const rect = { x: 0, y: 0, width: 9, height: 4 };
 * const tree = pipe(Bsp.make(rect), Bsp.split({ orientation: "vertical", position: 5 }));
 * Codec.bsp.encode(tree); // => { version: 1, rect, depth: 0, cuts: [{ x: 5 }, null, null] }
 * ```
 */
export const bsp: Codec<Bsp> = /* @__PURE__ */ define<Bsp, Form>({
  where: "Codec.bsp",
  version: 1,
  form: () => t.type({ rect: t.unknown, depth: integerIn(0, DEEPEST), cuts: t.UnknownArray }),
  is: (value) => Number.isInteger(value.depth) && rect.is(value),
  load: (form, reject, read) => {
    let count = 0;
    const tree = unfold(leaf(read("rect", rect, form.rect), form.depth), null, (node) => {
      const stored = form.cuts[count++];
      return stored === null ? undefined : [readCut(`cuts.${count - 1}`, node, stored, reject), null, null];
    });
    if (count < form.cuts.length) reject("cuts", `an array of ${count}, one for each node`, form.cuts);
    return tree;
  },
  save: (tree, reject): Form => {
    checkInteger("Codec.bsp", "depth", tree.depth, 0, DEEPEST);
    return {
      rect: rect.encode(tree),
      depth: tree.depth,
      cuts: Array.from(preOrder(tree), (node) => writeCut(node, reject)),
    };
  },
});
