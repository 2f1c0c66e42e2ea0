import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Direction, GoalMap, Grid, Path, pipe, Point } from "gloam";
import { Arb } from "gloam/testing";
import { holds, near, refuses, someOf } from "../support/assertions.ts";
import { point, vectors } from "../support/data.ts";
import {
  ANY_COSTS,
  at,
  cellsOf,
  checkPath,
  HUGE,
  isOpen,
  lazy,
  nearRows,
  openRoom,
  picture,
  relaxed,
  scenes,
} from "./oracle.ts";

const NONE = { _tag: "None" };
const towards = (x, y, options = {}) => GoalMap.compute({ goals: [{ at: at(x, y) }], ...options });
const withGoals = (side) =>
  fc.tuple(scenes(side, ANY_COSTS, 7), fc.array(fc.constantFrom(0, 0, -4, 2.5, -0.3, 9), { maxLength: 4 }))
    .map(([{ terrain, movement, cells }, offsets]) => ({
      terrain,
      movement,
      from: cells[6],
      obstacles: cells.slice(4, 6),
      goals: offsets.map((offset, index) => ({ at: cells[index], offset })),
    }));

Deno.test("values equal GoRogue's where those are exact, and flee maps equal the formula", () => {
  for (const { map, goals, metric, values, valuesExact, idealFlee } of vectors("gorogue/goal")) {
    const diagonal = { manhattan: false, chebyshev: 1, euclidean: Math.SQRT2 }[metric];
    const computed = GoalMap.compute({ goals: goals.map((goal) => ({ at: point(goal) })), diagonal })(picture(map));
    if (valuesExact) nearRows(computed, values, 1e-5);
    nearRows(GoalMap.flee()(computed), idealFlee, 1e-5);
  }
});

Deno.test("values, paths, counts and paths away equal RogueSharp's", () => {
  for (const vector of vectors("roguesharp/goal")) {
    const map = GoalMap.compute({
      goals: vector.goals.map((goal) => ({ at: point(goal.at), offset: goal.weight })),
      obstacles: vector.obstacles.map(point),
      diagonal: vector.diagonal && 1,
    })(picture(vector.map));
    const from = point(vector.from);
    nearRows(map, vector.weights);
    // RogueSharp has no path from a blocked cell, nor one of a single cell.
    if (!isOpen(map.terrain, from)) continue;
    const moves = (path) => path.value?.points.length > 1 ? path.value.points.map(({ x, y }) => [x, y]) : null;
    deepEqual(moves(GoalMap.path(from)(map)), vector.path);
    if (vector.path) equal(GoalMap.countPaths(from)(map), BigInt(vector.trueShortestCount));
    if (!vector.goals.some((goal) => `${goal.at}` === `${vector.from}`)) {
      deepEqual(moves(GoalMap.pathAway(from)(map)), vector.avoidPath);
    }
  }
});

Deno.test("values equal the oracle's, with offsets, obstacles, weights and a limit", () => {
  holds(
    fc.property(withGoals(24), fc.constantFrom(Infinity, 0, 2.137), (scene, maxCost) => {
      const { terrain, movement, goals, obstacles } = scene;
      const blocked = Grid.map((cell, x, y) => obstacles.some((o) => o.x === x && o.y === y) ? 0 : +cell)(terrain);
      const expected = relaxed(blocked, movement, goals, true).map((row) =>
        row.map((v) => v <= maxCost ? v : Infinity)
      );
      const compute = GoalMap.compute({ goals, obstacles, maxCost, ...movement });
      nearRows(compute(terrain), expected);
      deepEqual(Grid.toRows(compute(lazy(terrain))), Grid.toRows(compute(terrain)));
    }),
    150,
  );
});

