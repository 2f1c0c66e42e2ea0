import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { inspect } from "node:util";
import * as fc from "fast-check";
import * as t from "io-ts";
import {
  Canvas,
  Codec,
  Color,
  Fov,
  GoalMap,
  Grid,
  Image,
  MapGen,
  Mask,
  Path,
  Random,
  TileMap,
  Tileset,
  World,
} from "gloam";
import { Arb, comparable, sameGrids } from "gloam/testing";
import { holds, leftOf, refuses, rightOf } from "../support/assertions.ts";
import { markedLevel, scatteredMask, storedGrids, storedOthers } from "./stored_states.ts";
import { fixture, mutationsOf, rejects, survives, utf8 } from "./support.ts";

const PINNED = JSON.parse(new TextDecoder().decode(fixture("values_1.json")));
const endless = Grid.view(1e9, 1e9, (x, y) => x === y);

const viaJson = (state) => JSON.parse(JSON.stringify(state), Codec.revive);
const viaClone = (state) => rightOf(Codec.fromPlain(structuredClone(Codec.toPlain(state))));
const viaPlainJson = (state) => rightOf(Codec.fromPlain(JSON.parse(JSON.stringify(Codec.toPlain(state)))));
const viaCodec = (state) => rightOf(Codec.parse(t.unknown)(rightOf(Codec.stringify(t.unknown)(state))));
const ROUTES = [viaJson, viaClone, viaPlainJson, viaCodec];
const same = (a, b) => deepEqual(comparable(a), comparable(b));

Deno.test("version 1 of the JSON forms is still read, and still written", () => {
  deepEqual(JSON.parse(JSON.stringify(storedGrids)), PINNED.grids);
  deepEqual(Codec.toPlain(storedGrids), PINNED.grids);
  deepEqual(Codec.toPlain(storedOthers), PINNED.others);
  const revived = JSON.parse(JSON.stringify(PINNED.grids), Codec.revive);
  same(revived, storedGrids);
  equal(revived.withFields.count, 1);
  deepEqual(rightOf(Codec.fromPlain(PINNED.others)), storedOthers);
});

Deno.test("version 2 of masks, canvases and levels is still read, and still written", () => {
  for (
    const [name, value] of Object.entries({ mask: scatteredMask, canvas: storedGrids.stacked, level: markedLevel })
  ) {
    deepEqual(Codec[name].encode(value), PINNED.version2[name]);
    same(rightOf(Codec[name].decode(PINNED.version2[name])), value);
  }
  const marks = [{ mark: "$", at: { x: 2, y: 0 } }];
  rejects(
    Codec.parse(Codec.level)(JSON.stringify({ ...PINNED.version2.level, marks })),
    /^marks\[0\].at: expected a cell/,
  );
  const beneath = [{ index: 2, glyphs: [] }];
  rejects(Codec.parse(Codec.canvas)(JSON.stringify({ ...PINNED.version2.canvas, beneath })), /^beneath\[0\].index: /);
});

Deno.test("grids of any cells, stored in any way, come back from every route", () => {
  const number = fc.oneof(fc.double(), fc.constantFrom(-0, NaN, Infinity, -Infinity));
  const scalar = fc.oneof(
    number,
    fc.boolean(),
    fc.string(),
    fc.constantFrom(undefined, null, "#", ".", "#ff0000", "1"),
  );
  const small = (cell) => Arb.grid(cell, { maxSide: 3 });
  const record = fc.record({ hp: number, bag: fc.array(scalar, { maxLength: 2 }) }, { noNullPrototype: true });
  const grids = fc.oneof(...[number, fc.boolean(), scalar, record, small(scalar)].map(small), Arb.canvas());
  const stores = fc.constantFrom(
    (grid) => grid,
    Grid.transpose,
    (grid) => Grid.set({ x: 0, y: 0 }, NaN)(Grid.map((cell) => cell)(grid)),
    Grid.twoWay({ read: (cell) => cell, write: (cell) => cell }),
    Grid.crop({ x: 99, y: 0, width: 1, height: 1 }),
  );
  holds(fc.property(grids, stores, (grid, store) => {
    const state = { floors: [{ map: store(grid) }] };
    for (const route of ROUTES) {
      const { map } = route(state).floors[0];
      same(map, state.floors[0].map);
      equal(sameGrids(map, state.floors[0].map), true);
    }
  }));
});

