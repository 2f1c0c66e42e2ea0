import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import { Codec, Grid, MapGen, Mask, pipe, Preview, Random, Rect, TileMap, Tiles, Wfc } from "gloam";
import { rightOf } from "../support/assertions.ts";
import { planOf, run, stepsFrom } from "./_levels.ts";
import { assertTerrain, cellsOf, countOf, namesOf } from "./_terrain.ts";

const SIZE = { width: 60, height: 30 };
const seeds = (count) => Array.from({ length: count }, (_, seed) => seed + 1);
const hall = (width, height, more = {}) => MapGen.fill({ width, height, coverage: 1, ...more });
const glyphs = (level) => Grid.format({ cell: (name) => Tiles.standard[name].glyph })(MapGen.tiles(level));
const VAULT = "#######\n#~~$~~#\n#~...~#\n###+###";

const saved = (level) => rightOf(Codec.parse(Codec.level)(JSON.stringify(Codec.level.encode(level))));
const WADING = { ...Tiles.standard, water: Tiles.standard.shallows };
const OWN = {
  dirt: { cost: 1, transparent: true },
  basalt: { cost: 0, transparent: false },
  acid: { cost: 0, transparent: true },
  fog: { cost: 2, transparent: false },
};

const SOURCES = [
  ...MapGen.kinds.map((kind) => [MapGen.generators[kind], {}]),
  [Wfc.level, {}],
  [MapGen.caves, { hex: "oddR" }],
  [MapGen.island, { hex: "evenQ" }],
  [MapGen.rooms, { corridorWidth: 2 }],
  [MapGen.caves, { corridorWidth: 3 }],
];

Deno.test("each painting step shows on any generator's level, and keeps its guarantees", () => {
  const steps = [
    [MapGen.addLakes({ tile: "lava" }), "lava"],
    [MapGen.addRiver({ tile: "chasm" }), "chasm"],
    [MapGen.addPatches({ tile: "grass" }), "grass"],
    [MapGen.addPatches({ tile: "glass" }), "glass"],
    [MapGen.addLakes({ tile: "mud", rim: "water" }), "mud"],
  ];
  SOURCES.forEach(([generate, options], seed) => {
    const base = Random.of(run(generate({ width: 44, height: 24, ...options }), seed));
    for (const [step, tile] of steps) {
      const level = run(pipe(base, MapGen.toPlan, step, MapGen.addBridges(), MapGen.finish()), seed);
      assertTerrain(level, options);
      ok(countOf(level, tile) >= 10, `${generate.name} has no ${tile}`);
    }
  });
});

Deno.test("a painting step leaves the floor in one region, before finish can mend it", () => {
  for (const step of [MapGen.addLakes({ coverage: 0.3 }), MapGen.addRiver(), MapGen.addPatches({ tile: "lava" })]) {
    for (const seed of seeds(5)) {
      const { floor, tiles } = run(pipe(MapGen.rooms(SIZE), MapGen.toPlan, step), seed);
      equal(stepsFrom(floor, Mask.points(floor)[0]).size, Mask.count(floor));
      deepEqual(Grid.toRows(floor), Grid.toRows(Grid.map((name) => Tiles.standard[name].cost > 0)(tiles)));
    }
  }
});

Deno.test("the tiles of an unpainted level agree with its map, even after play has changed it", () => {
  for (const [generate, options] of SOURCES) {
    const level = run(generate({ width: 30, height: 20, ...options }));
    equal(level.tileNames, undefined);
    assertTerrain(level, options);
  }
  const level = run(MapGen.rooms(SIZE));
  const [door] = level.doors;
  const shut = (map, at) => TileMap.set(at, { transparent: false })(map);
  const tiles = MapGen.tiles({ ...level, map: [door, level.start].reduce(shut, level.map) });
  deepEqual([tiles.at(door.x, door.y), tiles.at(level.start.x, level.start.y)], ["closedDoor", "bush"]);
});

Deno.test("toPlan and finish give a level back as it was", () => {
  for (const generate of [MapGen.dungeon, MapGen.island, MapGen.rooms]) {
    const level = run(generate(SIZE));
    const again = run(pipe(Random.of(level), MapGen.toPlan, MapGen.finish({ start: level.start })));
    ok(MapGen.Eq.equals({ ...again, exit: level.exit }, level), generate.name);
  }
});

