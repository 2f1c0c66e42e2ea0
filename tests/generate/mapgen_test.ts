import { deepStrictEqual as deepEqual, notStrictEqual as notEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, MapGen, Mask, pipe, Random, Rect, TileMap } from "gloam";
import { Laws } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";
import { assertSound, countLoops, deadEnds, isOpen, run, stepsFrom } from "./_levels.ts";

const USUAL = { width: 80, height: 50 };
const SEEDS = Array.from({ length: 12 }, (_, seed) => seed);
const between = (min, max) => fc.integer({ min, max });
const share = fc.oneof(fc.constantFrom(0, 1, undefined), between(0, 100).map((percent) => percent / 100));
const anySize = fc.oneof(
  fc.record({ width: between(5, 12), height: between(5, 12) }),
  fc.record({ width: between(5, 45), height: between(5, 30) }),
  fc.record({ width: between(5, 8), height: between(50, 200) }),
  fc.record({ width: between(50, 200), height: between(5, 8) }),
);
const anyOptions = fc.record({
  coverage: share,
  loops: share,
  braid: share,
  crags: share,
  straightness: share,
  branching: share,
  rooms: fc.boolean(),
  minRoomSize: fc.constantFrom(undefined, 3, 6),
  maxRoomSize: fc.constantFrom(undefined, 6, 9, 2e9),
});
const plain = (level) => ({ ...level, map: TileMap.format()(level.map) });
const inRoom = (rooms, cell) => rooms.some(Rect.contains(cell));

for (const [kind, generator] of Object.entries(MapGen.generators)) {
  Deno.test(`${kind} is sound at every size, with and without options`, () => {
    equal(generator, MapGen[kind]);
    holds(
      fc.property(anySize, fc.oneof(fc.constant({}), anyOptions), fc.nat(), (size, options, seed) => {
        const level = run(generator({ ...options, ...size }), seed);
        assertSound(level, size);
        for (const room of level.rooms) {
          equal(Mask.count(Grid.crop(room)(level.map.walkable)), room.width * room.height);
        }
        for (const door of level.doors) ok(inRoom(level.rooms.map(Rect.grow(1)), door) && !inRoom(level.rooms, door));
      }),
      120,
    );
    for (const seed of SEEDS) assertSound(run(generator({ width: 5, height: 5 }), seed), { width: 5, height: 5 });
  });

  Deno.test(`${kind} is repeatable, with its ends far apart`, () => {
    for (const law of Object.values(Laws.generator(generator))) holds(law, 10);
    const recipe = generator(USUAL);
    const level = run(recipe, 1);
    if (kind !== "arena") notEqual(plain(run(recipe, 2)).map, plain(level).map);
    deepEqual(plain(run(recipe, 1)), plain(level));
    assertSound(run(recipe, Random.mt19937(1)), USUAL);
    const steps = stepsFrom(level.map.walkable, level.start);
    const toExit = steps.get(level.exit.y * USUAL.width + level.exit.x);
    ok(toExit > 0.8 * Math.max(...steps.values()) && toExit > 60);
  });

  Deno.test(`${kind} refuses sizes that cannot be`, () => {
    for (const bad of [4, 0, -5, 7.5, NaN, Infinity, undefined]) {
      refuses(
        () => generator({ width: bad, height: 9 }),
        new RegExp(`^MapGen.${kind}: width must be an integer from 5`),
      );
      refuses(() => generator({ width: 9, height: bad }), new RegExp(`^MapGen.${kind}: height`));
    }
    refuses(() => generator({ width: 1e5, height: 1e5 }), /at most 67108864 cells/);
  });
}

Deno.test("each generator is a pipe of public steps", () => {
  const M = MapGen;
  const rock = M.fill(USUAL);
  const rough = (roughness) => [M.connectRegions({ roughness }), M.addShortcuts({ roughness })];
  const pipes = {
    rooms: [rock, M.placeRooms(), M.connectRooms(), M.findDoors(), M.addAlcoves()],
    bsp: [rock, M.partitionRooms(), M.connectRooms(), M.findDoors(), M.addAlcoves({ chance: 0.4 })],
    caves: [
      M.fill({ ...USUAL, coverage: 0.51 }),
      M.automaton(),
      M.dropSmallRegions({ minSize: 8 }),
      M.wander({ coverage: 0.357 }),
      ...rough(0.6),
    ],
    maze: [rock, M.carveMaze()],
    drunkard: [rock, M.wander(), ...rough(0.25)],
    island: [rock, M.raiseLand(), M.dropSmallRegions({ minSize: 50 }), M.connectRegions({ roughness: 0.7 })],
    arena: [rock, M.carveRooms([{ x: 1, y: 1, width: 78, height: 48 }])],
  };
  for (const [kind, generator] of Object.entries(M.generators)) {
    deepEqual(plain(run(pipe(...pipes[kind], M.finish()))), plain(run(generator(USUAL))), kind);
  }
});

