// What is kept between searches, and the windows, may change only the speed.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import fc from "fast-check";
import { GoalMap, Grid, Path, pipe } from "gloam";
import { Arb, Laws } from "gloam/testing";
import { storageOf } from "../../lib/core/grid/_storage.ts";
import { holds, near, refuses, someOf } from "../support/assertions.ts";
import { checkHistory } from "./history.ts";
import { checkFound, inWorlds, NONE } from "./model.ts";
import { at, HUGE, lazy } from "./oracle.ts";

Deno.test("histories of edits and searches with mixed options agree with a naive search", () => {
  inWorlds(6, [20, 30], (world) => checkHistory(world, 150, 15));
  inWorlds(3, [65, 70], (world) => checkHistory(world, 150, 75));
});

Deno.test("prepared tables give the points of a view, for each corner rule and unit of cost", () => {
  for (const open of [true, 3, 0.25]) {
    inWorlds(2, [40, 50, [[open]]], ({ terrain, point }) => {
      const movements = [{}, { corners: "cut" }, { corners: "avoid" }, { diagonal: false }];
      for (const movement of movements) equal(Path.prepare(movement)(terrain), terrain);
      for (let call = 0; call < 60; call++) {
        const find = Path.find({ from: point(), to: point(), ...movements[call % 4] });
        deepEqual(find(terrain), find(lazy(terrain)));
      }
    });
  }
});

Deno.test("prepare copies a view, reports a bad cell, and takes any map", () => {
  let isOpen = true;
  const level = Path.prepare()(Grid.view(3, 1, () => isOpen));
  isOpen = false;
  equal(someOf(Path.find({ from: at(0, 0), to: at(2, 0) })(level)).cost, 2);
  for (const rows of [[], [[false]], [[0, 0]], [[1, 2]]]) {
    deepEqual(Grid.toRows(Path.prepare()(Grid.fromRows(rows))), rows);
  }
  refuses(() => Path.prepare()(Grid.fromRows([[1, NaN]])), /^Path.prepare: the terrain at \(1, 0\)/);
  refuses(() => Path.prepare()(Grid.view(HUGE, HUGE, () => true)), /^Path.prepare: the size must be at most/);
});

Deno.test("a far cell that is bad, or cheaper than promised, never spoils a later call", () => {
  const ground = (x, y) => x === 10 && y >= 8 && y <= 12 ? 0 : 1;
  const ends = { from: at(5, 10), to: at(15, 10) };
  for (const [far, minCost] of [[0.5, 1], [NaN, undefined], [NaN, 1], [-1, 1], [true, 1]]) {
    for (const [width, height] of [[80, 50], [90, 90]]) {
      const sound = Grid.make(width, height, ground);
      const expected = Path.find({ ...ends, minCost })(sound);
      const made = Grid.make(width, height, (x, y) => x === 79 && y === 49 ? far : ground(x, y));
      for (const terrain of [made, Grid.set(at(79, 49), far)(sound), lazy(made)]) {
        for (let call = 0; call < 60; call++) deepEqual(Path.find({ ...ends, minCost })(terrain), expected);
        // A search that does read the cell reports it every time.
        const nearby = Path.find({
          from: at(5, 10),
          to: at(78, 48),
          minCost,
          obstacles: [at(77, 48), at(77, 47), at(78, 47)],
        });
        for (let call = 0; call < 3; call++) refuses(() => nearby(terrain), /minCost|the terrain at \(79, 49\)/);
      }
    }
  }
});

Deno.test("a bad cell that an edit has covered does not count", () => {
  const flawed = Grid.make(90, 90, (x, y) => x === 3 && y === 3 ? NaN : x === 4 && y === 4 ? 0.5 : +(x !== 5 || y > 9));
  const mended = pipe(flawed, Grid.set(at(3, 3), 1), Grid.set(at(4, 4), 1));
  const find = Path.find({ from: at(0, 0), to: at(9, 0), minCost: 1, diagonal: false });
  for (let call = 0; call < 40; call++) equal(someOf(find(mended)).cost, 29);
  const cheap = pipe(
    Grid.make(90, 90, (x, y) => x === 4 && y === 4 ? 0.5 : +(x !== 5 || y > 9)),
    Grid.set(at(4, 4), 1),
  );
  for (let call = 0; call < 40; call++) equal(someOf(find(cheap)).cost, 29);
});

