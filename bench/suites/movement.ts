// "Tables" rows ask one unchanged map again and again, so they use what gloam has memoised for it. In "cold" rows the
// map changes before every query, and the time includes that change.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import {
  GoalMap,
  Grid,
  Mask,
  type Movement,
  MovingAi,
  Path,
  pipe,
  type Point,
  Regions,
  Scheduler,
  type Terrain,
} from "gloam";
import type { Figure, Race, Rival } from "../harness.ts";
import { openCells, scatteredWalls } from "../inputs.ts";
import {
  l1PathFinder,
  libtcodAStar,
  libtcodDijkstra,
  type Pathfinder,
  pathFindingAStar,
  type Query,
  rotAStar,
} from "../pathfinders.ts";

const FOUR_WAY: Movement = { diagonal: false };
/** Queries before the timing of a "tables" row. gloam builds its last table after a few hundred. */
const WARM_UP_QUERIES = 1000;

type Contender = readonly [name: string, find: Pathfinder | undefined, target?: number];

const viewOf = <A>(grid: Grid<A>): Grid<A> => Grid.view(grid.width, grid.height, (x, y) => grid.at(x, y));
const changed = (map: Grid<boolean>): Grid<boolean> => Grid.set({ x: 0, y: 0 }, map.at(0, 0))(map);

function gloam(terrain: () => Terrain, movement: Movement = {}): Pathfinder {
  return ({ from, to }) => {
    const path = Path.find({ from, to, diagonal: movement.diagonal })(terrain());
    return path._tag === "Some" ? path.value.points.length - 1 : 0;
  };
}

function warmedUp(find: Pathfinder, queries: readonly Query[]): Pathfinder {
  for (let index = 0; index < WARM_UP_QUERIES; index++) find(queries[index % queries.length]);
  return find;
}

