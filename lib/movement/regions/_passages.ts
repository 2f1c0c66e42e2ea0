// Plain steps join cells into pieces. Seams, links and steps that may be forbidden are passages between those pieces,
// and make a directed graph of them.
import { lowestBit } from "../../core/_bits.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import { hexSteps, shiftOf } from "../_neighbors.ts";
import { hasShortcuts, type Rules } from "../_rules.ts";
import { inWindow } from "../terrain/_field.ts";
import type { Pricer } from "../terrain/_pricer.ts";
import { type Graph, graphOfArcs, strongComponents } from "./_graph.ts";
import { type Adjacency, labelRegions, type Labels, UNREACHED } from "./_label.ts";

interface Pieces extends Labels {
  /** Its nodes are the pieces. */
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
  const arcs: number[] = [];
  const join = (from: number, to: number): void => {
    if (from !== UNREACHED && to !== UNREACHED && from !== to) arcs.push(from, to);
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
  return { labels, sizes, graph: graphOfArcs(sizes.length, arcs) };
}

/** Merges the pieces that can each be reached from the other, in place. */
export function mergeRegions({ labels, sizes, graph }: Pieces): Labels {
  const leaders = strongComponents(graph);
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