Deno.test("obstacles and a crowd leave nothing behind in a kept map", () => {
  const terrain = Path.prepare()(Grid.make(70, 70, (x, y) => x !== 35 || y === 5 || y === 60));
  const ends = { from: at(20, 20), to: at(50, 20) };
  const free = Path.find(ends)(lazy(terrain));
  for (const others of [{ obstacles: [at(35, 5)] }, { crowd: { cells: [at(35, 5), at(35, 5)], cost: 30 } }]) {
    checkFound(terrain, { ...ends, ...others }, Path.find({ ...ends, ...others })(terrain));
    deepEqual(Path.find(ends)(terrain), free);
  }
});

Deno.test("a cheap road just outside the first window is found, though the window has a way", () => {
  // The view is too large to be read whole. A search that trusted the window's costs would go straight, for 200.
  const world = Grid.view(HUGE, HUGE, (x, y) => y === 1070 && x >= 1000 && x <= 1200 ? 0.001 : 1);
  near(someOf(Path.find({ from: at(1000, 1000), to: at(1200, 1000), diagonal: false })(world)).cost, 139.201);
});

Deno.test("a wide search from a blocked cell into a closed pocket is not given up", () => {
  // The pocket winds for so long that the search spreads far over the plain behind the start, and then probes its ends.
  const pocket = (x, y) => x >= 0 && y >= 0 && x < 31 && y < 31 && (y % 2 === 0 || x === (y % 4 === 1 ? 30 : 0));
  const world = Grid.view(HUGE, HUGE, (x, y) => pocket(x - 5001, y - 5000) || x < 5000);
  equal(someOf(Path.find({ from: at(5000, 5000), to: at(5001, 5030), diagonal: false })(world)).cost, 511);
  deepEqual(Path.find({ from: at(4000, 5000), to: at(5001, 5030) })(world), NONE);
});

Deno.test("the probe of a closed pocket counts a blocked start beside it, however deep the pocket is", () => {
  for (let depth = 100; depth <= 1000; depth += 20) {
    // A hairpin, with the start in the wall at one tip and the target at the other.
    const isOpen = (x, y) => x >= 1 && x <= depth && (y === 1 || y === 3 || (y === 2 && x === depth));
    const world = Grid.view(HUGE, 5, (x, y) => +isOpen(x, y));
    const find = Path.find({ from: at(0, 1), to: at(1, 3), diagonal: false, maxCost: 5000 });
    equal(someOf(find(world)).cost, 2 * depth + 1);
  }
});

Deno.test("a wide search enters a closed cell by a one-way link", () => {
  const world = Grid.view(HUGE, 5, (x, y) => y === 2 && x !== 999 && x <= 1000);
  const links = [{ from: at(998, 2), to: at(1000, 2), cost: 1 }];
  equal(someOf(Path.find({ from: at(0, 2), to: at(1000, 2), links })(world)).cost, 999);
});

Deno.test("a large walker follows a corridor that leaves the window to the right or downwards", () => {
  // A hairpin, two cells wide and 40 long.
  const isOpen = (along, across) => along < 40 && across < 5 && (across !== 2 || along >= 38);
  for (const [open, to] of [[isOpen, at(0, 3)], [(x, y) => isOpen(y, x), at(3, 0)]]) {
    const find = Path.find({ from: at(0, 0), to, size: 2, diagonal: false });
    equal(someOf(find(Grid.view(HUGE, HUGE, open))).cost, 79);
  }
});

Deno.test("what a pack has learnt about its target does not serve walkers with other rules", () => {
  const to = at(28, 28);
  const links = [{ from: at(3, 3), to: at(27, 27), cost: 1 }];
  const pairs = [[{ hex: "oddR" }, { hex: "evenR" }], [{ links }, {}], [{}, { links }], [{ maxCost: 40 }, {}]];
  for (const [pack, other] of pairs) {
    const terrain = Grid.make(40, 40, (x, y) => 1 + (7 * x + y * y) % 4);
    for (let call = 0; call < 30; call++) Path.find({ from: at(call % 5, call % 7), to, ...pack })(terrain);
    for (let x = 0; x < 8; x++) {
      const find = Path.find({ from: at(x, 2), to, ...other });
      deepEqual(find(terrain), find(lazy(terrain)));
    }
  }
});

