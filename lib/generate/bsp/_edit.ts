import { checkedRect, checkInteger, checkOneOf, checkRect, fail } from "../../core/_check.ts";
import type { Rect } from "../../core/rect.ts";
import { type Bsp, type Cut, halve, leaf, lineage, spanOf, unfold } from "./_tree.ts";

/**
 * Makes a tree with a single leaf, which covers a rectangle.
 *
 * ```ts
 * import { Bsp } from "gloam";
 * Bsp.make({ x: 0, y: 0, width: 80, height: 50 }); // => { x: 0, y: 0, width: 80, height: 50, depth: 0 }
 * ```
 */
export function make(rect: Rect): Bsp {
  checkRect("Bsp.make", "rect", rect);
  return leaf(rect, 0);
}

/**
 * Cuts a node in two, and replaces any split that it had. Each part must be at least one cell across.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * tree.split?.second; // => { x: 4, y: 0, width: 5, height: 5, depth: 1 }
 * ```
 */
export function split(cut: Cut): (node: Bsp) => Bsp {
  const { orientation, position } = cut;
  checkOneOf("Bsp.split", "orientation", orientation, ["horizontal", "vertical"]);
  return (node) => {
    checkRect("Bsp.split", "node", node);
    const [start, end] = spanOf(node, orientation);
    if (end - start < 2) fail("Bsp.split", "the node", "at least 2 cells across the cut", node);
    checkInteger("Bsp.split", "position", position, start + 1, end - 1);
    return { ...node, split: halve(node, { orientation, position }) };
  };
}

/**
 * Removes the split of a node, which makes it a leaf.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const whole = Bsp.make({ x: 0, y: 0, width: 9, height: 5 });
 * pipe(whole, Bsp.split({ orientation: "vertical", position: 4 }), Bsp.prune); // => whole
 * ```
 */
export function prune(node: Bsp): Bsp {
  return leaf(node, node.depth);
}

/** The cuts of `model` that cross `root`, made in `root`. */
function recut(root: Bsp, model: Bsp): Bsp {
  return unfold(root, model, (node, source) => {
    for (let cut = source.split; cut;) {
      const [start, end] = spanOf(node, cut.orientation);
      if (cut.position > start && cut.position < end) return [cut, cut.first, cut.second];
      cut = (cut.position <= start ? cut.second : cut.first).split;
    }
  });
}

/**
 * Replaces the node that covers the same rectangle as the given node. Use it to change a node deep in a tree.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * const [left] = Bsp.leaves(tree);
 * const deeper = pipe(tree, Bsp.replace(Bsp.split({ orientation: "horizontal", position: 2 })(left)));
 * [...Bsp.leaves(deeper)].length; // => 3
 * ```
 */
export function replace(node: Bsp): (tree: Bsp) => Bsp {
  checkRect("Bsp.replace", "node", node);
  const replacement = { ...node };
  return (tree) => {
    const nodes = lineage(tree, replacement);
    const old = nodes.at(-1) ?? fail("Bsp.replace", "node", "the rectangle of a node in the tree", replacement);
    let changed = old.depth === replacement.depth ? replacement : recut(prune(old), replacement);
    for (let index = nodes.length - 2; index >= 0; index--) {
      const above = nodes[index].split!;
      const side = above.first === nodes[index + 1] ? "first" : "second";
      changed = { ...nodes[index], split: { ...above, [side]: changed } };
    }
    return changed;
  };
}

/**
 * Moves a tree's outer edges. Every cut stays where it is, and one that no longer crosses its node is dropped.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * const wider = pipe(tree, Bsp.resize({ x: 0, y: 0, width: 20, height: 5 }));
 * [...Bsp.leaves(wider)].map((leaf) => leaf.width); // => [4, 16]
 * ```
 */
export function resize(rect: Rect): (tree: Bsp) => Bsp {
  const bounds = checkedRect("Bsp.resize", "rect", rect);
  return (tree) => recut(leaf(bounds, tree.depth), tree);
}
