import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import fc from "fast-check";
import { Grid, MovingAi, Path, pipe } from "gloam";
import { holds, near, refuses, rightOf, someOf } from "../support/assertions.ts";
import { noSamples, point, sampleText, vectors } from "../support/data.ts";
import { ANY_COSTS, at, checkPath, HUGE, lazy, openRoom, picture, relaxed, scenes, UNIFORM } from "./oracle.ts";

const NONE = { _tag: "None" };

function checkFind(terrain, options) {
  const { from, to } = options;
  const best = relaxed(terrain, options, [{ at: from }])[to.y][to.x];
  const found = Path.find(options)(terrain);
  if (best === Infinity) return deepEqual(found, NONE);
  checkPath(terrain, options, someOf(found), from);
  deepEqual(someOf(found).points.at(-1), to);
  near(someOf(found).cost, best, 1e-10 * best);
}

Deno.test("paths cost what libtcod's Dijkstra says", () => {
  for (const { costs, diagonalCost, from, to, cost } of vectors("libtcod/path")) {
    const terrain = Grid.fromRows(costs.map((row) => [...row].map(Number)));
    const found = Path.find({ from: point(from), to: point(to), diagonal: diagonalCost || false })(terrain);
    if (cost === null) deepEqual(found, NONE);
    else near(someOf(found).cost, cost, 1e-4);
  }
});

Deno.test("all 760 Moving AI scenarios have their published length", { ignore: noSamples }, () => {
  let count = 0;
  for (const name of ["arena", "brc202d", "8room_000", "random512-10-0"]) {
    const terrain = rightOf(MovingAi.decodeMap()(sampleText(`movingai/${name}.map`)));
    for (const { from, to, cost } of rightOf(MovingAi.decodeScenarios(sampleText(`movingai/${name}.map.scen`)))) {
      near(someOf(Path.find({ from, to, corners: "avoid" })(terrain)).cost, cost, 1e-5 * cost);
      count++;
    }
  }
  equal(count, 760);
});

Deno.test("a path is legal and cheapest, for any costs and movement", () => {
  holds(
    fc.property(
      scenes(20),
      ({ terrain, movement, cells: [from, to] }) => checkFind(terrain, { from, to, ...movement }),
    ),
    300,
  );
});

Deno.test("the points do not depend on storage, hints or earlier calls", () => {
  const same = ({ terrain, movement, cells, cheapest }) => {
    const [from] = cells;
    const asNumbers = Grid.materialize(Grid.map(Number)(terrain));
    for (const to of cells) {
      const options = { from, to, ...movement };
      const expected = Path.find(options)(asNumbers);
      deepEqual(Path.find(options)(lazy(asNumbers)), expected);
      deepEqual(Path.find({ ...options, minCost: cheapest })(lazy(asNumbers)), expected);
      deepEqual(Path.find({ ...options, stepCost: () => 1, minCost: cheapest / 2 })(terrain), expected);
      deepEqual(Path.find(options)(lazy(terrain)), Path.find(options)(terrain));
      if (movement.diagonal !== 1) deepEqual(Path.find(options)(terrain), expected);
    }
  };
  holds(fc.property(scenes(60, ANY_COSTS, 5), same), 50);
  holds(fc.property(scenes(14, UNIFORM, 8), same), 100);
});

Deno.test("a map that has answered hundreds of queries gives the points of a fresh one", () => {
  const same = ({ terrain, movement, cells }) => {
    const view = lazy(terrain);
    cells.slice(1).forEach((to, index) => {
      const find = Path.find({ from: cells[index], to, ...movement });
      deepEqual(find(terrain), find(view));
    });
  };
  holds(fc.property(scenes(36, [[true], [true], [0.3]], 120), same), 20);
  const terrain = Grid.make(20, 20, (x, y) => (x * x + 3 * y) % 7 !== 0);
  for (const diagonal of [1, 1.1, 1.2, 1.3, 1.4, 1.5]) checkFind(terrain, { from: at(1, 1), to: at(18, 15), diagonal });
});

Deno.test("a cheap road far from both ends is found", () => {
  const road = Grid.view(300, 300, (x, y) => x === 100 || x === 200 || y === 20 ? 0.001 : 1);
  const { points, cost } = someOf(Path.find({ from: at(100, 280), to: at(200, 280), diagonal: false })(road));
  near(cost, 0.62);
  ok(points.some(({ y }) => y === 20));
});