Deno.test("the tiles of a painted level follow later changes to its map", () => {
  for (const types of [undefined, WADING, OWN]) {
    const level = run(MapGen.dungeon({ ...SIZE, types }));
    equal(MapGen.tiles(level), level.tileNames);
    const cells = [level.start, level.doors[0], { x: 0, y: 0 }, ...cellsOf(level, "water").slice(0, 1)];
    for (const at of cells) {
      for (const [walkable, transparent] of [[true, true], [true, false], [false, true], [false, false]]) {
        const changed = { ...level, map: TileMap.set(at, { walkable, transparent })(level.map) };
        for (const tiles of [changed, saved(changed)].map(MapGen.tiles)) {
          ok(TileMap.Eq.equals(Tiles.toTileMap(types ?? Tiles.standard)(tiles), changed.map));
          equal(Grid.count((tile, x, y) => tile !== level.tileNames.at(x, y) && (x !== at.x || y !== at.y))(tiles), 0);
        }
      }
    }
  }
  const level = run(MapGen.dungeon(SIZE));
  const walledUp = { ...level, map: TileMap.set(cellsOf(level, "grass")[0], { walkable: false })(level.map) };
  const pixels = (level) => Grid.toRows(Preview.image()(level));
  deepEqual(pixels(walledUp), pixels({ ...walledUp, tileNames: MapGen.tiles(walledUp) }));
  const altar = Grid.set(level.start, "altar")(level.tileNames);
  equal(MapGen.tiles({ ...level, tileNames: altar }), altar);
});

Deno.test("steps go on from a copied or loaded level as they do from a fresh one", () => {
  const vault = MapGen.stamp({ prefab: VAULT, legend: { "~": "acid" } });
  const plan = pipe(MapGen.fill({ ...SIZE, corridorWidth: 2, types: OWN }), vault, MapGen.growRooms());
  const level = run(MapGen.finish()(plan));
  const flood = (level) =>
    run(pipe(Random.of(level), MapGen.toPlan, MapGen.addLakes({ coverage: 0.4 }), MapGen.finish({ avoid: "prefabs" })));
  const expected = flood(level);
  assertTerrain(expected, { corridorWidth: 2, types: OWN, avoid: true });
  for (const copy of [{ ...level }, saved(level)]) {
    deepEqual(Codec.level.encode(flood(copy)), Codec.level.encode(expected));
    const { corridorWidth, fixed } = run(MapGen.toPlan(Random.of(copy)));
    deepEqual([corridorWidth, Mask.count(fixed)], [2, 7 * 4]);
  }
  const revived = JSON.parse(JSON.stringify(level), Codec.revive);
  assertTerrain(flood(revived), { types: OWN, avoid: true });
  ok(!JSON.stringify(level).includes("cost"));
  equal(run(MapGen.toPlan(Random.of(level), { corridorWidth: 3 })).corridorWidth, 3);
});

Deno.test("every generator and the steps' defaults make do with a table of other names", () => {
  for (const generate of [...Object.values(MapGen.generators), MapGen.dungeon, Wfc.level]) {
    const level = run(generate({ width: 40, height: 20, types: OWN }));
    assertTerrain(level, { types: OWN });
    for (const step of [MapGen.addLakes(), MapGen.addRiver()]) {
      const wet = run(pipe(Random.of(level), MapGen.toPlan, step, MapGen.finish()));
      assertTerrain(wet, { types: OWN });
      ok(countOf(wet, "acid") > countOf(level, "acid"), generate.name);
    }
  }
  const { wall, floor, lava, grass } = Tiles.standard;
  const few = run(MapGen.dungeon({ ...SIZE, types: { wall, floor, lava, grass } }));
  deepEqual(new Set(namesOf(few)), new Set(["wall", "floor", "lava", "grass"]));
  throws(() => run(MapGen.addLakes()(hall(20, 20, { types: { wall, floor } }))), /addLakes: tile must be given/);
  throws(() => MapGen.dungeon({ ...SIZE, liquids: ["magma"] }), /dungeon: liquids must be/);
  throws(() => run(MapGen.rooms({ ...SIZE, types: { wall, floor: {} } })), /each of types must be .* "floor"/);
});

