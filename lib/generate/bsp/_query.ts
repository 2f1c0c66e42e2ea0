import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkedRect } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import type { Point } from "../../core/point.ts";
import type { Rect } from "../../core/rect.ts";
import { type Bsp, lineage, partAt } from "./_tree.ts";

/**
 * Whether a node has no parts.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * Bsp.isLeaf(tree); // => false
 * ```
 */
export function isLeaf(node: Bsp): boolean {
  return node.split === undefined;
}

/**
 * Whether a cell lies in a node.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * Bsp.contains({ x: 9, y: 0 })(tree); // => false
 * ```
 */
export function contains(point: Point): (node: Bsp) => boolean {
  const { x, y } = checkedPoint("Bsp.contains", "point", point);
  return (node) => inBounds(node, x - node.x, y - node.y);
}

/**
 * The leaf that holds a cell, or None outside the tree.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * Bsp.find({ x: 4, y: 0 })(tree); // => { _tag: "Some", value: { x: 4, y: 0, width: 5, height: 5, depth: 1 } }
 * ```
 */
export function find(point: Point): (tree: Bsp) => Option<Bsp> {
  const cell = checkedPoint("Bsp.find", "point", point);
  return (tree) => {
    if (!contains(cell)(tree)) return none;
    let node = tree;
    while (node.split) node = partAt(node.split, cell.x, cell.y);
    return some(node);
  };
}

/**
 * Returns the parent of `node`. It is None for the root, and for a rectangle that is not a node of the tree.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * Bsp.parent({ x: 4, y: 0, width: 5, height: 5 })(tree); // => { _tag: "Some", value: tree }
 * ```
 */
export function parent(node: Rect): (tree: Bsp) => Option<Bsp> {
  const rect = checkedRect("Bsp.parent", "node", node);
  return (tree) => {
    const above = lineage(tree, rect).at(-2);
    return above ? some(above) : none;
  };
}
