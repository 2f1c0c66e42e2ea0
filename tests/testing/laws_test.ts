// Every law can fail: each is run on an implementation with just the fault that it is for.
import { deepStrictEqual as deepEqual, match, ok } from "node:assert/strict";
import fc from "fast-check";
import * as O from "fp-ts/lib/Option.js";
import * as t from "io-ts";
import { flow, Fov, GoalMap, Grid, Hex, Locks, MapGen, Mask, Path, Random, Shape, TileMap } from "gloam";
import { Arb, Laws } from "gloam/testing";
import { holds, refuses } from "../support/assertions.ts";
import { digger, flood, valueNoise } from "./zoo/algorithms.ts";

/** Asserts that every law of a family holds of a right implementation, and fails of its wrong one with that message. */
function family(name, lawsOf, right, wrong) {
  Deno.test(`every law of ${name} holds of a right implementation and fails of a broken one`, () => {
    deepEqual(Object.keys(wrong), Object.keys(lawsOf(right)));
    for (const [law, [implementation, message]] of Object.entries(wrong)) {
      holds(lawsOf(right)[law], 30);
      const result = fc.check(lawsOf(implementation)[law], { seed: 1, numRuns: 500 });
      ok(result.failed, `${law} did not fail`);
      match(result.errorInstance.message, message);
    }
  });
}

const seeing = (change) => (options) => flow(Fov.compute(options), change(options));
const byLines = ({ origin }) => (map) =>
  Grid.view(map.width, map.height, (x, y) => Shape.line(origin, { x, y }).slice(0, -1).every((p) => map.at(p.x, p.y)));

family("sight", Laws.sight, Fov.compute, {
  seesOrigin: [seeing(({ origin }) => Grid.set(origin, false)), /its own cell.\n1x1/],
  seesOpenGround: [(options) => Fov.compute({ ...options, radius: 0 }), /over open ground.*\n(2x1|1x2)/],
  staysWithinRadius: [(options) => Fov.compute({ ...options, metric: "chebyshev" }), /1.41\d+, past radius 1.\n2x2/],
  symmetric: [byLines, /does not see [AB].\n(3x2|2x3)/],
  mirrorInvariant: [seeing(({ origin }) => Grid.map((seen, x) => seen && x >= origin.x)), /left to right.\n2x1/],
  wallsBlock: [(options) => flow(Grid.map(() => true), Fov.compute(options)), /unbroken wall.\n([34]x1|1x[34])/],
  seesPlainView: [
    seeing(() => (seen) => Mask.count(seen) < seen.width * seen.height ? Mask.empty(seen) : seen),
    /plain view/,
  ],
  seesWalls: [(options) => Fov.compute({ ...options, lightWalls: false }), /the wall B.*\n(2x1|1x2)/],
  castsShadows: [flood, /stop every straight line.*\n(3x2|2x3)/],
});

const style = (compute) => {
  const { reachesRadius, seesWholeRoom } = Laws.sightStyle(compute);
  return { reachesRadius, seesWholeRoom };
};

family("sight's style", style, Fov.symmetric, {
  reachesRadius: [(options) => Fov.compute({ ...options, radius: 0.999 * options.radius }), /radius of 1.\n(2x1|1x2)/],
  seesWholeRoom: [byLines, /a wall of its own room/],
});

Deno.test("sight on hexes has the same style", () => {
  for (const hex of Hex.layouts) for (const law of Object.values(Laws.sightStyle(Fov.compute, { hex }))) holds(law, 8);
  ok(
    fc.check(
      Laws.sightStyle((options) => Fov.compute({ ...options, lightWalls: false }), { hex: "oddQ" }).seesWholeRoom,
      { seed: 1 },
    ).failed,
  );
});

const finding = (change) => (options) => flow(Path.find(options), change);

family("paths", (find) => Laws.path(find, { corners: "avoid", scenes: Arb.terrainScene({ points: 2 }) }), Path.find, {
  legalSteps: [(options) => Path.find({ ...options, corners: "cut" }), /not allowed.\n2x2/],
  honestCost: [finding(O.map(({ points }) => ({ points, cost: points.length - 1 }))), /claims to cost 1/],
  optimal: [(options) => flow(Grid.map((cost) => cost > 0), Path.find(options)), /but the cheapest costs/],
  complete: [finding(O.filter(({ points }) => points.length < 4)), /no path is found/],
});