Deno.test("a river runs unbroken from edge to edge", () => {
  for (const seed of seeds(12)) {
    const [direction, axis, last] = seed % 2 ? ["horizontal", "x", 39] : ["vertical", "y", 19];
    const level = run(pipe(hall(40, 20), MapGen.addRiver({ direction, breadth: 1 + seed % 4 }), MapGen.finish()), seed);
    const river = Grid.map((name) => name === "water" || name === "bridge")(level.tileNames);
    const source = Mask.points(river).find((cell) => cell[axis] === 0);
    const reached = [...stepsFrom(river, source).keys()].map((cell) => ({ x: cell % 40, y: Math.floor(cell / 40) }));
    ok(reached.some((cell) => cell[axis] === last));
  }
  equal(run(pipe(hall(40, 20), MapGen.addRiver({ chance: 0 }))).tiles, undefined);
});

Deno.test("lakes have their rim, follow their coverage and keep off the cells to avoid", () => {
  const avoid = Grid.view(60, 30, (x) => x < 20);
  for (const seed of seeds(5)) {
    const lakes = (options) => run(pipe(hall(60, 30), MapGen.addLakes(options), MapGen.finish()), seed);
    const level = lakes({ avoid });
    for (const { x, y } of cellsOf(level, "water")) {
      ok(x >= 20);
      for (const [dx, dy] of [[0, 1], [1, 0], [0, -1], [-1, 0]]) ok(level.tileNames.at(x + dx, y + dy) !== "floor");
    }
    const share = countOf(lakes({ coverage: 0.2 }), "water") / (58 * 28);
    ok(share > 0.14 && share < 0.26, `${share}`);
    equal(countOf(lakes({ rim: false }), "shallows") + countOf(lakes({ coverage: 0 }), "water"), 0);
  }
});

Deno.test("a bridge is built exactly where it saves more than the detour", () => {
  // The walk round the moat's end takes 2 * depth + 2 steps from its deepest cell.
  const moat = (depth) => MapGen.paint(Grid.map((tile, x, y) => x === 3 && y > 1 && y <= depth + 1 ? "water" : tile));
  const bridges = (depth, options) =>
    countOf(run(pipe(hall(7, depth + 3), moat(depth), MapGen.addBridges(options), MapGen.finish())), "bridge");
  deepEqual([bridges(8), bridges(9), bridges(3, { detour: 6 }), bridges(3, { detour: 5 })], [0, 1, 0, 1]);
  const wide = run(
    pipe(hall(30, 20, { corridorWidth: 2 }), MapGen.addRiver({ direction: "vertical" }), MapGen.finish()),
  );
  assertTerrain(wide, { corridorWidth: 2 });
});

Deno.test("patches grow only on their soil, and start near their neighbours", () => {
  const ground = MapGen.paint(
    Grid.map((tile, x) => tile === "wall" ? tile : x < 10 ? "sand" : x === 25 ? "mud" : tile),
  );
  const grow = (options) =>
    cellsOf(run(pipe(hall(30, 12), ground, MapGen.addPatches(options), MapGen.finish())), "bush");
  const onSand = grow({ tile: "bush", on: "sand", coverage: 0.5 });
  ok(onSand.length === 45 && onSand.every(({ x }) => x < 10));
  const byMud = grow({ tile: "bush", near: "mud", size: 1, coverage: 1 });
  ok(byMud.length === 20 && byMud.every(({ x }) => Math.abs(x - 25) === 1));
});

Deno.test("a prefab's legend paints tiles, which later steps leave alone", () => {
  for (const seed of seeds(8)) {
    const level = run(
      pipe(
        MapGen.caves(SIZE),
        MapGen.toPlan,
        MapGen.addLakes({ coverage: 0.3 }),
        MapGen.stamp({ prefab: VAULT, legend: { "~": "lava", ".": "sand" }, at: { x: 20, y: 10 } }),
        MapGen.finish(),
        MapGen.toPlan,
        MapGen.addRiver(),
        MapGen.addPatches({ tile: "grass", on: ["floor", "sand"], coverage: 1 }),
        MapGen.finish({ avoid: "prefabs" }),
      ),
      seed,
    );
    assertTerrain(level, { avoid: true });
    deepEqual(glyphs(level).split("\n").slice(10, 13).map((row) => row.slice(20, 27)), [
      "#######",
      "#^^_^^#",
      "#^___^#",
    ]);
    deepEqual(level.marks, [{ mark: "$", at: { x: 23, y: 11 } }]);
  }
});