Deno.test("toPlain keeps any data, and gives only what JSON can hold", () => {
  const kinds = { withMap: true, withSet: true, withBigInt: true, withDate: true, withTypedArray: true, maxDepth: 3 };
  const key = fc.constantFrom("a", "$gloam", "__proto__", "version", "constructor");
  holds(
    fc.property(fc.anything({ ...kinds, key }), (value) => {
      equal(fc.stringify(viaPlainJson(value)), fc.stringify(value));
    }),
    300,
  );
  const shared = { name: "orc" };
  const { first, second } = viaClone({ first: shared, second: [shared] });
  equal(first, second[0]);
});

Deno.test("revived values work in the functions that take them", () => {
  const level = Random.run("ember")(MapGen.caves({ width: 30, height: 20 }));
  const look = Fov.compute({ origin: level.start, radius: 5 });
  const image = Image.fromRgba({
    width: 2,
    height: 2,
    data: Uint8Array.from({ length: 16 }, (_, index) => 15 * index),
  });
  const state = {
    level,
    seen: look(level.map.transparent),
    goals: GoalMap.compute({ goals: [{ at: level.exit }] })(level.map.walkable),
    near: GoalMap.compute({ goals: [{ at: { x: 5e8, y: 5e8 } }], maxCost: 4 })(Grid.view(1e9, 1e9, () => true)),
    distances: Path.distances({ from: level.start, stepCost: (from, to) => to.x > from.x ? 3 : 1 })(level.map.walkable),
    canvas: storedGrids.canvas,
    image,
    tileset: Tileset.fromSheet({ columns: 2, rows: 2, layout: "row" })(image),
    rngs: [Random.fromSeed, Random.mt19937, Random.cmwc].map((seed) => Random.uint32(seed(7))[1]),
  };
  const use = ({ level, seen, goals, near, distances, canvas, image, tileset, rngs }) => [
    TileMap.format({ visible: TileMap.remember(seen)(level.map).explored })(level.map),
    Mask.points(look(level.map.transparent)),
    GoalMap.path(level.start)(goals),
    GoalMap.direction(level.start)(GoalMap.flee()(goals)),
    GoalMap.path({ x: 5e8 + 3, y: 5e8 })(near),
    distances.pathTo(level.exit),
    Codec.canvas.encode(canvas),
    Image.toRgba(image),
    comparable(Tileset.tile("\x01")(tileset)),
    rngs.map((rng) => Random.run(rng)(Random.repeat(4200)(Random.uint32))),
  ];
  for (const route of ROUTES) deepEqual(use(route(state)), use(state));
});

Deno.test("a generator that version 0.1 put through structuredClone still draws", () => {
  const rng = Random.mt19937(1);
  equal(Random.run({ ...rng, block: Uint32Array.from(rng.block) })(Random.uint32), 1791095845);
  refuses(() => Random.run({ ...rng, block: [1] })(Random.uint32), /the generator must be an Rng/);
});

Deno.test("spreads and destructuring work, and never store stale cells", () => {
  const grid = Grid.fromRows([[1, 2]]);
  const { at } = grid;
  deepEqual([at(1, 0), { ...grid }.at(0, 0), Object.keys(grid)], [2, 1, ["width", "height", "at"]]);
  const other = { ...grid, at: () => 7, name: "mine" };
  for (const route of [viaClone, viaCodec]) {
    deepEqual([Grid.toRows(route(other)), route(other).name], [[[7, 7]], "mine"]);
  }
  ok(!JSON.stringify(other).includes("1 2"));
  same(viaJson(new Proxy(grid, {})), grid);
});

Deno.test("a replacer still sees grids, worlds and Maps as they are", () => {
  const seenBy = (saved, read) =>
    JSON.parse(JSON.stringify({ saved }, (key, part) => key === "saved" ? read(part) : part));
  const floor = Grid.fromRows([[true, true]]);
  const origin = { x: 0, y: 0 };
  const { glyphs } = Tileset.fromSheet({ columns: 2, rows: 1, layout: "row" })(storedGrids.image);
  for (
    const [value, read] of [
      [floor, (grid) => "at" in grid && Grid.toRows(grid)],
      [Fov.compute({ origin })(floor), Mask.points],
      [storedGrids.canvas, Codec.canvas.encode],
      [GoalMap.compute({ goals: [{ at: origin }] })(floor), GoalMap.path({ x: 1, y: 0 })],
      [Path.distances({ from: origin })(floor), (distances) => distances.pathTo({ x: 1, y: 0 })],
      [endless, (grid) => grid.at(7, 7)],
      [World.caves({ seed: 1 }), (world) => Grid.toRows(world.chunk(0, 0))],
      [glyphs, (map) => map instanceof Map && [...map.entries()]],
    ]
  ) deepEqual(seenBy(value, read).saved, read(value));
});