Deno.test("every path down is legal, ends on a goal, and costs the value less that goal's offset", () => {
  holds(
    fc.property(withGoals(8), ({ terrain, movement, goals, from }) => {
      const map = GoalMap.compute({ goals, ...movement })(terrain);
      const paths = [...GoalMap.allPaths(from)(map)];
      equal(GoalMap.countPaths(from)(map), BigInt(paths.length));
      equal(new Set(paths.map((path) => JSON.stringify(path))).size, paths.length);
      deepEqual(GoalMap.path(from)(map).value, paths[0]);
      const heading = GoalMap.direction(from)(map).value;
      deepEqual(heading && Direction.step(heading)(from), paths[0]?.points[1]);
      const costs = relaxed(terrain, movement, [{ at: from }]);
      const totals = goals.filter((goal) => isOpen(terrain, goal.at)).map(({ at, offset }) =>
        costs[at.y][at.x] + offset
      );
      equal(paths.length > 0, Math.min(...totals) < Infinity);
      for (const path of paths.slice(0, 20)) {
        checkPath(terrain, movement, path, from);
        const { x, y } = path.points.at(-1);
        ok(goals.some(({ at, offset }) => at.x === x && at.y === y && offset === map.at(x, y)));
        near(path.cost + map.at(x, y), Math.min(...totals), 1e-8);
      }
    }),
    200,
  );
});

Deno.test("rounding loses none of the equal paths, and they are made lazily", () => {
  const map = towards(0, 0)(openRoom(61, 31));
  equal(GoalMap.countPaths(at(60, 30))(map), 118264581564861424n);
  const paths = GoalMap.allPaths(at(60, 30))(map);
  const [first, second] = paths;
  deepEqual([first.points.length, second.points.length], [61, 61]);
  const [again] = paths;
  deepEqual(again, first);
  equal(someOf(GoalMap.path(at(19_999, 0))(towards(0, 0)(openRoom(20_000, 1)))).cost, 19_999);
});

Deno.test("a flee map follows its formula on weighted terrain, and stays within a limit", () => {
  holds(fc.property(withGoals(12), fc.constantFrom(0, 0.5, 1.2, 3), ({ terrain, movement, goals }, magnitude) => {
    const map = GoalMap.compute({ goals, ...movement })(terrain);
    const seeds = cellsOf(map).map((cell) => ({ at: cell, offset: -magnitude * map.at(cell.x, cell.y) }));
    nearRows(
      GoalMap.flee({ magnitude })(map),
      relaxed(terrain, movement, seeds.filter(({ offset }) => isFinite(offset)), true),
    );
  }));
  for (const last of [1, 7]) {
    const limited = pipe(
      Grid.fromRows([[1, 1, 1, last]]),
      towards(0, 0, { maxCost: 2 }),
      GoalMap.flee({ magnitude: 2 }),
    );
    deepEqual(Grid.toRows(limited), [[-2, -3, -4, Infinity]]);
  }
});

Deno.test("fleeing may pass the threat, but the path away never steps on it", () => {
  const threat = towards(2, 0)(openRoom(40, 1));
  deepEqual(someOf(GoalMap.path(at(1, 0))(GoalMap.flee()(threat))).points.at(-1), at(39, 0));
  deepEqual(someOf(GoalMap.pathAway(at(1, 0))(threat)).points, [at(1, 0), at(0, 0)]);
  deepEqual(someOf(GoalMap.pathAway(at(0, 0))(threat)).points, [at(0, 0)]);
  deepEqual(someOf(GoalMap.pathAway(at(2, 0))(threat)).points.at(-1), at(39, 0));
  const mud = towards(0, 0)(Grid.make(9, 1, () => 0.1));
  deepEqual(someOf(GoalMap.pathAway(at(1, 0))(mud)).points.at(-1), at(8, 0));
});

Deno.test("a sum weighs desires, and is walked by its lowest neighbours", () => {
  const corridor = picture([".....#."]);
  const [food, gold, nothing] = [
    towards(0, 0)(corridor),
    towards(4, 0)(corridor),
    GoalMap.compute({ goals: [] })(corridor),
  ];
  const greedy = GoalMap.sum([{ map: nothing, weight: 0 }, { map: food, weight: 0.25 }, { map: gold, weight: 0.5 }]);
  deepEqual(Grid.toRows(greedy), [[2, 1.75, 1.5, 1.25, 1, Infinity, Infinity]]);
  deepEqual(someOf(GoalMap.path(at(2, 0))(greedy)), { points: [at(2, 0), at(3, 0), at(4, 0)], cost: 2 });
  deepEqual(Grid.toRows(GoalMap.sum([{ map: food, weight: -1 }]))[0].slice(3), [-3, -4, Infinity, Infinity]);
  deepEqual(GoalMap.direction(at(2, 0))(GoalMap.sum([{ map: food }, { map: gold }])), NONE);
  equal(GoalMap.sum([{ map: food, weight: 0 }]).at(3, 0), 0);
});

