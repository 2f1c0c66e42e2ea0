import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Color, Grid, Random, Wfc } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";
import { run } from "./_levels.ts";
import { countWindows, gridOf } from "./_wfc_oracle.ts";

const generate = (model, options = {}) => someOf(run(Wfc.generate({ width: 12, height: 9, ...options })(model)));
const noise = (side, values) =>
  run(Random.build((draw) => Grid.make(side, side, () => draw(Random.int(0, values - 1)))));

Deno.test("the patterns and weights are the sample's windows and their counts", () => {
  const rows = fc.array(fc.array(fc.constantFrom("a", "b", "c"), { minLength: 5, maxLength: 5 }), { minLength: 4 });
  const options = fc.record({
    size: fc.integer({ min: 1, max: 4 }),
    symmetry: fc.constantFrom(1, 2, 4, 8),
    wrap: fc.constantFrom(false, true, "x", "y", "both"),
  });
  holds(
    fc.property(rows.map(Grid.fromRows), options, (sample, options) => {
      const { patterns, values, weights } = Wfc.learn(options)(sample);
      const learnt = patterns.map((cells, index) => [cells.map((value) => values[value]).join(""), weights[index]]);
      deepEqual(learnt.sort(), [...countWindows(sample, options)].sort());
    }),
    60,
  );
});

Deno.test("cells of any type give the same picture as text", () => {
  const text = Wfc.sample("halls");
  const expected = Grid.toRows(generate(Wfc.learn({ symmetry: 8 })(text), { border: "#" }));
  const [stone, air] = [new Map(), new Map()];
  const types = [
    (cell) => cell === ".",
    (cell) => cell === "#" ? NaN : null,
    (cell) => cell === "#" ? "1" : 1,
    (cell) => cell === "#" ? Color.rgb(9, 9, 9) : Color.rgb(200, 180, 90),
    (cell) => ({ glyph: cell, tags: [cell === "#" ? "solid" : "open"] }),
    (cell) => cell === "#" ? stone : air,
  ];
  for (const convert of types) {
    const made = generate(Wfc.learn({ symmetry: 8 })(Grid.map(convert)(text)), { border: convert("#") });
    deepEqual(Grid.toRows(made), expected.map((row) => row.map(convert)));
  }
});

Deno.test("eq decides which cells are the same", () => {
  const eq = { equals: (a, b) => a.toLowerCase() === b.toLowerCase() };
  const model = Wfc.learn({ size: 2, wrap: true, eq })(gridOf("aB Ab"));
  deepEqual(model.values, ["a", "B"]);
  const pinned = [{ at: { x: 0, y: 0 }, value: "b" }];
  deepEqual(Grid.toRows(generate(model, { width: 3, height: 1, pinned, eq })), [["B", "a", "B"]]);
  deepEqual(Wfc.learn({ size: 1 })(Grid.fromRows([[{ a: 1, b: 2 }, { b: 2, a: 1 }, { a: 1 }]])).weights, [2, 1]);
});

Deno.test("symmetry turns and mirrors the pairs of rules", () => {
  const rules = { tiles: [{ value: "a" }, { value: "b", weight: 2 }], horizontal: [["a", "b"]] };
  const neighborsAt = (symmetry) => Wfc.learn({ symmetry })(rules).neighbors;
  deepEqual(neighborsAt(1), { east: [[1], []], south: [[], []] });
  deepEqual(neighborsAt(2), { east: [[1], [0]], south: [[], []] });
  deepEqual(neighborsAt(4), { east: [[1], [0]], south: [[1], [0]] });
  deepEqual(Wfc.learn()(rules).weights, [1, 2]);
});

Deno.test("a model survives JSON, and a damaged one is refused", () => {
  const model = Wfc.learn({ symmetry: 8 })(Wfc.sample("crypt"));
  deepEqual(Grid.toRows(generate(JSON.parse(JSON.stringify(model)))), Grid.toRows(generate(model)));
  const using = (changes) => () => Wfc.generate({ width: 5, height: 5 })({ ...model, ...changes });
  refuses(using({ patterns: undefined }), /the result of Wfc.learn/);
  refuses(using({ version: 2 }), /model.version/);
  refuses(using({ size: 2 }), /model.patterns\[0\]/);
  refuses(using({ values: ["#"] }), /model.patterns\[\d+\]\[\d\]/);
  refuses(using({ weights: model.weights.with(3, 0) }), /model.weights\[3\]/);
  refuses(using({ size: 1, patterns: [[0]], weights: [1], neighbors: { east: [[1]], south: [[0]] } }), /east\[0\]/);
});

Deno.test("a sample with too many patterns is refused, with the remedy", () => {
  refuses(() => Wfc.learn()(noise(100, 9)), /too many patterns of 3x3: more than 4096. Use a smaller `size`/);
  refuses(() => Wfc.learn()(Grid.view(100, 100, (x, y) => 100 * y + x)), /too many values/);
  equal(Wfc.learn({ size: 1 })(Grid.view(64, 64, (x, y) => 64 * y + x)).patterns.length, 4096);
});

Deno.test("learn names a wrong option, sample or rule", () => {
  const tiles = [{ value: "a" }];
  refuses(() => Wfc.learn({ size: 9 }), /Wfc.learn: size/);
  refuses(() => Wfc.learn({ symmetry: 3 }), /symmetry/);
  refuses(() => Wfc.learn({ wrap: "z" }), /wrap/);
  refuses(() => Wfc.learn()(gridOf("ab ab")), /at least 3x3/);
  refuses(() => Wfc.learn()("###"), /a grid, or rules/);
  refuses(() => Wfc.learn({ size: 2 })({ tiles }), /size must be left out for rules/);
  refuses(() => Wfc.learn()({ tiles: [...tiles, ...tiles] }), /tiles\[1\].value/);
  refuses(() => Wfc.learn()({ tiles: [{ value: "a", weight: -1 }] }), /tiles\[0\].weight/);
  refuses(() => Wfc.learn()({ tiles, vertical: [["a", "b"]] }), /vertical\[0\]\[1\]/);
  refuses(() => Wfc.sample("hall"), /name/);
});

Deno.test("the library's samples are rectangles of wall and floor", () => {
  for (const name of Wfc.sampleNames) {
    ok(Grid.toRows(Wfc.sample(name)).flat().every((cell) => cell === "#" || cell === "."), name);
  }
});
