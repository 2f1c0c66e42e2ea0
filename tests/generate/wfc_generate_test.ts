import { deepStrictEqual as deepEqual, notDeepStrictEqual as notDeepEqual, ok } from "node:assert/strict";
import { strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Mask, Wfc } from "gloam";
import { facewiseSupports, subtractiveSupports, tabulatedSupports } from "../../lib/generate/wfc/_supports.ts";
import { patternSet, tablesOf } from "../../lib/generate/wfc/_tables.ts";
import { holds, near, refuses, someOf } from "../support/assertions.ts";
import { isConnected, run } from "./_levels.ts";
import { assertSolution, countWindows, floorIn, gridOf, hasSolution, isFloor } from "./_wfc_oracle.ts";

const generate = (model, options, seed = 1) => run(Wfc.generate(options)(model), seed);
const halls = Wfc.learn({ symmetry: 8 })(Wfc.sample("halls"));
const wraps = fc.constantFrom(false, false, true, "x", "y");

Deno.test("a small grid is None exactly if brute force finds no solution", () => {
  const cell = fc.constantFrom("#", ".");
  const samples = fc.array(fc.array(cell, { minLength: 4, maxLength: 4 }), { minLength: 3, maxLength: 4 });
  const learning = fc.record({ size: fc.constantFrom(2, 3), symmetry: fc.constantFrom(1, 2, 4), wrap: wraps });
  const pin = fc.record({ at: fc.record({ x: fc.nat(2), y: fc.nat(2) }), value: cell });
  const options = fc.record({
    width: fc.integer({ min: 3, max: 5 }),
    height: fc.integer({ min: 3, max: 5 }),
    wrap: wraps,
    pinned: fc.uniqueArray(pin, { maxLength: 2, selector: ({ at }) => 3 * at.y + at.x }),
    border: fc.constantFrom(undefined, undefined, undefined, "#"),
  }).filter(({ wrap, border }) => wrap !== true || border === undefined);
  const outcomes = { Some: 0, None: 0 };
  holds(
    fc.property(samples.map(Grid.fromRows), learning, options, (sample, learning, options) => {
      const known = countWindows(sample, learning);
      const made = generate(Wfc.learn(learning)(sample), options);
      if (made._tag === "Some") assertSolution(made.value, known, options);
      else ok(!hasSolution(known, options), "a solution was missed");
      outcomes[made._tag]++;
    }),
    200,
  );
  ok(outcomes.Some > 50 && outcomes.None > 50, JSON.stringify(outcomes));
});

Deno.test("only the listed pairs of tiles touch, each in its own direction", () => {
  const tiles = [..."abc"].map((value) => ({ value }));
  const horizontal = [["a", "b"], ["b", "c"], ["c", "a"], ["a", "a"]];
  const vertical = [["a", "a"], ["a", "c"], ["c", "b"], ["b", "a"]];
  const model = Wfc.learn()({ tiles, horizontal, vertical });
  const options = { width: 20, height: 20, wrap: true, pinned: [{ at: { x: 19, y: 0 }, value: "b" }] };
  const rows = Grid.toRows(someOf(generate(model, { ...options, wrap: "x" })));
  const pairs = (next) => new Set(rows.flatMap((row, y) => row.map((cell, x) => cell + (next(x, y) ?? "!"))));
  const spelled = (list) => list.map((pair) => pair.join(""));
  deepEqual(pairs((x, y) => rows[y][(x + 1) % 20]), new Set(spelled(horizontal)));
  deepEqual([...pairs((x, y) => rows[y + 1]?.[x])].filter((pair) => pair[1] !== "!").sort(), spelled(vertical).sort());
  equal(rows[0][19], "b");
});

Deno.test("tiles that may stand anywhere appear in proportion to their weights", () => {
  const tiles = [{ value: 0 }, { value: 1, weight: 3 }];
  const model = Wfc.learn({ symmetry: 4 })({ tiles, horizontal: [[0, 0], [0, 1], [1, 1]] });
  const cells = Grid.toRows(someOf(generate(model, { width: 60, height: 60 }))).flat();
  near(cells.filter(Boolean).length / cells.length, 0.75, 0.025);
});

Deno.test("what cannot be solved gives None", () => {
  const chessboard = Wfc.learn({ size: 2, wrap: true })(gridOf("#. .#"));
  const tagOf = (model, options) => generate(model, { width: 8, height: 8, ...options })._tag;
  const at = { x: 2, y: 2 };
  equal(tagOf(chessboard, { wrap: true }), "Some");
  equal(tagOf(chessboard, { wrap: true, width: 9 }), "None");
  equal(tagOf(chessboard, { connected: isFloor, effort: 0.05 }), "None");
  equal(tagOf(halls, { pinned: [{ at, value: "~" }] }), "None");
  equal(tagOf(halls, { pinned: [{ at, value: "#" }, { at, value: "." }] }), "None");
  equal(tagOf(halls, { connected: () => false }), "None");
});

Deno.test("a grid that is smaller than a pattern is a part of one, or repeats in it", () => {
  const stripes = Wfc.learn({ wrap: true })(gridOf("#."));
  const pinned = [{ at: { x: 0, y: 0 }, value: "." }];
  deepEqual(Grid.toRows(someOf(generate(stripes, { width: 2, height: 1, pinned }))), [[".", "#"]]);
  deepEqual(Grid.toRows(someOf(generate(stripes, { width: 2, height: 1, pinned, wrap: true }))), [[".", "#"]]);
  equal(generate(stripes, { width: 1, height: 1, wrap: true })._tag, "None");
});

