// The cheapest cost between every cell and a set of sources.
import { hasShortcuts, type Rules } from "../_rules.ts";
import { type Field, isUniform } from "../terrain/_field.ts";
import { bestFirst } from "./_best_first.ts";
import { floodByBuckets } from "./_buckets.ts";
import { floodByTwoQueues, MOST_SORTED_SOURCES } from "./_two_queues.ts";
import { withWorkspace, type Workspace } from "./_workspace.ts";

/** Gives a cell a value to spread from. Of several for one cell, the lowest counts. */
export type AddSource = (cell: number, value: number) => void;

/** A source with this value does not spread, nothing spreads through it, and it ends up as Infinity. */
export const BARRIER = -Infinity;

/** The cell if `flag` is 1, and otherwise cell 0, a corner of the frame. Writing there saves a branch. */
function cellOrCorner(cell: number, flag: number): number {
  return cell & (0 - flag);
}

/** Makes each blocked cell a barrier, so that buckets need not ask which neighbours are open. */
function raiseWalls({ open }: Field, { values, reached, reachedCount }: Workspace): void {
  // A walker may start in a wall.
  const startsInWalls: (readonly [cell: number, value: number])[] = [];
  for (let index = 0; index < reachedCount; index++) {
    if (open[reached[index]] === 0) startsInWalls.push([reached[index], values[reached[index]]]);
  }
  for (let cell = 0; cell < open.length; cell++) values[cellOrCorner(cell, ~open[cell] & 1)] = BARRIER;
  for (const [cell, value] of startsInWalls) values[cell] = value;
}

function removeBarriers({ cellCount }: Field, values: Float64Array): void {
  for (let cell = 0; cell < cellCount; cell++) {
    values[cellOrCorner(cell, +(values[cell] < -Number.MAX_VALUE))] = Infinity;
  }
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
    let hasBarriers = false;
    addSources((cell, value) => {
      if (value === BARRIER) {
        values[cell] = BARRIER;
        hasBarriers = true;
      } else if (value <= rules.maxCost && value < values[cell]) workspace.lower(cell, value, 0);
    });
    const hasOnlySteps = !rules.stepFactor && !hasShortcuts(rules);
    const isEven = hasOnlySteps && isUniform(field);
    if (isEven && !rules.stepRule.hex && workspace.reachedCount <= MOST_SORTED_SOURCES) {
      floodByTwoQueues(field, rules, workspace);
    } else if (isEven || (hasOnlySteps && inward)) {
      raiseWalls(field, workspace);
      hasBarriers = true;
      if (!floodByBuckets(field, rules, workspace)) bestFirst(field, rules, workspace, inward);
    } else bestFirst(field, rules, workspace, inward);
    if (hasBarriers) removeBarriers(field, values);
    // Not every cell with a value has been listed, so they are all cleared afterwards.
    workspace.reachedCount = field.cellCount;
    return read(values);
  });
}
