// Maps of tile types: layers against dense grids, things that spread against plain loops, and undo histories.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { memoryUsage } from "node:process";
import { Fov, GoalMap, Grid, MapGen, Mask, Path, pipe, type Point, Random, type Size, Tiles } from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import type { Figure, Race } from "../harness.ts";

declare const gc: () => void;

type Name = Tiles.StandardName;
type Property = "cost" | "transparent";
const GROUND: readonly Name[] = ["floor", "floor", "floor", "floor", "grass", "grass", "mud", "rubble", "bush", "ash"];

/** Caves with mixed ground, and some of their open cells. */
function cavesOf(size: Size): { readonly map: Grid<Name>; readonly places: readonly Point[] } {
  const { walkable } = Random.run("tiles")(MapGen.caves(size)).map;
  const ground = Random.run("ground")(Random.repeat(size.width * size.height)(Random.pick(GROUND)));
  const map = Grid.make(size, (x, y) => walkable.at(x, y) ? ground[y * size.width + x] : "wall");
  return { map, places: Random.run("places")(Random.repeat(64)(Random.pick(Mask.points(walkable)))) };
}

function* layers(size: Size): Generator<Race> {
  const { map: start, places } = cavesOf(size);
  const queries:
    readonly (readonly [string, Property, number, (grid: Grid<never>, at: Point, to: Point) => unknown])[] = [
      ["fields of view of radius 10", "transparent", 20, (grid, origin) => Fov.compute({ origin, radius: 10 })(grid)],
      ["field of view of radius 10", "transparent", 1, (grid, origin) => Fov.compute({ origin, radius: 10 })(grid)],
      ["paths", "cost", 20, (grid, from, to) => Path.find({ from, to })(grid)],
      ["goal map", "cost", 1, (grid, at) => GoalMap.compute({ goals: [{ at }] })(grid)],
    ];
  for (const [what, property, count, query] of queries) {
    const denseStart = Grid.make(size, (x, y) => Tiles.standard[start.at(x, y)][property]);
    /** Each call is one turn. A door opens or shuts, and the grid is asked for afresh at every query. */
    const turns = <A>(first: A, edit: (at: Point, name: Name) => (map: A) => A, read: (map: A) => unknown) => {
      let [map, turn] = [first, 0];
      return (): unknown => {
        map = edit(places[turn % 7], turn++ % 2 ? "closedDoor" : "door")(map);
        return places.slice(0, count).map((from, index) => query(read(map) as Grid<never>, from, places[32 + index]));
      };
    };
    const run = turns(start, (at, name) => Grid.set(at, name), (map) => Tiles.layer(Tiles.standard, property)(map));
    const edited = turns(denseStart, (at, name) => Grid.set(at, Tiles.standard[name][property]), (grid) => grid);
    const unedited = turns(Grid.make(size, denseStart.at), () => (grid) => grid, (grid) => grid);
    yield {
      work: `One edit and ${count} ${what} on a layer, ${size.width}x${size.height}`,
      run,
      rivals: [
        { name: "a dense grid with the same edit", run: edited, target: 1 / 1.5 },
        { name: "a dense grid that never changes", run: unedited },
      ],
      check: () => equal(JSON.stringify(run()), JSON.stringify(edited())),
    };
  }
}

/** The same step as `Grid.diffuse`, for a map with a wall all round. */
function plainDiffuse(gas: Float64Array, open: Uint8Array, width: number, diagonal: boolean): Float64Array {
  const next = new Float64Array(gas.length);
  for (let cell = width; cell < gas.length - width; cell++) {
    const own = gas[cell];
    let flow = 0;
    if (open[cell]) {
      const north = open[cell - width], south = open[cell + width], west = open[cell - 1], east = open[cell + 1];
      if (north) flow += gas[cell - width] - own;
      if (south) flow += gas[cell + width] - own;
      if (west) flow += gas[cell - 1] - own;
      if (east) flow += gas[cell + 1] - own;
      if (diagonal) {
        if (open[cell - width - 1] && (north || west)) flow += (gas[cell - width - 1] - own) / 4;
        if (open[cell - width + 1] && (north || east)) flow += (gas[cell - width + 1] - own) / 4;
        if (open[cell + width - 1] && (south || west)) flow += (gas[cell + width - 1] - own) / 4;
        if (open[cell + width + 1] && (south || east)) flow += (gas[cell + width + 1] - own) / 4;
      }
    }
    next[cell] = own + flow * (diagonal ? 0.1 : 0.125);
  }
  return next;
}

function* gas(size: Size): Generator<Race> {
  const { width, height } = size;
  const maps = {
    "caves": Tiles.layer(Tiles.standard, "transparent")(
      Grid.materialize(Grid.map((name) => name === "wall" ? "wall" : "floor")(cavesOf(size).map)),
    ),
    "one room": Grid.make(size, (x, y) => x > 0 && y > 0 && x < width - 1 && y < height - 1),
  };
  for (const [name, open] of Object.entries(maps)) {
    const amounts = Grid.make(size, (x, y) => open.at(x, y) ? 1 + (x * y) % 9 : 0);
    const flatGas = Float64Array.from(Grid.toRows(amounts).flat());
    const flatOpen = Uint8Array.from(Grid.toRows(open).flat(), Number);
    for (const diagonal of [true, false]) {
      const run = (): Grid<number> => Grid.diffuse({ open, diagonal })(amounts);
      const plain = (): Float64Array => plainDiffuse(flatGas, flatOpen, width, diagonal);
      yield {
        work: `\`Grid.diffuse\`, ${name} full of gas, ${diagonal ? 8 : 4}-way, ${width}x${height}`,
        run,
        rivals: [{ name: "a plain loop", run: plain, target: 1 / 4 }],
        check: () => {
          const ours = Grid.toRows(run()).flat();
          ok(plain().every((amount, cell) => Math.abs(amount - ours[cell]) < 1e-9));
        },
      };
    }
  }
}

