// A small map at any offset in a vast one gives the naive model's answers, wherever the rim of a window falls.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { Codec, GoalMap, Grid, Mask, Path, Regions, Sense } from "gloam";
import { someOf } from "../support/assertions.ts";
import { inWorlds, modelOf, nearCost, slope } from "./model.ts";
import { at, HUGE, openRoom } from "./oracle.ts";

/** `moved` takes a cell of the small map to the vast one, and `options` are the same rules there. */
function embedded({ terrain, int, palette }, movement) {
  const [left, top] = [int(1000, 1003), int(2000, 2003)];
  const wall = palette[0] === true ? false : 0;
  const isInside = (x, y) => x >= 0 && y >= 0 && x < terrain.width && y < terrain.height;
  const { hex } = movement;
  const flips = hex && (/R/.test(hex) ? top : left) % 2 === 1;
  return {
    vast: Grid.view(HUGE, HUGE, (x, y) => isInside(x - left, y - top) ? terrain.at(x - left, y - top) : wall),
    moved: ({ x, y }) => at(x + left, y + top),
    options: flips ? { hex: (/odd/.test(hex) ? "even" : "odd") + hex.at(-1) } : movement,
  };
}

function checkFloods(world, movement) {
  const { vast, moved, options } = embedded(world, movement);
  const model = modelOf(world.terrain, movement);
  const origin = world.pick([...model.cells().filter(model.isOpen), at(0, 0)]);
  const maxCost = world.pick([2.13, 3.13, 4.13, 7.13]);
  const pairs = [
    [GoalMap.compute({ goals: [moved(origin)], maxCost, ...options })(vast), model.costsTo([{ at: origin }])],
    [Path.distances({ from: moved(origin), maxCost, ...options })(vast), model.costsFrom(origin)],
  ];
  for (const [values, expected] of pairs) {
    for (const cell of model.cells()) {
      nearCost(values.at(moved(cell).x, moved(cell).y), expected(cell) <= maxCost ? expected(cell) : Infinity);
    }
  }
}

const GROUNDS = [[true], [0.25], [0.25, 0.5, 1]];

Deno.test("a flood with a maxCost knows which hexes are shifted, wherever its window starts", () => {
  for (const hex of ["oddR", "evenR", "oddQ", "evenQ"]) {
    inWorlds(8, [14, 18, GROUNDS], (world) => checkFloods(world, { hex }));
  }
});

Deno.test("a flood takes a large walker past the rim of its window", () => {
  for (const size of [2, 3, 4]) inWorlds(6, [16, 20, GROUNDS], (world) => checkFloods(world, { size }));
});

Deno.test("a walker of any size follows a hairpin that leaves the window on any side", () => {
  const LENGTH = 45;
  const turns = [(a, b) => at(a, b), (a, b) => at(b, a), (a, b) => at(LENGTH - a, b), (a, b) => at(b, LENGTH - a)];
  for (const size of [1, 2, 3, 4, 7]) {
    for (const turn of turns) {
      const place = (along, across) => at(turn(along, across).x + 1001, turn(along, across).y + 2003);
      const cells = Grid.findAll((isOpen) => isOpen)(
        Grid.make(LENGTH, 2 * size + 1, (along, across) => across !== size || along >= LENGTH - size),
      ).map(({ x, y }) => place(x, y));
      const hairpin = Mask.fromPoints({ width: HUGE, height: HUGE })(cells);
      const [from, to] = [0, size + 1].map((across) => {
        const [a, b] = [place(0, across), place(size - 1, across + size - 1)];
        return at(Math.min(a.x, b.x), Math.min(a.y, b.y));
      });
      const rules = { size, diagonal: false };
      const steps = 2 * (LENGTH - size) + size + 1;
      const cheap = Grid.view(HUGE, HUGE, (x, y) => hairpin.at(x, y) ? 1 / 16 : 0);
      deepEqual([
        Path.find({ from, to, ...rules })(hairpin).value?.cost,
        Path.toward({ from, to, ...rules })(cheap).value.cost * 16,
        Path.distances({ from, maxCost: 7, ...rules })(cheap).at(to.x, to.y) * 16,
        GoalMap.compute({ goals: [to], maxCost: 7, ...rules })(cheap).at(from.x, from.y) * 16,
        Mask.count(Regions.fill({ from, ...rules })(hairpin)) - 1,
      ], Array(5).fill(steps));
    }
  }
});