Deno.test("goals in walls or off the map count for nothing, and tiny maps work", () => {
  const goals = [at(1, 0), at(-1, 0), at(9, 9)].map((cell) => ({ at: cell }));
  for (const maxCost of [5, Infinity]) {
    const map = GoalMap.compute({ goals, obstacles: [at(-5, 0)], maxCost })(lazy(picture([".#."])));
    deepEqual(Grid.toRows(map), [[Infinity, Infinity, Infinity]]);
    for (const from of [at(0, 0), at(-1, 0)]) {
      for (const ask of [GoalMap.path, GoalMap.direction, GoalMap.pathAway]) deepEqual(ask(from)(map), NONE);
    }
    for (const [width, height] of [[0, 0], [0, 3], [3, 0]]) {
      const empty = GoalMap.flee()(towards(0, 0, { maxCost })(openRoom(width, height)));
      deepEqual([empty.width, empty.height, GoalMap.countPaths(at(0, 0))(empty)], [width, height, 0n]);
    }
  }
  deepEqual(someOf(GoalMap.path(at(0, 0))(towards(0, 0)(openRoom(1, 1)))), { points: [at(0, 0)], cost: 0 });
  const aloof = GoalMap.compute({ goals: [{ at: at(0, 0), offset: 1e300 }] })(openRoom(4, 1));
  equal(someOf(GoalMap.path(at(3, 0))(aloof)).cost, 3);
});

Deno.test("a goal map is a snapshot of its view", () => {
  let open = true;
  const map = towards(0, 0)(Grid.view(3, 1, () => open));
  open = false;
  equal(someOf(GoalMap.path(at(2, 0))(map)).cost, 2);
  equal(GoalMap.flee({ magnitude: 2 })(map).at(0, 0), -2);
});

Deno.test("with a limit, a goal map works on a huge view", () => {
  const world = Grid.view(HUGE, HUGE, () => true);
  const map = GoalMap.compute({ goals: [{ at: at(2e9, 7), offset: -20 }], maxCost: 10, diagonal: false })(world);
  deepEqual([0, 30, 31, 1e6].map((dx) => map.at(2e9 - dx, 7)), [-20, 10, Infinity, Infinity]);
  equal(GoalMap.countPaths(at(2e9 + 2, 9))(map), 6n);
  equal(someOf(GoalMap.pathAway(at(2e9, 8))(map)).cost, 29);
  equal(GoalMap.sum([{ map }, { map: GoalMap.flee({ magnitude: 1 })(map) }]).at(2e9, 7), 0);
  refuses(() => towards(0, 0)(world), /GoalMap.compute: the size must be at most/);
});

Deno.test("a table has aligned columns and no negative zero", () => {
  const map = GoalMap.compute({ goals: [{ at: at(0, 0), offset: -1.2 }] })(picture(["..#", "..."]));
  equal(GoalMap.format()(map), "-1  0  #\n 0  0  1");
  equal(GoalMap.format({ decimals: 1, unreachable: "" })(map), "-1.2 -0.2     \n-0.2  0.2  1.2");
});