async function* extended(): AsyncGenerator<Race> {
  const released = await importReleased();
  const life = (near: (dx: number, dy: number) => boolean): boolean => {
    let count = 0;
    for (let dy = -1; dy <= 1; dy++) for (let dx = -1; dx <= 1; dx++) if ((dx || dy) && near(dx, dy)) count++;
    return count === 3 || (count === 2 && near(0, 0));
  };
  const burn = (near: (dx: number, dy: number) => string): string =>
    near(0, 0) === "grass" &&
      (near(1, 0) === "ash" || near(-1, 0) === "ash" || near(0, 1) === "ash" || near(0, -1) === "ash")
      ? "ash"
      : near(0, 0);
  const { map } = cavesOf({ width: 120, height: 80 });
  const race = <A>(work: string, grid: Grid<A>, outside: A, rule: (near: (dx: number, dy: number) => A) => A): Race => {
    const [ours, theirs] = [Grid.make(120, 80, grid.at), released.Grid.make(120, 80, grid.at)];
    const [run, old] = [() => Grid.extend(outside, rule)(ours), () => released.Grid.extend(outside, rule)(theirs)];
    return {
      work: `\`Grid.extend\`, ${work}, 120x80`,
      run,
      rivals: [{ name: "the released build", run: old, target: 2 }],
      check: () => deepEqual(Grid.toRows(run()), Grid.toRows(old())),
    };
  };
  yield race("Life", Grid.map((name) => name === "floor")(map), false, life);
  yield race<string>("fire on tiles", map, "wall", burn);
  const heights = Grid.view(map, (x, y) => (x * y) / 7);
  yield race("a blur", heights, 0, (near) => (near(0, 0) + near(1, 0) + near(-1, 0) + near(0, 1) + near(0, -1)) / 5);
}

function bytesInUse(): number {
  // The second collection waits until the first has freed the typed arrays.
  gc();
  gc();
  const { heapUsed, external } = memoryUsage();
  return heapUsed + external;
}

/** What each turn adds when every state is kept. The first turns warm up the code and its caches. */
function history<A>(work: string, atMost: number | undefined, first: A, step: (state: A, turn: number) => A): Figure {
  const states = [first];
  const play = (turns: number): void => {
    for (let turn = 0; turn < turns; turn++) states.push(step(states.at(-1)!, states.length));
  };
  play(100);
  const before = bytesInUse();
  play(400);
  const value = (bytesInUse() - before) / 400 / 1000;
  equal(states.length, 501);
  return { work: `An undo history of ${work}`, value, unit: "KB a turn", atMost };
}

function* histories(): Generator<Figure> {
  const { map, places } = cavesOf({ width: 80, height: 50 });
  const search = <A>(state: A, terrain: Grid<number> | Grid<boolean>): A => {
    for (let index = 0; index < 20; index++) Path.find({ from: places[index], to: places[32 + index] })(terrain);
    Grid.count(Boolean)(terrain as Grid<unknown>);
    return state;
  };
  const costs = Tiles.layer(Tiles.standard, "cost");
  const changing = <A extends number | boolean>(values: readonly A[]) => (grid: Grid<A>, turn: number): Grid<A> => {
    const next = Grid.set({ x: turn % 80, y: turn % 49 }, values[turn % 2])(grid);
    return search(next, next as Grid<number>);
  };
  const work = "one `Grid.set` and 20 paths on 80x50";
  yield history(
    `${work}: booleans`,
    8,
    Grid.make(map, (x, y) => map.at(x, y) !== "wall"),
    changing<boolean>([true, false]),
  );
  yield history(`${work}: costs`, 8, Grid.materialize(costs(map)), changing<number>([1, 3]));
  yield history(`${work}: a layer`, 8, map, (tiles, turn) => {
    const next = Grid.set({ x: turn % 80, y: turn % 49 }, GROUND[turn % 10])(tiles);
    return search(next, costs(next));
  });
  const meadow = Grid.make<Name>(120, 80, () => "grass");
  yield history("a fire of 40 cells that crosses 120x80", undefined, meadow, (tiles, turn) => {
    const within = Mask.fromPoints(tiles)(Array.from({ length: 40 }, (_, y) => ({ x: turn % 120, y: y + 20 })));
    return Grid.extend<Name, Name>("wall", (near) => near(0, 0) === "grass" ? "ash" : "grass", { within })(tiles);
  });
  for (const side of [15, 30]) {
    const open = Grid.make(400, 400, (x, y) => x % (side + 1) > 0 && y % (side + 1) > 0);
    yield history(
      `gas that fills one ${side}x${side} room of 400x400`,
      12,
      Grid.make(open, () => 0),
      (cloud) => pipe(cloud, Grid.set({ x: 200, y: 200 }, 100), Grid.diffuse({ open })),
    );
  }
}

export default async function* (): AsyncGenerator<Race | Figure> {
  yield* layers({ width: 120, height: 80 });
  yield* gas({ width: 120, height: 80 });
  yield* gas({ width: 400, height: 400 });
  yield* extended();
  yield* histories();
  const saved = JSON.stringify(cavesOf({ width: 120, height: 80 }).map);
  yield { work: "A 120x80 map of seven kinds of tile, as JSON", value: saved.length / 1000, unit: "KB", atMost: 15 };
}