/** With `exact`, every contender takes as many steps. Otherwise the peers' paths, not always cheapest, come close. */
function race(
  work: string,
  queries: readonly Query[],
  ours: Pathfinder,
  others: readonly Contender[],
  exact = false,
): Race {
  const rivals = others.map(([name, find, target]): Rival => ({
    name,
    run: find && (() => queries.map(find)),
    target,
  }));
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

function* goalMaps(map: Grid<boolean>): Generator<Race> {
  const goals = openCells(map, 4, "goals");
  const computeOn = (terrain: Terrain) => (): GoalMap[] =>
    goals.map((at) => GoalMap.compute({ goals: [{ at }] })(terrain));
  const dijkstra = libtcodDijkstra(map, 1.41);
  const operations = goals.length;
  yield {
    work: "Goal map, 256x256, 25% walls, 8-way",
    operations,
    run: computeOn(map),
    rivals: [{ name: "libtcod Dijkstra", run: dijkstra && (() => goals.map(dijkstra)), target: 3 }],
    check: () =>
      computeOn(map)().forEach((ours, index) => {
        const theirs = dijkstra?.(goals[index]) ?? ours.at;
        // libtcod works in whole hundredths.
        const differs = (value: number, x: number, y: number): boolean =>
          value < Infinity ? Math.abs(value - theirs(x, y)) > value / 250 : ![-1, value].includes(theirs(x, y));
        equal(Grid.count(differs)(ours), 0);
      }),
  };
  const tiles = Grid.make(map.width, map.height, (x, y) => ({ walkable: map.at(x, y) }));
  const view = pipe(tiles, Grid.map((tile) => tile.walkable));
  yield {
    work: "Goal map, the same on a lazy view of tile objects",
    operations,
    run: computeOn(view),
    rivals: [{ name: "gloam, dense", run: computeOn(map), target: 1 / 2 }],
    check: () => deepEqual(computeOn(view)().map(Grid.toRows), computeOn(map)().map(Grid.toRows)),
  };
  const weighted = Grid.make(map.width, map.height, (x, y) => map.at(x, y) ? 1 + (x * y >> 4) % 5 : 0);
  const [hunt] = computeOn(map)();
  const reached = Grid.count((value: number) => value < Infinity);
  const region = (): Mask => Regions.fill({ from: goals[0] })(map);
  const alone = (work: string, run: () => Grid<number>): Race => ({
    work,
    run,
    rivals: [],
    check: () => equal(reached(run()), Mask.count(region())),
  });
  yield alone(
    "Goal map, the same with costs of 1 to 5",
    () => GoalMap.compute({ goals: [{ at: goals[0] }] })(weighted),
  );
  yield alone("Flee map, 256x256", () => GoalMap.flee()(hunt));
  yield alone("Distances from one cell, 256x256", () => Path.distances({ from: goals[0] })(map));
  yield {
    work: "Flood fill, 256x256",
    run: region,
    rivals: [],
    check: () => equal(Mask.count(region()), reached(hunt)),
  };
  const regions = (): readonly Regions.Region[] => Regions.find(FOUR_WAY)(map);
  yield {
    work: "Regions, 256x256, 4-way",
    run: regions,
    rivals: [],
    check: () => equal(regions().reduce((total, { count }) => total + count, 0), Mask.count(map)),
  };
}

function* randomWalls(map: Grid<boolean>): Generator<Race> {
  const ends = openCells(map, 40, "ends");
  const queries = ends.slice(20).map((to, index) => ({ from: ends[index], to }));
  const libtcod = libtcodAStar(map, Math.SQRT2);
  const work = "A*, 256x256, 25% walls, 8-way";
  yield race(`${work}, cold`, queries, gloam(() => changed(map)), [
    ["libtcod A*", libtcod, 5],
    ["PathFinding.js A*", pathFindingAStar(map), 8],
    ["rot.js A*", rotAStar(map), 20],
  ]);
  yield race(`${work}, tables`, queries, warmedUp(gloam(() => map), queries), [["libtcod A*", libtcod, 5]]);
  yield race(`${work}, lazy view`, queries, gloam(() => viewOf(map)), [["libtcod A*", libtcod]]);
}

function* shortPaths(): Generator<Race> {
  const small = scatteredWalls(80, 50, 0.25, "short");
  const large = Grid.make(2000, 2000, (x, y) => small.at(x % 80, y % 50));
  const inMiddle = ({ x, y }: Point): boolean => x > 20 && x < 50 && y > 15 && y < 30;
  const queries = Mask.points(small).filter(inMiddle).map((from) => ({ from, to: { x: from.x + 10, y: from.y + 4 } }))
    .filter((query) => gloam(() => small)(query) === 10);
  const moved = ({ x, y }: Point): Point => ({ x: x + 960, y: y + 1000 });
  const onLarge = (terrain: () => Terrain): Pathfinder => {
    const find = gloam(terrain);
    return ({ from, to }) => find({ from: moved(from), to: moved(to) });
  };
  const work = "A 10-step path on 2000x2000";
  yield race(`${work}, unchanged`, queries, onLarge(() => large), [["gloam, 80x50", gloam(() => small), 1 / 3]], true);
  yield race(`${work}, cold`, queries, onLarge(() => changed(large)), [[
    "gloam, 80x50, cold",
    gloam(() => changed(small)),
  ]], true);
}

/** Each query once, on a map that is new for each run: so the time includes building whatever tables pay. */
function firstPass(work: string, map: Grid<boolean>, queries: readonly Query[], libtcod: Pathfinder | undefined): Race {
  let fresh = map;
  const { run, ...rest } = race(work, queries, gloam(() => fresh), [["libtcod A*", libtcod, 20]]);
  return { ...rest, run: () => (fresh = Grid.materialize(changed(map)), run()) };
}

function timeOnce(run: () => unknown): number {
  const start = performance.now();
  run();
  return performance.now() - start;
}

function* movingAi(samples: string, name: string): Generator<Race | Figure> {
  const map = MovingAi.decodeMap()(Deno.readTextFileSync(`${samples}/movingai/${name}.map`));
  const scenarios = MovingAi.decodeScenarios(Deno.readTextFileSync(`${samples}/movingai/${name}.map.scen`));
  if (map._tag === "Left" || scenarios._tag === "Left") throw new Error(`The Moving AI files of ${name} are damaged.`);
  const open = map.right;
  const queries = scenarios.right.filter((_, index) => index % 5 === 4);
  const work = `Moving AI ${name}`;
  // libtcod has only the "squeeze" rule for corners, so both use that.
  const libtcod = libtcodAStar(open, Math.SQRT2);
  yield race(`${work}, tables`, queries, warmedUp(gloam(() => open), queries), [["libtcod A*", libtcod, 20]]);
  yield race(`${work}, cold`, queries, gloam(() => changed(open)), [["libtcod A*", libtcod, 20]]);
  yield firstPass(`${work}, all ${scenarios.right.length} scenarios on a new map`, open, scenarios.right, libtcod);
  const l1: Contender = ["l1-path-finder, preprocessed", l1PathFinder(open)];
  yield race(`${work}, 4-way, tables`, queries, warmedUp(gloam(() => open, FOUR_WAY), queries), [l1], true);
  yield race(`${work}, 4-way, cold`, queries, gloam(() => changed(open), FOUR_WAY), [l1], true);
  yield { work: `${work}, l1-path-finder's preprocessing`, value: timeOnce(() => l1PathFinder(open)), unit: "ms" };
}

function turns(actors: number): Race {
  const start = Scheduler.make(Array.from({ length: actors }, (_, actor) => ({ actor, interval: 5 + actor % 20 })));
  const run = (): number[] => {
    let scheduler = start;
    return Array.from({ length: 1000 }, () => {
      const turn = Scheduler.next(scheduler);
      if (turn._tag === "None") throw new Error("The scheduler ran out of turns.");
      scheduler = turn.value.scheduler;
      return turn.value.actor;
    });
  };
  const check = (): void => deepEqual(run(), Scheduler.upcoming(1000)(start));
  return { work: `Scheduler, one turn among ${actors} actors`, operations: 1000, run, rivals: [], check };
}

export default function* (): Generator<Race | Figure> {
  const map = scatteredWalls(256, 256, 0.25, "movement");
  yield* goalMaps(map);
  yield* randomWalls(map);
  yield* shortPaths();
  const samples = Deno.env.get("GLOAM_SAMPLES");
  if (!samples) console.error("Skipped the Moving AI maps: GLOAM_SAMPLES does not name a folder that holds movingai/.");
  else for (const name of ["brc202d", "8room_000", "random512-10-0", "arena"]) yield* movingAi(samples, name);
  yield turns(100);
  yield turns(1000);
}
