// Hexes, wrapping, links, sizes, crowds, step costs and stopping beside a goal, in every mix, against the naive model.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Direction, GoalMap, Grid, Hex, Mask, Path, Regions } from "gloam";
import { someOf } from "../support/assertions.ts";
import { checkFound, checkMoves, inWorlds, modelOf, nearCost, NONE, same, slope } from "./model.ts";
import { lazy } from "./oracle.ts";

const TINY = [1, 9];
const downhill = (from, to) => +((to.x + 2 * to.y) % 5 <= (from.x + 2 * from.y) % 5 + 1);
const within = (maxCost = Infinity, value) => value <= maxCost ? value : Infinity;

Deno.test("a path is legal and cheapest, and the same on a view or with a true minCost", () => {
  const check = ({ terrain, point, pointNear, pick, travel }) => {
    const from = point();
    const options = { from, to: pick([point(), pointNear(from, 6)]), ...travel(), stop: pick(["on", "on", "beside"]) };
    const found = Path.find(options)(terrain);
    checkFound(terrain, options, found);
    deepEqual(Path.find({ ...options, minCost: 0.002 })(lazy(terrain)), found);
  };
  inWorlds(500, TINY, check);
  inWorlds(40, [36, 44], check);
});

Deno.test("a path can be walked to its end, and reversed where there is a way back", () => {
  inWorlds(150, TINY, ({ terrain, point, travel }) => {
    const options = { ...travel(), maxCost: undefined };
    const model = modelOf(terrain, options);
    let rest = Path.find({ from: point(), to: point(), ...options })(terrain);
    if (rest._tag === "None") return;
    const { points } = rest.value;
    const back = Path.reverse({ terrain, ...options })(rest.value);
    if (points.slice(1).some((point, index) => model.moveCost(point, points[index]) === Infinity)) {
      deepEqual(back, NONE);
    } else checkMoves(model, someOf(back), points.at(-1));
    points.forEach((place, index) => {
      checkMoves(model, someOf(rest), place);
      deepEqual(someOf(rest).points, points.slice(index));
      rest = Path.walk({ terrain, ...options })(someOf(rest));
    });
    deepEqual(rest, NONE);
  });
});

Deno.test("distances and their paths are the model's", () => {
  const check = ({ terrain, point, travel }) => {
    const options = { from: point(), ...travel() };
    const model = modelOf(terrain, options);
    const costs = model.costsFrom(options.from);
    const distances = Path.distances(options)(lazy(terrain));
    for (const cell of model.cells()) nearCost(distances.at(cell.x, cell.y), within(options.maxCost, costs(cell)));
    for (const to of [point(), point()].filter(({ x, y }) => distances.at(x, y) < Infinity)) {
      const path = someOf(distances.pathTo(to));
      checkMoves(model, path, options.from);
      deepEqual(path.points.at(-1), to);
      nearCost(path.cost, costs(to));
    }
  };
  inWorlds(200, TINY, check);
  inWorlds(12, [30, 36], check);
});

Deno.test("on a map that wraps both ways, every corner is one step from the opposite one", () => {
  const ground = Grid.make(6, 4, () => true);
  for (const from of [{ x: 0, y: 0 }, { x: 5, y: 0 }, { x: 0, y: 3 }, { x: 5, y: 3 }]) {
    for (const wrap of ["both", true]) {
      const maps = [Path.distances({ from, wrap })(ground), GoalMap.compute({ goals: [{ at: from }], wrap })(ground)];
      for (const map of maps) equal(map.at(5 - from.x, 3 - from.y), Math.SQRT2);
    }
  }
  // The other tests seldom wrap both ways around open corners.
  inWorlds(150, [2, 5], ({ terrain, point, travel }) => {
    const options = { ...travel(), hex: undefined, maxCost: undefined, wrap: "both" };
    const [from, model] = [point(), modelOf(terrain, options)];
    const [outward, inward] = [model.costsFrom(from), model.costsTo([{ at: from }])];
    const distances = Path.distances({ ...options, from })(terrain);
    const goalMap = GoalMap.compute({ ...options, goals: [{ at: from }] })(terrain);
    for (const cell of model.cells()) {
      nearCost(distances.at(cell.x, cell.y), outward(cell));
      nearCost(goalMap.at(cell.x, cell.y), inward(cell));
    }
  });
});

Deno.test("toward ends on the reachable cell that is nearest", () => {
  const check = ({ terrain, point, travel }) => {
    const options = { from: point(), to: point(), ...travel(0.4) };
    const { hex, wrap = "", to } = options;
    const model = modelOf(terrain, options);
    const costs = model.costsFrom(options.from);
    const shifts = (axis, side) => wrap === axis || wrap === "both" ? [-side, 0, side] : [0];
    const images = shifts("x", terrain.width).flatMap((dx) =>
      shifts("y", terrain.height).map((dy) => ({ x: to.x + dx, y: to.y + dy }))
    );
    const apart = (a, b) =>
      hex ? Hex.distance(Hex.fromPoint(hex)(a), Hex.fromPoint(hex)(b)) : (a.x - b.x) ** 2 + (a.y - b.y) ** 2;
    const gap = (place) => Math.min(...model.body(place).flatMap((cell) => images.map((image) => apart(cell, image))));
    const reached = model.cells().filter((cell) => within(options.maxCost, costs(cell)) < Infinity);
    const path = someOf(Path.toward(options)(terrain));
    checkMoves(model, path, options.from);
    equal(gap(path.points.at(-1)), Math.min(...reached.map(gap)));
  };
  inWorlds(200, TINY, check);
  inWorlds(20, [30, 40], check);
});