Deno.test("half-built tables of an edited grid are not finished on another grid", () => {
  // A grid of up to 4,096 cells is copied by each edit, and so never shares a field with its base.
  const side = 72;
  // Shelves that wind to and fro. The edits open a short way through all of them.
  const isOpen = (x, y) => y % 6 !== 3 || x === (y % 12 === 3 ? 0 : side - 1);
  const holes = Array.from({ length: side / 6 }, (_, shelf) => [at(30, 3 + 6 * shelf), true]);
  const queries = Array.from({ length: 40 }, (_, index) => ({
    from: at((17 * index) % side, 6 * (index % 3)),
    to: at((23 * index) % side, side - 1 - 6 * (index % 4)),
  })).map(Path.find);
  const expected = queries.map((find) => find(lazy(Grid.setMany(holes)(Grid.make(side, side, isOpen)))));
  for (const before of [25, 50, 100]) {
    const base = Path.prepare()(Grid.make(side, side, isOpen));
    const edited = holes.reduce((grid, [cell]) => Grid.set(cell, true)(grid), base);
    equal(storageOf(edited).kind, "edited");
    for (let call = 0; call < before; call++) queries[call % 40](edited);
    Grid.materialize(edited);
    queries[0](base);
    for (let call = 0; call < 1200; call++) deepEqual(queries[call % 40](edited), expected[call % 40]);
  }
});

Deno.test("the history laws hold for Path.find, and catch a cache that is stale or shared", () => {
  const otherMovements = [{ corners: "avoid" }, { diagonal: false }, { hex: "evenQ", wrap: "x" }];
  const scenes = Arb.terrainScene({ points: 2, maxSide: 10 });
  for (const law of Object.values(Laws.pathHistory(Path.find, { otherMovements, scenes, calls: 30 }))) holds(law, 8);

  const remembering = (keyOf) => {
    const answers = new Map();
    return (options) => (terrain) => {
      const key = keyOf(options, terrain);
      return answers.get(key) ?? answers.set(key, Path.find(options)(terrain)).get(key);
    };
  };
  const ids = new Map();
  const idOf = (terrain) => ids.get(terrain) ?? ids.set(terrain, ids.size).get(terrain);
  const stale = remembering((options, { width, height }) => JSON.stringify([options, width, height]));
  const shared = remembering(({ from, to }, terrain) => JSON.stringify([from, to, idOf(terrain)]));
  const check = (law) => () => fc.assert(law, { seed: 1, endOnFailure: true });
  throws(check(Laws.pathHistory(stale).staysOptimal), /Property failed/);
  throws(check(Laws.pathHistory(shared, { otherMovements }).sameAsFresh), /Property failed/);
  refuses(() => Laws.pathHistory(Path.find, { calls: 0 }), /Laws.pathHistory: calls/);
});

Deno.test("the path and goal map laws take every kind of movement, and tell layouts apart", () => {
  const links = [{ from: at(0, 0), to: at(4, 3), cost: 0.5 }];
  const scenes = Arb.terrainScene({ points: 2, maxSide: 8 });
  for (
    const movement of [{ hex: "oddR" }, { hex: "evenQ", wrap: "both", links }, { size: 2, wrap: "x", diagonal: true }]
  ) {
    const laws = {
      ...Laws.path(Path.find, { ...movement, scenes }),
      ...Laws.goalMap(GoalMap.compute, { ...movement, scenes }),
    };
    for (const law of Object.values(laws)) holds(law, 15);
  }
  const misplaced = (search) => (options) => search({ ...options, hex: "evenR" });
  const fails = (law) => fc.check(law, { seed: 1, endOnFailure: true }).failed;
  ok(fails(Laws.path(misplaced(Path.find), { hex: "oddR" }).legalSteps));
  ok(fails(Laws.goalMap(misplaced(GoalMap.compute), { hex: "oddR" }).consistent));
});
