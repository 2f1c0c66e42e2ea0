import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Hex, MapGen, Mask, pipe, Random } from "gloam";
import { Laws } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";
import { floorOf, isOpen, picture, run } from "./_levels.ts";

const LAYOUTS = ["oddR", "evenR", "oddQ", "evenQ"];
const anyLayout = fc.constantFrom(...LAYOUTS);
const anySize = fc.record({ width: fc.integer({ min: 5, max: 26 }), height: fc.integer({ min: 5, max: 20 }) });
const anyShare = fc.constantFrom(undefined, undefined, 0, 0.3, 0.6, 1);

const distance = (hex, a, b) => Hex.distance(Hex.fromPoint(hex)(a), Hex.fromPoint(hex)(b));
const around = (hex, cell) => Hex.ring({ origin: Hex.fromPoint(hex)(cell), radius: 1 }).map(Hex.toPoint(hex));
const openAround = (hex, grid, cell) => around(hex, cell).filter(({ x, y }) => isOpen(grid, x, y));
const key = ({ x, y }) => `${x},${y}`;
const onHexes = (hex, floor) => MapGen.fromFloor(floor, { hex });

function stepsFrom(hex, grid, start) {
  const steps = new Map([[key(start), 0]]);
  const queue = [start];
  for (const cell of queue) {
    for (const next of openAround(hex, grid, cell)) {
      if (steps.has(key(next))) continue;
      steps.set(key(next), steps.get(key(cell)) + 1);
      queue.push(next);
    }
  }
  return steps;
}

const isConnected = (hex, grid) => stepsFrom(hex, grid, Mask.points(grid)[0]).size === Mask.count(grid);

for (const kind of ["caves", "island", "drunkard", "arena"]) {
  Deno.test(`${kind} on hexes is connected and enclosed, with the exit as many hex steps away as any cell`, () => {
    holds(
      fc.property(anyLayout, anySize, anyShare, fc.nat(), (hex, size, coverage, seed) => {
        const { map: { walkable }, start, exit } = run(MapGen[kind]({ ...size, hex, coverage }), seed);
        const steps = stepsFrom(hex, walkable, start);
        ok(walkable.at(start.x, start.y));
        equal(steps.size, Mask.count(walkable));
        ok(Mask.points(walkable).every(({ x, y }) => x > 0 && y > 0 && x < size.width - 1 && y < size.height - 1));
        ok(steps.get(key(exit)) > 0);
        if (kind !== "arena") equal(steps.get(key(exit)), Math.max(...steps.values()));
      }),
      40,
    );
  });
}

Deno.test("the automaton counts the six neighbours", () => {
  const counts = fc.subarray([0, 1, 2, 3, 4, 5, 6]);
  holds(
    fc.property(anyLayout, counts, counts, fc.nat(), (hex, birth, survival, seed) => {
      const start = MapGen.fill({ width: 9, height: 8, coverage: 0.5, hex });
      const before = run(start, seed).floor;
      const after = run(MapGen.automaton({ passes: 1, birth, survival })(start), seed).floor;
      const expected = Grid.view(9, 8, (x, y) =>
        x > 0 && y > 0 && x < 8 && y < 7 &&
        (before.at(x, y) ? survival : birth).includes(openAround(hex, before, { x, y }).length));
      equal(picture(after), picture(expected));
    }),
    30,
  );
});

Deno.test("cells that touch only as hexes are one region: nothing is dug, dropped or cut", () => {
  const floor = floorOf("######\n#..###\n###..#\n######\n######");
  const joinedIn = { oddR: true, evenR: false, oddQ: false, evenQ: true };
  for (const hex of LAYOUTS) {
    const count = (step) => Mask.count(run(step(onHexes(hex, floor))).floor);
    equal(isConnected(hex, floor), joinedIn[hex]);
    equal(count(MapGen.connectRegions()), joinedIn[hex] ? 4 : 5);
    equal(count(MapGen.dropSmallRegions()), joinedIn[hex] ? 4 : 2);
  }
});

