// Goal maps, regions and the scheduler. Paths are in paths.ts.
import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import * as gloam from "gloam";
import { GoalMap, Grid, Mask, Path, pipe, type Point, Regions, Scheduler, type Terrain } from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import type { Race } from "../harness.ts";
import { type Build, changing, openCells, randomCosts, scatteredWalls } from "../inputs.ts";
import { libtcodDijkstra } from "../pathfinders.ts";

function* uniformGoalMaps(map: Grid<boolean>, goals: readonly Point[]): Generator<Race> {
  const computeOn = (terrain: () => Terrain) => (): GoalMap[] =>
    goals.map((at) => GoalMap.compute({ goals: [{ at }] })(terrain()));
  const dense = computeOn(() => map);
  const dijkstra = libtcodDijkstra(map, 1.41);
  const operations = goals.length;
  yield {
    work: "Goal map, 256x256, 25% walls, 8-way, changed",
    operations,
    run: computeOn(changing(gloam, map)),
    rivals: [{ name: "libtcod Dijkstra", run: dijkstra && (() => goals.map(dijkstra)), target: 3.5 }],
    check: () =>
      dense().forEach((ours, index) => {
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
    run: computeOn(() => view),
    rivals: [{ name: "gloam, dense", run: dense, target: 1 / 2 }],
    check: () => deepEqual(computeOn(() => view)().map(Grid.toRows), dense().map(Grid.toRows)),
  };
}

function* weightedGoalMaps(released: Build, costs: Grid<number>, at: Point): Generator<Race> {
  const race = (work: string, setUp: (build: Build) => () => Grid<number>): Race => ({
    work,
    run: setUp(gloam),
    rivals: [{ name: "the released build", run: setUp(released), target: 1 / 1.1 }],
    check: () => deepEqual(Grid.toRows(setUp(gloam)()), Grid.toRows(setUp(released)())),
  });
  const hunt = (build: Build): () => GoalMap => {
    const terrain = changing(build, costs);
    return () => build.GoalMap.compute({ goals: [{ at }] })(terrain());
  };
  yield race("Goal map, costs 1 to 5, changed", hunt);
  yield race("Flee map, costs 1 to 5", (build) => {
    const threat = hunt(build)();
    return () => build.GoalMap.flee()(threat);
  });
}

function* otherFloods(map: Grid<boolean>, from: Point): Generator<Race> {
  const hunt = GoalMap.compute({ goals: [{ at: from }] })(map);
  const reached = Grid.count((value: number) => value < Infinity);
  const region = (movement = {}): Mask => Regions.fill({ from, ...movement })(map);
  const alone = (work: string, run: () => Grid<number>, movement = {}): Race => ({
    work,
    run,
    rivals: [],
    check: () => equal(reached(run()), Mask.count(region(movement))),
  });
  yield alone("Flee map, 256x256", () => GoalMap.flee()(hunt));
  yield alone("Distances from one cell, 256x256", () => Path.distances({ from })(map));
  for (const [name, movement] of [["on hexes", { hex: "oddR" }], ["wrapping", { wrap: "both" }]] as const) {
    yield alone(
      `Goal map, 256x256, ${name}`,
      () => GoalMap.compute({ goals: [{ at: from }], ...movement })(map),
      movement,
    );
  }
  yield {
    work: "Flood fill, 256x256",
    run: region,
    rivals: [],
    check: () => equal(Mask.count(region()), reached(hunt)),
  };
  const regions = (): readonly Regions.Region[] => Regions.find({ diagonal: false })(map);
  yield {
    work: "Regions, 256x256, 4-way",
    run: regions,
    rivals: [],
    check: () => equal(regions().reduce((total, { count }) => total + count, 0), Mask.count(map)),
  };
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

export default async function* (): AsyncGenerator<Race> {
  const map = scatteredWalls(256, 256, 0.25, "movement");
  const goals = openCells(map, 4, "goals");
  yield* uniformGoalMaps(map, goals);
  yield* weightedGoalMaps(await importReleased(), randomCosts(map, [1, 2, 3, 4, 5], "costs"), goals[0]);
  yield* otherFloods(map, goals[0]);
  yield turns(100);
  yield turns(1000);
}
