// The situations that games meet, one at a time, and what is refused.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Codec, GoalMap, Grid, Hex, Mask, Path, pipe, Regions } from "gloam";
import { refuses, someOf } from "../support/assertions.ts";
import { inWorlds, NONE, slope } from "./model.ts";
import { around, at, HUGE, isOpen, openRoom, picture } from "./oracle.ts";

const pointsOf = (path) => someOf(path).points;
const towards = (goal, options = {}) => GoalMap.compute({ goals: [{ at: goal }], ...options });

Deno.test("a walker stops beside someone who blocks their cell", () => {
  const terrain = picture(["..........", "#.#######.", "###......."]);
  const ends = { from: at(0, 0), to: at(2, 2) };
  deepEqual(Path.find(ends)(terrain), NONE);
  for (const search of [Path.find, Path.toward]) {
    deepEqual(pointsOf(search({ ...ends, stop: "beside" })(terrain)), [at(0, 0), at(1, 1)]);
  }
  deepEqual(pointsOf(GoalMap.path(at(0, 0))(towards(at(2, 2), { stop: "beside" })(terrain))), [at(0, 0), at(1, 1)]);
  deepEqual(someOf(Path.find({ from: at(1, 1), to: at(2, 2), stop: "beside" })(terrain)), {
    points: [at(1, 1)],
    cost: 0,
  });
  // A large walker is beside its goal as soon as any of its cells is.
  deepEqual(
    pointsOf(Path.find({ from: at(0, 0), to: at(6, 1), size: 2, stop: "beside" })(openRoom(7, 2))).at(-1),
    at(4, 0),
  );
});

Deno.test("monsters queue in a corridor and flank in a room", () => {
  const [player, front, behind] = [at(0, 1), at(1, 1), at(2, 1)];
  const everyone = [player, front, behind];
  const corridor = picture(["####", "....", "####"]);
  deepEqual(GoalMap.next(behind)(towards(player, { obstacles: everyone })(corridor)), NONE);
  for (const cells of [everyone, Mask.fromPoints(corridor)(everyone)]) {
    const crowd = { cells };
    deepEqual(someOf(GoalMap.next(behind)(towards(player, { crowd })(corridor))), front);
    deepEqual(someOf(Path.find({ from: behind, to: player, crowd })(corridor)), {
      points: [behind, front, player],
      cost: 10,
    });
    deepEqual(someOf(GoalMap.next(behind)(towards(player, { crowd, stop: "beside" })(openRoom(4, 3)))), at(1, 0));
    deepEqual(
      pointsOf(Path.find({ from: at(3, 1), to: player, obstacles: cells, stop: "beside" })(openRoom(4, 3))).length,
      3,
    );
  }
});

Deno.test("crossing an empty room 4-way takes one turn", () => {
  const turns = (prefer) => {
    const points = pointsOf(Path.find({ from: at(0, 0), to: at(6, 6), diagonal: false, prefer })(openRoom(7, 7)));
    return points.slice(2).filter((point, index) => point.x !== points[index].x && point.y !== points[index].y).length;
  };
  deepEqual([turns("straight"), turns("fewestTurns")], [11, 1]);
});

Deno.test("a link is a short cut in one direction, at its own cost", () => {
  const links = [{ from: at(1, 0), to: at(98, 0), cost: 0.5 }];
  const hall = Grid.make(100, 1, () => 2);
  const path = someOf(Path.find({ from: at(3, 0), to: at(97, 0), links })(hall));
  deepEqual(path, { points: [at(3, 0), at(2, 0), at(1, 0), at(98, 0), at(97, 0)], cost: 6.5 });
  equal(someOf(Path.find({ from: at(97, 0), to: at(3, 0), links })(hall)).cost, 188);
  deepEqual(Path.reverse({ terrain: hall, links })(path), NONE);
  deepEqual(someOf(Path.walk({ terrain: hall, links: [] })(path)).points[0], at(4, 0));
  const map = towards(at(99, 0), { links })(hall);
  deepEqual(someOf(GoalMap.next(at(1, 0))(map)), at(98, 0));
  refuses(() => GoalMap.direction(at(1, 0))(map), /^GoalMap.direction: the best move must be a step and not a link/);
  equal(GoalMap.countPaths(at(0, 0))(towards(at(99, 0), { links: [...links, ...links] })(hall)), 1n);
});

