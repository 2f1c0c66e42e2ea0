import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import * as t from "io-ts";
import { Bsp, Canvas, Codec, Grid, MapGen, Mask, pipe, Random, Scheduler, TileMap } from "gloam";
import { holds, leftOf, refuses, rightOf } from "../support/assertions.ts";
import { storedValues } from "./stored_values.ts";
import { anyColor, fixture, gridOf, mutationsOf, rejects, savedForms, survives, utf8 } from "./support.ts";

const VERSION_1 = JSON.parse(new TextDecoder().decode(fixture("version_1.json")));

/** A value with its grids spelled out, for comparing. */
function plain(value) {
  if (typeof value?.at === "function" && value.width !== undefined) {
    return [value.width, value.height, value.width > 1e6 ? Mask.points(value) : Grid.toRows(value)];
  }
  if (Array.isArray(value) || value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, plain(part)]));
}

const restored = (codec, value) => rightOf(Codec.parse(codec)(rightOf(Codec.stringify(codec)(value))));
const roundTrips = (codec, values, runs = 40) =>
  holds(fc.property(values, (value) => deepEqual(plain(restored(codec, value)), plain(value))), runs);
const changed = (name, changes) =>
  Codec.parse(storedValues[name][0])(JSON.stringify({ ...VERSION_1[name], ...changes }));
const base64 = (bytes) => btoa(String.fromCharCode(...bytes));

Deno.test("every form of version 1 is still read, and still written", () => {
  deepEqual(Object.keys(VERSION_1), Object.keys(storedValues));
  for (const [name, [codec, value]] of Object.entries(storedValues)) {
    deepEqual(plain(rightOf(codec.decode(VERSION_1[name]))), plain(value), name);
    deepEqual(codec.encode(value), VERSION_1[name], name);
    ok(codec.is(value), name);
    for (const other of [null, {}, [], true]) ok(!codec.is(other) && codec.decode(other)._tag === "Left", name);
  }
});

Deno.test("packed numbers are standard base64 of big-endian bytes", () => {
  equal(VERSION_1.booleans.bits, base64([0b00000011, 0]));
  equal(VERSION_1.int16.numbers, base64([0xff, 0xfe, 1, 0]));
  equal(VERSION_1.float32.numbers, base64([0x3f, 0, 0, 0, 0x7f, 0x80, 0, 0, 0x7f, 0xc0, 0, 0, 0x80, 0, 0, 0]));
  holds(fc.property(fc.uint8Array({ minLength: 1 }), (bytes) => {
    equal(Codec.grid(t.number).encode(Grid.fromRows([[...bytes]])).numbers, base64(bytes));
  }));
});

Deno.test("a newer version is refused with a message that says so", () => {
  for (const name of Object.keys(VERSION_1).filter((name) => VERSION_1[name].version)) {
    rejects(changed(name, { version: 2 }), /^version: 2 is newer than 1, the latest version that this program reads$/);
    rejects(changed(name, { version: undefined }), /^version: expected a version of 1 or more, but found nothing$/);
  }
});

Deno.test("grids of any cells come back the same", () => {
  const numbers = [fc.nat(255), fc.integer({ min: -32768, max: 32768 }), fc.integer(), fc.float(), fc.double()];
  for (const codec of [t.number, Codec.number]) {
    roundTrips(
      Codec.grid(codec),
      fc.oneof(...numbers.map((cell) => gridOf(cell, 0))),
    );
  }
  roundTrips(Codec.number, fc.oneof(fc.double(), fc.constantFrom(-0, NaN, Infinity)));
  for (const codec of [Codec.mask, Codec.grid(t.boolean)]) roundTrips(codec, gridOf(fc.boolean(), 0));
  roundTrips(Codec.grid(Codec.color), gridOf(anyColor, 0, 4));
  roundTrips(
    Codec.grid(t.union([t.boolean, Codec.number, t.null])),
    gridOf(fc.oneof(fc.boolean(), fc.double(), fc.constant(null)), 0, 2),
  );
});

