// A user's step cost may read live game state, and cannot be saved. So a result keeps its answers instead: a grid for
// each entry of the neighbour table, with the factor on that step out of each cell, or 0 where it was never asked.
import { areaOf } from "../../core/_bounds.ts";
import { checkArray, fail } from "../../core/_check.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { GridValue, isGrid, numberGrid } from "../../core/grid/_internal.ts";
import { hexSteps } from "../_neighbors.ts";
import type { Rules, StepFactor } from "../_rules.ts";
import { type Field, pointOf } from "./_field.ts";
import { movesAt } from "./_moves.ts";
import { Pricer } from "./_pricer.ts";
import { placed } from "./_snapshot.ts";

export interface StepRecorder {
  /** Asks the user once for each step. */
  readonly record: StepFactor;
  readonly stepCosts: readonly Grid<number>[];
}

export function stepRecorder({ map, window }: Field, ask: StepFactor): StepRecorder {
  const factors = Array.from({ length: 8 }, () => new Float64Array(areaOf(window)));
  return {
    record: (x, y, step, toX, toY) =>
      factors[step][(y - window.y) * window.width + x - window.x] ||= ask(x, y, step, toX, toY),
    stepCosts: factors.map((cells) => placed(map, window, numberGrid(window.width, window.height, cells), 0)),
  };
}

/** A walker may stand in a wall, but the user's function need not expect that. If it throws there, it forbids the step. */
function forgivingInWalls(pricer: Pricer): StepFactor {
  const ask = pricer.rules.stepFactor!;
  return (x, y, ...rest) => {
    try {
      return ask(x, y, ...rest);
    } catch (error) {
      if (pricer.costAt(x, y) > 0) throw error;
      return Infinity;
    }
  };
}

/** The same grids as views, which ask the user when they are read. */
export function stepViews(terrain: Grid<unknown>, rules: Rules): Grid<number>[] {
  const { stepRule } = rules;
  const pricer = new Pricer(rules, terrain);
  const ask = forgivingInWalls(pricer);
  return STEP_X.map((dx, step) =>
    new GridValue(terrain.width, terrain.height, (x, y) => {
      const steps = stepRule.hex ? hexSteps(stepRule, x, y) : stepRule.headings;
      const [toX, toY] = [pricer.wrapX(x + dx), pricer.wrapY(y + STEP_Y[step])];
      return ((steps >> step) & 1) === 1 && pricer.costAt(toX, toY) > 0 ? ask(x, y, step, toX, toY) : 0;
    })
  );
}

/** Records every step into a cell that has a value. A flood skips those that go uphill, but a flee map needs them. */
export function recordStepsInto(field: Field, rules: Rules, terrain: Grid<unknown>, values: Float64Array): void {
  const stepFactor = forgivingInWalls(new Pricer(rules, terrain, field));
  const pricer = new Pricer({ ...rules, links: [], stepFactor }, terrain, field);
  for (let cell = 0; cell < field.cellCount; cell++) {
    if (values[cell] < Infinity) movesAt(pricer, pointOf(field, cell), true, () => true);
  }
}

/** The same rules with a recorded step cost, if there is one. */
export function withRecordedSteps(rules: Rules, stepCosts: readonly Grid<number>[] | undefined): Rules {
  if (stepCosts === undefined) return rules;
  checkArray(rules.where, "stepCosts", stepCosts);
  if (stepCosts.filter(isGrid).length !== 8) fail(rules.where, "stepCosts", "8 grids", stepCosts);
  return { ...rules, stepFactor: (x, y, step) => stepCosts[step].at(x, y) || Infinity };
}
