// The flood over squares that all cost the same. With only two step costs, the cells reached by each kind of step arrive
// in order, so a plain queue for each stays sorted (Orlin, Madduri, Subramani and Williamson, 2010).
import { lowestBit } from "../../core/_bits.ts";
import { addCost } from "../_costs.ts";
import { blockAround, DIAGONAL, exitTable, STRAIGHT } from "../_neighbors.ts";
import type { Rules } from "../_rules.ts";
import type { Field } from "../terrain/_field.ts";
import { improvableNeighbors } from "./_best_first.ts";
import type { Workspace } from "./_workspace.ts";

/** The sources must be sorted. With more than this many, as in a flee map, buckets are faster. */
export const MOST_SORTED_SOURCES = 64;

/**
 * Gives an offer to the neighbours at some steps, and adds them to a queue. Returns its new end. Whether there is no
 * step or one is hard to predict, so the first round always runs. With no step, it writes to cell 0, in the frame.
 */
function offerTo(
  values: Float64Array,
  offsets: readonly number[],
  cell: number,
  steps: number,
  offer: number,
  queue: Int32Array,
  end: number,
): number {
  do {
    const hasStep = (0 - steps) >> 31;
    const next = (cell + offsets[lowestBit(steps) & 7]) & hasStep;
    values[next] = offer;
    queue[end] = next;
    end -= hasStep;
  } while ((steps &= steps - 1) !== 0);
  return end;
}

/** Floods from the cells that the workspace holds. */
export function floodByTwoQueues(field: Field, { stepRule, maxCost }: Rules, workspace: Workspace): void {
  const { openWords, stride, offsets } = field;
  const { values, states: straights, listLinks: diagonals } = workspace;
  const sources = workspace.reached.slice(0, workspace.reachedCount).sort((a, b) => values[a] - values[b]);
  const exitsOf = exitTable(stepRule);
  const straightCost = +field.lowestCost;
  const diagonalCost = straightCost * stepRule.diagonal;
  let nextSource = 0;
  let sourceValue = sources.length > 0 ? values[sources[0]] : Infinity;
  let straightHead = 0;
  let straightEnd = 0;
  let diagonalHead = 0;
  let diagonalEnd = 0;
  while (true) {
    const straight = straightHead < straightEnd ? values[straights[straightHead]] : Infinity;
    const diagonal = diagonalHead < diagonalEnd ? values[diagonals[diagonalHead]] : Infinity;
    let cell: number;
    if (sourceValue <= straight && sourceValue <= diagonal) {
      if (nextSource === sources.length) break;
      cell = sources[nextSource++];
      sourceValue = nextSource < sources.length ? values[sources[nextSource]] : Infinity;
    } else cell = diagonal < straight ? diagonals[diagonalHead++] : straights[straightHead++];
    const straightOffer = addCost(values[cell], straightCost);
    const diagonalOffer = addCost(values[cell], diagonalCost);
    const steps = exitsOf[blockAround(openWords, stride, cell)] &
      improvableNeighbors(values, stride, cell, straightOffer, diagonalOffer);
    const straightSteps = straightOffer > maxCost ? 0 : steps & STRAIGHT;
    const diagonalSteps = diagonalOffer > maxCost ? 0 : steps & DIAGONAL;
    straightEnd = offerTo(values, offsets, cell, straightSteps, straightOffer, straights, straightEnd);
    diagonalEnd = offerTo(values, offsets, cell, diagonalSteps, diagonalOffer, diagonals, diagonalEnd);
  }
  values[0] = Infinity;
}
