// Paths on generated maps. bench/path_races.ts explains the kinds of row.
import * as gloam from "gloam";
import { Grid, MapGen, Mask, type Point, Random, type Terrain } from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import type { Race } from "../harness.ts";
import { type Build, changing, copyFor, openCells, randomCosts, scatteredWalls } from "../inputs.ts";
import { type Contender, finder, queriesOn, race } from "../path_races.ts";
import {
  libtcodAStar,
  libtcodWeightedAStar,
  pathFindingAStar,
  type Query,
  rotAStar,
  rotHexAStar,
} from "../pathfinders.ts";

const WORK = "Path, 256x256, 25% walls";
const ONE_TO_FIVE = [1, 2, 3, 4, 5];

function viewOf<A>(grid: Grid<A>): () => Grid<A> {
  return () => Grid.view(grid.width, grid.height, (x, y) => grid.at(x, y));
}

function copies<A extends boolean | number>(map: Grid<A>): () => Grid<A> {
  const next = changing(gloam, map);
  return () => Grid.materialize(next());
}

function* uniform(map: Grid<boolean>, queries: readonly Query[]): Generator<Race> {
  const libtcod = libtcodAStar(map, Math.SQRT2);
  const booleans = finder(gloam, changing(gloam, map));
  yield race(`${WORK}, changed`, queries, booleans, [
    ["libtcod A*", libtcod, 5],
    ["PathFinding.js A*", pathFindingAStar(map), 8],
    ["rot.js A*", rotAStar(map), 20],
  ]);
  yield race(`${WORK}, new copy`, queries, finder(gloam, copies(map)), [["libtcod A*", libtcod]]);
  const prepared = gloam.Path.prepare()(copyFor(gloam, map));
  yield race(`${WORK}, prepared`, queries, finder(gloam, () => prepared), [["libtcod A*", libtcod, 5]]);
  yield race(`${WORK}, lazy view`, queries, finder(gloam, viewOf(map)), [["libtcod A*", libtcod]]);
  const numbers = randomCosts(map, [1], "ones");
  yield race(`${WORK}, as numbers, changed`, queries, finder(gloam, changing(gloam, numbers)), [[
    "gloam, booleans",
    booleans,
    1 / 1.5,
  ]], true);
  const hexes = finder(gloam, changing(gloam, map), { hex: "oddR" });
  yield race(`${WORK}, hexes, changed`, queries, hexes, [["rot.js A*", rotHexAStar(map), 15]]);
}

async function* weighted(released: Build, map: Grid<boolean>, queries: readonly Query[]): AsyncGenerator<Race> {
  const muddy = randomCosts(map, [...new Array<number>(99).fill(1), 3], "mud");
  const libtcod = libtcodAStar(map, Math.SQRT2);
  const withoutWeights = (target?: number): Contender => ["libtcod A*, without weights", libtcod, target];
  const dense = finder(gloam, changing(gloam, muddy));
  yield race(`${WORK}, 1% mud, changed`, queries, dense, [withoutWeights(3)]);
  yield race(`${WORK}, 1% mud, new copy`, queries, finder(gloam, copies(muddy)), [withoutWeights()]);
  const view = viewOf(muddy);
  const onView = race(`${WORK}, 1% mud, lazy view`, queries, finder(gloam, view), [
    withoutWeights(3 / 2),
    ["gloam, dense", dense, 1 / 2],
  ]);
  // Any cell that has not been read might be a free road, so a long search has to read most of a view.
  const reading = { name: "Grid.materialize of the view", run: () => queries.map(() => Grid.materialize(view())) };
  yield { ...onView, rivals: [...onView.rivals, reading] };
  const promised = finder(gloam, view, { minCost: 1 });
  yield race(`${WORK}, 1% mud, lazy view with minCost`, queries, promised, [withoutWeights()]);
  const costs = randomCosts(map, ONE_TO_FIVE, "costs");
  yield race(`${WORK}, costs 1 to 5, changed`, queries, finder(gloam, changing(gloam, costs)), [
    ["the released build", finder(released, changing(released, costs)), 1 / 1.1],
    ["libtcod A*, cost callback in C", await libtcodWeightedAStar(costs)],
  ]);
}

function* shortPaths(): Generator<Race> {
  const small = scatteredWalls(80, 50, 0.25, "short");
  const large = Grid.make(2000, 2000, (x, y) => small.at(x % 80, y % 50));
  const inMiddle = ({ x, y }: Point): boolean => x > 20 && x < 50 && y > 15 && y < 30;
  const onSmall = finder(gloam, () => small);
  const queries = Mask.points(small).filter(inMiddle).map((from) => ({ from, to: { x: from.x + 10, y: from.y + 4 } }))
    .filter((query) => onSmall(query) === 10);
  const moved = ({ x, y }: Point): Point => ({ x: x + 960, y: y + 1000 });
  const onLarge = (terrain: () => Terrain) => ({ from, to }: Query): number =>
    finder(gloam, terrain)({ from: moved(from), to: moved(to) });
  const work = "A 10-step path on 2000x2000";
  yield race(`${work}, unchanged`, queries, onLarge(() => large), [["gloam, 80x50", onSmall, 1 / 3]], true);
  const onChanged: Contender = ["gloam, 80x50, changed", finder(gloam, changing(gloam, small))];
  yield race(`${work}, changed`, queries, onLarge(changing(gloam, large)), [onChanged], true);
}

/** The level changes once a turn, and then each monster finds its path to the player. */
function monstersTurn(released: Build, name: string, open: Grid<boolean>, costs: readonly number[]): Race {
  const [player, ...monsters] = openCells(open, 51, "monsters");
  const queries = monsters.map((from) => ({ from, to: player }));
  const turnOf = (build: Build): (query: Query) => number => {
    const next = changing(build, randomCosts(open, costs, "level"));
    let level = next();
    const find = finder(build, () => level);
    return (query) => {
      if (query === queries[0]) level = next();
      return find(query);
    };
  };
  const work = `A turn in which 50 monsters each find a path, 80x50 ${name}`;
  // The release kept a flood for a destination that searches share. That is now left to a goal map.
  return { ...race(work, queries, turnOf(gloam), [["the released build", turnOf(released)]], true), operations: 1 };
}

export default async function* (): AsyncGenerator<Race> {
  const released = await importReleased();
  const map = scatteredWalls(256, 256, 0.25, "movement");
  const queries = queriesOn(map, 20);
  yield* uniform(map, queries);
  yield* weighted(released, map, queries);
  yield* shortPaths();
  const rooms = Random.run("level")(MapGen.rooms({ width: 80, height: 50 })).map.walkable;
  yield monstersTurn(released, "with 25% walls, costs 1 to 5", scatteredWalls(80, 50, 0.25, "level"), ONE_TO_FIVE);
  yield monstersTurn(released, "of rooms, 10% mud", rooms, [1, 1, 1, 1, 1, 1, 1, 1, 1, 3]);
}