Deno.test("mistakes are named", () => {
  const map = towards(0, 0)(openRoom(3, 3));
  refuses(() => GoalMap.compute({}), /goals must be an array/);
  refuses(() => GoalMap.compute({ goals: [[0, 0]] }), /each goal's at must be a point/);
  for (const offset of [NaN, -Infinity]) {
    refuses(() => GoalMap.compute({ goals: [{ at: at(0, 0), offset }] }), /offset/);
  }
  refuses(() => towards(0, 0, { obstacles: [at(0.5, 0)] }), /each of obstacles/);
  refuses(() => towards(0, 0, { obstacles: 3 }), /obstacles must be an array/);
  refuses(() => towards(0, 0, { maxCost: NaN }), /maxCost/);
  refuses(() => towards(0, 0)(Grid.fromRows([[1, -1]])), /GoalMap.compute: the terrain at \(1, 0\)/);
  for (const magnitude of [-1, NaN, 1e308]) refuses(() => GoalMap.flee({ magnitude })(map), /magnitude/);
  for (const name of ["path", "pathAway", "direction", "allPaths", "countPaths"]) {
    refuses(() => GoalMap[name](at(NaN, 0)), new RegExp(`GoalMap.${name}: from`));
    refuses(() => GoalMap[name](at(0, 0))([[0]]), /must be a goal map or a grid of numbers/);
  }
  refuses(() => GoalMap.sum([]), /desires must be an array of at least 1/);
  refuses(() => GoalMap.sum([{ map }, { map: towards(0, 0)(openRoom(2, 2)) }]), /each map must be 3x3, but got 2x2/);
  refuses(() => GoalMap.sum([{ map, weight: NaN }]), /each weight/);
  refuses(() => GoalMap.sum([{ map, weight: -1e308 }]), /each sum/);
  refuses(() => GoalMap.format({ decimals: 0.5 }), /decimals/);
});

Deno.test("a fleeing walker rests only where no neighbour is lower", () => {
  const room = GoalMap.flee()(GoalMap.compute({ goals: [{ at: { x: 0, y: 4 } }] })(Grid.make(9, 9, () => true)));
  deepEqual(GoalMap.direction({ x: 0, y: 0 })(room), { _tag: "Some", value: "east" });
  holds(fc.property(Arb.terrainScene({ points: 2 }), ({ map, points: [threat, from] }) => {
    const safety = GoalMap.flee()(GoalMap.compute({ goals: [{ at: threat }] })(map));
    const way = GoalMap.path(from)(safety);
    if (way._tag === "None") return;
    const end = way.value.points.at(-1);
    const around = Point.neighbors()(end).filter((cell) => Grid.contains(cell)(map));
    ok(around.every(({ x, y }) => safety.at(x, y) >= safety.at(end.x, end.y)));
  }));
});

Deno.test("maxCost allows for rounding, and may be as negative as an offset", () => {
  const from = (offset, maxCost, cost) =>
    Grid.toRows(GoalMap.compute({ goals: [{ at: at(0, 0), offset }], maxCost })(Grid.make(5, 1, () => cost)))[0];
  deepEqual(from(0, 0.3, 0.1).map(Number.isFinite), [true, true, true, true, false]);
  deepEqual(from(-10, -8, 1), [-10, -9, -8, Infinity, Infinity]);
});

Deno.test("options that change after a call do not change its result", () => {
  const row = Grid.make(5, 1, () => true);
  const [goal, from] = [{ at: at(0, 0) }, at(2, 0)];
  const [compute, find] = [GoalMap.compute({ goals: [goal] }), Path.find({ from, to: goal.at })];
  const paths = GoalMap.allPaths(from)(compute(row));
  goal.at.x = from.x = 4;
  deepEqual([compute(row).at(2, 0), find(row).value.cost, [...paths][0].cost], [2, 2, 2]);
});

Deno.test("a path that starts off the map cannot be walked", () => {
  const terrain = Grid.make(5, 1, () => true);
  equal(Path.walk({ terrain })({ points: [at(-1, 0), at(0, 0), at(1, 0)], cost: 2 })._tag, "None");
  equal(Path.reverse({ terrain })({ points: [at(4, 0), at(5, 0)], cost: 1 })._tag, "None");
});

Deno.test("format gives each value at least the width of a field, and cuts none short", () => {
  const map = Grid.fromRows([[0, Infinity, 120]]);
  deepEqual([2, 4].map((fieldWidth) => GoalMap.format({ fieldWidth })(map)), ["  0   # 120", "   0    #  120"]);
  refuses(() => GoalMap.format({ fieldWidth: -1 }), /fieldWidth/);
});
