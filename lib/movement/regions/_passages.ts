// Plain steps join cells into pieces. Seams, links and steps that may be forbidden are passages between those pieces,
// and make a directed graph of them.
import { lowestBit } from "../../core/_bits.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import { hexSteps, shiftOf } from "../_neighbors.ts";
import { hasShortcuts, type Rules } from "../_rules.ts";
import { inWindow } from "../terrain/_field.ts";
import type { Pricer } from "../terrain/_pricer.ts";
import { type Adjacency, labelRegions, type Labels, UNREACHED } from "./_label.ts";

/** For each piece, the pieces that one move leads to. */
type Graph = (number[] | undefined)[];

interface Pieces extends Labels {
  readonly graph: Graph;
}

/** Which cells are neighbours, in an array of flags whose first cell is at (x, y) on the map. */
export function adjacencyOf({ stepRule }: Rules, x: number, y: number): Adjacency {
  // Unless it may squeeze, a diagonal step only joins what two straight steps join.
  if (!stepRule.hex) return stepRule.steps === 8 && stepRule.sides === 0;
  const startsShifted = shiftOf(stepRule, x, y) === 1;
  return `${startsShifted ? "even" : "odd"}${stepRule.hasRows ? "R" : "Q"}`;
}

export function hasPassages(rules: Rules): boolean {
  return hasShortcuts(rules) || rules.stepFactor !== undefined;
}

/** A step cost may forbid any step, so each open cell is a piece of its own. */
function labelEachCell(flags: Uint8Array): Labels {
  const sizes: number[] = [];
  return { labels: Int32Array.from(flags, (flag) => flag ? sizes.push(1) - 1 : UNREACHED), sizes };
}

/** The pieces of the pricer's field, whose open cells are `flags`, and the passages between them. */
export function piecesOf(pricer: Pricer, flags: Uint8Array): Pieces {
  const { stepRule, wrapsX, wrapsY, links, stepFactor } = pricer.rules;
  const field = pricer.field!;
  const { x: left, y: top, width, height } = field.window;
  const { labels, sizes } = stepFactor
    ? labelEachCell(flags)
    : labelRegions(flags, width, adjacencyOf(pricer.rules, left, top));
  const labelAt = (x: number, y: number): number =>
    inWindow(field, x, y) ? labels[(y - top) * width + x - left] : UNREACHED;
  const graph: Graph = [];
  const join = (from: number, to: number): void => {
    if (from !== UNREACHED && to !== UNREACHED && from !== to) (graph[from] ??= []).push(to);
  };
  const joinNeighbors = (x: number, y: number): void => {
    if (labelAt(x, y) === UNREACHED) return;
    for (let steps = stepRule.hex ? hexSteps(stepRule, x, y) : stepRule.headings; steps !== 0; steps &= steps - 1) {
      const step = lowestBit(steps);
      if (pricer.price(x, y, step) === Infinity) continue;
      join(labelAt(x, y), labelAt(pricer.wrapX(x + STEP_X[step]), pricer.wrapY(y + STEP_Y[step])));
    }
  };
  for (let y = top; y < top + height; y++) {
    if (stepFactor || (wrapsY && (y === top || y === top + height - 1))) {
      for (let x = left; x < left + width; x++) joinNeighbors(x, y);
    } else if (wrapsX) {
      joinNeighbors(left, y);
      joinNeighbors(left + width - 1, y);
    }
  }
  for (const { from, to } of links) join(labelAt(from.x, from.y), labelAt(to.x, to.y));
  return { labels, sizes, graph };
}

/** The pieces that can be reached from `start` and are not marked yet, each after those that it leads to. Marks them. */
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

/** Merges the pieces that can each be reached from the other (Kosaraju and Sharir's strong components), in place. */
export function mergeRegions({ labels, sizes, graph }: Pieces): Labels {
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
