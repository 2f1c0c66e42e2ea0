import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Mask, Regions } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";
import { at, cellsOf, HUGE, isOpen, lazy, openRoom, relaxed, scenes } from "./oracle.ts";

Deno.test("a fill holds the cells that can be walked to", () => {
  holds(
    fc.property(scenes(50, [[true], [2]]), ({ terrain, movement, cells: [from] }) => {
      const costs = relaxed(terrain, movement, isOpen(terrain, from) ? [{ at: from }] : []);
      const filled = Regions.fill({ from, ...movement })(lazy(terrain));
      deepEqual(Grid.toRows(filled), costs.map((row) => row.map((cost) => cost < Infinity)));
    }),
    40,
  );
});

Deno.test("regions are the distinct fills, in reading order, and labels number them", () => {
  holds(fc.property(scenes(14), ({ terrain, movement }) => {
    const regions = Regions.find(movement)(terrain);
    const labels = Regions.label(movement)(lazy(terrain));
    let seen = 0;
    for (const from of cellsOf(terrain)) {
      const label = labels.at(from.x, from.y);
      equal(label > 0, isOpen(terrain, from));
      if (label <= seen) continue;
      equal(label, ++seen);
      const region = regions[label - 1];
      const cells = Mask.points(Regions.fill({ from, ...movement })(terrain));
      deepEqual(Mask.points(region), cells);
      deepEqual(Grid.findAll((other) => other === label)(labels), cells);
      deepEqual([region.count, region.bounds], [cells.length, someOf(Mask.bounds(lazy(region)))]);
    }
    equal(regions.length, seen);
  }));
});

Deno.test("empty maps, huge views and mistakes", () => {
  deepEqual(Regions.find()(openRoom(0, 4)), []);
  equal(Mask.count(Regions.fill({ from: at(-1, 0) })(openRoom(2, 2))), 0);
  const cells = Grid.view(HUGE, HUGE, (x, y) => x % 50 !== 0 && y % 50 !== 0);
  equal(Mask.count(Regions.fill({ from: at(1e9 + 1, 2e9 + 1) })(cells)), 49 * 49);
  refuses(() => Regions.label()(cells), /Regions.label: the size must be at most/);
  refuses(() => Regions.fill({ from: at(NaN, 0) }), /Regions.fill: from/);
  refuses(() => Regions.find({ diagonal: 0 }), /Regions.find: diagonal must be false or/);
});