Deno.test("far from any seam or link, a search on a huge view stays near its path", () => {
  const world = Grid.view(HUGE - 1, HUGE - 1, (x, y) => x !== 1e9 + 5 || Math.abs(y - 1e9) > 2);
  const ends = { from: at(1e9, 1e9), to: at(1e9 + 10, 1e9) };
  const links = [{ from: at(5, 5), to: at(7e8, 7), cost: 1 }];
  for (
    const options of [{ wrap: "both", links }, { size: 2 }, { hex: "evenR", wrap: "both" }, {
      obstacles: [at(1e9 + 1, 1e9)],
    }]
  ) {
    deepEqual(pointsOf(Path.find({ ...ends, ...options })(world)).at(-1), ends.to);
    deepEqual(pointsOf(GoalMap.path(ends.from)(towards(ends.to, { ...options, maxCost: 20 })(world))).at(-1), ends.to);
  }
});

Deno.test("on open hexes a path is a straight line", () => {
  for (const hex of Hex.layouts) {
    const centre = (point) => Hex.toPixel({ top: Hex.topOf(hex), size: 1 / Math.sqrt(3) })(Hex.fromPoint(hex)(point));
    for (const to of [at(29, 19), at(1, 2), at(17, 29), at(14, 1), at(0, 15), at(29, 3)]) {
      const centres = pointsOf(Path.find({ from: at(15, 15), to, hex })(openRoom(30, 30))).map(centre);
      const [a, b] = [centres[0], centres.at(-1)];
      const offLine = ({ x, y }) =>
        Math.abs((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) / Math.hypot(b.x - a.x, b.y - a.y);
      ok(centres.every((point) => offLine(point) < 0.58));
    }
  }
});

Deno.test("walkers follow any grid of numbers, down or up", () => {
  const heights = Grid.fromRows([[5, 4, Infinity], [6, 9, 1], [0, 8, 3]]);
  deepEqual(someOf(GoalMap.direction(at(1, 1))(heights)), "southWest");
  deepEqual(pointsOf(GoalMap.path(at(0, 0))(heights)), [at(0, 0), at(1, 0), at(2, 1)]);
  const scent = (options) => GoalMap.fromGrid({ seek: "highest", diagonal: false, ...options })(heights);
  deepEqual(pointsOf(GoalMap.path(at(0, 0))(scent({}))), [at(0, 0), at(0, 1), at(1, 1)]);
  deepEqual(pointsOf(GoalMap.path(at(2, 1))(scent({ terrain: picture(["...", ".#.", "..."]) }))), [
    at(2, 1),
    at(2, 2),
    at(1, 2),
  ]);
  equal(someOf(GoalMap.direction(at(9e8, 7))(Grid.view(HUGE, HUGE, (x, y) => x - y))), "southWest");
  refuses(() => GoalMap.direction(at(0, 0))(Grid.fromRows([[1, NaN]])), /the value at \(1, 0\) must be a number/);
  refuses(() => GoalMap.direction(at(0, 0))(openRoom(2, 2)), /the value at \(0, 0\) must be a number/);
  refuses(() => scent({ terrain: openRoom(2, 2) }), /terrain must be 3x3/);
  refuses(() => scent({ seek: "up" }), /seek must be one of/);
});

Deno.test("each step on a plain grid goes to the lowest neighbour", () => {
  inWorlds(60, [1, 8, [[1, 2, 3, 4, 5]]], ({ terrain: values, point }) => {
    const valueOf = ({ x, y }) => Grid.contains(at(x, y))(values) ? values.at(x, y) : Infinity;
    const from = point();
    const lowest = Math.min(...around(from).map(valueOf));
    const next = GoalMap.next(from)(values);
    deepEqual(next._tag === "Some" ? valueOf(next.value) : "stays", lowest < valueOf(from) ? lowest : "stays");
  });
});

Deno.test("a hand-made layer joins a sum in any place", () => {
  const gold = towards(at(0, 1), { diagonal: false })(picture(["...", "...", "#.."]));
  const danger = Grid.fromRows([[0, 0, 0], [0, 1, 0], [0, 0, Infinity]]);
  for (const layers of [[{ map: gold }, { map: danger, weight: 5 }], [{ map: danger, weight: 5 }, { map: gold }]]) {
    const wary = GoalMap.sum(layers);
    deepEqual(Grid.toRows(wary), [[1, 2, 3], [0, 6, 2], [Infinity, 2, Infinity]]);
    deepEqual(pointsOf(GoalMap.path(at(2, 0))(wary)), [at(2, 0), at(2, 1)]);
  }
  equal(someOf(GoalMap.direction(at(1, 1))(GoalMap.sum([{ map: danger }, { map: danger }]))), "north");
});

Deno.test("no way leads down from beyond maxCost", () => {
  const terrain = Grid.fromRows([[1, 1, 1000, 1, 1]]);
  for (const obstacles of [[], [at(3, 0)]]) {
    const map = towards(at(2, 0), { maxCost: 3, obstacles })(terrain);
    for (const ask of [GoalMap.path, GoalMap.direction, GoalMap.next]) deepEqual(ask(at(3, 0))(map), NONE);
    deepEqual([[...GoalMap.allPaths(at(3, 0))(map)], GoalMap.countPaths(at(3, 0))(map)], [[], 0n]);
  }
  const limited = towards(at(2, 0), { maxCost: 3 })(terrain);
  for (const map of [GoalMap.flee()(limited), GoalMap.sum([{ map: limited }])]) {
    deepEqual(GoalMap.path(at(3, 0))(map), NONE);
  }
});

Deno.test("waypoints clear every corner, and none can be dropped", () => {
  // Exact: a segment touches a cell unless the cell's corners are all on one side of it, or it stops short of the cell.
  const touches = (a, b, { x, y }) =>
    x >= Math.min(a.x, b.x) && x <= Math.max(a.x, b.x) && y >= Math.min(a.y, b.y) && y <= Math.max(a.y, b.y) &&
    2 * Math.abs((b.x - a.x) * (y - a.y) - (b.y - a.y) * (x - a.x)) <= Math.abs(b.x - a.x) + Math.abs(b.y - a.y);
  inWorlds(150, [2, 20, [[true]]], ({ terrain, point, pick }) => {
    const from = point();
    const path = Path.find({ from, to: point(), corners: "avoid", diagonal: pick([false, true]) })(terrain);
    if (path._tag === "None" || !isOpen(terrain, from)) return;
    const walls = Grid.findAll((open) => !open)(terrain);
    const isClear = (a, b) => !walls.some((wall) => touches(a, b, wall));
    const points = Path.waypoints({ terrain })(path.value);
    deepEqual([points[0], points.at(-1)], [from, path.value.points.at(-1)]);
    ok(points.slice(1).every((point, index) => isClear(points[index], point)));
    ok(points.slice(2).every((point, index) => !isClear(points[index], point)));
  });
});

Deno.test("waypoints keep out of mud, make room for a large walker, and keep the ends of links and seams", () => {
  const waypoints = (terrain, options) => Path.waypoints({ terrain, ...options })(someOf(Path.find(options)(terrain)));
  const ends = { from: at(0, 0), to: at(8, 0), corners: "avoid" };
  const marsh = Grid.make(9, 4, (x, y) => x === 4 && y < 2 ? 50 : 1);
  ok(waypoints(marsh, ends).some(({ y }) => y === 2));
  const pillar = Grid.make(10, 5, (x, y) => x !== 4 || y !== 1);
  deepEqual([waypoints(pillar, ends).length, waypoints(pillar, { ...ends, size: 2 }).length > 2], [2, true]);
  const links = [{ from: at(2, 0), to: at(6, 0), cost: 1 }];
  deepEqual(waypoints(openRoom(9, 1), { ...ends, links }), [at(0, 0), at(2, 0), at(6, 0), at(8, 0)]);
  deepEqual(waypoints(openRoom(12, 1), { from: at(2, 0), to: at(9, 0), wrap: "x" }), [
    at(2, 0),
    at(0, 0),
    at(11, 0),
    at(9, 0),
  ]);
  refuses(() => Path.waypoints({ terrain: marsh, stepCost: slope }), /^Path.waypoints: stepCost must be left out/);
});

Deno.test("diagonal: true is the default factor", () => {
  const room = openRoom(3, 3);
  deepEqual(
    Path.find({ from: at(0, 0), to: at(2, 1), diagonal: true })(room),
    Path.find({ from: at(0, 0), to: at(2, 1) })(room),
  );
  deepEqual(towards(at(0, 0), { diagonal: true })(room).movement, { diagonal: Math.SQRT2, corners: "squeeze" });
  equal(Regions.find({ diagonal: true })(picture([".#", "#."])).length, 1);
});

Deno.test("options that make no sense are refused by every function", () => {
  const terrain = openRoom(3, 3);
  const given = { from: at(0, 0), to: at(1, 1), goals: [], terrain };
  const wrong = [
    [{ hex: "odd" }, /hex must be one of/],
    [{ hex: "oddR", diagonal: -1 }, /diagonal must be/],
    [{ hex: "oddR", size: 2 }, /size must be 1 with hex/],
    [{ hex: "oddR", wrap: "y" }, /height must be even to wrap oddR hexes/],
    [{ hex: "evenQ", wrap: "both" }, /width must be even to wrap evenQ hexes/],
    ...[0, 1.5, 65, NaN].map((size) => [{ size }, /size must be an integer from 1 to 64/]),
    [{ wrap: "z" }, /wrap must be one of/],
    [{ links: {} }, /links must be an array/],
    [{ links: [{ from: at(0, 0), cost: 1 }] }, /each link's to must be a point/],
    ...[-1, Infinity, undefined].map((
      cost,
    ) => [{ links: [{ ...given, cost }] }, /each link's cost must be a finite number/]),
    [{ obstacles: 3 }, /obstacles must be an array of points, a mask or a Spatial/],
  ];
  const wrongForWalkers = [
    [{ crowd: [at(0, 0)] }, /crowd.cells must be an array of points, a mask or a Spatial/],
    [{ crowd: { cells: [], cost: -1 } }, /crowd.cost must be/],
    [{ stop: "near" }, /stop must be one of/],
    [{ prefer: "short" }, /prefer must be one of/],
    [{ stepCost: 2 }, /stepCost must be a function/],
  ];
  const refusal = (call, cases) =>
    cases.forEach(([options, message]) => refuses(() => call({ ...given, ...options })(terrain), message));
  for (const call of [Path.distances, Path.walk, Path.prepare, Regions.find, Regions.label, Regions.fill]) {
    refusal(call, wrong);
  }
  for (const call of [Path.find, Path.toward, GoalMap.compute]) refusal(call, [...wrong, ...wrongForWalkers]);
});

Deno.test("arguments are read once", () => {
  const terrain = picture([".....", ".###.", ".....", "....."]);
  const map = towards(at(4, 3))(terrain);
  const path = someOf(Path.find({ from: at(0, 0), to: at(4, 3) })(terrain));
  const options = () => ({
    from: at(0, 0),
    to: at(4, 3),
    goals: [{ at: at(4, 3), offset: 1 }],
    links: [{ from: at(0, 1), to: at(3, 3), cost: 1 }],
    obstacles: [at(1, 0)],
    crowd: { cells: [at(3, 3)], cost: 2 },
    terrain,
    magnitude: 2,
    decimals: 1,
  });
  const scramble = (value) => {
    for (const key of Object.keys(value)) {
      if (typeof value[key] === "object" && value[key] !== terrain) scramble(value[key]);
      value[key] = typeof value[key] === "number" ? 1 : undefined;
    }
  };
  const check = (call, argument, data) => {
    const given = argument();
    const waiting = call(given);
    const show = (result) =>
      JSON.stringify(
        result[Symbol.iterator] ? [...result] : result,
        (_, value) => typeof value === "bigint" ? `${value}` : value,
      );
    scramble(given);
    equal(show(waiting(data)), show(call(argument())(data)));
  };
  for (
    const call of [Path.find, Path.toward, Path.distances, GoalMap.compute, Regions.fill, Regions.find, Regions.label]
  ) check(call, options, terrain);
  for (const call of [Path.walk, Path.reverse, Path.waypoints]) check(call, options, path);
  for (const call of [GoalMap.flee, GoalMap.format, GoalMap.fromGrid]) check(call, options, map);
  for (const name of ["path", "direction", "next", "pathAway", "allPaths", "countPaths"]) {
    check(GoalMap[name], () => at(0, 0), map);
  }

  const mine = { points: [at(0, 0), at(1, 0), at(2, 0)], cost: 2 };
  const results = [Path.walk({ terrain })(mine), Path.reverse({ terrain })(mine), Path.waypoints({ terrain })(mine)];
  const before = structuredClone(results);
  scramble(mine);
  deepEqual(results, before);
});

Deno.test("goal maps, distances, labels and regions still work after a trip through JSON", () => {
  const revived = (value) => JSON.parse(JSON.stringify(value), Codec.revive);
  inWorlds(40, [2, 8], ({ terrain, point, travel }) => {
    const options = { from: point(), goals: [{ at: point() }], ...travel(0.5) };
    const map = GoalMap.compute(options)(terrain);
    const distances = Path.distances(options)(terrain);
    const state = {
      map,
      distances,
      scent: GoalMap.fromGrid()(distances),
      labels: Regions.label(options)(terrain),
      regions: Regions.find(options)(terrain),
    };
    const copy = revived(state);
    equal(JSON.stringify(copy), JSON.stringify(state));
    const cell = point();
    deepEqual(copy.distances.pathTo(cell), distances.pathTo(cell));
    for (const use of [GoalMap.path(cell), GoalMap.pathAway(cell), (map) => Grid.toRows(GoalMap.flee()(map))]) {
      deepEqual([use(copy.map), use(copy.scent)], [use(map), use(state.scent)]);
    }
  });
  const vast = pipe(Grid.view(HUGE, HUGE, () => true), towards(at(1e9, 1e9), { maxCost: 4, stepCost: () => 2 }));
  equal(someOf(GoalMap.path(at(1e9 + 2, 1e9))(revived(vast))).cost, 4);
});
