import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Mask, Random, Tiles } from "gloam";
import { borrowFlags, borrowNumbers, changedCells } from "../../lib/core/grid/_internal.ts";
import { storageOf } from "../../lib/core/grid/_storage.ts";
import { holds } from "../support/assertions.ts";

const [WIDTH, HEIGHT] = [90, 60];
const BASES = {
  flags: () => Grid.make(WIDTH, HEIGHT, (x) => x % 2 === 0),
  numbers: () => Grid.make(WIDTH, HEIGHT, (x, y) => x - y),
  values: () => Grid.make(WIDTH, HEIGHT, (x) => `${x}`),
  window: () => Mask.fromPoints({ width: WIDTH, height: HEIGHT })([{ x: 3, y: 3 }, { x: 9, y: 5 }]),
  view: () => Grid.view(WIDTH, HEIGHT, (x, y) => x * y),
  small: () => Grid.make(7, 5, () => 1),
};

Deno.test("any tree of edits agrees with copied arrays, and old versions stay valid", () => {
  const value = fc.oneof(fc.boolean(), fc.nat(9), fc.constant(undefined));
  const action = fc.record({ parent: fc.nat(2), count: fc.constantFrom(1, 1, 5, 50, 200), value, read: fc.boolean() });
  holds(
    fc.property(fc.constantFrom(...Object.keys(BASES)), fc.array(action, { maxLength: 8 }), (kind, actions) => {
      const base = BASES[kind]();
      const versions = [{ grid: base, rows: Grid.toRows(base) }];
      for (const [step, { parent, count, value, read }] of actions.entries()) {
        const old = versions.at(-1 - parent) ?? versions[0];
        const anywhere = Random.all({ x: Random.int(-1, base.width), y: Random.int(-1, base.height) });
        const points = Random.run(step)(Random.repeat(count)(anywhere));
        const rows = old.rows.map((row) => [...row]);
        for (const { x, y } of points.filter((point) => Grid.contains(point)(base))) rows[y][x] = value;
        const grid = step % 2
          ? Grid.setMany(points.map((point) => [point, value]))(old.grid)
          : points.reduce((edited, point) => Grid.set(point, value)(edited), old.grid);
        if (read) deepEqual(Grid.toRows(Grid.materialize(grid)), rows);
        versions.push({ grid, rows });
      }
      for (const { grid, rows } of versions) deepEqual(Grid.toRows(grid), rows);
    }),
    80,
  );
});

Deno.test("a long chain of edits keeps a bounded trie over a dense base", () => {
  let grid = Grid.make(1000, 1000, () => 0);
  const bases = new Set();
  for (let index = 0; index < 100_000; index++) {
    grid = Grid.setByIndex(index * 7, index)(grid);
    const { base, count } = storageOf(grid);
    bases.add(base);
    ok(count <= 1e6 / 64 + 1 && storageOf(base).kind === "dense");
  }
  ok(bases.size <= 7, `${bases.size} copies`);
  equal(Grid.reduce(0, (sum, value) => sum + value)(grid), 99_999 * 50_000);
});

Deno.test("a view stays live under edits, however many and however large", () => {
  let light = 1;
  const far = { x: 2 ** 31 - 2, y: 2 ** 31 - 2 };
  const huge = Grid.set(far, 9)(Grid.view(2 ** 31 - 1, 2 ** 31 - 1, () => light));
  let small = Grid.view(3, 1, () => light);
  for (let count = 0; count < 1000; count++) small = Grid.set({ x: count % 2, y: 0 }, count)(small);
  deepEqual(Grid.toRows(small), [[998, 999, 1]]);
  light = 2;
  deepEqual(Grid.toRows(small), [[998, 999, 2]]);
  deepEqual([huge.at(far.x, far.y), huge.at(far.x - 2 ** 30, far.y), huge.at(0, 0)], [9, 2, 2]);
});

Deno.test("a dense grid spread into a user's object is read through its new at", () => {
  const inverted = { ...Grid.make(2, 2, () => true), at: () => false };
  equal(Mask.count(inverted), 0);
});

