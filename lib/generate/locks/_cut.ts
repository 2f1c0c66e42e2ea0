// The cheapest gates that part two sets of nodes: a minimum vertex cut, by maximum flow (Edmonds and Karp).
// Each node is split into an entrance and a way out. The arc between the two carries at most the gate's cost.
import type { Gate } from "./_gates.ts";
import type { Graph } from "./_graph.ts";

/** A node's role in a cut. Only a `FREE` gate can be cut. */
export const FREE = 0;
export const SOURCE = 1;
export const SINK = 2;

const UNLIMITED = 0x3fffffff;
const NO_ARC = -1;
const UNSEEN = -2;

/** Arcs come in pairs: arc `a ^ 1` is the reverse of arc `a`. Arc `2 * node` leads through a node. */
export interface Network {
  readonly gateCount: number;
  /** The first arc that leaves each vertex, and the next arc that leaves the same vertex as each arc. */
  readonly firstArc: Int32Array;
  readonly nextArc: Int32Array;
  readonly target: Int32Array;
  readonly capacity: Int32Array;
  /** Working memory of one cut. */
  readonly spare: Int32Array;
  readonly arrivedBy: Int32Array;
  readonly queue: Int32Array;
}

function entranceOf(node: number): number {
  return 2 * node;
}

function wayOutOf(node: number): number {
  return 2 * node + 1;
}

export function networkOf({ neighbors }: Graph, gates: readonly Gate[]): Network {
  const vertices = 2 * neighbors.length;
  const arcs = neighbors.reduce((sum, list) => sum + 2 * list.length, vertices);
  const firstArc = new Int32Array(vertices).fill(NO_ARC);
  const [nextArc, target, capacity, spare] = [0, 1, 2, 3].map(() => new Int32Array(arcs));
  let count = 0;
  const addArc = (from: number, to: number, limit: number): void => {
    target[count] = to;
    capacity[count] = limit;
    nextArc[count] = firstArc[from];
    firstArc[from] = count++;
  };
  const addPair = (from: number, to: number, limit: number): void => {
    addArc(from, to, limit);
    addArc(to, from, 0);
  };
  for (let node = 0; node < neighbors.length; node++) {
    addPair(entranceOf(node), wayOutOf(node), node < gates.length ? gates[node].cost : UNLIMITED);
  }
  neighbors.forEach((list, node) => list.forEach((next) => addPair(wayOutOf(node), entranceOf(next), UNLIMITED)));
  const [arrivedBy, queue] = [0, 1].map(() => new Int32Array(vertices));
  return { gateCount: gates.length, firstArc, nextArc, target, capacity, spare, arrivedBy, queue };
}

/** Searches from the sources along arcs that have capacity to spare. Returns the vertex of a sink, or `UNSEEN`. */
function findSink(network: Network, roles: Uint8Array, sources: readonly number[]): number {
  const { firstArc, nextArc, target, spare, arrivedBy, queue } = network;
  arrivedBy.fill(UNSEEN);
  let count = 0;
  for (const vertex of sources) {
    arrivedBy[vertex] = NO_ARC;
    queue[count++] = vertex;
  }
  for (let head = 0; head < count; head++) {
    for (let arc = firstArc[queue[head]]; arc !== NO_ARC; arc = nextArc[arc]) {
      const next = target[arc];
      if (spare[arc] === 0 || arrivedBy[next] !== UNSEEN || roles[next >> 1] === SOURCE) continue;
      arrivedBy[next] = arc;
      if (roles[next >> 1] === SINK) return next;
      queue[count++] = next;
    }
  }
  return UNSEEN;
}

/** Sends as much as fits along the path that `findSink` found, and returns the amount. */
function augment({ target, spare, arrivedBy }: Network, sink: number): number {
  let amount = UNLIMITED;
  for (let arc = arrivedBy[sink]; arc !== NO_ARC; arc = arrivedBy[target[arc ^ 1]]) {
    amount = Math.min(amount, spare[arc]);
  }
  for (let arc = arrivedBy[sink]; arc !== NO_ARC; arc = arrivedBy[target[arc ^ 1]]) {
    spare[arc] -= amount;
    spare[arc ^ 1] += amount;
  }
  return amount;
}

/** The gates of the cheapest cut between the sources and the sinks, unless it costs more than `maxCost`. */
export function cheapestCut(network: Network, graph: Graph, roles: Uint8Array, maxCost: number): number[] | undefined {
  const { gateCount, capacity, spare, arrivedBy } = network;
  const isOutside = (node: number): boolean => roles[node] !== SOURCE;
  const sources: number[] = [];
  for (let node = 0; node < roles.length; node++) {
    if (roles[node] === SOURCE && graph.neighbors[node].some(isOutside)) sources.push(wayOutOf(node));
  }
  spare.set(capacity);
  let flow = 0;
  for (let sink = findSink(network, roles, sources); sink !== UNSEEN; sink = findSink(network, roles, sources)) {
    flow += augment(network, sink);
    if (flow > maxCost) return undefined;
  }
  const cut: number[] = [];
  for (let gate = 0; gate < gateCount; gate++) {
    if (arrivedBy[entranceOf(gate)] !== UNSEEN && arrivedBy[wayOutOf(gate)] === UNSEEN) cut.push(gate);
  }
  return cut;
}