Deno.test("dungeons have loops, varied rooms, and no doubled corridors or dead ends", () => {
  for (const dig of [MapGen.placeRooms(), MapGen.partitionRooms()]) {
    for (const seed of SEEDS) {
      const plan = (loops) =>
        run(pipe(MapGen.fill(USUAL), dig, MapGen.connectRooms({ loops }), MapGen.findDoors()), seed);
      const { floor, rooms, doors } = plan(undefined);
      ok(countLoops(floor) >= 1);
      equal(countLoops(plan(0).floor), 0);
      ok(new Set(rooms.map(({ width, height }) => `${width}x${height}`)).size >= 8);
      ok(rooms.every(({ width, height }) => Math.min(width, height) >= 4 && Math.max(width, height) <= 13));
      ok(doors.length >= rooms.length);
      ok(doors.every((a) => doors.every((b) => a === b || Math.max(Math.abs(a.x - b.x), Math.abs(a.y - b.y)) > 1)));
      deepEqual(deadEnds(floor), []);
      const blocks = Mask.points(floor).filter(({ x, y }) =>
        floor.at(x + 1, y) && floor.at(x, y + 1) && floor.at(x + 1, y + 1)
      );
      ok(blocks.every(({ x, y }) => inRoom(rooms, { x, y }) && inRoom(rooms, { x: x + 1, y: y + 1 })));
    }
  }
});

Deno.test("a maze is a tree over every odd cell, until it is braided", () => {
  holds(
    fc.property(anySize, fc.nat(), (size, seed) => {
      const floor = (options) => run(MapGen.maze({ ...size, ...options }), seed).map.walkable;
      equal(Mask.count(floor({})), 2 * ((size.width - 1) >> 1) * ((size.height - 1) >> 1) - 1);
      equal(countLoops(floor({})), 0);
      deepEqual(deadEnds(floor({ braid: 1 })), []);
    }),
    40,
  );
  const { map, rooms, doors } = run(MapGen.maze({ ...USUAL, rooms: true }));
  ok(rooms.length > 8 && doors.length >= rooms.length);
  equal(countLoops(map.walkable), 0);
});

Deno.test("an island has sea all round, and crags that hide what is behind them", () => {
  for (const seed of SEEDS) {
    const { walkable, transparent } = run(MapGen.island(USUAL), seed).map;
    const crags = Mask.points(Grid.map((clear) => !clear)(transparent));
    ok(Math.abs(Mask.count(walkable) / 4000 - 0.37) < 0.05 && Math.abs(crags.length / 4000 - 0.05) < 0.01);
    ok(crags.every(({ x, y }) => x > 0 && y > 0 && x < 79 && y < 49 && !isOpen(walkable, x, y)));
  }
  equal(Mask.count(run(MapGen.island({ ...USUAL, crags: 0 })).map.transparent), 4000);
});

Deno.test("more coverage gives more floor", () => {
  for (
    const [kind, low, high] of [["rooms", 0.1, 0.3], ["caves", 0.47, 0.58], ["drunkard", 0.2, 0.6], [
      "island",
      0.2,
      0.6,
    ]]
  ) {
    const floor = (coverage) => Mask.count(run(MapGen[kind]({ ...USUAL, coverage })).map.walkable);
    ok(floor(high) > 1.3 * floor(low), kind);
  }
});

Deno.test("generators refuse bad options under their own name", () => {
  const shares = {
    rooms: ["coverage", "loops"],
    bsp: ["loops"],
    caves: ["coverage"],
    maze: ["braid", "straightness", "branching", "rooms"],
    drunkard: ["coverage"],
    island: ["coverage", "crags"],
  };
  for (const [kind, names] of Object.entries(shares)) {
    for (const name of names) {
      for (const bad of [NaN, -0.1, 1.1, Infinity, null]) {
        refuses(() => MapGen[kind]({ ...USUAL, [name]: bad }), new RegExp(`^MapGen.${kind}: ${name} must be`));
      }
    }
  }
  refuses(() => MapGen.rooms({ ...USUAL, minRoomSize: 2 }), /^MapGen.rooms: minRoomSize must be an integer from 3/);
  refuses(
    () => MapGen.bsp({ ...USUAL, minRoomSize: 8, maxRoomSize: 7 }),
    /^MapGen.bsp: maxRoomSize must be an integer from 8/,
  );
});

Deno.test("a perfect maze is the level that its steps make, with the same draws", () => {
  holds(
    fc.property(anySize, share, share, fc.nat(), (size, straightness, branching, seed) => {
      const steps = pipe(MapGen.fill(size), MapGen.carveMaze({ straightness, branching }), MapGen.finish());
      const [direct, piped] = [MapGen.maze({ ...size, straightness, branching }), steps].map((recipe) =>
        JSON.stringify(recipe(Random.fromSeed(seed)))
      );
      equal(direct, piped);
    }),
    150,
  );
});
