import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, MapGen, Mask, pipe, Random } from "gloam";
import { Arb } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";
import {
  assertSound,
  countLoops,
  deadEnds,
  floorOf,
  isConnected,
  isOpen,
  openNeighbors,
  picture,
  planOf,
  run,
  stepsFrom,
} from "./_levels.ts";

const between = (min, max) => fc.integer({ min, max });
const anyStart = Arb.map({ minSide: 5, maxSide: 22 }).map(MapGen.fromFloor);
const anyPoint = fc.record({ x: between(-3, 26), y: between(-3, 20) });
const anyRect = fc.record({ x: between(-3, 20), y: between(-3, 15), width: between(0, 9), height: between(0, 9) });
const rock = (width, height) => MapGen.fill({ width, height });
const VAULT = "#####\n#...#\n#.#.+\n#...#\n#####";
const includes = (all, part) => Mask.count(Mask.difference(all)(part)) === 0;

const anyStep = fc.oneof(
  fc.constantFrom(
    ...["automaton", "placeRooms", "partitionRooms", "connectRooms", "findDoors", "addAlcoves", "wander", "raiseLand"]
      .concat("carveMaze", "braid", "trimDeadEnds", "connectRegions", "dropSmallRegions").map((name) => MapGen[name]()),
    MapGen.addShortcuts({ detour: 4, roughness: 1 }),
    MapGen.connectRegions({ roughness: 1 }),
  ),
  fc.array(anyRect, { maxLength: 5 }).map(MapGen.carveRooms),
  fc.record({ from: anyPoint, to: anyPoint, roughness: fc.constant(0.5) }).map(MapGen.tunnel),
  anyPoint.map((at) => MapGen.stamp({ prefab: VAULT, at, rotate: "random", mirror: "random" })),
);

Deno.test("any pipe of steps ends in a sound level, and no step changes its input", () => {
  holds(
    fc.property(anyStart, fc.array(anyStep, { maxLength: 7 }), fc.nat(), (start, steps, seed) => {
      let plan = run(start, seed);
      for (const step of steps) {
        const before = JSON.stringify([picture(plan.floor), plan.rooms, plan.doors]);
        const next = run(step(Random.of(plan)), seed);
        equal(JSON.stringify([picture(plan.floor), plan.rooms, plan.doors]), before);
        plan = next;
      }
      assertSound(run(MapGen.finish()(Random.of(plan)), seed), plan.floor);
    }),
    400,
  );
});

Deno.test("fill opens the share of cells asked for", () => {
  ok(Math.abs(Mask.count(run(MapGen.fill({ width: 202, height: 202, coverage: 0.3 })).floor) / 40000 - 0.3) < 0.01);
});

