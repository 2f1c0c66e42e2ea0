import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import fc from "fast-check";
import { Grid, Mask, Regions } from "gloam";
import { holds, refuses, someOf } from "../support/assertions.ts";
import { inWorlds, modelOf, slope } from "./model.ts";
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

/** The open cells that each reach the other, by the model of movement: for each cell, the first of its region. */
function leadersOf(terrain, options) {
  const model = modelOf(terrain, options);
  const indexOf = ({ x, y }) => y * terrain.width + x;
  const targets = model.cells().map((cell) => model.isOpen(cell) && model.movesFrom(cell).map(({ to }) => indexOf(to)));
  const reaches = targets.map((isOpen, origin) => {
    const reached = new Set(isOpen ? [origin] : []);
    for (const cell of reached) for (const next of targets[cell]) reached.add(next);
    return reached;
  });
  return reaches.map((reached, cell) => reaches.findIndex((other, first) => reached.has(first) && other.has(cell)));
}

Deno.test("a chokepoint is a cell whose loss splits a region, for every movement", () => {
  let found = 0;
  inWorlds(200, [1, 6], ({ terrain, movement, chance, list, point }) => {
    const options = { ...movement(0.4), obstacles: list(14, point), stepCost: chance(0.25) ? slope : undefined };
    if (chance(0.5)) {
      options.links = options.links?.flatMap((link) => [link, { ...link, from: link.to, to: link.from }]);
    }
    const before = leadersOf(terrain, options);
    const expected = cellsOf(terrain).filter((cell) => {
      const after = leadersOf(terrain, { ...options, obstacles: [...options.obstacles, cell] });
      const left = [...after.keys()].filter((place) => after[place] >= 0);
      return new Set(left.map((place) => after[place])).size > new Set(left.map((place) => before[place])).size;
    });
    deepEqual(Mask.points(Regions.chokepoints(options)(terrain)), expected);
    found += expected.length;
  });
  ok(found > 150);
});

Deno.test("chokepoints of a corridor longer than any stack, and of one that a large walker just fits", () => {
  equal(Mask.count(Regions.chokepoints()(openRoom(100_000, 1))), 99_998);
  deepEqual(Mask.points(Regions.chokepoints({ size: 2 })(openRoom(5, 3))), [at(2, 1)]);
  equal(Mask.count(Regions.chokepoints({ size: 2 })(openRoom(300, 2))), 2 * 296);
  equal(Mask.count(Regions.chokepoints({ size: 2, wrap: "x" })(openRoom(300, 2))), 0);
  equal(Mask.count(Regions.chokepoints({ size: 2 })(openRoom(0, 2))), 0);
});