Deno.test("Maps, Sets, Dates and a user's own grids survive as cells and as fields of a grid", () => {
  const own = { width: 1, height: 1, at: () => NaN, name: "mine" };
  const grid = Object.assign(Grid.fromRows([[new Map([["gold", Infinity]]), new Set([-0.5]), own]]), { own });
  for (const route of ROUTES) {
    const copy = route(grid);
    deepEqual([copy.at(0, 0), copy.at(1, 0)], [grid.at(0, 0), grid.at(1, 0)]);
    const cells = [[new Date(5), Uint8Array.of(1, 2), 7n, { $gloam: "NaN" }]];
    deepEqual(Grid.toRows(route(Grid.fromRows(cells))), cells);
    for (const inner of [copy.at(2, 0), copy.own]) deepEqual([Grid.toRows(inner), inner.name], [[[NaN]], "mine"]);
  }
  const terrain = { width: 2, height: 1, at: () => true };
  const goals = viaJson(GoalMap.compute({ goals: [{ at: { x: 0, y: 0 } }] })(terrain));
  equal(GoalMap.path({ x: 1, y: 0 })(goals).value.cost, 1);
});

Deno.test("Codec.stringify keeps what its codec does not mention, or says what it cannot keep", () => {
  const codec = t.type({ a: t.number });
  const state = { a: 1, map: Grid.fromRows([[1, Infinity]]), bag: new Map([["gold", NaN]]), slots: [undefined] };
  same(rightOf(Codec.parse(codec)(rightOf(Codec.stringify(codec)(state)))), state);
  rejects(Codec.stringify(codec)({ a: 1, onHit: () => 1 }), /the function at the key "onHit"/);
  rejects(Codec.stringify(codec)({ a: 1, pattern: /a/ }), /an instance of the class RegExp/);
  rejects(Codec.stringify(codec)({ a: 1, map: endless }), /at most 16777216 cells/);
});

Deno.test("what cannot be stored throws an error that names it", () => {
  for (const store of [JSON.stringify, Codec.toPlain]) {
    refuses(() => store({ endless }), /at most 16777216 cells.* 1000000000x1000000000/);
    refuses(() => store([World.caves({ seed: 1 })]), /a World cannot be stored/);
  }
  const cycle = { trail: [] };
  cycle.trail.push(cycle);
  refuses(() => Codec.toPlain(cycle), /^Codec.toPlain: trail\[0\] cannot be stored, because it is part of a cycle$/);
  refuses(() => Codec.toPlain({ hero: { act() {} } }), /hero.act cannot be stored, because it is a function/);
  refuses(() => Codec.toPlain([new (class Orc {})()]), /\[0\] .* an instance of the class Orc/);
  const deep = Array.from({ length: 50_000 }).reduce((next) => ({ next }), null);
  refuses(() => Codec.toPlain(deep), /nested more than 1000 deep/);
  for (const plain of [deep, cycle]) rejects(Codec.fromPlain(plain), /nested more than 1000 deep/);
});

