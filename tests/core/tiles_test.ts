import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import * as t from "io-ts";
import { Codec, Color, Fov, GoalMap, Grid, Light, Mask, Path, pipe, Random, Sense, TileMap, Tiles } from "gloam";
import { holds, refuses, rightOf } from "../support/assertions.ts";

const { standard } = Tiles;
const NAMES = Object.keys(standard);
const same = (a, b) => Grid.getEq({ equals: Object.is }).equals(a, b);

function randomMap(size, seed, names = ["floor", "floor", "floor", "wall", "mud", "bush"]) {
  const cells = Random.run(seed)(Random.repeat(size.width * size.height)(Random.pick(names)));
  return Grid.make(size, (x, y) => cells[y * size.width + x]);
}

Deno.test("sight, light, sense and paths see a layer as they see a dense grid, in any version of a history", () => {
  const size = { width: 70, height: 33 };
  const origin = { x: 60, y: 20 };
  const near = fc.record({ x: fc.integer({ min: 56, max: 64 }), y: fc.integer({ min: 16, max: 24 }) });
  const turn = fc.record({ parent: fc.nat(2), at: near, name: fc.constantFrom(...NAMES) });
  const uses = [
    ["transparent", (grid) => Mask.points(Fov.compute({ origin, radius: 7 })(grid))],
    ["transparent", (grid) => Light.compute({ sources: [{ origin, radius: 5 }] })(grid).at(62, 22)],
    ["cost", (grid) => Sense.compute([{ origin, radius: 5, intensity: 9 }])(grid).at(62, 22)],
    ["cost", Path.find({ from: origin, to: { x: 50, y: 14 } })],
    ["cost", (grid) => GoalMap.compute({ goals: [{ at: origin }], maxCost: 9 })(grid).at(57, 17)],
  ];
  holds(
    fc.property(fc.nat(), fc.array(turn, { minLength: 6, maxLength: 10 }), (seed, turns) => {
      const maps = [randomMap(size, seed)];
      for (const { parent, at, name } of turns) maps.push(Grid.set(at, name)(maps.at(-1 - parent) ?? maps[0]));
      const results = (layer) => maps.map((map) => uses.map(([property, use]) => use(layer(property, map))));
      deepEqual(
        results((property, map) => Tiles.layer({ ...standard }, property)(map)),
        results((property, map) => Grid.make(size, (x, y) => standard[map.at(x, y)][property])),
      );
    }),
    8,
  );
});

Deno.test("a layer shows the table as it was when the layer was asked for, and can itself be changed", () => {
  const types = { floor: { cost: 1, transparent: true }, mud: { cost: 1, transparent: true } };
  const map = Grid.set({ x: 1, y: 0 }, "mud")(Grid.make(90, 90, () => "floor"));
  const before = Tiles.layer(types, "cost");
  equal(before(map).at(1, 0), 1);
  types.mud.cost = 5;
  deepEqual([before(map).at(1, 0), Tiles.layer(types, "cost")(map).at(1, 0)], [1, 5]);
  const changed = Grid.set({ x: 2, y: 0 }, 7)(Tiles.layer(types, "cost")(map));
  deepEqual(Grid.toRows(Grid.materialize(changed))[0].slice(0, 4), [1, 5, 7, 1]);
  let name = "floor";
  const live = Tiles.layer(types, "cost")(Grid.set({ x: 1, y: 0 }, "floor")(Grid.view(2, 1, () => name)));
  name = "mud";
  deepEqual(Grid.toRows(live), [[5, 1]]);
});