Deno.test("a path must have both ends, and may not be invented", () => {
  const fault = (law) => fc.check(law, { seed: 1 }).errorInstance.message;
  const headless = finding(O.map((path) => ({ ...path, points: path.points.slice(1) })));
  match(fault(Laws.path(headless).legalSteps), /does not join A to B/);
  match(fault(Laws.path(({ from, to }) => () => O.some({ points: [from, to], cost: 1 })).complete), /cannot reach/);
  refuses(() => fc.assert(Laws.path(Path.find, { scenes: Arb.scene() }).optimal), /points in a scene/);
});

family("goal maps", Laws.goalMap, GoalMap.compute, {
  consistent: [(options) => GoalMap.compute({ ...options, diagonal: 1 }), /holds 1 and not 1.41/],
  descentArrives: [(options) => flow(GoalMap.compute(options), Grid.map((cost) => Math.min(cost, 2))), /Descent stops/],
});

let calls = 0;
const floorWhere = (isFloor) => ({ width, height }) => Random.of(Grid.make(width, height, isFloor));

family("generators", (generate) => Laws.generator(generate, { maxSide: 16 }), MapGen.bsp, {
  deterministic: [(size) => floorWhere((x) => x === calls % 2)((calls++, size)), /two results/],
  connected: [floorWhere((x, y) => x === y), /no way from A to B.\n5x5/],
  enclosed: [floorWhere((x) => x === 2), /on the edge/],
  placesOnFloor: [digger("exit"), /The exit, A, is not walkable.\n5x5/],
  roomsOnMap: [digger("rooms"), /room at/],
  doorsInDoorways: [digger("doors"), /A door, A, is not walkable/],
  layersAgree: [
    (size) => Random.of({ map: TileMap.make(size, { walkable: true }) }),
    /No walkable cell is transparent/,
  ],
  advancesRng: [(size) => (rng) => [Random.run(rng)(MapGen.bsp(size)), rng], /gives it back unchanged/],
});

const altered = (change) => (size) => Random.map((level) => ({ ...level, ...change(level) }))(MapGen.bsp(size));

family("a generator's style", (generate) => Laws.generatorStyle(generate, { maxSide: 16 }), MapGen.bsp, {
  varied: [(size) => Random.of(Random.run(1)(MapGen.bsp(size))), /8 seeds all gave this map/],
  roomsApart: [altered(({ rooms }) => ({ rooms: [...rooms, rooms[0]] })), /overlap/],
  doorsLeadOn: [altered(({ start }) => ({ doors: [{ x: 0, y: start.y }] })), /leads nowhere/],
});

Deno.test("each thing that a level says of itself is checked", () => {
  const eachRoom = (change) => ({ rooms }) => ({ rooms: rooms.map((room) => ({ ...room, ...change(room) })) });
  const cases = [
    ["placesOnFloor", () => ({ start: { x: 1.5, y: 1 } }), /start is at \(1.5, 1\), which is no cell/],
    ["placesOnFloor", ({ start }) => ({ exit: start }), /both at A/],
    ["placesOnFloor", () => ({ marks: [{ mark: "$", at: { x: 0, y: 0 } }] }), /A mark, A, is not walkable/],
    ["roomsOnMap", eachRoom(({ x }) => ({ x: x + 3 })), /reaches off the map/],
    ["roomsOnMap", eachRoom(() => ({ width: 0 })), /no rectangle/],
    ["roomsOnMap", eachRoom(() => ({ x: 0, width: 1 })), /solid rock/],
    ["roomsOnMap", eachRoom(({ height }) => ({ height: height + 1 })), /only wall along its bottom/],
    ["doorsInDoorways", ({ rooms: [{ x, y }] }) => ({ doors: [{ x: x + 1, y: y + 1 }] }), /in the open/],
    ["layersAgree", () => ({ tileNames: Grid.make(1, 1, () => "wall") }), /`tileNames` is 1x1/],
    ["connected", () => ({ map: { walkable: Grid.fromRows([[true, false, true]]) } }), /no way/],
  ];
  for (const [law, change, message] of cases) {
    match(fc.check(Laws.generator(altered(change), { maxSide: 16 })[law], { seed: 1 }).errorInstance.message, message);
  }
});