Deno.test("a small flood on a large dense map is stored by its window, and loads as it was", () => {
  const level = Grid.make(1000, 1000, (x, y) => (x + 2 * y) % 7 !== 0);
  const hunt = GoalMap.compute({ goals: [at(500, 501)], maxCost: 5 })(level);
  const range = Path.distances({ from: at(500, 501), maxCost: 5 })(level);
  const answers = ([hunt, flight, sum, range]) => [
    [hunt, flight, sum].map(GoalMap.path(at(497, 499))).map(someOf),
    someOf(range.pathTo(at(497, 499))),
  ];
  const results = [hunt, GoalMap.flee()(hunt), GoalMap.sum([{ map: hunt }]), range];
  const text = JSON.stringify(results);
  ok(text.length < 20_000);
  deepEqual(answers(JSON.parse(text, Codec.revive)), answers(results));
});

Deno.test("a flood around goals that are far apart is stored by its parts, and loads as it was", () => {
  const level = Grid.make(300, 260, (x, y) => (x + 2 * y) % 7 === 0 ? 0 : 1 + (x * y) % 2);
  const goals = [at(1, 2), at(297, 257), at(156, 99)];
  const links = [{ from: at(70, 71), to: at(157, 99), cost: 0 }, { from: at(91, 200), to: at(156, 99), cost: 4.5 }];
  const cells = [...goals, ...links.map(({ from }) => from)]
    .flatMap(({ x, y }) => Grid.findAll(() => true)(openRoom(13, 13)).map((cell) => at(cell.x + x - 6, cell.y + y - 6)))
    .map(({ x, y }) => at((x + 300) % 300, (y + 260) % 260));
  const paths = (map) => cells.map((from) => GoalMap.path(from)(map));
  for (const options of [{ corners: "avoid", wrap: "both" }, { links, stepCost: slope }, { links, size: 2 }]) {
    const hunt = GoalMap.compute({ goals, maxCost: 4, ...options })(level);
    for (const map of [hunt, GoalMap.flee()(hunt)]) {
      const text = JSON.stringify(map);
      ok(text.length < 200_000, `${text.length} bytes`);
      deepEqual(paths(JSON.parse(text, Codec.revive)), paths(map));
    }
  }
});

Deno.test("a trail over a small sense map on a vast view is stored by its windows", () => {
  const terrain = Grid.view(HUGE, HUGE, (x, y) => (x + 2 * y) % 7 !== 0);
  const noise = Sense.compute([{ origin: at(3, 501), radius: 3 }])(Grid.view(HUGE, HUGE, () => 0));
  const links = [{ from: at(3, 502), to: at(90, 91), cost: 1 }];
  const cells = Grid.findAll(() => true)(openRoom(10, 13)).map(({ x, y }) => at(x, y + 495));
  const others = [{ terrain, corners: "avoid" }, { terrain, size: 2, links, wrap: "x" }, {
    obstacles: [at(4, 501)],
    stepCost: slope,
  }];
  for (const seek of ["highest", "lowest"]) {
    for (const options of [{}, ...others]) {
      const trail = GoalMap.fromGrid({ seek, ...options })(noise);
      const text = JSON.stringify(trail);
      ok(text.length < 20_000);
      const paths = (map) => [...cells, at(HUGE - 1, 501)].map((from) => GoalMap.path(from)(map));
      deepEqual(paths(JSON.parse(text, Codec.revive)), paths(trail));
    }
  }
});

Deno.test("of two equally near cells, toward takes the one that a way outside its first window makes cheaper", () => {
  const rows = ["...............", "5#9###########.", ".#............."];
  const world = Grid.view(HUGE, HUGE, (x, y) => ({ ".": 1, "5": 50, "9": 90 })[rows[y - 500]?.[x - 500]] ?? 0);
  const { points, cost } = someOf(Path.toward({ from: at(501, 500), to: at(501, 502), diagonal: false })(world));
  deepEqual([points.at(-1), cost], [at(502, 502), 27]);
});

Deno.test("a goal map and a search agree on the long way that turns least", () => {
  inWorlds(6, [100, 140, [[true]]], ({ terrain, pointNear, pick }) => {
    const [from, to] = [pointNear(at(0, 0), 9), pointNear(at(99, 99), 9)];
    const rules = { prefer: "fewestTurns", ...pick([{ diagonal: false }, {}, { hex: "evenQ" }]) };
    const hunt = GoalMap.compute({ goals: [to], ...rules })(terrain);
    deepEqual(GoalMap.path(from)(hunt), Path.find({ from, to, ...rules })(terrain));
  });
});
