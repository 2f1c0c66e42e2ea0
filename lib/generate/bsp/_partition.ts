import { checkInteger, checkLimit, checkRect, fail } from "../../core/_check.ts";
import { drawing, type Rand, type Stream } from "../../core/random/_stream.ts";
import { type Bsp, leaf, spanOf, unfold } from "./_tree.ts";

/** When {@linkcode splitRecursive} cuts, and which way. */
export interface SplitOptions {
  /** No cut leaves a part narrower than this. */
  readonly minWidth: number;
  /** No cut leaves a part with a smaller height than this. */
  readonly minHeight: number;
  /** The greatest number of cuts between the node and any leaf. The default is no limit. */
  readonly depth?: number;
  /** A node that is more than this many times as wide as high is cut vertically if it can be. The default is 1.5. */
  readonly maxWidthRatio?: number;
  /** A node that is more than this many times as high as wide is cut horizontally if it can be. The default is 1.5. */
  readonly maxHeightRatio?: number;
}

/** A leaf and its share of the nodes above take about 200 bytes. */
const MAX_LEAVES = 0x100000;

/** Checks nothing. */
export function partition(root: Bsp, options: SplitOptions, stream: Stream): Bsp {
  const { minWidth, minHeight, depth = Infinity, maxWidthRatio = 1.5, maxHeightRatio = 1.5 } = options;
  const prefersVertical = ({ width, height }: Bsp): boolean =>
    width > height * maxWidthRatio || (height <= width * maxHeightRatio && stream.below(2) === 1);
  return unfold(root, depth, (node, cutsLeft) => {
    const { width, height } = node;
    const wideEnough = width >= 2 * minWidth;
    const highEnough = height >= 2 * minHeight;
    if (cutsLeft === 0 || !(wideEnough || highEnough)) return;
    const vertical = wideEnough && (!highEnough || prefersVertical(node));
    const orientation = vertical ? "vertical" : "horizontal";
    const [start, end] = spanOf(node, orientation);
    const least = vertical ? minWidth : minHeight;
    return [{ orientation, position: stream.int(start + least, end - least) }, cutsLeft - 1, cutsLeft - 1];
  });
}

/**
 * Cuts a node in two at random, and then does the same to each part. It replaces any split that the node had.
 * `minWidth` and `minHeight` always hold, even where the ratios would need a smaller part.
 *
 * ```ts
 * import { Bsp, pipe, Random } from "gloam";
 * const tree = pipe(
 *   Bsp.make({ x: 0, y: 0, width: 80, height: 50 }),
 *   Bsp.splitRecursive({ minWidth: 10, minHeight: 8 }),
 *   Random.run("ember"),
 * );
 * [...Bsp.leaves(tree)].every(({ width, height }) => width >= 10 && height >= 8); // => true
 * ```
 */
export function splitRecursive(options: SplitOptions): (node: Bsp) => Rand<Bsp> {
  const where = "Bsp.splitRecursive";
  const { minWidth, minHeight, depth = Infinity, maxWidthRatio, maxHeightRatio } = options;
  checkInteger(where, "minWidth", minWidth, 1);
  checkInteger(where, "minHeight", minHeight, 1);
  if (depth !== Infinity) checkInteger(where, "depth", depth, 0);
  checkLimit(where, "maxWidthRatio", maxWidthRatio ?? 1);
  checkLimit(where, "maxHeightRatio", maxHeightRatio ?? 1);
  return (node) => {
    checkRect(where, "node", node);
    const mostLeaves = (Math.floor(node.width / minWidth) || 1) * (Math.floor(node.height / minHeight) || 1);
    if (mostLeaves > MAX_LEAVES && depth > 31 - Math.clz32(MAX_LEAVES)) {
      fail(where, "the node", `small enough for at most ${MAX_LEAVES} leaves`, node);
    }
    const root = leaf(node, node.depth);
    return drawing((stream) => partition(root, { minWidth, minHeight, depth, maxWidthRatio, maxHeightRatio }, stream));
  };
}