Deno.test("a connected floor keeps the patterns, the pins and about its size", () => {
  const pinned = [{ at: { x: 3, y: 3 }, value: "." }, { at: { x: 32, y: 20 }, value: "." }];
  for (const name of Wfc.sampleNames) {
    const model = Wfc.learn({ symmetry: 8 })(Wfc.sample(name));
    const known = countWindows(Wfc.sample(name), { symmetry: 8 });
    for (const more of [{ border: "#", pinned }, { wrap: true }]) {
      const options = { width: 36, height: 24, ...more };
      const plain = someOf(generate(model, options));
      const made = someOf(generate(model, { ...options, connected: isFloor }));
      assertSolution(made, known, options);
      ok(isConnected(floorIn(made)), name);
      near(Mask.count(floorIn(made)) / Mask.count(floorIn(plain)), 1, 0.25, name);
    }
  }
});

Deno.test("a border leaves the edges that wrap open", () => {
  const keep = Wfc.learn({ symmetry: 8 })(Wfc.sample("keep"));
  const rows = Grid.toRows(someOf(generate(keep, { width: 36, height: 24, wrap: "x", border: "#" })));
  ok([...rows[0], ...rows[23]].every((cell) => cell === "#") && rows.some((row) => row[0] === "."));
});

Deno.test("both ways to find what a set of patterns allows agree", () => {
  const tables = tablesOf(halls);
  const methods = [tabulatedSupports(tables), facewiseSupports(tables)];
  holds(fc.property(fc.subarray([...Array(tables.count).keys()], { minLength: 1 }), (members) => {
    const set = patternSet(tables, (pattern) => members.includes(pattern));
    const [first, second] = methods.map((supports) => {
      const allowed = new Int32Array(4 * tables.words).fill(-1);
      return { rank: supports(set, 0, allowed), allowed };
    });
    deepEqual(first, second);
  }));
});

Deno.test("subtracting from a cell's last set agrees too, as the set shrinks, grows or changes cell", () => {
  const cramped = Wfc.learn()(gridOf("#..# .#.. ##.# ...#"));
  for (const tables of [halls, cramped].map(tablesOf)) {
    const methods = [subtractiveSupports(tables), facewiseSupports(tables)];
    const changes = fc.tuple(
      fc.nat(1),
      fc.constantFrom("lose", "lose", "lose", "gain"),
      fc.nat(tables.count - 1),
      fc.nat(40),
    );
    holds(
      fc.property(fc.array(changes, { minLength: 20 }), (list) => {
        const cells = [0, 1].map(() => new Set(Array(tables.count).keys()));
        for (const [cell, change, first, count] of list) {
          for (let pattern = first; pattern <= Math.min(first + count, tables.count - 1); pattern++) {
            cells[cell][change === "gain" ? "add" : "delete"](pattern);
          }
          const sets = Int32Array.from(cells.flatMap((set) => [...patternSet(tables, (pattern) => set.has(pattern))]));
          const [fast, plain] = methods.map((supports) => {
            const allowed = new Int32Array(4 * tables.words).fill(-1);
            return { rank: supports(sets, cell * tables.words, allowed), allowed };
          });
          deepEqual(fast, plain);
        }
      }),
      30,
    );
  }
});

Deno.test("among hundreds of tiles, a neighbour stays possible while any tile allows it", () => {
  const tiles = Array.from({ length: 400 }, (_, value) => ({ value }));
  const horizontal = tiles.flatMap(({ value }) => [1, 2].map((ahead) => [value, (value + ahead) % 400]));
  const model = Wfc.learn()({ tiles, horizontal });
  const pinned = [{ at: { x: 0, y: 0 }, value: 0 }, { at: { x: 399, y: 0 }, value: 398 }];
  const [row] = Grid.toRows(someOf(run(Wfc.generate({ width: 400, height: 1, pinned })(model))));
  deepEqual(row.slice(1).filter((value, x) => ![1, 2].includes((value + 400 - row[x]) % 400)), []);
});

Deno.test("the seed alone decides the grid", () => {
  const pinned = [{ at: { x: 5, y: 5 }, value: "." }];
  const make = Wfc.generate({ width: 24, height: 16, pinned, connected: isFloor });
  const recipe = make(halls);
  const rowsOf = (recipe, seed) => Grid.toRows(someOf(run(recipe, seed)));
  const first = rowsOf(recipe, 1);
  notDeepEqual(rowsOf(recipe, 2), first);
  pinned[0].value = "#";
  deepEqual([rowsOf(recipe, 1), rowsOf(make(halls), 1)], [first, first]);
});

Deno.test("generate names a wrong option", () => {
  const using = (options) => () => Wfc.generate({ width: 8, height: 8, ...options });
  refuses(using({ width: 0 }), /Wfc.generate: width/);
  refuses(using({ width: 3000, height: 3000 }), /at most 4194304 cells/);
  refuses(using({ wrap: 1 }), /wrap/);
  refuses(using({ pinned: [{ at: { x: 8, y: 0 }, value: "#" }] }), /pinned\[0\].at must be a cell on the 8x8 grid/);
  refuses(using({ wrap: true, border: "#" }), /border must be left out when every edge wraps/);
  refuses(using({ connected: "." }), /connected/);
  refuses(using({ effort: Infinity }), /effort/);
  const large = Wfc.learn({ size: 1 })(Grid.view(40, 40, (x, y) => 40 * y + x));
  refuses(() => using({ width: 2000, height: 2000 })()(large), /cells for 1600 patterns/);
});