Deno.test("tile maps, levels, trees, schedulers and canvases come back the same", () => {
  const layers = (cells) => [0, 1, 2].map((bit) => Grid.map((code) => ((code >> bit) & 1) === 1)(cells));
  roundTrips(
    Codec.tileMap,
    gridOf(fc.nat(7), 0).map(layers).map(([transparent, walkable, explored]) => ({ transparent, walkable, explored })),
  );
  const seeded = (rand) => fc.nat().map((seed) => Random.run(seed)(rand));
  for (const kind of [MapGen.rooms, MapGen.bsp, MapGen.caves]) {
    roundTrips(Codec.level, seeded(kind({ width: 31, height: 21 })), 5);
  }
  const trees = seeded(
    Bsp.splitRecursive({ minWidth: 2, minHeight: 3 })(Bsp.make({ x: -9, y: 4, width: 20, height: 15 })),
  );
  roundTrips(Codec.bsp, fc.oneof(trees, trees.map((tree) => tree.split.second)));
  const time = fc.double({ min: 0.01, max: 99, noNaN: true });
  const timings = fc.array(fc.record({ actor: fc.string(), interval: time, delay: time }, { requiredKeys: ["actor"] }));
  roundTrips(Codec.scheduler(t.string), timings.map(Scheduler.make));
  const glyph = fc.oneof(
    fc.constantFrom("", "龍", "👨‍👩‍👧", "\u0301", "\x1b", "\ud800"),
    fc.string({ unit: "binary", maxLength: 3 }),
    fc.string({ unit: "grapheme", maxLength: 1 }),
  );
  const style = fc.dictionary(
    fc.constantFrom("bold", "italic", "underline", "strikethrough", "overline", "blink", "reverse"),
    fc.boolean(),
  );
  roundTrips(
    Codec.canvas,
    gridOf(fc.record({ glyph, fg: anyColor, bg: anyColor, style }), 0, 6).map(Canvas.fromGrid),
    60,
  );
});

Deno.test("a tree of any depth is stored without recursion", () => {
  const cuts = Array.from({ length: 20_000 }, (_, index) => [{ x: index + 1 }, null]).flat().concat(null);
  const stored = { version: 1, rect: { x: 0, y: 0, width: 20_001, height: 1 }, depth: 0, cuts };
  deepEqual(Codec.bsp.encode(rightOf(Codec.bsp.decode(stored))), stored);
});

Deno.test("a restored generator continues its stream", () => {
  for (const seed of [Random.fromSeed, Random.mt19937, Random.cmwc]) {
    for (const draws of [0, 1, 623, 624, 625, 4096, 4097]) {
      const rng = Random.repeat(draws)(Random.uint32)(seed(draws))[1];
      const more = Random.repeat(4200)(Random.uint32);
      deepEqual(more(restored(Codec.rng, rng)), more(rng));
    }
  }
});

Deno.test("impossible generators are refused", () => {
  rejects(changed("xoshiro128", { state: base64(Array(16).fill(0)) }), /^state: expected a state with some bit set/);
  rejects(changed("mt19937", { state: base64([0x7f, ...Array(2495).fill(0)]) }), /some bit set/);
  rejects(changed("mt19937", { index: 625 }), /^index: expected an integer from 0 to 624/);
  rejects(changed("cmwc", { carry: 18783 }), /^carry: expected an integer from 0 to 18782/);
  rejects(
    changed("cmwc", { carry: 18782, state: base64(Array(4096).fill([255, 255, 255, 254]).flat()) }),
    /not all the same/,
  );
  rejects(changed("cmwc", { algorithm: "mt19937" }), /^state: expected 3328 characters/);
  rejects(changed("cmwc", { algorithm: "toString" }), /^algorithm: /);
});