const TYPES = Object.fromEntries(
  ["a", "b", "c", "d", "e"].map((
    name,
    cost,
  ) => [name, { cost, transparent: cost % 2 === 0, odd: cost || "none", swim: 9 - cost }]),
);
/** How a map starts, what is written to it, and the grids that kernels are given. */
const FAMILIES = {
  flags: [(x, y) => (x + y) % 3 === 0, [true, false, true, false, 1], [(grid) => grid]],
  numbers: [(x, y) => x - y, [0, -0, NaN, 7, "seven"], [(grid) => grid]],
  names: [
    (x, y) => "ab"[(x * y) % 2],
    Object.keys(TYPES),
    ["cost", "transparent", "odd", "swim"].map((property) => Tiles.layer(TYPES, property)),
  ],
};

Deno.test("borrowed cells and changed cells are right, in whatever order versions and layers are read", () => {
  const [width, height] = [67, 35];
  const cellsOf = (grid) => Grid.toRows(grid).flat();
  const step = fc.record({ parent: fc.nat(3), count: fc.constantFrom(1, 1, 2, 20), value: fc.nat(4), read: fc.nat() });
  let [lent, compared] = [0, 0];
  const history = fc.array(step, { minLength: 8, maxLength: 12 });
  holds(
    fc.property(fc.constantFrom(...Object.values(FAMILIES)), history, ([start, values, layers], steps) => {
      const versions = [Grid.make(width, height, start)];
      for (const { parent, count, value, read } of steps) {
        // Edits crowd into a corner, so that they often cover one another.
        const points = Random.run(read)(
          Random.repeat(count)(Random.all({ x: Random.int(62, 66), y: Random.int(30, 34) })),
        );
        versions.push(
          Grid.setMany(points.map((point) => [point, values[value]]))(versions.at(-1 - parent) ?? versions[0]),
        );
        const [old, fresh] = [versions[read % versions.length], versions.at(-1)];
        // So few reads that moving the working copy is sometimes given up.
        const reads = read % 3 === 0 ? 1 : 99;
        for (const layer of layers) {
          const [before, after] = [old, fresh].map((version) => {
            const grid = layer(version);
            const [cells, flags, numbers] = [cellsOf(grid), borrowFlags(grid, reads), borrowNumbers(grid, reads)];
            const borrowed = flags ? [...flags].map((flag) => [false, true][flag]) : numbers ?? cells;
            ok(cells.every((cell, index) => Object.is(cell, borrowed[index])));
            if ((flags || numbers) && storageOf(grid).kind === "edited") lent++;
            return cells;
          });
          const changed = changedCells(layer(old), layer(fresh))?.map(({ x, y }) => y * width + x);
          if (changed?.length) compared++;
          if (changed) ok(before.every((cell, index) => Object.is(cell, after[index]) || changed.includes(index)));
        }
        if (layers.length > 1) equal(changedCells(layers[0](fresh), layers[1](fresh)), undefined);
      }
    }),
    30,
  );
  ok(lent > 100 && compared > 50, `${lent} lent, ${compared} compared`);
});

Deno.test("a grid of names takes any number of them, at once or one by one", () => {
  for (const count of [255, 256, 257, 300]) {
    const name = (x, y) => `tile ${Math.min(y * WIDTH + x, count - 1)}`;
    const rows = Grid.toRows(Grid.view(WIDTH, HEIGHT, name));
    deepEqual(Grid.toRows(Grid.make(WIDTH, HEIGHT, name)), rows);
    let grid = Grid.make(WIDTH, HEIGHT, () => `tile ${count - 1}`);
    for (let index = 0; index < count; index++) grid = Grid.setByIndex(index, `tile ${index}`)(grid);
    deepEqual(Grid.toRows(grid), rows);
    deepEqual(Grid.toRows(Grid.materialize(grid)), rows);
  }
  const mixed = [[undefined, "a", null], ["a", 0, undefined]];
  deepEqual(Grid.toRows(Grid.fromRows(mixed)), mixed);
});
