// One set of rules serves every call, and its cells may be a list, a mask or a Spatial.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Codec, GoalMap, Grid, Hex, Mask, Path, Regions, Spatial } from "gloam";
import { someOf } from "../support/assertions.ts";
import { inWorlds, modelOf, NONE, same } from "./model.ts";
import { at, HUGE, lazy, openRoom } from "./oracle.ts";

const spatialOf = (points) => Spatial.fromEntries(points.map((at, id) => ({ id, at })));

function formsOf(size, points) {
  const mask = Mask.fromPoints(size)(points);
  return [mask, Grid.materialize(mask), lazy(mask), spatialOf([...points, at(-1, 0), at(size.width, 0)])];
}

Deno.test("obstacles, a crowd and goals give the same answers in every form", () => {
  inWorlds(40, [3, 20], ({ terrain, point, list, travel }) => {
    const [rules, from, to, points] = [travel(), point(), point(), list(12, point)];
    const answers = (cells) => [
      Path.find({ ...rules, from, to, obstacles: cells })(terrain),
      Path.toward({ ...rules, from, to, crowd: { cells }, stop: "beside" })(terrain),
      Grid.toRows(GoalMap.compute({ ...rules, goals: cells, crowd: { cells } })(terrain)),
      Grid.toRows(Regions.label({ ...rules, obstacles: cells })(terrain)),
    ];
    const expected = answers(points);
    for (const cells of formsOf(terrain, points)) deepEqual(answers(cells), expected);
  });
});

Deno.test("on a map that is searched often, those far from the ends still count when a path gets to them", () => {
  inWorlds(30, [70, 90], ({ terrain, point, pointNear, pick, int, travel, palette }) => {
    // A fence between the ends forces a detour, and others stand in some of its gaps.
    const fence = int(20, 50);
    const gaps = [point(), point(), point(), point()].map(({ y }) => at(fence, y));
    const wall = palette[0] === true ? false : 0;
    const cell = (x, y) => x !== fence ? terrain.at(x, y) : gaps.some((gap) => gap.y === y) ? palette[0] : wall;
    const level = Path.prepare()(Grid.make(terrain.width, terrain.height, cell));
    const points = [...gaps.slice(1), ...Array.from({ length: 200 }, point)];
    for (const cells of [points, ...formsOf(level, points)]) {
      const from = at(fence - 1, point().y);
      const others = pick([{ obstacles: cells }, { crowd: { cells, cost: pick([0.5, 40]) } }]);
      const find = Path.find({ ...travel(0.1), from, to: pointNear(from, 4), ...others });
      deepEqual(find(level), find(lazy(level)));
    }
  });
});

Deno.test("someone at the tip of a hairpin counts, however deep it is", () => {
  for (let depth = 2; depth <= 36; depth++) {
    const isOpen = (x, y) => y < depth ? x === 5 || x === 7 : y === depth && x === 6;
    const level = Path.prepare()(Grid.make(90, 90, (x, y) => +isOpen(x, y)));
    const [ends, tip] = [{ from: at(5, 0), to: at(7, 0), diagonal: 1 }, [at(6, depth)]];
    equal(Path.find({ ...ends, obstacles: tip })(level)._tag, "None");
    equal(someOf(Path.find({ ...ends, crowd: { cells: tip } })(level)).cost, 2 * depth + 4);
  }
});

Deno.test("a short path reads only the nearby cells of a mask", () => {
  let reads = 0;
  const obstacles = Grid.view(HUGE, HUGE, (x, y) => (reads++, x === 502 && y === 500));
  const find = Path.find({ from: at(500, 500), to: at(504, 500), obstacles, diagonal: false });
  equal(someOf(find(Grid.view(HUGE, HUGE, () => true))).cost, 6);
  ok(reads < 1000);
});

Deno.test("diagonal and corners do nothing on hexes", () => {
  inWorlds(30, [2, 12], ({ terrain, point, pick }) => {
    const [hex, from, to] = [pick(Hex.layouts), point(), point()];
    const answers = (rules) => {
      const path = Path.toward({ from, to, ...rules })(Path.prepare(rules)(terrain));
      const follow = (name) => Path[name]({ terrain, ...rules })(someOf(path));
      const hunt = GoalMap.compute({ goals: [to], ...rules })(terrain);
      const trail = GoalMap.path(from)(GoalMap.fromGrid(rules)(hunt));
      return [path, ["walk", "reverse", "waypoints"].map(follow), JSON.stringify(hunt), trail];
    };
    const squares = { diagonal: pick([false, true, 1, 3]), corners: pick(["cut", "avoid"]) };
    deepEqual(answers({ hex, ...squares }), answers({ hex }));
  });
});