Deno.test("a name that is not in the table is refused with its cell, for as long as a cell has it", () => {
  const costs = Tiles.layer(standard, "cost");
  const cell = { x: 5, y: 7 };
  for (const name of ["lvaa", "constructor", "__proto__"]) {
    const wrong = Grid.set(cell, name)(Grid.make(90, 90, () => "floor"));
    const message = new RegExp(`the tile at \\(5, 7\\) must be a name in the table, but got "${name}"`);
    for (const map of [wrong, Grid.materialize(wrong), Grid.view(wrong, wrong.at)]) {
      refuses(() => Grid.toRows(costs(map)), message);
      equal(costs(Grid.set(cell, "mud")(map)).at(5, 7), 3);
      refuses(() => Grid.toRows(costs(Grid.set({ x: 0, y: 0 }, "mud")(map))), message);
    }
    refuses(() => Tiles.brush(standard)(name, 5, 7), message);
  }
  refuses(() => Tiles.layer(standard, "cots"), /property must be one that the types have, but got "cots"/);
  refuses(() => Tiles.layer({ mud: { cost: NaN } }, "cost"), /the type "mud" must be other than NaN/);
  refuses(() => Tiles.layer({ wall: null }, "cost"), /the type "wall" must be an object/);
  refuses(() => Tiles.parse(standard, { x: "lvaa" }), /the legend's "x" must be a name in the table/);
});

Deno.test("the player remembers each cell as it was last seen", () => {
  const map = Grid.fromRows([["floor", "door", "lava"]]);
  const [first, second] = [{ x: 0, y: 0 }, { x: 1, y: 0 }];
  const memory = Tiles.remember({ map, seen: [first, second] })(Grid.make(map, () => undefined));
  const shut = Grid.set(second, "closedDoor")(map);
  equal(Tiles.remember({ map: shut, seen: [first] })(memory), memory);
  deepEqual(Grid.toRows(Tiles.remember({ map: shut, seen: [second] })(memory)), [["floor", "closedDoor", undefined]]);

  const cell = Tiles.brush(standard, { seen: [first], memory, light: Grid.view(map, () => "red"), shade: "blue" });
  const [lit, remembered, unknown] = Grid.toRows(Grid.map(cell)(shut))[0];
  deepEqual([lit.glyph, Color.toHex(lit.fg), Color.toHex(lit.bg)], [".", "#b80000", "#300000"]);
  deepEqual([remembered.glyph, Color.toHex(remembered.fg), unknown], ["/", "#000070", undefined]);
});

Deno.test("maps go to text and to a TileMap, and come back", () => {
  const map = randomMap({ width: 30, height: 9 }, 1, NAMES);
  ok(same(rightOf(Tiles.parse(standard)(pipe(map, Tiles.layer(standard, "glyph"), Grid.format()))), map));
  deepEqual(Grid.toRows(rightOf(Tiles.parse(standard, { L: "lava" })("LL"))), [["lava", "lava"]]);
  const tileMap = rightOf(TileMap.parse("#s\n.o"));
  deepEqual(Grid.toRows(Tiles.fromTileMap()(tileMap)), [["wall", "closedDoor"], ["floor", "glass"]]);
  deepEqual(Grid.toRows(Tiles.fromTileMap({ floor: "a", wall: "b" })(tileMap)), [["b", "a"], ["a", "b"]]);
  ok(TileMap.Eq.equals(pipe(tileMap, Tiles.fromTileMap(), Tiles.toTileMap(standard)), tileMap));
});

Deno.test("a map of names saves small, in every way, and in the same form however it is stored", () => {
  const size = { width: 120, height: 80 };
  const many = (count) => Array.from({ length: count }, (_, index) => `tile ${index}`);
  const codec = Codec.grid(t.union([t.string, t.undefined, t.null]));
  for (const names of [NAMES.slice(0, 10), [undefined, null, "", "$gloam"], ["wall"], many(256), many(257)]) {
    const map = randomMap(size, 2, names);
    const [text, packed] = [JSON.stringify(map), rightOf(Codec.stringify(codec)(map))];
    if (names.length <= 10) ok(text.length < 15_000 && packed.length < 7000, `${text.length} and ${packed.length}`);
    equal(JSON.stringify(Grid.view(size, map.at)), text);
    ok(same(JSON.parse(text, Codec.revive), map));
    ok(same(rightOf(Codec.fromPlain(structuredClone(Codec.toPlain(map)))), map));
    ok(same(rightOf(Codec.parse(codec)(packed)), map));
  }
});

Deno.test("both versions of the stored forms of names open, and damage is named", async () => {
  const forms = JSON.parse(await Deno.readTextFile(new URL("../fixtures/names.json", import.meta.url)));
  const map = Grid.make(41, 25, (x, y) => ["wall", "floor", "lava"][(x + y * y) % 3]);
  for (const form of forms.plain) ok(same(rightOf(Codec.fromPlain(form)), map));
  for (const form of forms.codec) ok(same(rightOf(Codec.grid(t.string).decode(form)), map));
  deepEqual([Codec.toPlain(map), Codec.grid(t.string).encode(map)], [forms.plain[1], forms.codec[1]]);

  const plain = (change) => Codec.fromPlain({ ...forms.plain[1], ...change }).left.message;
  equal(plain({ legend: { a: "wall", b: "floor" } }), 'rows[0][2]: expected a letter of the legend, but found "c"');
  ok(plain({ width: 40 }).startsWith("rows[0]: expected a row of 40 letters"));
  const packed = (values) =>
    Codec.parse(Codec.grid(t.string))(JSON.stringify({ ...forms.codec[1], values })).left.message;
  equal(packed(["wall", 5, "lava"]), "values[1]: expected string, but found 5");
  ok(packed([]).startsWith("values: expected an array of 1 to 256"));
  const stray = { version: 2, width: 1, height: 1, values: ["a", "b", "c"], indices: "wA==" };
  ok(
    Codec.parse(Codec.grid(t.string))(JSON.stringify(stray)).left.message.startsWith(
      "indices: expected indices below 3",
    ),
  );
});

Deno.test("a memory may have null for the unknown, as after a save of the user's own", () => {
  const cell = Tiles.brush(Tiles.standard, { seen: [], memory: Grid.fromRows([[null, "door"]]) });
  deepEqual([cell("wall", 0, 0), cell("wall", 1, 0).glyph], [undefined, "/"]);
});

Deno.test("names that are alike in their first letter and length stay apart", () => {
  const alike = ["wall", "grass", "glass", "grass", "", undefined, null, "", "glass", "wall", "well"];
  const many = Array.from({ length: 600 }, (_, index) => `tile${index % 300}`);
  for (const row of [alike, many]) deepEqual(Grid.toRows(Grid.fromRows([row])), [row]);
});
