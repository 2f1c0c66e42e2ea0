// The cheapest cost between every cell and a set of sources.
import { hasShortcuts, type Rules } from "../_rules.ts";
import { type Field, isUniform } from "../terrain/_field.ts";
import { bestFirst } from "./_best_first.ts";
import { floodByBuckets } from "./_buckets.ts";
import { withWorkspace } from "./_workspace.ts";

/** Gives a cell a value to spread from. Of several for one cell, the lowest counts. */
export type AddSource = (cell: number, value: number) => void;

/** A source with this value does not spread, and nothing spreads through it. */
export const BARRIER = -Infinity;

/**
 * Floods a field from the cells that `addSources` names. With `inward`, walkers move towards them. `read` gets the
 * value of each cell, and may not keep the array.
 */
export function flood<A>(
  field: Field,
  rules: Rules,
  inward: boolean,
  addSources: (add: AddSource) => void,
  read: (values: Float64Array) => A,
): A {
  return withWorkspace(field.cellCount, (workspace) => {
    const { values } = workspace;
    addSources((cell, value) => {
      if (value === BARRIER) values[cell] = BARRIER;
      else if (value < values[cell] && value <= rules.maxCost) workspace.lower(cell, value, 0);
    });
    const hasOnlySteps = !rules.stepFactor && !hasShortcuts(rules);
    const isDone = hasOnlySteps && (inward || isUniform(field)) && floodByBuckets(field, rules, workspace);
    if (!isDone) bestFirst(field, rules, workspace, inward);
    // Not every cell with a value has been listed, so they are all cleared afterwards.
    workspace.reachedCount = field.cellCount;
    return read(values);
  });
}