Deno.test("goal maps, the ways down them and flee maps are the model's", () => {
  const check = ({ terrain, point, pick, list, travel }) => {
    const goals = [{ at: point() }, ...list(2, () => ({ at: point(), offset: pick([0, -4, 2.5]) }))];
    const options = { goals, ...travel(), stop: pick(["on", "on", "beside"]) };
    const model = modelOf(terrain, options);
    const ends = options.stop === "beside"
      ? goals.flatMap((goal) => model.beside(goal.at).map((at) => ({ ...goal, at })))
      : goals;
    const costs = model.costsTo(ends);
    const map = GoalMap.compute(options)(lazy(terrain));
    for (const cell of model.cells()) nearCost(map.at(cell.x, cell.y), within(options.maxCost, costs(cell)));

    for (const from of [point(), point()]) {
      const best = model.isOpen(from)
        ? costs(from)
        : Math.min(...model.movesFrom(from).map(({ to, cost }) => cost + costs(to)));
      const path = GoalMap.path(from)(map);
      deepEqual(GoalMap.next(from)(map).value, path.value?.points[1]);
      equal(path._tag === "Some", within(options.maxCost, best) < Infinity);
      if (path._tag === "None") continue;
      checkMoves(model, path.value, from);
      const end = path.value.points.at(-1);
      ok(ends.some(({ at }) => same(at, end)));
      nearCost(path.value.cost + map.at(end.x, end.y), best);
      if (options.links || options.wrap || path.value.points.length === 1) continue;
      deepEqual(Direction.step(someOf(GoalMap.direction(from)(map)))(from), path.value.points[1]);
    }

    if (options.maxCost !== undefined) return;
    const valued = model.cells().filter((cell) => costs(cell) < Infinity);
    const safety = model.costsTo(valued.map((at) => ({ at, offset: -1.5 * costs(at) })));
    const flee = GoalMap.flee({ magnitude: 1.5 })(map);
    for (const cell of valued) nearCost(flee.at(cell.x, cell.y), safety(cell));
    if (valued.length > 0) checkMoves(model, someOf(GoalMap.path(valued[0])(flee)), valued[0]);
  };
  inWorlds(300, TINY, check);
  inWorlds(10, [28, 34], check);
});

Deno.test("a fill holds what can be reached, and a region what can also get back", () => {
  inWorlds(150, [1, 7], ({ terrain, movement, pick }) => {
    const options = { ...movement(0.5), stepCost: pick([undefined, undefined, slope, downhill]) };
    const model = modelOf(terrain, options);
    const open = model.cells().filter(model.isOpen);
    const costs = new Map(open.map((cell) => [cell, model.costsFrom(cell)]));
    const labels = Regions.label(options)(terrain);
    const regions = Regions.find(options)(terrain);
    let seen = 0;
    for (const from of open) {
      const reached = open.filter((to) => costs.get(from)(to) < Infinity);
      deepEqual(Mask.points(Regions.fill({ from, ...options })(terrain)), reached);
      const label = labels.at(from.x, from.y);
      ok(label <= seen + 1);
      seen = Math.max(seen, label);
      const mutual = reached.filter((to) => costs.get(to)(from) < Infinity);
      deepEqual([Mask.points(regions[label - 1]), regions[label - 1].count], [mutual, mutual.length]);
    }
    deepEqual([regions.length, Grid.count((label) => label > 0)(labels)], [seen, open.length]);
  });
});

Deno.test("a fill in a window finds the ways that leave it", () => {
  inWorlds(30, [50, 60, [[true]]], ({ terrain, movement, point, int }) => {
    const cells = Grid.map((open, x, y) => open && x % 13 !== 0 && y % 11 !== 5)(terrain);
    const from = point();
    const links = [{ from, to: point(), cost: 1 }].slice(int(0, 1));
    const options = { from, ...movement(0.5), links, stepCost: int(0, 3) === 0 ? slope : undefined };
    const model = modelOf(cells, options);
    const costs = model.costsFrom(from);
    deepEqual(
      Mask.points(Regions.fill(options)(cells)),
      model.cells().filter((cell) => model.isOpen(from) && costs(cell) < Infinity),
    );
  });
});

Deno.test("fewestTurns takes a cheapest way that no other beats on turns", () => {
  inWorlds(150, [3, 8, [[true], [true], [1, 1, 1, 2]]], ({ terrain, point, movement }) => {
    const options = { from: point(), to: point(), ...movement(), links: undefined, prefer: "fewestTurns" };
    const { from, to } = options;
    const model = modelOf(terrain, options);
    const rest = model.costsTo([{ at: to }]);
    if (!model.isOpen(from) || rest(from) === Infinity) return;
    // Tries every cheapest way, or every way through some points.
    const turns = (place, heading, points) => {
      if (same(place, to)) return 0;
      const moves = model.movesFrom(place)
        .filter((move) =>
          Math.abs(move.cost + rest(move.to) - rest(place)) < 1e-9 && (!points || same(move.to, points[0]))
        );
      return Math.min(
        ...moves.map((move) =>
          +(heading !== undefined && heading !== move.heading) + turns(move.to, move.heading, points?.slice(1))
        ),
      );
    };
    const paths = [
      Path.find(options)(terrain),
      Path.distances(options)(terrain).pathTo(to),
      GoalMap.path(from)(GoalMap.compute({ ...options, goals: [{ at: to }] })(terrain)),
    ];
    for (const path of paths) {
      equal(turns(from, undefined, someOf(path).points.slice(1)), turns(from, undefined, undefined));
    }
  });
});