Deno.test("every step that takes hexes keeps a connected plan connected", () => {
  const steps = fc.constantFrom(
    MapGen.trimDeadEnds({ length: 2 }),
    MapGen.addShortcuts({ detour: 4, roughness: 0.8 }),
    MapGen.dropSmallRegions({ minSize: 3 }),
    MapGen.connectRegions(),
  );
  holds(
    fc.property(anyLayout, anySize, fc.constantFrom(0, 0.7), steps, fc.nat(), (hex, size, roughness, step, seed) => {
      const joined = pipe(
        MapGen.fill({ ...size, coverage: 0.35, hex }),
        MapGen.tunnel({ from: { x: 0, y: 0 }, to: { x: 6, y: 4 }, roughness }),
        MapGen.connectRegions({ roughness }),
      );
      ok(isConnected(hex, run(joined, seed).floor));
      ok(isConnected(hex, run(step(joined), seed).floor));
    }),
    80,
  );
});

Deno.test("a door on hexes stays only where it parts two sides", () => {
  const doors = [{ x: 3, y: 2 }, { x: 1, y: 1 }];
  const plan = onHexes("oddR", floorOf("#######\n#..#..#\n#.....#\n#..#..#\n#######"));
  const open = floorOf("#######\n#.###.#\n#.....#\n#.###.#\n#######");
  const kept = (floor) => run(pipe(plan, Random.map((rest) => ({ ...rest, floor, doors })), MapGen.finish())).doors;
  deepEqual(kept(open), [doors[0]]);
  deepEqual(kept(Grid.view(7, 5, () => true)), []);
});

Deno.test("scatter keeps its spacing in hex steps, and leaves no space for more", () => {
  for (const hex of LAYOUTS) {
    const open = Grid.view(14, 12, () => true);
    const avoid = [{ x: -1, y: -1 }];
    const points = run(MapGen.scatter({ hex, spacing: 3, avoid })(open));
    for (const cell of Mask.points(open)) {
      const near = [...avoid, ...points].filter((point) => distance(hex, point, cell) < 3);
      ok(points.some((point) => key(point) === key(cell)) ? near.length === 1 : near.length > 0);
    }
  }
});

Deno.test("what needs square cells refuses hexes", () => {
  const options = { width: 20, height: 20, hex: "oddR" };
  for (const kind of ["rooms", "bsp", "maze"]) {
    refuses(() => MapGen.generators[kind](options), new RegExp(`^MapGen.${kind}: hex must be left out`));
  }
  const names = [
    "placeRooms",
    "partitionRooms",
    "connectRooms",
    "carveMaze",
    "braid",
    "findDoors",
    "addAlcoves",
    "stamp",
  ];
  for (const name of names) {
    const step = MapGen[name]({ prefab: "." });
    refuses(() => run(step(MapGen.fill(options))), new RegExp(`^MapGen.${name}: hex must be left out`));
  }
  refuses(() => MapGen.caves({ ...options, hex: "odd" }), /^MapGen.caves: hex must be one of "oddR"/);
  refuses(() => MapGen.caves({ ...options, corridorWidth: 2 }), /^MapGen.caves: corridorWidth must be 1 on hexes/);
  refuses(() => run(MapGen.automaton({ birth: [7] })(MapGen.fill(options))), /birth must be an integer from 0 to 6/);
  refuses(() => MapGen.scatter({ hex: "oddR", metric: "manhattan" }), /metric must be left out on hexes/);
});

Deno.test("the generator laws take a layout", () => {
  const fails = (law) => fc.check(law, { seed: 1, numRuns: 15 }).failed;
  const joinedInOddR = () => Random.of(floorOf("######\n#..###\n###..#\n######"));
  deepEqual(
    [undefined, ...LAYOUTS].map((hex) => fails(Laws.generator(joinedInOddR, { hex }).connected)),
    [true, false, true, true, false],
  );
  for (const hex of LAYOUTS) {
    const generate = (options) => (equal(options.hex, hex), MapGen.caves(options));
    for (const law of Object.values(Laws.generator(generate, { hex, maxSide: 16 }))) holds(law, 8);
  }
  refuses(() => Laws.generator(MapGen.caves, { hex: "pointy" }), /^Laws.generator: hex must be one of/);
});
