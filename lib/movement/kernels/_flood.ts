// The cheapest cost between every cell and a set of sources.
import { hasShortcuts, type Rules } from "../_rules.ts";
import { type Field, isUniform } from "../terrain/_field.ts";
import { bestFirst } from "./_best_first.ts";
import { floodByBuckets } from "./_buckets.ts";
import { withWorkspace } from "./_workspace.ts";

/** Gives a cell a value to spread from. Of several for one cell, the lowest counts. */
export type AddSource = (cell: number, value: number) => void;

/** A source with this value does not spread, nothing spreads through it, and it ends up as Infinity. */
export const BARRIER = -Infinity;

// These two loops write to cell 0, a corner of the frame, when they have nothing to change. That saves a branch.

/** Makes each blocked cell a barrier. No offer can beat one, so a kernel need not ask which neighbours are open. */
function raiseWalls({ open }: Field, values: Float64Array): void {
  for (let cell = 0; cell < open.length; cell++) values[cell & ((open[cell] & 1) - 1)] = -Infinity;
  // On a map that wraps both ways, cell 0 stands for the far corner.
  if (open[0] !== 0) values[0] = Infinity;
}

function removeBarriers({ cellCount }: Field, values: Float64Array): void {
  for (let cell = 0; cell < cellCount; cell++) values[cell & (0 - +(values[cell] < -Number.MAX_VALUE))] = Infinity;
}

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
    raiseWalls(field, values);
    addSources((cell, value) => {
      if (value === BARRIER) values[cell] = BARRIER;
      else if (value <= rules.maxCost) {
        // A walker may start in a wall.
        if (values[cell] === BARRIER) values[cell] = Infinity;
        if (value < values[cell]) workspace.lower(cell, value, 0);
      }
    });
    const hasOnlySteps = !rules.stepFactor && !hasShortcuts(rules);
    const isDone = hasOnlySteps && (inward || isUniform(field)) && floodByBuckets(field, rules, workspace);
    if (!isDone) bestFirst(field, rules, workspace, inward);
    removeBarriers(field, values);
    // Not every cell with a value has been listed, so they are all cleared afterwards.
    workspace.reachedCount = field.cellCount;
    return read(values);
  });
}
