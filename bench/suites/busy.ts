// What makes a busy turn costly: others in the way, an undo history, layers of a tile map, and the rarer searches.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import * as gloam from "gloam";
import { GoalMap, Grid, Path, type Point, Spatial, type Terrain, Tiles } from "gloam";
import { errandFrom, MONSTERS, settingOf, SIZE } from "../busy_turn.ts";
import type { Figure, Race } from "../harness.ts";
import { copyFor, openCells, randomCosts, scatteredWalls } from "../inputs.ts";

const types: Readonly<Record<string, Tiles.Type>> = Tiles.standard;
const costsOf = Tiles.layer(types, "cost");

function* amongOthers(place: string, costs: Grid<number>, monsters: readonly Point[]): Generator<Race> {
  const errands = monsters.map((from) => errandFrom(costs, from, 12));
  const grounds = { weighted: costs, even: Grid.materialize(Grid.map((cost: number) => cost > 0)(costs)) };
  const index = Spatial.fromEntries(monsters.map((at, id) => ({ id, at })));
  const [mask, list] = [Spatial.toMask(SIZE)(index), Spatial.points(index)];
  const forms = {
    "a mask": () => mask,
    "a list": () => list,
    "a changed Spatial": (id: number) => Spatial.place(id, errands[id])(index),
  };
  for (const [ground, terrain] of Object.entries(grounds)) {
    const paths = (others: (id: number) => Path.Accepted<Path.TravelOptions>) => () =>
      monsters.map((from, id) => Path.find({ from, to: errands[id], ...others(id) })(terrain));
    const alone = paths(() => ({}));
    for (const [form, cellsFor] of Object.entries(forms)) {
      const roles = {
        crowd: paths((id) => ({ crowd: { cells: cellsFor(id === 0 ? 1 : id - 1) } })),
        obstacles: paths((id) => ({ obstacles: cellsFor(id === 0 ? 1 : id - 1) })),
      };
      for (const [role, run] of Object.entries(roles)) {
        yield {
          work: `A short path over ${ground} ground ${place}, with ${role} of ${MONSTERS} as ${form}`,
          operations: MONSTERS,
          run,
          rivals: [{ name: "nobody else", run: alone, target: form === "a mask" ? 1 / 3 : 1 / 4 }],
          check: () => ok(run().filter((path) => path._tag === "Some").length > MONSTERS / 2),
        };
      }
    }
  }
}

function* onLayers(): Generator<Race> {
  const { tiles, doors: [door], hero, monsters, errands } = settingOf(30);
  const work = {
    "20 paths": (terrain: () => Terrain) =>
      monsters.slice(0, 20).map((from, id) => Path.find({ from, to: errands![id] })(terrain())),
    "a goal map": (terrain: () => Terrain) => GoalMap.compute({ goals: [hero] })(terrain()).at(door.x, door.y),
  };
  for (const [name, turn] of Object.entries(work)) {
    let [named, dense, namedTurn, denseTurn] = [tiles, copyFor(gloam, costsOf(tiles)), 0, 0];
    const onLayer = (): unknown => {
      named = Grid.set(door, namedTurn++ % 2 ? "door" : "closedDoor")(named);
      return turn(() => costsOf(named));
    };
    const onDense = (): unknown => {
      dense = Grid.set(door, denseTurn++ % 2 ? 1 : 2)(dense);
      return turn(() => dense);
    };
    yield {
      work: `An edit and ${name} on a layer, asked for afresh`,
      run: onLayer,
      rivals: [{ name: "a grid of numbers", run: onDense, target: 1 / 1.5 }],
      check: () => deepEqual(onLayer(), onDense()),
    };
  }
}

function bytesInUse(): number {
  for (let pass = 0; pass < 2; pass++) (globalThis as { gc?: () => void }).gc!();
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}

