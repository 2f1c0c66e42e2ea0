import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Mask, Random } from "gloam";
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
    const { kind, base, count } = storageOf(grid);
    if (kind === "edited") bases.add(base);
    ok(kind === "numbers" || (count <= 1e6 / 64 && storageOf(base).kind === "numbers"));
  }
  ok(bases.size <= 7, `${bases.size} copies`);
  equal(Grid.reduce(0, (sum, value) => sum + value)(grid), 99_999 * 50_000);
  equal(storageOf(grid).kind, "numbers");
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
