// Seams and links join regions that plain steps do not. They make a small directed graph of those regions.
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import { hexSteps, lowestBit } from "../_neighbors.ts";
import type { Pricer } from "../terrain/_pricer.ts";
import { inWindow } from "../terrain/_field.ts";
import { type Labels, UNREACHED } from "./_label.ts";

/** For each region, the regions that one move leads to. */
type Graph = (number[] | undefined)[];

/** The passages between the labelled regions of the pricer's field. */
export function passagesOf(pricer: Pricer, { labels }: Labels): Graph {
  const { stepRule, wrapsX, wrapsY, links } = pricer.rules;
  const field = pricer.field!;
  const { x: left, y: top, width, height } = field.window;
  const labelAt = (x: number, y: number): number =>
    inWindow(field, x, y) ? labels[(y - top) * width + x - left] : UNREACHED;
  const graph: Graph = [];
  const join = (from: number, to: number): void => {
    if (from !== UNREACHED && to !== UNREACHED && from !== to) (graph[from] ??= []).push(to);
  };
  const joinNeighbors = (x: number, y: number): void => {
    for (let steps = stepRule.hex ? hexSteps(stepRule, x, y) : stepRule.headings; steps !== 0; steps &= steps - 1) {
      const step = lowestBit(steps);
      if (pricer.price(x, y, step) === Infinity) continue;
      join(labelAt(x, y), labelAt(pricer.wrapX(x + STEP_X[step]), pricer.wrapY(y + STEP_Y[step])));
    }
  };
  for (let y = top; wrapsX && y < top + height; y++) for (const x of [left, left + width - 1]) joinNeighbors(x, y);
  for (let x = left; wrapsY && x < left + width; x++) for (const y of [top, top + height - 1]) joinNeighbors(x, y);
  for (const { from, to } of links) join(labelAt(from.x, from.y), labelAt(to.x, to.y));
  return graph;
}

/** The regions that can be reached from `start` and are not marked yet, each after those that it leads to. Marks them. */
export function explore(graph: Graph, start: number, marked: Uint8Array): number[] {
  const finished: number[] = [];
  if (marked[start]) return finished;
  marked[start] = 1;
  for (const stack = [{ region: start, tried: 0 }]; stack.length > 0;) {
    const top = stack[stack.length - 1];
    const next = graph[top.region]?.[top.tried++];
    if (next === undefined) finished.push(stack.pop()!.region);
    else if (!marked[next]) {
      marked[next] = 1;
      stack.push({ region: next, tried: 0 });
    }
  }
  return finished;
}

/** Merges the regions that can each be reached from the other (Kosaraju and Sharir's strong components), in place. */
export function mergeRegions({ labels, sizes }: Labels, graph: Graph): Labels {
  const backward: Graph = [];
  graph.forEach((targets, from) => targets!.forEach((to) => (backward[to] ??= []).push(from)));
  const marked = new Uint8Array(sizes.length);
  const order = sizes.flatMap((_, region) => explore(graph, region, marked)).reverse();
  const leaders = new Int32Array(sizes.length);
  marked.fill(0);
  for (const leader of order) for (const region of explore(backward, leader, marked)) leaders[region] = leader;
  // The old labels are in reading order, so numbering the groups as they turn up keeps that order.
  const newLabels = new Int32Array(sizes.length).fill(UNREACHED);
  const newSizes: number[] = [];
  leaders.forEach((leader, region) => {
    if (newLabels[leader] === UNREACHED) newLabels[leader] = newSizes.push(0) - 1;
    newSizes[newLabels[leader]] += sizes[region];
  });
  for (let cell = 0; cell < labels.length; cell++) {
    if (labels[cell] !== UNREACHED) labels[cell] = newLabels[leaders[labels[cell]]];
  }
  return { labels, sizes: newSizes };
}
