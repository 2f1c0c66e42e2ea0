// A level shrunk to a small graph. Each barrier (a gate, or a part of a lock) is a node, and so is each area of floor
// between barriers.
import { countNodes, type Graph, graphOfArcs, labelAreas } from "../../movement/regions/_graph.ts";
import { UNREACHED } from "../../movement/regions/_label.ts";

export interface Areas extends Graph {
  /** Each cell's node, or `UNREACHED` for a wall. The barriers are the first nodes, in the order given. */
  readonly nodeOf: Int32Array;
  /** The number of cells in each node. */
  readonly sizes: readonly number[];
}

/** The barriers must be on floor, and must not overlap. Each link adds an arc between the nodes of its two cells. */
export function areasOf(
  steps: Graph,
  floor: Uint8Array,
  barriers: readonly (readonly number[])[],
  links: readonly (readonly number[])[] = [],
): Areas {
  const nodeOf = new Int32Array(floor.length).fill(UNREACHED);
  const sizes = barriers.map((cells) => cells.length);
  barriers.forEach((cells, node) => cells.forEach((cell) => nodeOf[cell] = node));
  labelAreas(steps, floor, nodeOf, sizes);

  // Two areas never touch, so every step between nodes has a barrier at one end.
  const arcs = links.flat().map((cell) => nodeOf[cell]);
  const lastJoinedTo = new Int32Array(sizes.length).fill(UNREACHED);
  barriers.forEach((cells, barrier) => {
    for (const cell of cells) {
      for (let step = steps.first[cell]; step < steps.first[cell + 1]; step++) {
        const other = nodeOf[steps.targets[step]];
        if (other <= barrier || lastJoinedTo[other] === barrier) continue;
        lastJoinedTo[other] = barrier;
        arcs.push(barrier, other, other, barrier);
      }
    }
  });
  return { ...graphOfArcs(sizes.length, arcs), nodeOf, sizes };
}

/** Flags the nodes that can be reached from `origin` without entering one that is shut. */
export function reachable(graph: Graph, origin: number, shut: Iterable<number>): Uint8Array {
  const { first, targets } = graph;
  const reached = new Uint8Array(countNodes(graph));
  const isSeen = new Uint8Array(reached.length);
  for (const node of shut) isSeen[node] = 1;
  isSeen[origin] = 1;
  for (const stack = [origin]; stack.length > 0;) {
    const node = stack.pop()!;
    reached[node] = 1;
    for (let arc = first[node]; arc < first[node + 1]; arc++) {
      if (isSeen[targets[arc]] === 0) stack.push(targets[arc]);
      isSeen[targets[arc]] = 1;
    }
  }
  return reached;
}

/** Flags the cells of the nodes whose flag is `wanted`. */
export function cellsOf({ nodeOf }: Areas, nodes: Uint8Array, wanted: 0 | 1): Uint8Array {
  // One entry goes in front, for the walls.
  const flags = new Uint8Array(nodes.length + 1);
  for (let node = 0; node < nodes.length; node++) flags[node - UNREACHED] = +(nodes[node] === wanted);
  const cells = new Uint8Array(nodeOf.length);
  for (let cell = 0; cell < cells.length; cell++) cells[cell] = flags[nodeOf[cell] - UNREACHED];
  return cells;
}