Deno.test("stored forms are checked for meaning, and errors name the path", () => {
  const glyphs = (values) => ({ glyph: { ...VERSION_1.canvas.glyph, values } });
  for (
    const [name, changes, message] of [
      ["level", { start: { x: 5, y: 0 } }, /^start: expected a cell on the 5x3 map, but found \(5, 0\)$/],
      ["level", { doors: [{ x: 0, y: 0 }, { x: 0.5, y: 0 }] }, /^doors\[1\].x: expected an integer, but found 0.5$/],
      ["level", { rooms: [{ x: 1, y: 1, width: 5, height: 1 }] }, /^rooms\[0\]: .* found 5x1 at \(1, 1\)$/],
      ["level", { map: { ...VERSION_1.tileMap, explored: "AAAAAAAA" } }, /^map.explored: expected 4 characters/],
      ["tileMap", { width: 1e9, height: 1e9 }, /at most 16777216 cells/],
      ["mask", { bits: "A\nA=" }, /^bits: expected base64 at character 2, but found "\\n"$/],
      ["mask", { bits: "AAAA" }, /padding/],
      ["mask", { width: 1e9 }, /at most 16777216 cells/],
      ["hugeMask", { width: 8 }, /^window: expected a rectangle on/],
      ["cells", { cells: ["#000000"] }, /^cells: expected an array of 2, but found an array of 1$/],
      ["cells", { cells: ["#000000", "red"] }, /^cells\[1\]: expected a colour/],
      ["uint8", { type: "int64" }, /^type: /],
      [
        "booleans",
        { bits: undefined, width: 1, height: 1, type: "uint8", numbers: "AQ==" },
        /^cells\[0\]: expected boolean/,
      ],
      ["bsp", { cuts: [{ x: 8 }, null, null] }, /^cuts\[0\].x: expected a position between -1 and 8/],
      ["bsp", { cuts: [{ x: 3 }, null] }, /^cuts\[2\]: .* found nothing/],
      ["bsp", { cuts: [{ x: 3, y: 3 }] }, /^cuts\[0\]: .* found \(3, 3\)/],
      ["bsp", { cuts: [null, null] }, /^cuts: expected an array of 1/],
      ["scheduler", { now: 3 }, /^turns\[0\].time: expected a finite number of at least 3/],
      ["scheduler", { turns: [{ actor: "a", time: 3, interval: 0 }] }, /^turns\[0\].interval: /],
      ["scheduler", { turns: [{ actor: 1, time: 3 }] }, /^turns\[0\].actor: expected string/],
      ["canvas", glyphs(["a", "", "b", "c", "d", "e"]), /^glyph: expected each wide glyph.* found \(1, 0\)/],
      ["canvas", glyphs(["龍", "a", "b", "c", "d", "e"]), /found \(0, 0\)/],
      ["canvas", glyphs(["龍", "", "\x1b", "c", "d", "e"]), /^glyph.values\[2\]: expected one printable glyph/],
      ["canvas", glyphs(["龍", "", "a", "b", "c"]), /^glyph.indices: expected indices below 5/],
      ["canvas", glyphs(Array(7).fill("a")), /at most 6 values/],
    ]
  ) rejects(changed(name, changes), message);
});

Deno.test("a value that would not decode is a mistake to encode", () => {
  const [[, level], [, tree]] = [storedValues.level, storedValues.bsp];
  refuses(() => Codec.point.encode({ x: NaN, y: 0 }), /Codec.point/);
  refuses(() => Codec.rect.encode({ x: 0, y: 0, width: -1, height: 0 }), /Codec.rect/);
  refuses(() => Codec.color.encode({ r: 256, g: 0, b: 0, a: 0 }), /Codec.color/);
  refuses(() => Codec.rng.encode({ algorithm: "cmwc" }), /Codec.rng: the value must be an Rng/);
  refuses(
    () => Codec.level.encode({ ...level, exit: { x: -1, y: 0 } }),
    /Codec.level: exit must be a cell on the 5x3 map/,
  );
  refuses(() => Codec.tileMap.encode({ ...level.map, explored: TileMap.make(1, 1).explored }), /explored must be 5x3/);
  refuses(() => Codec.bsp.encode({ ...tree, width: 20 }), /each second part/);
  refuses(() => Codec.scheduler(t.string).encode({ now: NaN, turns: [] }), /now must be a finite number/);
  for (const codec of [Codec.mask, Codec.grid(t.boolean), Codec.canvas]) {
    refuses(() => codec.encode(Grid.view(1e9, 1e9, () => true)), /at most 16777216 cells/);
    refuses(() => codec.encode({ width: NaN, height: 1, at: () => true }), /width/);
  }
});