Deno.test("damaged forms are refused, with their path", () => {
  const row = (text, ink = ["3 #000000 #000000"]) => ({ height: 1, rows: [{ text, ink }] });
  const window = { x: 0, y: 0, width: 1, height: 1, rows: ["."] };
  for (
    const [name, changes, message] of [
      ["flags", { version: 3 }, /^map.version: 3 is newer than 2/],
      ["flags", { version: undefined }, /^map.version: /],
      ["flags", { $gloam: "sound" }, /^map.\$gloam: expected a kind of value/],
      ["flags", { $gloam: "toString" }, /^map.\$gloam: /],
      ["flags", { width: 3 }, /^map.rows\[0\]: expected a row of 3 cells/],
      ["flags", { height: 3 }, /^map.rows: expected an array of 3/],
      ["flags", { width: -1 }, /^map.width: /],
      ["flags", { width: 1e9, height: 1e9 }, /at most 16777216 cells/],
      ["flags", { fields: { at: 1 } }, /^map.fields: .*"at"/],
      ["flags", { fields: JSON.parse('{"__proto__":{}}') }, /^map.fields: /],
      ["flags", { fields: { terrain: 1, movement: {}, summed: false } }, /^map.fields.terrain: expected a grid of 2x2/],
      ["numbers", { rows: ["1 2 3", "1 0x2 3"] }, /^map.rows\[1\]\[1\]: expected a number, but found "0x2"$/],
      [
        "numbers",
        { fields: { distances: { from: 1, terrain: 1, movement: 1 } } },
        /^map.fields.distances: .*from must/,
      ],
      ["numbers", { rows: ["1 2 3", "1  3"] }, /expected a number/],
      ["empty", { rows: ["", "."] }, /^map.rows\[1\]: /],
      ["image", { rows: ["#ff0000 red"] }, /^map.rows\[0\]\[1\]: expected a colour/],
      ["canvas", row("ab"), /^map.rows\[0\].text: expected glyphs that fill 3 columns/],
      ["canvas", row("ab龍"), /fill 3 columns/],
      ["canvas", row("a\x1bb"), /one printable glyph/],
      ["canvas", row("abc", ["4 #000000 #000000"]), /^map.rows\[0\].ink: expected runs of 3 cells/],
      ["canvas", row("abc", ["3 #000000 #000000 loud"]), /^map.rows\[0\].ink\[0\]: /],
      ["farApart", { windows: [{ ...window, x: 1e9 }] }, /^map.windows\[0\]: expected a rectangle on/],
      ["farApart", { windows: [{ ...window, width: 1e9 }] }, /at most 16777216 cells in all/],
    ]
  ) {
    const stored = { map: { ...PINNED.grids[name], ...changes } };
    rejects(Codec.fromPlain(stored), message);
    const cause = leftOf(Codec.fromPlain(stored)).message;
    refuses(() => JSON.parse(JSON.stringify(stored), Codec.revive), /^Codec.revive: map/);
    ok(cause.length < 200);
  }
  for (const form of [...Object.values(PINNED.grids).filter(({ $gloam }) => $gloam), PINNED.others]) {
    survives(Codec.parse(t.unknown), mutationsOf(utf8(JSON.stringify(form))), Codec.toPlain, 60);
  }
});

Deno.test("a console shows the size and a picture", () => {
  for (const show of [inspect, Deno.inspect]) {
    equal(show(storedGrids.flags), "Grid 2x2\n.#\n##");
    equal(show(Grid.fromRows([["@", "d"]])), "Grid 2x1\n@d");
    equal(show(Grid.fromRows([[1, 20], [Math.SQRT2, -0]])), "Grid 2x2\n     1    20\n 1.414    -0");
    equal(show(Grid.fromRows([[0, Infinity]])), "Grid 2x1\n0∞");
    equal(show(Grid.fromRows([["\x1b"]])), "Grid 1x1\n \\u001b");
    equal(show(storedGrids.canvas), "Grid 3x2\n龍@\ne\u0301  ");
    equal(show(storedGrids.image), "Grid 2x1\n   #ff0000 #01020304");
    for (const cell of [true, Math.PI, Color.white, "x".repeat(999), endless]) {
      const text = show(Grid.view(1e9, 1e9, () => cell));
      ok(text.startsWith("Grid 1000000000x1000000000") && text.includes("…") && text.length < 8000, text.slice(0, 99));
    }
  }
  const turns = [1, 2].values();
  equal(inspect(Grid.fromRows([[turns, new Set([3])]])), "Grid 2x1\n  {} [3]");
  deepEqual([...turns], [1, 2]);
  equal(Canvas.toText(viaJson(storedGrids.canvas)), Canvas.toText(storedGrids.canvas));
});

Deno.test("a revoked draft in a grid is named, with its place", () => {
  const { proxy, revoke } = Proxy.revocable({ gold: 1 }, {});
  const state = { items: Grid.set({ x: 1, y: 0 }, proxy)(Grid.make(90, 90, () => null)) };
  revoke();
  refuses(() => Codec.toPlain(state), /items.rows\[0\]\[1\] cannot be stored, because it is a revoked proxy.*Immer/);
});

Deno.test("fast-check prints any grid as a picture", () => {
  const turned = Grid.transpose(Grid.fromRows([[true, false]]));
  equal(fc.stringify({ turned }), '{"turned":Grid 1x2\n.\n#}');
  equal(fc.stringify(Mask.empty({ width: 2, height: 1 })), "Grid 2x1\n##");
});
