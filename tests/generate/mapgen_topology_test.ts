import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import { Autotile, Codec, Grid, Hex, MapGen, Mask, pipe, Random, Spatial, TileMap } from "gloam";
import { rightOf } from "../support/assertions.ts";
import { run } from "./_levels.ts";

const SIZE = { width: 30, height: 20 };
const MARKED = pipe(MapGen.fill(SIZE), MapGen.stamp({ prefab: ".$." }), MapGen.finish());

Deno.test("every generator gives its level the topology, and the same cells whatever the rules of movement", () => {
  for (const generate of [...Object.values(MapGen.generators), MapGen.dungeon]) {
    const plain = run(generate(SIZE));
    ok(!("topology" in plain));
    const wrapped = run(generate({ ...SIZE, wrap: true, corners: "avoid", diagonal: 1 }));
    deepEqual(wrapped.topology, { wrap: "both" });
    ok(MapGen.Eq.equals({ ...wrapped, topology: undefined }, plain));
  }
  deepEqual(run(MapGen.caves({ ...SIZE, hex: "oddQ", wrap: "x" })).topology, { hex: "oddQ", wrap: "x" });
  throws(() => MapGen.caves({ width: 9, height: 9, hex: "oddR", wrap: "y" }), /MapGen.caves: height must be even/);
  throws(() => MapGen.maze({ ...SIZE, wrap: "z" }), /MapGen.maze: wrap/);
});

Deno.test("topology and tiles survive every way of saving, in the oldest version that holds them", () => {
  const ways = [
    (level) => rightOf(Codec.parse(Codec.level)(JSON.stringify(Codec.level.encode(level)))),
    (level) => JSON.parse(JSON.stringify(level), Codec.revive),
    (level) => rightOf(Codec.fromPlain(structuredClone(Codec.toPlain(level)))),
  ];
  const versions = [
    [MapGen.rooms({ ...SIZE, corridorWidth: 2 }), 1],
    [MapGen.caves({ ...SIZE, hex: "oddQ" }), 1],
    [MARKED, 2],
    [MapGen.caves({ ...SIZE, hex: "evenR", wrap: "y" }), 3],
    [MapGen.dungeon(SIZE), 3],
    [pipe(MARKED, MapGen.toPlan, MapGen.addRiver(), MapGen.finish()), 3],
  ];
  for (const [recipe, version] of versions) {
    const level = run(recipe);
    equal(Codec.level.encode(level).version, version);
    for (const restored of ways.map((way) => way(level))) {
      deepEqual(restored.topology, level.topology);
      deepEqual(restored.tileNames && Grid.toRows(restored.tileNames), level.tileNames && Grid.toRows(level.tileNames));
      ok(MapGen.Eq.equals(restored, level));
    }
  }
});

Deno.test("a stored level gets the layout that the edge service wrote beside it, and damage is refused", () => {
  const stored = Codec.level.encode(run(MapGen.caves({ width: 9, height: 9 })));
  deepEqual(rightOf(Codec.level.decode({ ...stored, hex: "oddQ" })).topology, { hex: "oddQ" });
  const fault = (fields) => Codec.parse(Codec.level)(JSON.stringify({ ...stored, version: 3, ...fields })).left.message;
  ok(/topology.hex/.test(fault({ topology: { hex: "odd" } })));
  ok(/hex/.test(fault({ version: 1, hex: "odd" })));
  ok(/topology.wrap/.test(fault({ topology: { hex: "oddR", wrap: "y" } })));
  ok(/tiles.*9x9/.test(fault({ tiles: Codec.level.encode(run(MapGen.dungeon(SIZE))).tiles })));
});

Deno.test("Eq tells levels apart by each field", () => {
  const level = run(pipe(MARKED, MapGen.toPlan, MapGen.growRooms(), MapGen.finish()));
  const changes = {
    map: TileMap.set(level.start, { explored: true })(level.map),
    rooms: level.rooms.slice(1),
    doors: level.doors.toReversed(),
    start: level.exit,
    exit: level.start,
    marks: [{ ...level.marks[0], mark: "m" }],
    topology: { wrap: "x" },
    tileNames: Grid.set(level.start, "sand")(level.tileNames),
  };
  for (const [field, value] of Object.entries(changes)) {
    ok(!MapGen.Eq.equals(level, { ...level, [field]: value }), field);
  }
  ok(MapGen.Eq.equals(level, { ...level, tileNames: undefined, topology: {} }));
});

Deno.test("scatter keeps its spacing across seams, and leaves no space unused", () => {
  const open = Grid.view(14, 10, () => true);
  for (const hex of [undefined, "oddR", "evenQ"]) {
    for (const wrap of ["x", "y", "both"]) {
      const flat = (a, b) =>
        hex ? Hex.distance(Hex.fromPoint(hex)(a), Hex.fromPoint(hex)(b)) : Math.hypot(a.x - b.x, a.y - b.y);
      const [lapsX, lapsY] = [wrap === "y" ? [0] : [-14, 0, 14], wrap === "x" ? [0] : [-10, 0, 10]];
      const isNear = (a, b) => lapsX.some((x) => lapsY.some((y) => flat(a, { x: b.x + x, y: b.y + y }) < 3.5));
      const avoid = [{ x: 0, y: 0 }];
      const points = [...avoid, ...run(MapGen.scatter({ spacing: 3.5, avoid, hex, wrap })(open))];
      for (const point of points) equal(points.filter((other) => isNear(point, other)).length, 1);
      for (const cell of Mask.points(open)) ok(points.some((point) => isNear(cell, point)));
    }
  }
});

Deno.test("scatter avoids a list, a mask and a Spatial alike", () => {
  const list = [{ x: 3, y: 3 }, { x: 9, y: 5 }];
  const mask = Grid.view(14, 10, (x, y) => list.some((cell) => cell.x === x && cell.y === y));
  const scatter = (avoid) => run(MapGen.scatter({ spacing: 3, avoid })(Grid.view(14, 10, () => true)));
  deepEqual(scatter(mask), scatter(list));
  deepEqual(scatter(Spatial.fromEntries(list.map((at, id) => ({ id, at })))), scatter(list));
  deepEqual(scatter(new Set(list)), scatter(list));
  throws(() => scatter(7), /MapGen.scatter: avoid must be/);
});

Deno.test("a wrapped map is autotiled as the middle of its copies, and hexes are refused", () => {
  const flags = run(Random.repeat(35)(Random.chance(0.6)));
  for (const [wrap, across, down] of [["x", 3, 1], ["y", 1, 3], [true, 3, 3]]) {
    const copies = (across, down) => Grid.view(7 * across, 5 * down, (x, y) => flags[(y % 5) * 7 + x % 7]);
    const middle = Grid.crop({ x: across > 1 ? 7 : 0, y: down > 1 ? 5 : 0, width: 7, height: 5 });
    for (const tile of [Autotile.glyphs, (options) => Autotile.indices({ tiles: 47, ...options })]) {
      deepEqual(Grid.toRows(tile({ wrap })(copies(1, 1))), Grid.toRows(middle(tile({})(copies(across, down)))));
    }
  }
  for (const tile of [Autotile.glyphs, Autotile.indices]) throws(() => tile({ hex: "oddR" }), /hex must be left out/);
});

Deno.test("a game's own field named tiles is left alone", () => {
  const level = run(MapGen.caves(SIZE));
  const own = { ...level, tiles: Grid.make(2, 2, () => 7) };
  deepEqual(Codec.level.encode(own), Codec.level.encode(level));
  ok(MapGen.Eq.equals(own, level));
});
