import { inBounds } from "../../core/_bounds.ts";
import { checkPoint, checkRect } from "../../core/_check.ts";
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
  checkPoint("Bsp.contains", "point", point);
  return (node) => inBounds(node, point.x - node.x, point.y - node.y);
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
  checkPoint("Bsp.find", "point", point);
  return (tree) => {
    if (!contains(point)(tree)) return none;
    let node = tree;
    while (node.split) node = partAt(node.split, point.x, point.y);
    return some(node);
  };
}

/**
 * The node that `node` is a part of. It is None for the root, and for a rectangle that is no node of the tree.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * Bsp.parent({ x: 4, y: 0, width: 5, height: 5 })(tree); // => { _tag: "Some", value: tree }
 * ```
 */
export function parent(node: Rect): (tree: Bsp) => Option<Bsp> {
  checkRect("Bsp.parent", "node", node);
  return (tree) => {
    const above = lineage(tree, node).at(-2);
    return above ? some(above) : none;
  };
}