Deno.test("paths look straight in open rooms, and between corners", () => {
  const rows = (path) => someOf(path).points.map(({ y }) => y).join("");
  for (const diagonal of [Math.SQRT2, 1, 2]) {
    equal(rows(Path.find({ from: at(0, 0), to: at(9, 3), diagonal })(openRoom(12, 9))), "0011122233");
  }
  equal(rows(Path.find({ from: at(0, 4), to: at(6, 4), diagonal: 1 })(openRoom(9, 9))), "4444444");
  equal(rows(Path.find({ from: at(0, 0), to: at(6, 2), diagonal: false })(openRoom(9, 9))), "001111222");
  const wall = Grid.make(19, 4, (x, y) => x !== 9 || y === 3);
  equal(rows(Path.find({ from: at(0, 0), to: at(18, 0) })(wall)), "0011122233322211100");
});

Deno.test("free diagonals do not make a path wander", () => {
  const pillars = Grid.make(41, 21, (x, y) => !(x === 20 && y % 5 === 0));
  const { points } = someOf(Path.find({ from: at(0, 10), to: at(40, 10), diagonal: 1 })(pillars));
  deepEqual([points.length, Math.max(...points.map(({ y }) => Math.abs(y - 10)))], [41, 1]);
});

Deno.test("a cost of Infinity blocks, as 0 does", () => {
  for (const wall of [0, Infinity]) {
    const terrain = Grid.fromRows([[1, wall, 1], [1, 1, 1]]);
    equal(someOf(Path.find({ from: at(0, 0), to: at(2, 0), corners: "avoid" })(terrain)).cost, 4);
    deepEqual(Path.find({ from: at(0, 0), to: at(1, 0) })(terrain), NONE);
  }
});

Deno.test("the three corner rules", () => {
  const cost = (rows, corners) =>
    Path.find({ from: at(0, 0), to: at(1, 1), diagonal: 1, corners })(picture(rows)).value?.cost;
  deepEqual(["squeeze", "cut", "avoid"].map((corners) => cost([".#", "#."], corners)), [1, undefined, undefined]);
  deepEqual(["squeeze", "cut", "avoid"].map((corners) => cost([".#", ".."], corners)), [1, 1, 2]);
});

Deno.test("ends that are blocked, equal or off the map", () => {
  const terrain = picture(["#.#"]);
  equal(someOf(Path.find({ from: at(0, 0), to: at(1, 0) })(terrain)).cost, 1);
  deepEqual(someOf(Path.find({ from: at(0, 0), to: at(0, 0) })(terrain)), { points: [at(0, 0)], cost: 0 });
  for (
    const [from, to] of [[at(1, 0), at(2, 0)], [at(-1, 0), at(1, 0)], [at(1, 0), at(1, 2 ** 40)], [at(5, 5), at(5, 5)]]
  ) {
    deepEqual(Path.find({ from, to })(lazy(terrain)), NONE);
  }
  deepEqual(Path.find({ from: at(0, 0), to: at(0, 0) })(openRoom(0, 0)), NONE);
});

Deno.test("costs too small to add up still give a path", () => {
  const terrain = Grid.fromRows([[1, 1e30, 1e-30, 5e-324, 1e-30, 1]]);
  equal(someOf(Path.find({ from: at(0, 0), to: at(5, 0) })(terrain)).points.length, 6);
});

Deno.test("maxCost admits a path of exactly that cost, and no dearer", () => {
  holds(
    fc.property(scenes(40), ({ terrain, movement, cells: [from, to] }) => {
      const find = (maxCost) => Path.find({ from, to, ...movement, maxCost })(lazy(terrain));
      const free = find(Infinity);
      if (!(free.value?.cost > 0)) return;
      deepEqual(find(free.value.cost), free);
      deepEqual(find(free.value.cost * 0.99999), NONE);
    }),
    100,
  );
});

Deno.test("a step cost may depend on the direction, and forbid steps", () => {
  const stepCost = (from, to) =>
    [0, 0.25, 1, 1, 3, 7, Infinity][(3 * from.x + 5 * from.y + 2 * to.x + to.y * to.y) % 7];
  holds(
    fc.property(scenes(16), fc.boolean(), ({ terrain, movement, cells: [from, to], cheapest }, hint) => {
      checkFind(terrain, { from, to, ...movement, stepCost, minCost: hint ? cheapest / 4 : 0 });
    }),
    100,
  );
});

