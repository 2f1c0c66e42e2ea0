// A level shrunk to a graph. Each barrier (a gate or a lock) is a node, and so is each area of floor between barriers.
import type { Board, Steps } from "./_board.ts";

export const NO_NODE = -1;

export interface Graph {
  /** Each cell's node, or `NO_NODE` for a wall. The barriers are the first nodes, in the order given. */
  readonly nodeOf: Int32Array;
  /** The number of cells in each node. */
  readonly sizes: readonly number[];
  /** For each node, the nodes that one step leads to. */
  readonly neighbors: readonly (readonly number[])[];
}

/** The barriers must be on floor, and must not overlap. */
export function graphOf({ floor }: Board, steps: Steps, barriers: readonly (readonly number[])[]): Graph {
  const nodeOf = new Int32Array(floor.length).fill(NO_NODE);
  const sizes = barriers.map((cells) => cells.length);
  barriers.forEach((cells, node) => cells.forEach((cell) => nodeOf[cell] = node));

  const stack: number[] = [];
  for (let first = 0; first < floor.length; first++) {
    if (floor[first] === 0 || nodeOf[first] !== NO_NODE) continue;
    const area = sizes.push(0) - 1;
    nodeOf[first] = area;
    stack.push(first);
    while (stack.length > 0) {
      const cell = stack.pop()!;
      sizes[area]++;
      for (const step of steps(cell)) {
        if (floor[cell + step] === 0 || nodeOf[cell + step] !== NO_NODE) continue;
        nodeOf[cell + step] = area;
        stack.push(cell + step);
      }
    }
  }

  // Two areas never touch, so every edge has a barrier at one end.
  const neighbors = sizes.map((): number[] => []);
  const lastLinkedTo = new Int32Array(sizes.length).fill(NO_NODE);
  barriers.forEach((cells, barrier) => {
    for (const cell of cells) {
      for (const step of steps(cell)) {
        const other = nodeOf[cell + step];
        if (other <= barrier || lastLinkedTo[other] === barrier) continue;
        lastLinkedTo[other] = barrier;
        neighbors[barrier].push(other);
        neighbors[other].push(barrier);
      }
    }
  });
  return { nodeOf, sizes, neighbors };
}

/** Flags the nodes that can be reached from `origin` without entering one that is shut. */
export function reachable({ neighbors }: Graph, origin: number, isShut: (node: number) => boolean): Uint8Array {
  const reached = new Uint8Array(neighbors.length);
  const stack = [origin];
  reached[origin] = 1;
  while (stack.length > 0) {
    for (const next of neighbors[stack.pop()!]) {
      if (reached[next] === 1 || isShut(next)) continue;
      reached[next] = 1;
      stack.push(next);
    }
  }
  return reached;
}

/** Flags the cells of the nodes whose flag is `wanted`. */
export function cellsOf({ nodeOf }: Graph, nodes: Uint8Array, wanted: 0 | 1): Uint8Array {
  const cells = new Uint8Array(nodeOf.length);
  for (let cell = 0; cell < cells.length; cell++) {
    if (nodeOf[cell] !== NO_NODE && nodes[nodeOf[cell]] === wanted) cells[cell] = 1;
  }
  return cells;
}