Deno.test("a character of the legend is a mark only if it is listed, and a grid's keys may be words", () => {
  const marksOf = (options) =>
    run(pipe(hall(9, 9), MapGen.stamp({ prefab: "m$", legend: { m: "mud" }, ...options }))).marks;
  deepEqual([marksOf({}).length, marksOf({ marks: "m$" }).length], [1, 2]);
  const pool = MapGen.stamp({ prefab: Grid.fromRows([["lava", "lava"]]), legend: { lava: "lava" } });
  equal(countOf(run(pipe(hall(9, 9), pool, MapGen.finish())), "lava"), 2);
});

Deno.test("what is dug through water is a bridge, and what is filled in is a wall", () => {
  const painted = (rule) => pipe(planOf("#######\n#...#.#\n#...#.#\n#...#.#\n#######"), MapGen.paint(Grid.map(rule)));
  const moat = painted((tile, x) => x === 4 ? "water" : tile);
  const joined = run(pipe(moat, MapGen.finish()));
  deepEqual([countOf(joined, "bridge"), countOf(joined, "water")], [1, 4]);
  const lawn = painted((tile, x) => x === 5 ? "grass" : tile);
  const dropped = run(pipe(lawn, MapGen.dropSmallRegions(), MapGen.paint((tiles) => tiles), MapGen.finish()));
  deepEqual(new Set(namesOf(dropped)), new Set(["wall", "floor"]));
});

Deno.test("a step sees every change to the plan since the step before", () => {
  const changes = {
    floor: Grid.view(20, 12, (x) => x < 9),
    transparent: Grid.view(20, 12, () => true),
    doors: [{ x: 3, y: 3 }],
    types: { ...Tiles.standard, grass: Tiles.standard.wall },
  };
  const plan = run(pipe(hall(20, 12), MapGen.addPatches({ tile: "grass" })));
  const next = (plan) => Grid.toRows(run(MapGen.addPatches({ tile: "mud" })(Random.of(plan))).tiles);
  const before = Grid.toRows(plan.tiles);
  for (const change of [{}, ...Object.entries(changes).map(([field, value]) => ({ [field]: value }))]) {
    deepEqual(next({ ...plan, ...change }), next({ ...plan, ...change, tiles: Grid.fromRows(before) }));
  }
  deepEqual(Grid.toRows(plan.tiles), before);
});

Deno.test("a table of one's own decides the names, and what can be walked on", () => {
  const types = {
    dirt: { cost: 1, transparent: true },
    basalt: { cost: 0, transparent: false },
    acid: { cost: Infinity, transparent: true },
  };
  for (const start of [MapGen.toPlan(MapGen.rooms({ ...SIZE, types })), MapGen.toPlan(MapGen.rooms(SIZE), { types })]) {
    const level = run(pipe(start, MapGen.addRiver({ tile: "acid" }), MapGen.addBridges(), MapGen.finish()));
    deepEqual(new Set(namesOf(level)), new Set(Object.keys(types)));
    assertTerrain(level, { types: { ...types, acid: Tiles.standard.lava } });
  }
  const level = run(MapGen.dungeon({ ...SIZE, types: WADING, liquids: ["water"] }));
  assertTerrain(level, { types: WADING });
  ok(countOf(level, "water") > 0 && countOf(level, "bridge") === 0);
});

Deno.test("water is no wall for a door", () => {
  const rooms = [1, 8].map((x) => ({ x, y: 1, width: 3, height: 3 }));
  const joined = pipe(MapGen.fill({ width: 12, height: 5 }), MapGen.carveRooms(rooms), MapGen.connectRooms());
  const flood = MapGen.paint(Grid.map((tile, x) => x === 4 && tile === "wall" ? "water" : tile));
  const sea = Random.map((plan) => ({ ...plan, transparent: Grid.view(12, 5, (x) => x === 4) }));
  for (const water of [flood, sea]) deepEqual(run(pipe(joined, water, MapGen.findDoors())).doors, [{ x: 7, y: 2 }]);
  deepEqual(run(pipe(joined, MapGen.findDoors(), flood, MapGen.finish())).doors, [{ x: 7, y: 2 }]);
});

