import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Grid, Path } from "gloam";
import { refuses, someOf } from "../support/assertions.ts";
import { inWorlds, modelOf, NONE, same } from "./model.ts";
import { at, HUGE, lazy } from "./oracle.ts";

Deno.test("nearest tests cells from the cheapest up, and gives find's path to the first that passes", () => {
  const check = ({ terrain, point, list, travel }) => {
    const [from, wanted, rules] = [point(), list(3, point), travel()];
    const isWanted = (cell) => wanted.some((other) => same(other, cell));
    const model = modelOf(terrain, rules);
    const costs = model.costsFrom(from);
    const rounded = (cell) => same(cell, from) ? -1 : +costs(cell).toPrecision(10);
    const order = model.cells().filter((cell) => costs(cell) < (rules.maxCost ?? Infinity))
      .sort((a, b) => rounded(a) - rounded(b));
    const to = order.find(isWanted);
    const tested = [];
    const found = Path.nearest({ from, matches: (cell) => (tested.push(cell), isWanted(cell)), ...rules })(
      lazy(terrain),
    );
    deepEqual(found, to ? Path.find({ from, to, ...rules })(terrain) : NONE);
    deepEqual(tested, to ? order.slice(0, order.indexOf(to) + 1) : order);
  };
  inWorlds(100, [1, 9], check);
  inWorlds(25, [30, 45], check);
});

Deno.test("nearest reads only the surroundings of its answer, and its test may search too", () => {
  let reads = 0;
  const plain = Grid.view(HUGE, HUGE, () => (reads++, true));
  const from = at(5001, 7003);
  equal(someOf(Path.nearest({ from, matches: ({ x }) => x === 5013 })(plain)).cost, 12);
  ok(reads < 2000);
  const matches = (to) => someOf(Path.find({ from, to, obstacles: [at(5002, 7003)] })(plain))?.cost > 4;
  ok(someOf(Path.nearest({ from, matches: (cell) => !same(cell, at(5002, 7003)) && matches(cell) })(plain)).cost < 5);
  deepEqual(Path.nearest({ from: at(-1, 0), matches })(plain), NONE);
  refuses(() => Path.nearest({ from }), /^Path.nearest: matches must be a function/);
});