/** The figure is measured only if its row is printed. */
function undoHistory<A extends boolean | number>(
  name: string,
  map: Grid<A>,
  ends: readonly Point[],
  values: readonly A[],
): Figure {
  const TURNS = 1000;
  const history = [map];
  const play = (turns: number): number => {
    for (let turn = 0; turn < turns; turn++) {
      const door = { x: history.length % map.width, y: 0 };
      const level = Grid.set(door, values[turn % 2])(history[history.length - 1]);
      for (const from of ends.slice(1)) Path.find({ from, to: ends[0] })(level as Terrain);
      history.push(level);
    }
    return bytesInUse();
  };
  let growth: number | undefined;
  return {
    work: `An undo history on 80x50 ${name}, with an edit and 20 paths a turn`,
    get value(): number {
      return growth ??= -(play(100) - play(TURNS)) / TURNS / 1000;
    },
    unit: "KB a turn",
    atMost: 8,
  };
}

function* fewestTurns(side: number): Generator<Race> {
  const plain = Grid.make(side, side, () => true);
  const [from, to] = [{ x: 0, y: 0 }, { x: side - 1, y: side - 1 }];
  const rules = { diagonal: false, prefer: "fewestTurns" } as const;
  const compute = (): GoalMap => GoalMap.compute({ goals: [to], ...rules })(plain);
  const hunt = compute();
  const runs = {
    "Path.find": () => Path.find({ from, to, ...rules })(plain),
    "GoalMap.path": () => GoalMap.path(from)(hunt),
  };
  for (const [name, run] of Object.entries(runs)) {
    yield {
      work: `${name} with the fewest turns, 4-way, across ${side}x${side} of open ground`,
      run,
      rivals: [{ name: "a goal map", run: compute, target: 1 / 8 }],
      check: () => {
        const path = run();
        deepEqual(path._tag === "Some" && path.value.points[side - 1], { x: side - 1, y: 0 });
      },
    };
  }
}

function acrossRiver(side: number): Race {
  const land = Grid.make(side, side, (_, y) => y !== side / 2);
  const ends = { from: { x: side / 2, y: 0 }, to: { x: side / 2, y: side - 1 } };
  const run = (hex?: "oddR") => () => Path.toward({ ...ends, hex })(land);
  return {
    work: `Path.toward across a river, ${side}x${side} hexes`,
    run: run("oddR"),
    rivals: [{ name: "squares", run: run(), target: 1 / 4 }],
    check: () => {
      const path = run("oddR")();
      equal(path._tag === "Some" && path.value.cost, side / 2 - 1);
    },
  };
}

function nearestItem(): Race {
  const { tiles, monsters } = settingOf();
  const [items, walkers] = [monsters.slice(0, 50), monsters.slice(50, 70)];
  const index = Spatial.fromEntries(items.map((at, id) => ({ id, at })));
  const costs = costsOf(tiles);
  const run = () =>
    walkers.map((from) => Path.nearest({ from, matches: (cell) => Spatial.at(cell)(index).length > 0 })(costs));
  const byGoalMap = () => walkers.map((from) => GoalMap.path(from)(GoalMap.compute({ goals: index })(costs)));
  const rounded = (paths: ReturnType<typeof run>) =>
    paths.map((path) => path._tag === "Some" && path.value.cost.toFixed(6));
  return {
    work: "The way to the nearest of 50 items, 120x80",
    operations: walkers.length,
    run,
    rivals: [{ name: "a goal map", run: byGoalMap }],
    check: () => deepEqual(rounded(run()), rounded(byGoalMap())),
  };
}

export default function* (): Generator<Race | Figure> {
  const field = scatteredWalls(SIZE.width, SIZE.height, 0.15, "field");
  yield* amongOthers("with 15% walls", randomCosts(field, [1, 1, 1, 3], "mud"), openCells(field, MONSTERS, "monsters"));
  // Here an obstacle often shuts a corridor, and the way round is a longer search.
  const { tiles, monsters } = settingOf();
  yield* amongOthers("in rooms", copyFor(gloam, costsOf(tiles)), monsters);
  yield* onLayers();
  const open = scatteredWalls(80, 50, 0.25, "undo");
  const ends = openCells(open, 21, "undo");
  yield undoHistory("booleans", open, ends, [true, false]);
  yield undoHistory("costs", randomCosts(open, [1, 2, 3], "undo"), ends, [1, 0]);
  yield* fewestTurns(256);
  yield* fewestTurns(1024);
  yield acrossRiver(808);
  yield nearestItem();
}