Deno.test("on a huge view, a search reads only around its path", () => {
  let reads = 0;
  const world = (cell) => Grid.view(HUGE, HUGE, (x, y) => (reads++, cell(x, y)));
  const from = at(HUGE - 500, 1e9);
  const to = at(HUGE - 470, 1e9 + 10);
  const fence = (x, y) => x !== HUGE - 490 || Math.abs(y - 1e9) > 30;
  const expected = someOf(Path.find({ from, to })(world(fence)));
  near(expected.cost, 22 + 30 * Math.SQRT2);
  for (const minCost of [0, 1]) {
    deepEqual(someOf(Path.find({ from, to, minCost })(world((x, y) => +fence(x, y)))), expected);
  }
  ok(reads < 400_000, `${reads} reads`);

  reads = 0;
  const cell = (centre) => (x, y) => Math.max(Math.abs(x - centre.x), Math.abs(y - centre.y)) !== 3;
  const far = at(5, 5e8);
  for (const end of [from, far]) deepEqual(Path.find({ from, to: far })(world(cell(end))), NONE);
  deepEqual(Path.find({ from, to })(world(cell(from))), NONE);
  deepEqual(Path.find({ from, to, maxCost: 100 })(world((x) => x !== HUGE - 490)), NONE);
  deepEqual(Path.find({ from, to: far, maxCost: 20 })(world(() => 1)), NONE);
  deepEqual(Path.find({ from, to: far, maxCost: 20 })(world(() => true)), NONE);
  equal(someOf(Path.find({ from: at(0, 0), to: at(20_000, 20_000) })(world(() => true))).points.length, 20_001);
  ok(reads < 400_000, `${reads} reads`);
  deepEqual(Path.find({ from, to })(world(cell(to))), NONE);
});

Deno.test("a view is read afresh, may search in turn, and may throw", () => {
  let door = true;
  const live = Grid.set(at(0, 1), false)(Grid.view(3, 2, (x, y) => x !== 1 || y === 1 && door));
  const find = Path.find({ from: at(0, 0), to: at(2, 0) });
  const expected = find(live);
  equal(someOf(expected).points.length, 3);
  door = false;
  deepEqual(find(live), NONE);
  door = true;
  const nested = Grid.view(3, 2, (x, y) => someOf(find(live)) && live.at(x, y));
  deepEqual(Path.find({ from: at(0, 0), to: at(2, 0), stepCost: () => someOf(find(live)) && 1 })(nested), expected);
  throws(
    () => Path.find({ from: at(0, 0), to: at(2, 0), stepCost: ({ x }) => x ? JSON.parse("") : 1 })(live),
    SyntaxError,
  );
  deepEqual(find(live), expected);
});

Deno.test("a changed copy of a large map does not see the tables of the original", () => {
  const before = Grid.make(100, 100, (x, y) => x !== 50 || y === 90);
  const find = Path.find({ from: at(45, 5), to: at(55, 5) });
  for (let round = 0; round < 5; round++) equal(someOf(find(before)).points.length, 171);
  equal(someOf(pipe(before, Grid.set(at(50, 6), true), find)).points.length, 11);
  deepEqual(pipe(before, Grid.set(at(50, 90), false), find), NONE);
});

Deno.test("mistakes are named", () => {
  const ends = { from: at(0, 0), to: at(1, 0) };
  const wrong = {
    from: [at(NaN, 0), at(0.5, 0), undefined],
    to: [at(0, Infinity)],
    diagonal: [0, -1, NaN, Infinity, "yes"],
    corners: ["round"],
    maxCost: [-1, NaN],
    minCost: [-1, NaN, Infinity],
    stepCost: [3],
  };
  for (const [name, values] of Object.entries(wrong)) {
    for (const value of values) {
      refuses(() => Path.find({ ...ends, [name]: value }), new RegExp(`^Path.find: ${name} must`));
    }
  }
  for (const cost of [-1, NaN, "1", undefined, true]) {
    refuses(
      () => Path.find(ends)(Grid.fromRows([[1, 1, cost]])),
      /the terrain at \(2, 0\) must be a cost of at least 0/,
    );
  }
  refuses(
    () => Path.find({ ...ends, to: at(2, 0) })(Grid.fromRows([[true, 3, true]])),
    /must be a boolean, like its other cells, but got 3/,
  );
  refuses(
    () => Path.find({ ...ends, stepCost: () => NaN })(openRoom(2, 2)),
    /stepCost from \(\d, \d\) must be a number of at least 0, but got NaN/,
  );
  refuses(
    () => Path.find({ ...ends, minCost: 2 })(Grid.fromRows([[1, 1]])),
    /minCost must be at most the cost of any cell \(1\)/,
  );
  refuses(() => Path.find({ ...ends, minCost: 2, stepCost: () => 1 })(openRoom(2, 2)), /minCost must be at most/);
  refuses(() => Path.find(ends)({ width: NaN, height: 1, at: () => true }), /width/);
  const walled = Grid.view(HUGE, HUGE, (x) => x !== 3000);
  refuses(() => Path.find({ from: at(0, 0), to: at(9000, 9000) })(walled), /area to search must be at most 67108864/);
});