Deno.test("a door replaces the ground that it is found on, and stays closed if a step closes it", () => {
  const rooms = pipe(MapGen.fill(SIZE), MapGen.placeRooms(), MapGen.connectRooms());
  const overgrown = pipe(rooms, MapGen.addPatches({ tile: "bush", coverage: 1 }), MapGen.findDoors());
  assertTerrain(run(MapGen.finish()(overgrown)));
  const shut = MapGen.paint(Grid.map((tile) => tile === "door" ? "closedDoor" : tile));
  const level = run(pipe(rooms, MapGen.findDoors(), shut, MapGen.finish()));
  ok(level.doors.length > 0 && countOf(level, "closedDoor") === level.doors.length);
});

Deno.test("finish starts on the given cell, whatever is there", () => {
  for (const options of [{}, { hex: "oddQ" }, { corridorWidth: 2 }]) {
    const plan = Random.of(
      run(pipe(MapGen.caves({ width: 30, height: 16, ...options }), MapGen.toPlan, MapGen.addLakes())),
    );
    for (
      const start of [
        { x: 1, y: 1 },
        { x: 27, y: 13 },
        Grid.findAll((tile) => tile === "water")(run(plan).tiles)[4],
      ]
    ) {
      const level = run(MapGen.finish({ start })(plan));
      deepEqual(level.start, start);
      assertTerrain(level, options);
    }
  }
});

Deno.test("finish can keep the start and the exit out of prefabs", () => {
  const vault = MapGen.stamp({ prefab: "#######\n#$..m.+\n#######", rotate: "random" });
  const plan = pipe(MapGen.fill(SIZE), vault, MapGen.placeRooms(), MapGen.connectRooms());
  const inVault = (options) =>
    seeds(40).map((seed) => run(MapGen.finish(options)(plan), seed))
      .filter(({ rooms, start, exit }) => [start, exit].some((end) => Rect.contains(end)(rooms[0]))).length;
  ok(inVault({}) > 0);
  equal(inVault({ avoid: "prefabs" }), 0);
  assertTerrain(run(pipe(MapGen.fill(SIZE), vault, MapGen.finish({ avoid: "prefabs" }))));
});

Deno.test("mistakes in painting are named", () => {
  const refuses = (step, message) => throws(() => run(step()(hall(20, 20))), { name: "RangeError", message });
  refuses(() => MapGen.addLakes({ tile: "magma" }), /addLakes: tile must be .* plan's types, but got "magma"/);
  refuses(() => MapGen.addLakes({ tile: [] }), /addLakes: tile must be/);
  refuses(() => MapGen.addRiver({ rim: "toString" }), /addRiver: rim must be/);
  refuses(() => MapGen.addPatches({}), /addPatches: tile must be a string/);
  refuses(() => MapGen.addPatches({ tile: "grass", on: "flor" }), /addPatches: on must be/);
  refuses(() => MapGen.addBridges({ tile: "wall" }), /addBridges: tile must be walkable/);
  refuses(() => MapGen.paint(Grid.map(() => 7)), /paint: each tile must be/);
  refuses(() => MapGen.paint(() => Grid.fromRows([["wall"]])), /paint: the new tiles must be 20x20/);
  refuses(() => MapGen.stamp({ prefab: "~", legend: { "~": "magma" } }), /stamp: each tile of legend/);
  refuses(() => MapGen.stamp({ prefab: ".", legend: { "~~": "lava" } }), /stamp: each key of legend/);
  refuses(() => MapGen.finish({ start: { x: 19, y: 3 } }), /finish: start.x must be an integer from 1 to 18/);
  throws(() => run(MapGen.addLakes()(MapGen.rooms(SIZE))), /addLakes: the plan must be .* toPlan/);
  throws(() => MapGen.toPlan(run(MapGen.rooms(SIZE))), /toPlan: the recipe of a level must be a function/);
  refuses(() => MapGen.finish({ avoid: "vaults" }), /finish: avoid/);
  throws(() => run(MapGen.finish()(hall(9, 9, { types: { floor: Tiles.standard.floor } }))), /cannot be walked on/);
});