Deno.test("a save is upgraded through each of its versions", () => {
  const first = Codec.versioned(t.type({ hp: t.number }));
  const second = pipe(
    first,
    Codec.migrate({ to: t.type({ health: t.number }), upgrade: ({ hp }) => ({ health: hp }) }),
  );
  const third = pipe(second, Codec.migrate({ to: t.array(t.number), upgrade: ({ health }) => [health, 10] }));
  deepEqual([first.version, third.version], [1, 3]);
  for (const stored of [first.encode({ hp: 7 }), second.encode({ health: 7 }), third.encode([7, 10])]) {
    deepEqual(rightOf(third.decode(stored)), [7, 10]);
  }
  rejects(Codec.parse(third)('{"version":1,"data":{"health":7}}'), /^data.hp: expected number, but found nothing$/);
  rejects(Codec.parse(second)('{"version":3}'), /3 is newer than 2/);
  refuses(() => Codec.migrate({ to: t.number }), /upgrade must be a function/);
  refuses(() => Codec.migrate({ to: t.number, upgrade: Number })(t.number), /version/);
});

Deno.test("paths lead through unions, intersections and recursion, and stay one short line", () => {
  const message = (codec, stored) => Codec.toDecodeError(leftOf(codec.decode(stored))).message;
  const held = t.type({ held: t.union([t.null, t.intersection([t.type({ at: Codec.point }), t.partial({})])]) });
  equal(message(held, { held: { at: { x: 1 } } }), "held.at.y: expected an integer, but found nothing");
  equal(message(t.type({ a: t.union([t.null, t.string]) }), { a: 1 }), "a: expected (null | string), but found 1");
  const tree = t.recursion("Tree", () => t.union([t.number, t.array(tree)]));
  equal(message(tree, [1, [2, "x"]]), '[1][1]: expected Tree, but found "x"');
  equal(
    message(t.record(t.string, t.number), { "a\n\x1b": {} }),
    '["a\\n\\u001b"]: expected number, but found an object',
  );
  ok(message(tree, JSON.parse(`${"[".repeat(99)}true${"]".repeat(99)}`)).length < 250);
  ok(Codec.toDecodeError([]).message.includes("refused"));
});

Deno.test("JSON is read however it was saved, and is not written if it would not load", () => {
  for (const source of Object.values(savedForms('[\n"é \\"[["\n]'))) {
    deepEqual(rightOf(Codec.parse(t.array(t.string))(source)), ['é "[[']);
  }
  for (
    const [text, message] of [
      ['{"a":', /^line 1, column 6: the text is not JSON: expected a value, but found the end$/],
      ['{"a": [1, {}, []],\n}', /^line 2, column 1: .* a key in double quotes, but found "}"$/],
      ['{"a" 1}', /column 6: .* expected ":"/],
      ["[true NaN]", /column 7: .* expected "," or "]", but found "NaN"/],
      ["[01]", /column 2: .* expected a value/],
      ['["a\\"", "b', /column 9: .* a broken string/],
      ["{} {}", /column 4: .* expected the end/],
    ]
  ) rejects(Codec.parse(t.unknown)(text), message);
  rejects(Codec.parse(t.unknown)("[".repeat(1e6)), /^line 1, column 257: .* nested more than 256 deep/);
  rejects(
    Codec.stringify(t.type({ cost: t.union([t.number, t.null]) }))({ cost: Infinity }),
    /Infinity at the key "cost"/,
  );
  rejects(Codec.stringify(t.bigint)(1n), /JSON cannot hold the value/);
  rejects(Codec.stringify(t.type({ hp: t.Int }))({ hp: 0.5 }), /would not load again: hp: expected Int/);
});

Deno.test("whatever mutation of a stored form decodes, encodes again", () => {
  for (
    const [name, [codec]] of Object.entries(storedValues).filter(([name]) => name !== "cmwc" && name !== "mt19937")
  ) {
    const mutations = mutationsOf(utf8(JSON.stringify(VERSION_1[name])));
    survives(Codec.parse(codec), mutations, (value) => rightOf(Codec.stringify(codec)(value)), 150);
  }
});
