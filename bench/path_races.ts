// What the path suites share. In "changed" rows the map changes before every query, and the time includes that change.
// "New copy" rows also copy the whole map, so that nothing can be carried over. "Prepared" rows ask one map again and
// again, after `Path.prepare`.
import { ok } from "node:assert/strict";
import type { Grid, Path, Terrain } from "gloam";
import type { Race } from "./harness.ts";
import { type Build, openCells } from "./inputs.ts";
import type { Pathfinder, Query } from "./pathfinders.ts";

export type Contender = readonly [name: string, find: Pathfinder | undefined, target?: number];

export function queriesOn(open: Grid<boolean>, count: number): Query[] {
  const ends = openCells(open, 2 * count, "ends");
  return ends.slice(count).map((to, index) => ({ from: ends[index], to }));
}

export function finder(
  build: Build,
  terrain: () => Terrain,
  { diagonal, hex, minCost }: Path.TravelOptions = {},
): Pathfinder {
  return ({ from, to }) => {
    const path = build.Path.find({ from, to, diagonal, hex, minCost })(terrain());
    return path._tag === "Some" ? path.value.points.length - 1 : 0;
  };
}

/** With `exact`, every contender takes as many steps. Otherwise the peers' paths, not always cheapest, come close. */
export function race(
  work: string,
  queries: readonly Query[],
  ours: Pathfinder,
  others: readonly Contender[],
  exact = false,
): Race {
  const rivals = others.map(([name, find, target]) => ({ name, run: find && (() => queries.map(find)), target }));
  const check = (): void => {
    const steps = queries.map(ours);
    ok(steps.some((count) => count > 0));
    for (const [name, find] of others) {
      for (const [index, theirs] of (find ? queries.map(find) : []).entries()) {
        ok(Math.abs(theirs - steps[index]) <= (exact ? 0 : steps[index] / 4), `${name} differs on query ${index}`);
      }
    }
  };
  return { work, operations: queries.length, run: () => queries.map(ours), rivals, check };
}
