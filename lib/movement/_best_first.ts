// Dijkstra's algorithm (1959) over any costs and, given a target, A* (Hart, Nilsson and Raphael, 1968).
import { fail } from "../core/_check.ts";
import { STEP_X, STEP_Y } from "../core/_steps.ts";
import { dearerThan, exitsOf, type Field, firstStep, pointOf, RIM } from "./_field.ts";
import { type Gait, openCost, opposite, raise, ROUNDING, type StepCost, stepFactor, stepOf } from "./_terrain.ts";
import type { Workspace } from "./_workspace.ts";

/** What every kernel needs to know. */
export interface Rules {
  readonly where: string;
  readonly gait: Gait;
  /** No value above this is recorded. */
  readonly maxCost: number;
  /** The caller's promise about the cheapest step, or 0. */
  readonly minCost: number;
  readonly stepCost: StepCost | undefined;
  /** Whether walkers move towards the seeds, and so pay for the cell that the search leaves. */
  readonly inward: boolean;
}

/** A target, and a lower bound on the cost of getting there: `scale` times that of open ground, up to `cap`. */
export interface Aim {
  readonly cell: number;
  readonly scale: number;
  readonly cap: number;
}

const WAITING = 1;

/**
 * Spreads from the cells that the workspace holds. With an aim, it settles every cell that lies on a cheapest way to
 * the target, and gives false if it gets to the rim before that.
 */
export function bestFirst(field: Field, rules: Rules, workspace: Workspace, aim?: Aim): boolean {
  const { open, costs, stride, offsets } = field;
  const { where, gait, maxCost, minCost, stepCost, inward } = rules;
  const { values, notes, reached, heap } = workspace;
  const { cell: target, scale, cap } = aim ?? { cell: 0, scale: 0, cap: 0 };
  const targetY = target / stride | 0;
  const targetX = target - targetY * stride;
  // A walker may stand on a blocked target, which is then entered by the steps that lead out of it.
  const entrances = aim && !open[target] ? exitsOf(open, stride, target, gait.steps, gait.sides) : 0;
  for (let index = 0; index < workspace.count; index++) {
    notes[reached[index]] = WAITING;
    heap.push(values[reached[index]], reached[index]);
  }
  while (heap.size > 0 && !(aim && heap.keys[0] > Math.min(values[target], maxCost) * (1 + 100 * ROUNDING))) {
    const cell = heap.pop();
    if (notes[cell] !== WAITING) continue;
    notes[cell] = 0;
    if (aim && open[cell] === RIM) return false;
    if (cell === target) continue;
    const value = values[cell];
    const y = cell / stride | 0;
    const x = cell - y * stride;
    let exits = exitsOf(open, stride, cell, gait.steps, gait.sides);
    if (entrances !== 0 && Math.abs(x - targetX) <= 1 && Math.abs(y - targetY) <= 1) {
      const step = stepOf(x - targetX, y - targetY);
      exits |= (entrances >> step & 1) << opposite(step);
    }
    const least = stepCost ? 0 : costs && inward ? costs[cell] : field.cheapest;
    exits &= dearerThan(values, stride, cell, value + least, value + (least && least * gait.diagonal));
    for (; exits !== 0; exits &= exits - 1) {
      const step = firstStep(exits);
      const next = cell + offsets[step];
      const entry = costs ? costs[inward ? cell : next] : 1;
      let price = step < 4 ? entry : entry * gait.diagonal;
      if (stepCost) {
        const from = pointOf(field, inward ? next : cell);
        const factor = stepFactor(where, stepCost, from.x, from.y, inward ? opposite(step) : step);
        if (entry * factor < minCost) {
          fail(where, "minCost", `at most the cost of any step (${entry * factor})`, minCost);
        }
        price *= factor;
      }
      const offer = raise(value, price);
      if (!(offer < values[next] && offer <= maxCost)) continue;
      workspace.lower(next, offer, WAITING);
      const rest = aim ? scale * openCost(gait, x + STEP_X[step] - targetX, y + STEP_Y[step] - targetY) : 0;
      heap.push(offer + (rest < cap ? rest : cap), next);
    }
  }
  return true;
}
