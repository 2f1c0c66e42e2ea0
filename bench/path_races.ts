// What the path suites share. In "changed" rows the map changes before every query, and the time includes that change.
// "New copy" rows also copy the whole map, so that nothing can be carried over. "Unchanged" rows ask one map again and
// again, so they use the tables that gloam has built for it.
import { ok } from "node:assert/strict";
import type { Grid, Path, Terrain } from "gloam";
import type { Race } from "./harness.ts";
import { type Build, openCells } from "./inputs.ts";
import type { Pathfinder, Query } from "./pathfinders.ts";

/** Queries before the timing of an "unchanged" row. gloam has built its last table by then. */
const WARM_UP_QUERIES = 1500;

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

/** The same race, after some of its contenders have answered enough queries to build their tables. */
export function warmedUp(timed: Race, queries: readonly Query[], finders: readonly Pathfinder[]): Race {
  const check = (): void => {
    for (const find of finders) {
      for (let index = 0; index < WARM_UP_QUERIES; index++) find(queries[index % queries.length]);
    }
    timed.check();
  };
  return { ...timed, check };
}