Deno.test("a level's topology says how it joins, and fields of a user's own shape are left alone", () => {
  const ring = ({ width, height }) => Grid.make(width, height, (x, y) => y === 2 && x !== 2);
  const level = (size) =>
    Random.of({
      map: TileMap.fromFloor(ring(size)),
      topology: { wrap: "x" },
      rooms: 3,
      start: "west",
      doors: [[0, 0]],
    });
  for (const law of Object.values(Laws.generator(level))) holds(law, 5);
});

Deno.test("a level must have floor, and its size", () => {
  const fault = (law) => fc.check(law, { seed: 1 }).errorInstance.message;
  match(fault(Laws.generator(floorWhere(() => false)).connected), /No cell is walkable/);
  match(fault(Laws.generator(() => Random.of(Mask.empty({ width: 4, height: 4 }))).enclosed), /not 5x5/);
});

const waves = ([x, y]) => Math.sin(3 * x) * Math.cos(2 * y);

family("noise", Laws.noise, () => waves, {
  bounded: [() => (position) => 1.01 * waves(position), /The value at/],
  continuous: [() => (position) => 0.9 * waves(position) + (Math.floor(position[0]) % 2) / 1000, /jumps by 0.00(1|09)/],
  deterministic: [valueNoise("lazy"), /With one seed/],
  varies: [valueNoise("axis"), /never changes with coordinate 2/],
});

const exact = new t.Type("exact", t.number.is, (text) => t.success(Number(text)), String);

family("codecs", (codec) => Laws.codec(codec, fc.constantFrom(1, 0.25, Infinity)), exact, {
  roundTrips: [{ ...exact, decode: exact.decode, encode: (value) => value.toFixed(1) }, /came back changed/],
});

const shared = [];

family("purity", (call) => Laws.pure(call, fc.array(fc.nat())), (values) => new Set(values.toSorted()), {
  leavesInputUnchanged: [(values) => Grid.view(1, 1, () => values.reverse().length), /input changed/],
  repeatable: [(values) => (shared.push(values.length), shared), /second call/],
  independent: [(values) => Object.assign(shared, { 0: values.length }), /second input changed the result/],
});

Deno.test("a change deep inside a grid, a map or a cycle counts as a change", () => {
  let hidden = 0;
  const inputs = fc.nat().map(() => {
    const world = {
      tiles: Grid.fromRows([[{ gold: 0 }]]),
      names: new Map(),
      born: new Date(0),
      bytes: new Uint8Array(1),
      live: Grid.view(1, 1, () => hidden),
    };
    return Object.assign(world, { self: world });
  });
  const changes = [
    (w) => w.tiles.at(0, 0).gold++,
    (w) => w.names.set(1, 2),
    (w) => w.born.setTime(1),
    (w) => w.bytes[0]++,
    () => hidden++,
  ];
  for (const change of changes) ok(fc.check(Laws.pure(change, inputs).leavesInputUnchanged, { seed: 1 }).failed);
  holds(Laws.pure((world) => world, inputs).leavesInputUnchanged, 3);
});

Deno.test("the example finds a small map on which rot.js' sight is one-way", () => {
  const script = new URL("../../examples/rot_symmetry.ts", import.meta.url).pathname;
  const { stdout } = new Deno.Command(Deno.execPath(), { args: ["run", "--no-check", "-E", script] }).outputSync();
  match(new TextDecoder().decode(stdout), /does not see [AB].\n[2-4]x[2-4],/);
});

Deno.test("a game's rules can be spread into the laws", () => {
  const rules = { hex: "oddR", wrap: "x", corners: "avoid", diagonal: 1.5 };
  const all = [
    Laws.locks(Locks.place({ ...rules, count: 2 }), rules),
    Laws.generator(MapGen.caves, { ...rules, maxSide: 12 }),
    Laws.sight(Fov.compute, rules),
    Laws.path(Path.find, { ...rules, maxSide: 12 }),
  ];
  for (const law of all.flatMap(Object.values)) holds(law, 4);
});
