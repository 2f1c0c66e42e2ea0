import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Path } from "gloam";
import { holds, near, refuses, someOf } from "../support/assertions.ts";
import { at, cellsOf, checkPath, HUGE, lazy, nearRows, openRoom, picture, relaxed, scenes } from "./oracle.ts";

const NONE = { _tag: "None" };
const limits = fc.constantFrom(Infinity, Infinity, 0, 3.217, 12.0173);
const within = (maxCost, rows) => rows.map((row) => row.map((value) => value <= maxCost ? value : Infinity));

Deno.test("distances equal the oracle's, with and without a limit and a step cost", () => {
  const slope = (from, to) => to.y < from.y ? 3 : 1;
  holds(fc.property(scenes(20), limits, fc.constantFrom(undefined, slope), (scene, maxCost, stepCost) => {
    const { terrain, movement, cells: [from, to] } = scene;
    const options = { from, ...movement, maxCost, stepCost };
    const distances = Path.distances(options)(lazy(terrain));
    nearRows(distances, within(maxCost, relaxed(terrain, options, [{ at: from }])));
    const path = distances.pathTo(to);
    if (distances.at(to.x, to.y) === Infinity) return deepEqual(path, NONE);
    checkPath(terrain, options, someOf(path), from);
    deepEqual(someOf(path).points.at(-1), to);
    near(someOf(path).cost, distances.at(to.x, to.y), 1e-8);
  }));
});

Deno.test("distances are a snapshot, even of a step cost", () => {
  let open = true;
  const distances = Path.distances({ from: at(0, 0), stepCost: () => open ? 2 : 0 })(Grid.view(3, 1, () => open));
  open = false;
  deepEqual(someOf(distances.pathTo(at(2, 0))), { points: [at(0, 0), at(1, 0), at(2, 0)], cost: 4 });
  deepEqual(distances.pathTo(at(3, 0)), NONE);
  refuses(() => distances.pathTo(at(0.5, 0)), /pathTo must be a point/);
});

Deno.test("distances on a huge view need a limit", () => {
  const world = Grid.view(HUGE, HUGE, () => 0.25);
  const range = Path.distances({ from: at(1e9, 1e9), maxCost: 5 })(world);
  deepEqual([20, 21, -1e9].map((dx) => range.at(1e9 + dx, 1e9)), [5, Infinity, Infinity]);
  equal(someOf(range.pathTo(at(1e9, 1e9 - 20))).points.length, 21);
  refuses(() => Path.distances({ from: at(0, 0) })(world), /Path.distances: the size must be at most/);
  deepEqual(Grid.toRows(Path.distances({ from: at(-1, 0) })(openRoom(2, 1))), [[Infinity, Infinity]]);
});

Deno.test("toward ends on the reachable cell nearest to the target, and the cheapest of those", () => {
  holds(fc.property(scenes(36), limits, fc.constantFrom(0, 0, -30), ({ terrain, movement, cells }, maxCost, shift) => {
    const [from, to] = [cells[0], at(cells[1].x + shift, cells[1].y)];
    const costs = within(maxCost, relaxed(terrain, movement, [{ at: from }]));
    const gap = ({ x, y }) => (x - to.x) ** 2 + (y - to.y) ** 2;
    const [best] = cellsOf(terrain).filter(({ x, y }) => costs[y][x] < Infinity)
      .sort((a, b) => gap(a) - gap(b) || costs[a.y][a.x] - costs[b.y][b.x]);
    const path = someOf(Path.toward({ from, to, ...movement, maxCost })(lazy(terrain)));
    checkPath(terrain, movement, path, from);
    equal(gap(path.points.at(-1)), gap(best));
    near(path.cost, costs[best.y][best.x], 1e-8);
  }));
});

Deno.test("toward stops at the shore of a lake on a huge view, or at its limit", () => {
  const world = Grid.view(HUGE, HUGE, (x, y) => (x - 1000) ** 2 + (y - 1000) ** 2 >= 100);
  deepEqual(someOf(Path.toward({ from: at(980, 1000), to: at(1000, 1000) })(world)).points.at(-1), at(990, 1000));
  deepEqual(someOf(Path.toward({ from: at(9, 9), to: at(2e9, 9), maxCost: 5 })(world)).points.at(-1), at(14, 9));
  deepEqual(Path.toward({ from: at(-1, 0), to: at(0, 0) })(world), NONE);
});

Deno.test("walking an unchanged map follows the plan to its end", () => {
  holds(fc.property(scenes(12), ({ terrain, movement, cells: [from, to] }) => {
    let rest = Path.find({ from, to, ...movement })(terrain);
    const { points = [] } = rest.value ?? {};
    points.forEach((place, index) => {
      checkPath(terrain, movement, someOf(rest), place);
      deepEqual(someOf(rest).points, points.slice(index));
      rest = Path.walk({ terrain, ...movement })(someOf(rest));
    });
    deepEqual(rest, NONE);
  }));
});

Deno.test("a walker plans again when its way is blocked, and gives up when it is cut off", () => {
  const plan = someOf(Path.find({ from: at(0, 0), to: at(4, 0) })(openRoom(5, 2)));
  const rest = someOf(Path.walk({ terrain: picture(["...#.", "....."]) })(plan));
  ok(rest.points.some(({ x, y }) => x === 3 && y === 1));
  deepEqual([rest.points[0].x, rest.points.at(-1)], [1, at(4, 0)]);
  deepEqual(Path.walk({ terrain: picture(["...#.", "...#."]) })(plan), NONE);
});

Deno.test("a reversed path has the same cells and the cost of the way back", () => {
  const terrain = Grid.fromRows([[5, 1, 0], [0, 0, 2]]);
  const out = someOf(Path.find({ from: at(0, 0), to: at(2, 1), diagonal: 1.5 })(terrain));
  const reverse = Path.reverse({ terrain, diagonal: 1.5 });
  deepEqual(someOf(reverse(out)), { points: [at(2, 1), at(1, 0), at(0, 0)], cost: 6.5 });
  deepEqual(someOf(reverse(someOf(reverse(out)))), out);
  deepEqual(Path.reverse({ terrain, stepCost: (from, to) => +(to.x > from.x) })(out), NONE);
  deepEqual(Path.reverse({ terrain, diagonal: false })(out), NONE);
});

Deno.test("a path that is empty or has a gap is a mistake", () => {
  const terrain = openRoom(5, 5);
  refuses(() => Path.walk({ terrain })({ points: [], cost: 0 }), /Path.walk: each point of the path must be a point/);
  refuses(() => Path.reverse({ terrain })({ points: [at(0, 0), at(2, 0)], cost: 2 }), /a neighbour of the one before/);
  refuses(() => Path.walk({}), /Path.walk: terrain must be a grid/);
});

Deno.test("paths are equal only with the same points in the same order, and the same cost", () => {
  const [a, b] = [at(0, 0), at(1, 0)];
  const paths = [[[a, b], 1], [[b, a], 1], [[a, b], 2], [[a, b, a], 1]].map(([points, cost]) => ({ points, cost }));
  for (const first of paths) {
    for (const second of paths) equal(Path.Eq.equals(first, structuredClone(second)), first === second);
  }
});
