/**
 * Binary space partitions: a rectangle cut in two, and each part cut again.
 *
 * A tree is plain data, and every node is a `Rect`. No two nodes of a tree cover the same rectangle, so a rectangle
 * identifies a node.
 *
 * @module
 */
export type { Bsp, Cut, Split } from "./_tree.ts";
export { make, prune, replace, resize, split } from "./_edit.ts";
export { type SplitOptions, splitRecursive } from "./_partition.ts";
export { contains, find, isLeaf, parent } from "./_query.ts";
export { inOrder, invertedLevelOrder, leaves, levelOrder, postOrder, preOrder } from "./_traverse.ts";
