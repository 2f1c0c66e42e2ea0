// Directed graphs in flat arrays, whose nodes are cells or groups of cells, and what is asked of them. Nothing recurses.
import { scratchInts } from "../../core/_scratch.ts";
import { type Neighborhood, OFF_MAP } from "../../core/_topology.ts";
import { UNREACHED } from "./_label.ts";

/** The arcs that leave node `n` lead to `targets[first[n]]`, and so on up to `first[n + 1]`. */
export interface Graph {
  readonly first: Int32Array;
  readonly targets: Int32Array;
}

/** The result of a breadth-first search. */
export interface Flood {
  /** The steps from the nearest source to each node, or `UNREACHED`. */
  readonly distances: Int32Array;
  /** The nodes that were reached, nearest first. */
  readonly reached: Int32Array;
}

const borrowQueue = /* @__PURE__ */ scratchInts();

export function countNodes({ first }: Graph): number {
  return first.length - 1;
}

export function targetsOf({ first, targets }: Graph, node: number): Int32Array {
  return targets.subarray(first[node], first[node + 1]);
}

/** `arcs` holds the node that each arc leaves, and then the node that it leads to. */
export function graphOfArcs(nodeCount: number, arcs: ArrayLike<number>): Graph {
  const first = new Int32Array(nodeCount + 1);
  const targets = new Int32Array(arcs.length / 2);
  for (let arc = 0; arc < arcs.length; arc += 2) first[arcs[arc]]++;
  for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
  for (let arc = arcs.length - 2; arc >= 0; arc -= 2) targets[--first[arcs[arc]]] = arcs[arc + 1];
  return { first, targets };
}

/** The steps between the cells that are 1 in `open`, and any arcs between those cells that `extra` has. */
export function graphOfCells(open: Uint8Array, width: number, { steps, next }: Neighborhood, extra?: Graph): Graph {
  let openCount = 0;
  for (let cell = 0; cell < open.length; cell++) openCount += open[cell];
  const first = new Int32Array(open.length + 1);
  const targets = new Int32Array(steps * openCount + (extra?.targets.length ?? 0));
  for (let y = 0, cell = 0, count = 0; cell < open.length; y++) {
    for (let x = 0; x < width; x++, first[++cell] = count) {
      if (open[cell] === 0) continue;
      for (let step = 0; step < steps; step++) {
        const target = next(x, y, step);
        if (target !== OFF_MAP && open[target] === 1) targets[count++] = target;
      }
      if (!extra) continue;
      for (let arc = extra.first[cell]; arc < extra.first[cell + 1]; arc++) targets[count++] = extra.targets[arc];
    }
  }
  return { first, targets };
}

/** Searches the nodes that are 1 in `passable`, or all. The sources need not be passable, but they must be distinct. */
export function flood(graph: Graph, sources: readonly number[], passable?: Uint8Array): Flood {
  const { first, targets } = graph;
  const distances = new Int32Array(countNodes(graph)).fill(UNREACHED);
  const fresh = passable?.slice() ?? new Uint8Array(distances.length).fill(1);
  // A node is written down before it is known to count, since a branch there would often be mispredicted.
  const queue = borrowQueue(distances.length + 1);
  let count = 0;
  for (const source of sources) fresh[queue[count++] = source] = 0;
  for (let head = 0, distance = 0; head < count; distance++) {
    for (const endOfRing = count; head < endOfRing; head++) {
      const node = queue[head];
      distances[node] = distance;
      for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
        const next = queue[count] = targets[arc];
        count = (count + fresh[next]) | 0;
        fresh[next] = 0;
      }
    }
  }
  return { distances, reached: queue.slice(0, count) };
}

/**
 * Finds the areas of a graph whose arcs all go both ways. Each cell that is 1 in `open` and `UNREACHED` in `labels` gets
 * the label of its area, and each area adds its size to `sizes`, at the index of its label.
 */
export function labelAreas({ first, targets }: Graph, open: Uint8Array, labels: Int32Array, sizes: number[]): void {
  const queue = borrowQueue(open.length);
  for (let origin = 0; origin < open.length; origin++) {
    if (open[origin] === 0 || labels[origin] !== UNREACHED) continue;
    labels[queue[0] = origin] = sizes.length;
    let count = 1;
    for (let head = 0; head < count; head++) {
      for (let arc = first[queue[head]], end = first[queue[head] + 1]; arc < end; arc++) {
        if (labels[targets[arc]] === UNREACHED) labels[queue[count++] = targets[arc]] = sizes.length;
      }
    }
    sizes.push(count);
  }
}

/** For each node, one node that stands for all those that it can both reach and be reached from (Tarjan). */
export function strongComponents(graph: Graph): Int32Array {
  const { first, targets } = graph;
  const leaders = new Int32Array(countNodes(graph)).fill(UNREACHED);
  // The nodes that have no leader yet wait on a stack. `lowest` is the lowest place on it that a node leads back to.
  const lowest = new Int32Array(leaders.length);
  const nextArc = first.slice();
  const waiting: number[] = [];
  const path: number[] = [];
  for (let root = 0; root < leaders.length; root++) {
    if (lowest[root] === 0) path.push(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      lowest[node] ||= waiting.push(node);
      if (nextArc[node] === first[node + 1]) {
        if (waiting[lowest[node] - 1] === node) {
          while (waiting.length >= lowest[node]) leaders[waiting.pop()!] = node;
        }
        path.pop();
        continue;
      }
      const next = targets[nextArc[node]];
      if (lowest[next] === 0) path.push(next);
      else {
        if (leaders[next] === UNREACHED) lowest[node] = Math.min(lowest[node], lowest[next]);
        nextArc[node]++;
      }
    }
  }
  return leaders;
}

/**
 * In a graph whose arcs all go both ways, calls `visit` for each branch that the loss of a node would cut off from the
 * root of its part of the graph, with the branch's total weight (Hopcroft and Tarjan's cut vertices). A root has a
 * branch even if it cuts nothing.
 */
export function forEachBranch(
  graph: Graph,
  roots: Iterable<number>,
  weights: ArrayLike<number>,
  visit: (node: number, weight: number, isRoot: boolean) => void,
): void {
  const { first, targets } = graph;
  const [depth, lowest, path] = [0, 1, 2].map(() => new Int32Array(countNodes(graph)));
  const subtree = new Int32Array(weights);
  const nextArc = first.slice();
  for (const root of roots) {
    if (depth[root] !== 0) continue;
    depth[path[0] = root] = lowest[root] = 1;
    for (let length = 1; length > 0;) {
      const node = path[length - 1];
      if (nextArc[node] < first[node + 1]) {
        const next = targets[nextArc[node]++];
        if (depth[next] === 0) depth[path[length] = next] = lowest[next] = ++length;
        else lowest[node] = Math.min(lowest[node], depth[next]);
      } else if (--length > 0) {
        const parent = path[length - 1];
        subtree[parent] += subtree[node];
        lowest[parent] = Math.min(lowest[parent], lowest[node]);
        if (lowest[node] >= depth[parent]) visit(parent, subtree[node], parent === root);
      }
    }
  }
}
