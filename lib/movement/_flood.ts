// The cheapest cost between every cell and a set of seeds.
import { bestFirst, type Rules } from "./_best_first.ts";
import { dearerThan, exitsOf, type Field, firstStep } from "./_field.ts";
import { type Gait, raise } from "./_terrain.ts";
import { withWorkspace, type Workspace } from "./_workspace.ts";

/** The seeds, lowest first, without those that a neighbour outbids: in a flee map, that is nearly all of them. */
function sortedSeeds({ open, stride, offsets, cheapest }: Field, gait: Gait, workspace: Workspace): Int32Array {
  const { values, reached, count } = workspace;
  let kept = 0;
  for (let index = 0; index < count; index++) {
    const cell = reached[index];
    let exits = open[cell] ? exitsOf(open, stride, cell, gait.steps, gait.sides) : 0;
    for (; exits !== 0; exits &= exits - 1) {
      const step = firstStep(exits);
      if (raise(values[cell + offsets[step]], step < 4 ? cheapest : cheapest * gait.diagonal) < values[cell]) break;
    }
    if (exits === 0) reached[kept++] = cell;
  }
  return reached.slice(0, kept).sort((a, b) => values[a] - values[b]);
}

/**
 * Dijkstra's algorithm without a heap. With only two step costs, the cells reached by each kind of step arrive in
 * order, so a queue for each stays sorted (Orlin, Madduri, Subramani and Williamson, 2010).
 */
function floodEvenly(field: Field, { gait, maxCost }: Rules, workspace: Workspace): void {
  const { open, stride, offsets, cheapest } = field;
  const { steps, sides } = gait;
  const { values, notes: diagonals, links: straights } = workspace;
  const seeds = sortedSeeds(field, gait, workspace);
  const diagonalCost = cheapest * gait.diagonal;
  let nextSeed = 0;
  let seedValue = seeds.length > 0 ? values[seeds[0]] : Infinity;
  let straightHead = 0;
  let straightTail = 0;
  let diagonalHead = 0;
  let diagonalTail = 0;
  // Rather than list the cells that it reaches, it has them all cleared afterwards.
  workspace.count = open.length;
  for (;;) {
    const straight = straightHead < straightTail ? values[straights[straightHead]] : Infinity;
    const diagonal = diagonalHead < diagonalTail ? values[diagonals[diagonalHead]] : Infinity;
    let cell: number;
    if (seedValue <= straight && seedValue <= diagonal) {
      if (nextSeed === seeds.length) break;
      cell = seeds[nextSeed++];
      seedValue = nextSeed < seeds.length ? values[seeds[nextSeed]] : Infinity;
    } else cell = diagonal < straight ? diagonals[diagonalHead++] : straights[straightHead++];
    const straightOffer = raise(values[cell], cheapest);
    const diagonalOffer = raise(values[cell], diagonalCost);
    const better = exitsOf(open, stride, cell, steps, sides) &
      dearerThan(values, stride, cell, straightOffer, diagonalOffer);
    // Whether a queue gains no cell or one is hard to predict, so the first round always runs. With no cell to add, it
    // writes to cell 0, a corner of the frame. Sharing a function makes the two loops slower.
    let exits = straightOffer > maxCost ? 0 : better & 0x0f;
    do {
      const any = 0 - exits >> 31;
      const next = cell + offsets[firstStep(exits) & 7] & any;
      values[next] = straightOffer;
      straights[straightTail] = next;
      straightTail -= any;
    } while ((exits &= exits - 1) !== 0);
    exits = diagonalOffer > maxCost ? 0 : better & 0xf0;
    do {
      const any = 0 - exits >> 31;
      const next = cell + offsets[firstStep(exits) & 7] & any;
      values[next] = diagonalOffer;
      diagonals[diagonalTail] = next;
      diagonalTail -= any;
    } while ((exits &= exits - 1) !== 0);
  }
  values[0] = Infinity;
}

/** The rules of a flood that has no limit and no step cost. */
export function plainRules(where: string, gait: Gait, inward = false): Rules {
  return { where, gait, maxCost: Infinity, minCost: 0, stepCost: undefined, inward };
}

/** Gives a cell a value to spread from. Of several for one cell, the lowest counts. */
export type Sow = (cell: number, value: number) => void;

/** Floods a field from the cells that `seed` sows. `read` sees the values by index, and may not keep the array. */
export function flood<A>(field: Field, rules: Rules, seed: (sow: Sow) => void, read: (values: Float64Array) => A): A {
  return withWorkspace(field.open.length, (workspace) => {
    seed((cell, value) => {
      if (value < workspace.values[cell] && value <= rules.maxCost) workspace.lower(cell, value, 0);
    });
    if (field.uniform && !rules.stepCost) floodEvenly(field, rules, workspace);
    else bestFirst(field, rules, workspace);
    return read(workspace.values);
  });
}

/** Whether a flood got to the rim, so that it might have gone further. */
export function escapes(field: Field, values: Float64Array): boolean {
  return field.rim.some((cell) => values[cell] < Infinity);
}