Deno.test("a walker on a grid of your own takes the lowest move that the rules allow, also after a save", () => {
  inWorlds(80, [2, 7], ({ terrain, travel, int }) => {
    const rules = { ...travel(0.5), prefer: undefined };
    const model = modelOf(terrain, rules);
    const heights = Grid.make(terrain.width, terrain.height, () => int(0, 1e6));
    const heightOf = ({ x, y }) => heights.at(x, y);
    const trail = GoalMap.fromGrid({ ...rules, terrain })(heights);
    const loaded = JSON.parse(JSON.stringify(trail), Codec.revive);
    for (const from of model.cells()) {
      const [best] = [from, ...model.movesFrom(from).map(({ to }) => to)].sort((a, b) => heightOf(a) - heightOf(b));
      const expected = same(best, from) ? NONE : { _tag: "Some", value: best };
      deepEqual([GoalMap.next(from)(trail), GoalMap.next(from)(loaded)], [expected, expected]);
    }
  });
});

Deno.test("a flee map of a plain grid follows the rules that it is given", () => {
  const ring = Grid.fromRows([[1, 0, 1, 2, 3, 9]]);
  const firstValue = (rules) => GoalMap.flee({ magnitude: 1, ...rules })(ring).at(0, 0);
  deepEqual([{}, { wrap: "x" }, { obstacles: [at(4, 0)] }].map(firstValue), [-4, -8, -1]);
});

Deno.test("waypoints on hexes clear every blocked hex, and none can be dropped", () => {
  inWorlds(120, [2, 14, [[true]]], ({ terrain, point, pick }) => {
    const [hex, from] = [pick(Hex.layouts), point()];
    const path = Path.find({ from, to: point(), hex })(terrain);
    if (path._tag === "None" || !terrain.at(from.x, from.y)) return;
    const framed = Grid.make(terrain.width + 4, terrain.height + 4, () => true);
    const model = modelOf(terrain, { hex });
    const walls = Mask.points(framed).map(({ x, y }) => at(x - 2, y - 2)).filter((cell) => !model.isOpen(cell));
    // A hex is the points whose three differences of cube coordinates are each within 1 of those of its centre.
    const differences = (cell) => {
      const { q, r } = Hex.fromPoint(hex)(cell);
      return [q - r, q + 2 * r, 2 * q + r];
    };
    const touches = (a, b, wall) => {
      const [start, end, center] = [a, b, wall].map(differences);
      const spans = center.map((middle, axis) =>
        start[axis] === end[axis]
          ? (Math.abs(start[axis] - middle) <= 1 ? [0, 1] : [1, 0])
          : [-1, 1].map((side) => (middle + side - start[axis]) / (end[axis] - start[axis])).sort((a, b) => a - b)
      );
      return Math.max(0, ...spans.map(([low]) => low)) <= Math.min(1, ...spans.map(([, high]) => high));
    };
    const isClear = (a, b) => !walls.some((wall) => touches(a, b, wall));
    const points = Path.waypoints({ terrain, hex })(path.value);
    deepEqual([points[0], points.at(-1)], [from, path.value.points.at(-1)]);
    ok(points.slice(1).every((point, index) => isClear(points[index], point)));
    ok(points.slice(2).every((point, index) => !isClear(points[index], point)));
  });
  const marsh = Grid.set(at(4, 2), 50)(Grid.map(Number)(openRoom(9, 5)));
  const path = someOf(Path.find({ from: at(0, 2), to: at(8, 2), hex: "oddR" })(marsh));
  const counts = [marsh, openRoom(9, 5)].map((terrain) => Path.waypoints({ terrain, hex: "oddR" })(path).length);
  deepEqual(counts, [3, 2]);
});

Deno.test("an obstacle far from both ends counts when links lead past it", () => {
  const level = Path.prepare()(openRoom(90, 90));
  const links = [{ from: at(1, 1), to: at(80, 80), cost: 0 }, { from: at(80, 80), to: at(4, 1), cost: 0 }];
  const cost = (obstacles) => someOf(Path.find({ from: at(1, 1), to: at(4, 1), links, obstacles })(level)).cost;
  deepEqual([cost([at(80, 81)]), cost([at(80, 80)])], [0, 3]);
});

Deno.test("a view of obstacles may itself search another version of the map", () => {
  const closed = Path.prepare()(Grid.make(70, 70, (x, y) => x !== 3 || y === 9));
  const opened = Grid.set(at(3, 1), true)(closed);
  const ends = { from: at(1, 0), to: at(5, 0), diagonal: false };
  const obstacles = Grid.view(70, 70, () => Path.find(ends)(opened)._tag === "None");
  equal(someOf(Path.find({ ...ends, obstacles })(closed)).cost, 22);
});

Deno.test("with a diagonal of 1, where ties abound, an empty or distant crowd gives one path in every form", () => {
  inWorlds(12, [20, 30, [[true]]], ({ terrain, point }) => {
    const ends = { from: point(), to: point(), diagonal: 1 };
    for (const points of [[], [at(99, 99)]]) {
      const find = (cells) => Path.find({ ...ends, crowd: { cells } })(terrain);
      const mask = Mask.fromPoints({ width: 100, height: 100 })(points);
      for (const cells of [mask, lazy(mask), spatialOf(points)]) deepEqual(find(cells), find(points));
    }
  });
});
