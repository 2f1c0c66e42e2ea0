// The cheapest gates that part two sets of nodes: a minimum vertex cut, by maximum flow (Ford and Fulkerson).
// Each node is split into an entrance and a way out. The arc between the two carries at most the gate's cost.
import type { Areas } from "./_areas.ts";
import type { Gate } from "./_gates.ts";

const UNLIMITED = 0x3fffffff;
const NO_ARC = -1;
const UNSEEN = -2;

/** Arcs come in pairs: arc `a ^ 1` is the reverse of arc `a`. */
export interface Network {
  /** The number of cells in each node. */
  readonly sizes: readonly number[];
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

/** A node is a source if its `least` is at most `from`, and a sink if its `most` is at least `to`. None is both. */
export interface Stretch {
  readonly least: Float64Array;
  readonly most: Float64Array;
  readonly from: number;
  readonly to: number;
  /** The sources that have a neighbour which is none. */
  readonly rim: readonly number[];
  /** The number of cells in the nodes that are no sources. */
  readonly outside: number;
}

function entranceOf(node: number): number {
  return 2 * node;
}

function wayOutOf(node: number): number {
  return 2 * node + 1;
}

function arcThrough(node: number): number {
  return 2 * node;
}

export function networkOf(graph: Areas, gates: readonly Gate[]): Network {
  const nodes = graph.sizes.length;
  const firstArc = new Int32Array(2 * nodes).fill(NO_ARC);
  const [nextArc, target, capacity, spare] = [0, 1, 2, 3].map(() => new Int32Array(2 * (nodes + graph.targets.length)));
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
  for (let node = 0; node < nodes; node++) {
    addPair(entranceOf(node), wayOutOf(node), node < gates.length ? gates[node].cost : UNLIMITED);
  }
  for (let node = 0; node < nodes; node++) {
    for (let arc = graph.first[node]; arc < graph.first[node + 1]; arc++) {
      addPair(wayOutOf(node), entranceOf(graph.targets[arc]), UNLIMITED);
    }
  }
  const [arrivedBy, queue] = [0, 1].map(() => new Int32Array(2 * nodes));
  return { sizes: graph.sizes, firstArc, nextArc, target, capacity, spare, arrivedBy, queue };
}

/** The same network with a flow of its own, in which each gate costs 1. Its cheapest cut has the fewest gates. */
export function countingGates(network: Network, gateCount: number): Network {
  const capacity = network.capacity.slice();
  for (let gate = 0; gate < gateCount; gate++) capacity[arcThrough(gate)] = 1;
  return { ...network, capacity, spare: new Int32Array(capacity.length) };
}

/** Sends as much as fits along the path by which the search came to a sink, and returns the amount. */
function augment({ target, spare, arrivedBy }: Network, lastArc: number): number {
  let amount = UNLIMITED;
  for (let arc = lastArc; arc !== NO_ARC && amount > 0; arc = arrivedBy[target[arc ^ 1]]) {
    amount = Math.min(amount, spare[arc]);
  }
  for (let arc = lastArc; arc !== NO_ARC && amount > 0; arc = arrivedBy[target[arc ^ 1]]) {
    spare[arc] -= amount;
    spare[arc ^ 1] += amount;
  }
  return amount;
}

/**
 * Searches from the sources along arcs that have capacity to spare, and sends what it can to every sink that it meets.
 * Returns the amount, and the number of vertices in the queue. It stops early once the amount is over `enough`.
 */
function sendMore(
  network: Network,
  { least, most, from, to, rim }: Stretch,
  enough: number,
): { sent: number; count: number } {
  const { firstArc, nextArc, target, spare, arrivedBy, queue } = network;
  arrivedBy.fill(UNSEEN);
  let count = 0;
  let sent = 0;
  for (const node of rim) {
    arrivedBy[queue[count++] = entranceOf(node)] = NO_ARC;
    arrivedBy[queue[count++] = wayOutOf(node)] = NO_ARC;
  }
  for (let head = 0; head < count && sent <= enough; head++) {
    for (let arc = firstArc[queue[head]]; arc !== NO_ARC; arc = nextArc[arc]) {
      const next = target[arc];
      if (arrivedBy[next] !== UNSEEN || spare[arc] === 0) continue;
      const node = next >> 1;
      if (least[node] <= from) continue;
      if (most[node] >= to) {
        if ((sent += augment(network, arc)) > enough) break;
        continue;
      }
      arrivedBy[next] = arc;
      // Most nodes carry no flow. From the entrance of such a node, the only way is through.
      if (spare[arcThrough(node) ^ 1] === 0) arrivedBy[queue[count++] = wayOutOf(node)] = arcThrough(node);
      else queue[count++] = next;
    }
  }
  return { sent, count };
}

/** The cheapest cut of a stretch. Of several, it is the nearest to the sources, whichever way the flow took. */
export interface Cut {
  readonly gates: readonly number[];
  readonly cost: number;
  /** The number of cells in the gates and on the sinks' side. */
  readonly beyond: number;
}

/**
 * Returns undefined if the cut would cost more than `maxCost`. `earlier` is the network's last cut, if that had the same
 * sinks and only some of the sources. Its flow is still valid, and is built upon.
 */
export function cheapestCut(network: Network, stretch: Stretch, maxCost: number, earlier?: Cut): Cut | undefined {
  const { sizes, capacity, spare, arrivedBy, queue } = network;
  const { least, from, rim, outside } = stretch;
  // The sources are joined to each other, so they cannot pass a cut without taking in one of its gates.
  if (earlier?.gates.every((gate) => least[gate] > from)) return earlier;
  if (!earlier) spare.set(capacity);
  for (let cost = earlier?.cost ?? 0; cost <= maxCost;) {
    const { sent, count } = sendMore(network, stretch, maxCost - cost);
    cost += sent;
    if (sent > 0) continue;
    const gates: number[] = [];
    let beyond = outside;
    for (let index = 2 * rim.length; index < count; index++) {
      const node = queue[index] >> 1;
      if (queue[index] === wayOutOf(node)) beyond -= sizes[node];
      else if (arrivedBy[wayOutOf(node)] === UNSEEN) gates.push(node);
    }
    return { gates: gates.sort((a, b) => a - b), cost, beyond };
  }
  return undefined;
}
