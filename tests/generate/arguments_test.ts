// Arguments are read once: changing one after the call changes nothing.
import { deepStrictEqual as deepEqual, strictEqual as equal, throws } from "node:assert/strict";
import { inspect } from "node:util";
import { Autotile, Bsp, Codec, Grid, Heightmap, MapGen, Mask, Names, Noise, pipe, Random, World } from "gloam";
import { run } from "./_levels.ts";

/** Changes every field and item, deeply, except inside grids. */
function spoil(value) {
  for (const [name, field] of Object.entries(value)) {
    if (typeof field === "object" && typeof field.at === "function" && !Array.isArray(field)) value[name] = undefined;
    else if (typeof field === "object") spoil(field);
    else value[name] = typeof field === "number" ? field + 2 : typeof field === "boolean" ? !field : "spoilt";
  }
}

const size = () => ({ width: 24, height: 16 });
const point = () => ({ x: 3, y: 2 });
const rect = () => ({ ...point(), width: 6, height: 5 });
const hills = () => [{ at: point(), radius: 3, elevation: 9 }];
const overlay = () => ({ noise: Noise.make({ seed: 1 }), tile: size() });
const land = run(Heightmap.midpointDisplacement(size()));
const tree = run(Bsp.splitRecursive({ minWidth: 2, minHeight: 2 })(Bsp.make({ x: 0, y: 0, ...size() })));
const firstLeaf = () => ({ ...[...Bsp.leaves(tree)][0] });
const noise = Noise.make({ seed: 1 });
const world = World.caves({ seed: 1, chunkSize: 8 });
const rock = MapGen.fill(size());
const cave = MapGen.fill({ ...size(), coverage: 0.5 });
const on = (data) => (next) => next(data);
const drawnOn = (data) => (next) => run(next(data));

const CALLS = [
  ...MapGen.kinds.map((kind) => [`MapGen.${kind}`, MapGen[kind], size, run]),
  ["MapGen.fill", MapGen.fill, () => ({ ...size(), hex: "oddR" }), run],
  ["MapGen.stamp", MapGen.stamp, () => ({ prefab: ".$", at: point() }), drawnOn(rock)],
  ["MapGen.tunnel", MapGen.tunnel, () => ({ from: point(), to: { x: 9, y: 9 } }), drawnOn(rock)],
  ["MapGen.carveRooms", MapGen.carveRooms, () => [rect()], drawnOn(rock)],
  ["MapGen.placeRooms", MapGen.placeRooms, () => ({ minRoomSize: 3, maxRoomSize: 4 }), drawnOn(rock)],
  ["MapGen.partitionRooms", MapGen.partitionRooms, () => ({ minRoomSize: 3, maxRoomSize: 4 }), drawnOn(rock)],
  ["MapGen.carveMaze", MapGen.carveMaze, () => ({ straightness: 0 }), drawnOn(rock)],
  [
    "MapGen.automaton",
    MapGen.automaton,
    () => ({ birth: [3], survival: [2] }),
    drawnOn(MapGen.fill({ ...size(), coverage: 0.5, hex: "oddR" })),
  ],
  ["MapGen.addShortcuts", MapGen.addShortcuts, () => ({ detour: 2, length: 1 }), drawnOn(cave)],
  ["MapGen.scatter", MapGen.scatter, () => ({ spacing: 3, avoid: [point()] }), drawnOn(Grid.view(9, 9, () => true))],
  ["Autotile.glyphs", Autotile.glyphs, () => ({ style: "double" }), on(run(cave).floor)],
  ["Autotile.indices", Autotile.indices, () => ({ tiles: 47, outside: true }), on(run(cave).floor)],
  ["Bsp.split", Bsp.split, () => ({ orientation: "vertical", position: 4 }), on(tree)],
  ["Bsp.replace", Bsp.replace, firstLeaf, on(tree)],
  ["Bsp.parent", Bsp.parent, firstLeaf, on(tree)],
  ["Bsp.resize", Bsp.resize, rect, on(tree)],
  ["Bsp.contains", Bsp.contains, () => ({ x: 23, y: 15 }), on(tree)],
  ["Bsp.find", Bsp.find, point, on(tree)],
  ["Bsp.splitRecursive", Bsp.splitRecursive({ minWidth: 2, minHeight: 2 }), () => Bsp.make(rect()), run],
  ["Noise.sampler", Noise.sampler, () => ({ tile: size(), frequencyX: 0.3 }), (next) => next(noise)(5, 6)],
  ["Noise.field", Noise.field, () => ({ ...rect(), tile: size() }), on(noise)],
  ["Heightmap.interpolate", Heightmap.interpolate, point, on(land)],
  ["Heightmap.slope", Heightmap.slope, point, on(land)],
  ["Heightmap.normal", Heightmap.normal, () => ({ at: point() }), on(land)],
  ["Heightmap.addHills", Heightmap.addHills, hills, on(land)],
  ["Heightmap.digHills", Heightmap.digHills, hills, on(land)],
  [
    "Heightmap.digBezier",
    Heightmap.digBezier,
    () => ({ points: [0, 1, 2, 3].map(point), startRadius: 2, startElevation: -1 }),
    on(land),
  ],
  ["Heightmap.addNoise", Heightmap.addNoise, overlay, on(land)],
  ["Heightmap.scaleByNoise", Heightmap.scaleByNoise, overlay, on(land)],
  ["Heightmap.applyKernel", Heightmap.applyKernel, () => ({ kernel: Grid.fromRows([[1, 2, 1]]), min: 0 }), on(land)],
  ["Heightmap.addVoronoi", Heightmap.addVoronoi, () => ({ sites: 3, weights: [1, 2] }), drawnOn(land)],
  ["Heightmap.clamp", Heightmap.clamp, () => ({ min: 0.4, max: 0.5 }), on(land)],
  ["Names.fromSyllables", Names.fromSyllables, () => ({ rules: ["$s$e"], start: ["Al"], end: ["ric"] }), run],
  ["Names.fromExamples", Names.fromExamples(), () => ["Marina", "Karin"], run],
  ["World.chunk", World.chunk, point, on(world)],
  ["World.chunkAt", World.chunkAt, () => ({ x: 7, y: 7 }), on(world)],
  ["World.region", World.region, rect, on(world)],
];