Deno.test("the automaton equals a cell-by-cell count of neighbours", () => {
  const counts = fc.subarray([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  holds(fc.property(anyStart, counts, counts, between(0, 3), (start, birth, survival, passes) => {
    let expected = run(start).floor;
    const { width, height } = expected;
    for (let pass = 0; pass < passes; pass++) {
      const old = expected;
      expected = Grid.make(width, height, (x, y) => {
        const around = Mask.count(Grid.crop({ x: x - 1, y: y - 1, width: 3, height: 3 })(old)) - old.at(x, y);
        return x > 0 && y > 0 && x < width - 1 && y < height - 1 && (old.at(x, y) ? survival : birth).includes(around);
      });
    }
    equal(picture(run(MapGen.automaton({ birth, survival, passes })(start)).floor), picture(expected));
  }));
});

Deno.test("connectRegions only digs, and connects everything by the shortest tunnel", () => {
  holds(fc.property(anyStart, fc.constantFrom(0, 0.5), fc.nat(), (start, roughness, seed) => {
    const before = run(start, seed).floor;
    const after = run(MapGen.connectRegions({ roughness })(start), seed).floor;
    ok(includes(after, before) && (isConnected(after) || Mask.count(after) === 0));
  }));
  const apart = planOf("#########\n#.#####.#\n#...##..#\n#.#####.#\n#########");
  equal(picture(run(MapGen.connectRegions()(apart)).floor), "#########\n#.#####.#\n#.......#\n#.#####.#\n#########");
});

Deno.test("dropSmallRegions drops exactly the small ones, but never the largest", () => {
  const three = planOf("##########\n#.#..#...#\n##########\n##########\n##########");
  const kept = (minSize) => picture(run(MapGen.dropSmallRegions({ minSize })(three)).floor).split("\n")[1];
  deepEqual([0, 2, 3, 9, undefined].map(kept), ["#.#..#...#", "###..#...#", "######...#", "######...#", "######...#"]);
});

Deno.test("a tunnel is a shortest way between its ends, in the shape asked for", () => {
  const inside = fc.record({ x: between(1, 18), y: between(1, 18) });
  holds(
    fc.property(inside, inside, fc.constantFrom("elbow", "straight", "winding"), fc.nat(), (from, to, shape, seed) => {
      const { floor } = run(MapGen.tunnel({ from, to, shape })(rock(20, 20)), seed);
      const [dx, dy] = [to.x - from.x, to.y - from.y];
      equal(stepsFrom(floor, from).get(to.y * 20 + to.x), Math.abs(dx) + Math.abs(dy));
      equal(Mask.count(floor), Math.abs(dx) + Math.abs(dy) + 1);
      for (const { x, y } of Mask.points(floor)) {
        if (shape === "elbow") ok([from, to].some((end) => end.x === x || end.y === y));
        if (shape === "straight") ok(Math.abs((x - from.x) * dy - (y - from.y) * dx) <= Math.hypot(dx, dy));
      }
    }),
  );
  const across = MapGen.tunnel({ from: { x: -1e15, y: 2 }, to: { x: 1e15, y: 2 } });
  equal(Mask.count(run(across(rock(9, 5))).floor), 7);
});

Deno.test("a shortcut opens only where the way round is long and the wall thin", () => {
  const horseshoe = planOf("###########\n#.........#\n#########.#\n#########.#\n#.........#\n###########");
  const loops = (options) =>
    Math.max(
      ...[1, 2, 3, 4, 5, 6, 7, 8].map((seed) => countLoops(run(MapGen.addShortcuts(options)(horseshoe), seed).floor)),
    );
  deepEqual([loops({ detour: 14 }), loops({ detour: 20 }), loops({ detour: 14, length: 1 })], [1, 0, 0]);
});

Deno.test("trimming leaves the loops of a maze, connected", () => {
  const braided = pipe(rock(31, 21), MapGen.carveMaze(), MapGen.braid({ chance: 0.3 }));
  const [whole, shorter, bare] = [0, 1, undefined].map((length) => run(MapGen.trimDeadEnds({ length })(braided)).floor);
  equal(Mask.count(shorter), Mask.count(whole) - deadEnds(whole).length);
  deepEqual([deadEnds(bare), countLoops(bare), isConnected(bare)], [[], countLoops(whole), true]);
  ok(countLoops(whole) > 0);
});

Deno.test("straightness and branching shape a maze", () => {
  const maze = (options) => run(MapGen.carveMaze(options)(rock(41, 41))).floor;
  const bends = (floor) =>
    Mask.points(floor).filter((cell) => {
      const [a, b, more] = openNeighbors(floor, cell);
      return b && !more && a.x !== b.x && a.y !== b.y;
    }).length;
  ok(bends(maze({ straightness: 0.95 })) < bends(maze({ straightness: 0 })) / 2);
  ok(deadEnds(maze({ branching: 1 })).length > 1.5 * deadEnds(maze({ branching: 0 })).length);
});

Deno.test("wander digs exactly up to the coverage, and gives up where it cannot", () => {
  holds(fc.property(anyStart, between(0, 4), (start, quarters) => {
    const { floor } = run(start);
    const wanted = Math.ceil(quarters / 4 * (floor.width - 2) * (floor.height - 2));
    equal(Mask.count(run(MapGen.wander({ coverage: quarters / 4 })(start)).floor), Math.max(wanted, Mask.count(floor)));
  }));
  const walled = MapGen.stamp({ prefab: "###", at: { x: 1, y: 1 } })(rock(5, 5));
  equal(Mask.count(run(MapGen.wander({ coverage: 1 })(walled)).floor), 6);
});

Deno.test("connectRooms joins any rooms: tiny, overlapping, heaped or far apart", () => {
  holds(fc.property(fc.array(anyRect, { maxLength: 60, size: "max" }), fc.nat(), (rooms, seed) => {
    const { floor } = run(pipe(rock(40, 30), MapGen.carveRooms(rooms), MapGen.connectRooms()), seed);
    ok(isConnected(floor) || Mask.count(floor) === 0);
  }));
});

Deno.test("findDoors skips wide gaps and niches, and alcoves leave doors and neighbours alone", () => {
  const floor = floorOf("###########\n#.........#\n##..###.###\n#.......#.#\n#.........#\n###.#######\n###########");
  const plan = Random.of({ floor, rooms: [{ x: 1, y: 3, width: 7, height: 2 }], doors: [] });
  deepEqual(run(MapGen.findDoors()(plan)).doors, [{ x: 7, y: 2 }, { x: 8, y: 4 }]);
  deepEqual(run(MapGen.findDoors({ chance: 0 })(plan)).doors, []);
  deepEqual(run(pipe(plan, MapGen.findDoors(), MapGen.findDoors())).doors.length, 2);
  const rooms = pipe(rock(80, 50), MapGen.partitionRooms());
  const [bare, shaped] = [rooms, MapGen.addAlcoves({ chance: 1 })(rooms)].map((recipe) => run(recipe));
  const sizes = ({ floor, rooms }) => rooms.reduce((total, room) => total + stepsFrom(floor, room).size, 0);
  ok(sizes(shaped) > sizes(bare));
  equal(sizes(shaped), Mask.count(shaped.floor));
});

Deno.test("a prefab is mirrored, then rotated, and `?` keeps the map's own cell", () => {
  const stamped = (options, coverage = 0) => {
    const step = MapGen.stamp({ prefab: "..?\n.##", at: { x: 1, y: 1 }, ...options });
    const { floor } = run(step(MapGen.fill({ width: 5, height: 5, coverage })));
    return picture(Grid.crop({ x: 1, y: 1, width: 3, height: 3 })(floor)).replaceAll("\n", " ");
  };
  equal(stamped({}), "..# .## ###");
  equal(stamped({}, 1), "... .## ...");
  equal(stamped({ mirror: true }), "#.. ##. ###");
  equal(stamped({ rotate: 90 }), "..# #.# ###");
  equal(stamped({ rotate: 90, mirror: true }), "### #.# ..#");
  equal(stamped({ prefab: Grid.view(2e9, 2e9, (x, y) => x === y), at: { x: -1e9, y: -1e9 } }), ".## #.# ##.");
});

Deno.test("prefabs survive later steps and each other, and tunnels come to their doors", () => {
  const vault = MapGen.stamp({ prefab: VAULT, rotate: "random", mirror: "random" });
  for (let seed = 0; seed < 20; seed++) {
    const caves = pipe(MapGen.fill({ width: 40, height: 30, coverage: 0.5 }), vault, vault, MapGen.automaton());
    const level = run(
      pipe(caves, MapGen.dropSmallRegions(), MapGen.connectRegions({ roughness: 1 }), MapGen.finish()),
      seed,
    );
    deepEqual([level.rooms.length, level.doors.length], [2, 2]);
    for (const { x, y } of level.rooms) {
      equal(Mask.count(Grid.crop({ x: x - 1, y: y - 1, width: 5, height: 5 })(level.map.walkable)), 9);
    }
  }
});

Deno.test("a sealed prefab is broken into, and a long one is turned to fit", () => {
  const sealed = MapGen.stamp({ prefab: "###\n#.#\n###", at: { x: 2, y: 2 } })(
    MapGen.fill({ width: 7, height: 7, coverage: 1 }),
  );
  equal(Mask.count(run(MapGen.finish()(sealed)).map.walkable), 18);
  const long = (rotate) => run(MapGen.stamp({ prefab: ".......", rotate })(rock(5, 9)));
  deepEqual(long("random").rooms.map(({ width, height }) => [width, height]), [[1, 7]]);
  refuses(() => long(0), /prefab must be at most 3x7 once turned, but got 7x1/);
});

Deno.test("finish drops rooms and doors that are gone, and takes plans made by hand", () => {
  const floor = Grid.view(9, 5, (x) => x < 4);
  const rooms = [{ x: -2, y: 0, width: 5, height: 9 }, { x: 5, y: 1, width: 2, height: 2 }];
  const level = run(MapGen.finish()(Random.of({ floor, rooms, doors: [{ x: 2, y: 2 }, { x: -1, y: 3 }] })));
  assertSound(level, floor);
  deepEqual([level.rooms, level.doors], [[{ x: 1, y: 1, width: 2, height: 3 }], []]);
});

Deno.test("scattered points keep their spacing, and stop only when no more fit", () => {
  const distances = {
    euclidean: Math.hypot,
    manhattan: (dx, dy) => dx + dy,
    chebyshev: Math.max,
  };
  const options = fc.record({
    spacing: fc.constantFrom(0, 1, 1.5, 3, 5, 1e300),
    metric: fc.constantFrom(...Object.keys(distances)),
    count: fc.constantFrom(0, 3, Infinity),
    avoid: fc.array(anyPoint, { maxLength: 2 }),
  });
  holds(fc.property(anyStart, options, (start, options) => {
    const { floor } = run(start);
    const points = run(MapGen.scatter(options)(floor));
    const clash = (a) => (b) => distances[options.metric](Math.abs(a.x - b.x), Math.abs(a.y - b.y)) < options.spacing;
    points.forEach((point, index) => {
      ok(isOpen(floor, point.x, point.y) && ![...options.avoid, ...points.slice(0, index)].some(clash(point)));
    });
    const left = Mask.points(Mask.difference(Mask.fromPoints(floor)(points))(floor));
    ok(points.length <= options.count && left.length + points.length === Mask.count(floor));
    ok(points.length === options.count || left.every((cell) => [...options.avoid, ...points].some(clash(cell))));
  }));
  deepEqual(run(MapGen.scatter({ avoid: [{ x: 0, y: 0 }] })(Grid.fromRows([]))), []);
});

Deno.test("steps refuse mistakes", () => {
  const at = { x: 1, y: 1 };
  const required = { fill: { width: 5, height: 5 }, tunnel: { from: at, to: at }, stamp: { prefab: "." } };
  const options = {
    fill: ["width", "coverage"],
    automaton: ["passes"],
    placeRooms: ["coverage", "minRoomSize", "maxRoomSize"],
    partitionRooms: ["minRoomSize"],
    connectRooms: ["loops"],
    findDoors: ["chance"],
    addAlcoves: ["chance"],
    wander: ["coverage"],
    raiseLand: ["coverage", "crags"],
    carveMaze: ["straightness", "branching"],
    braid: ["chance"],
    trimDeadEnds: ["length"],
    connectRegions: ["roughness"],
    dropSmallRegions: ["minSize"],
    addShortcuts: ["detour", "length", "roughness"],
    tunnel: ["from", "to", "shape", "roughness"],
    stamp: ["at", "rotate", "mirror"],
    scatter: ["spacing", "metric", "count"],
  };
  for (const [step, names] of Object.entries(options)) {
    for (const name of names) {
      for (const bad of [NaN, -1, -Infinity, "1"]) {
        refuses(() => MapGen[step]({ ...required[step], [name]: bad }), new RegExp(`^MapGen.${step}: ${name} must be`));
      }
    }
  }
  refuses(() => MapGen.automaton({ birth: [9] }), /each of birth must be an integer from 0 to 8/);
  refuses(() => MapGen.carveRooms([{ ...at, width: 1.5, height: 1 }]), /room.width/);
  refuses(() => MapGen.scatter({ avoid: [{ x: 0.5, y: 0 }] }), /each of avoid/);
  refuses(() => MapGen.stamp({ prefab: "..\n.x" }), /line 2, column 2: expected one of/);
  refuses(
    () => MapGen.stamp({ prefab: Grid.fromRows([[".", "#"]]), at })(rock(5, 5))(Random.fromSeed(1)),
    /each cell of prefab/,
  );
  refuses(() => MapGen.fromFloor(Grid.view(4, 9, () => true)), /^MapGen.fromFloor: width/);
  refuses(() => run(MapGen.scatter()(Grid.view(1e9, 1e9, () => true))), /^MapGen.scatter: the size/);
  const odd = (fields) => run(pipe(rock(5, 5), Random.map((plan) => ({ ...plan, ...fields })), MapGen.finish()));
  refuses(() => odd({ fixed: Grid.view(6, 5, () => true) }), /fixed must be 5x5/);
  refuses(() => odd({ transparent: Grid.view(6, 5, () => true) }), /transparent must be 5x5/);
  refuses(() => odd({ rooms: [{ x: 1.5, y: 1, width: 1, height: 1 }] }), /room.x/);
});
