import type { Rect } from "../../core/rect.ts";

/** A line across a node. */
export interface Cut {
  /** A horizontal cut gives a top and a bottom part, and a vertical one a left and a right part. */
  readonly orientation: "horizontal" | "vertical";
  /** The row or column at which the second part starts, in the map's coordinates. */
  readonly position: number;
}

/** A cut, and the parts on each side of it. */
export interface Split extends Cut {
  /** The top or left part. */
  readonly first: Bsp;
  /** The bottom or right part. */
  readonly second: Bsp;
}

/** A rectangle that may be split into two more. */
export interface Bsp extends Rect {
  /** How many nodes lie above this one: 0 at the root. */
  readonly depth: number;
  /** Absent from a leaf. */
  readonly split?: Split;
}

type Mutable<A> = { -readonly [K in keyof A]: A[K] };

export function leaf({ x, y, width, height }: Rect, depth: number): Bsp {
  return { x, y, width, height, depth };
}

/** The first row or column of a rectangle that cuts of this orientation count, and the one after its last. */
export function spanOf(rect: Rect, orientation: Cut["orientation"]): readonly [start: number, end: number] {
  return orientation === "horizontal" ? [rect.y, rect.y + rect.height] : [rect.x, rect.x + rect.width];
}

/** A cut with a leaf on each side. */
export function halve(node: Bsp, { orientation, position }: Cut): Split {
  const { x, y, width, height } = node;
  const depth = node.depth + 1;
  const [first, second] = orientation === "horizontal"
    ? [{ x, y, width, height: position - y, depth }, { x, y: position, width, height: y + height - position, depth }]
    : [{ x, y, width: position - x, height, depth }, { x: position, y, width: x + width - position, height, depth }];
  return { orientation, position, first, second };
}

/**
 * Builds a tree in pre-order, with a stack of its own. `decide` gives a node's cut and a note for each part,
 * or nothing for a leaf.
 */
export function unfold<A>(
  root: Bsp,
  note: A,
  decide: (node: Bsp, note: A) => readonly [cut: Cut, first: A, second: A] | undefined,
): Bsp {
  const tree = leaf(root, root.depth);
  const pending: [Mutable<Bsp>, A][] = [[tree, note]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = next[0];
    const decision = decide(node, next[1]);
    if (!decision) continue;
    node.split = halve(node, decision[0]);
    pending.push([node.split.second, decision[2]], [node.split.first, decision[1]]);
  }
  return tree;
}

/** The part that holds the cell (x, y), if the node does. */
export function partAt(split: Split, x: number, y: number): Bsp {
  return (split.orientation === "horizontal" ? y : x) < split.position ? split.first : split.second;
}

/** The nodes from the root down to the one that covers exactly `rect`. Empty if there is none. */
export function lineage(tree: Bsp, rect: Rect): readonly Bsp[] {
  const nodes: Bsp[] = [];
  for (let node: Bsp | undefined = tree; node; node = node.split && partAt(node.split, rect.x, rect.y)) {
    nodes.push(node);
    if (node.x === rect.x && node.y === rect.y && node.width === rect.width && node.height === rect.height) {
      return nodes;
    }
  }
  return [];
}