Deno.test("no generator keeps its caller's points, rectangles, lists or options", () => {
  for (const [name, call, makeArgument, finish] of CALLS) {
    const argument = makeArgument();
    const started = call(argument);
    spoil(argument);
    equal(JSON.stringify(finish(started)), JSON.stringify(finish(call(makeArgument()))), name);
  }
});

Deno.test("one cursor stamps three prefabs in three places", () => {
  const cursor = { x: 1, y: 1 };
  let plan = rock;
  for (; cursor.x < 19; cursor.x += 6) plan = MapGen.stamp({ prefab: ".", at: cursor })(plan);
  deepEqual(Mask.points(run(plan).floor), [1, 7, 13].map((x) => ({ x, y: 1 })));
});

Deno.test("a pipe of 20,000 steps runs, with the draws of the same steps run one by one", () => {
  const steps = [MapGen.wander({ coverage: 0.6 }), MapGen.trimDeadEnds(), MapGen.addShortcuts()];
  let recipe = MapGen.fill({ width: 5, height: 5 });
  let [plan, rng] = recipe(Random.fromSeed(1));
  for (let index = 0; index < 20_000; index++) {
    recipe = steps[index % 3](recipe);
    [plan, rng] = steps[index % 3](Random.of(plan))(rng);
  }
  equal(JSON.stringify(recipe(Random.fromSeed(1))), JSON.stringify([plan, rng]));
});

Deno.test("plans, levels, fields and regions survive JSON and print their cells", () => {
  const marked = pipe(rock, MapGen.stamp({ prefab: "$m" }), MapGen.raiseLand());
  const { floor } = run(marked);
  const grids = [land, Noise.field(size())(noise), World.region(rect())(world), World.chunk(point())(world), floor];
  for (const grid of [...grids, Autotile.glyphs()(floor), Autotile.indices()(floor)]) {
    deepEqual(Grid.toRows(JSON.parse(JSON.stringify(grid), Codec.revive)), Grid.toRows(grid));
    equal(inspect(grid).split("\n").length, grid.height + 1);
  }
  const revived = JSON.parse(JSON.stringify({ noise, plan: run(marked) }), Codec.revive);
  equal(Noise.sampler()(revived.noise)(1, 2), Noise.sampler()(noise)(1, 2));
  const [after, before] = [revived.plan, run(marked)].map((plan) => run(MapGen.finish()(Random.of(plan))));
  equal(JSON.stringify(after), JSON.stringify(before));
});

Deno.test("a world, or a vast region of one, refuses JSON instead of losing its cells", () => {
  for (const make of [World.caves, World.overland]) {
    throws(() => JSON.stringify({ world: make({ seed: 1 }) }), /a World cannot be stored; store its seed/);
  }
  throws(() => JSON.stringify(World.region({ x: 0, y: 0, width: 1e9, height: 1e9 })(world)), RangeError);
});
