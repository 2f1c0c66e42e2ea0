// Each traversal is lazy, keeps its own stack, and starts afresh whenever it is iterated.
import type { Bsp } from "./_tree.ts";

/** `turn` is how many of a node's two parts come before the node itself. */
function* depthFirst(tree: Bsp, turn: 0 | 1 | 2): Generator<Bsp> {
  const nodes = [tree];
  const partsDone = [0];
  while (nodes.length > 0) {
    const node = nodes[nodes.length - 1];
    const done = partsDone[nodes.length - 1]++;
    if (!node.split || done === turn) yield node;
    if (node.split && done < 2) {
      nodes.push(done === 0 ? node.split.first : node.split.second);
      partsDone.push(0);
    } else {
      nodes.pop();
      partsDone.pop();
    }
  }
}

/**
 * Every node, each before its parts.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * [...Bsp.preOrder(tree)].map((node) => node.width); // => [9, 4, 5]
 * ```
 */
export function preOrder(tree: Bsp): Iterable<Bsp> {
  return { [Symbol.iterator]: () => depthFirst(tree, 0) };
}

/**
 * Every node, each between its two parts.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * [...Bsp.inOrder(tree)].map((node) => node.width); // => [4, 9, 5]
 * ```
 */
export function inOrder(tree: Bsp): Iterable<Bsp> {
  return { [Symbol.iterator]: () => depthFirst(tree, 1) };
}

/**
 * Every node, each after its parts.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * [...Bsp.postOrder(tree)].map((node) => node.width); // => [4, 5, 9]
 * ```
 */
export function postOrder(tree: Bsp): Iterable<Bsp> {
  return { [Symbol.iterator]: () => depthFirst(tree, 2) };
}

/**
 * Every node, one depth at a time from the root down.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * [...Bsp.levelOrder(tree)].map((node) => node.width); // => [9, 4, 5]
 * ```
 */
export function levelOrder(tree: Bsp): Iterable<Bsp> {
  return {
    *[Symbol.iterator](): Generator<Bsp> {
      const queue = [tree];
      for (const node of queue) {
        yield node;
        if (node.split) queue.push(node.split.first, node.split.second);
      }
    },
  };
}

/**
 * Every node, in the reverse of level order. It visits the whole tree before it returns the first node.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * [...Bsp.invertedLevelOrder(tree)].map((node) => node.width); // => [5, 4, 9]
 * ```
 */
export function invertedLevelOrder(tree: Bsp): Iterable<Bsp> {
  return { [Symbol.iterator]: () => [...levelOrder(tree)].reverse().values() };
}

/**
 * The nodes that are not split, with each `first` part before its `second`. They cover the tree and do not overlap.
 *
 * ```ts
 * import { Bsp, pipe } from "gloam";
 * const tree = pipe(Bsp.make({ x: 0, y: 0, width: 9, height: 5 }), Bsp.split({ orientation: "vertical", position: 4 }));
 * [...Bsp.leaves(tree)].map((node) => node.width); // => [4, 5]
 * ```
 */
export function leaves(tree: Bsp): Iterable<Bsp> {
  return {
    *[Symbol.iterator](): Generator<Bsp> {
      for (const node of depthFirst(tree, 0)) if (!node.split) yield node;
    },
  };
}
