// What is kept between searches, and the windows, may change only the speed.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal, throws } from "node:assert/strict";
import fc from "fast-check";
import { GoalMap, Grid, Path, pipe, Tiles } from "gloam";
import { Arb, Laws } from "gloam/testing";
import { jumpTables, keptField } from "../../lib/movement/_cache.ts";
import { rulesOf } from "../../lib/movement/_rules.ts";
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

Deno.test("the tables of a prepared map serve neither its edited versions nor a search among others", () => {
  const side = 72;
  // Shelves that wind to and fro. The holes open a short way through all of them.
  const isOpen = (x, y) => y % 6 !== 3 || x === (y % 12 === 3 ? 0 : side - 1);
  const holes = Array.from({ length: side / 6 }, (_, shelf) => at(30, 3 + 6 * shelf));
  const shelves = Path.prepare()(Grid.make(side, side, isOpen));
  const pierced = Grid.setMany(holes.map((hole) => [hole, true]))(shelves);
  const check = (terrain, obstacles) => {
    for (let index = 0; index < 20; index++) {
      const [from, to] = [
        at((17 * index) % side, 6 * (index % 3)),
        at((23 * index) % side, side - 1 - 6 * (index % 4)),
      ];
      deepEqual(Path.find({ from, to, obstacles })(terrain), Path.find({ from, to, obstacles })(lazy(terrain)));
    }
  };
  check(pierced);
  check(shelves);
  check(Path.prepare()(pierced));
  check(pierced, holes);
  check(pierced);
});

Deno.test("only the maps that were searched or prepared last keep anything", () => {
  const rules = rulesOf("test", {});
  const history = Array.from({ length: 20 }, () => Path.prepare()(Grid.make(30, 30, (x) => x !== 9)));
  const hasField = (map) => keptField(map, rules, 0) !== undefined;
  const hasTables = (map) => jumpTables(map, rules.stepRule) !== undefined;
  for (const has of [hasField, hasTables]) {
    deepEqual([history[19], history[17], history[0]].map(has), [true, true, false]);
  }
});

Deno.test("the versions of a map share one field, and so do those of a layer that is asked for afresh", () => {
  const rules = rulesOf("test", {});
  const tiles = Grid.make(80, 60, (x) => x === 9 ? "wall" : "floor");
  const opened = Grid.set(at(9, 9), "door")(tiles);
  const costs = (map) => Tiles.layer(Tiles.standard, "cost")(map);
  const field = keptField(costs(tiles), rules, Infinity);
  ok(field && keptField(costs(opened), rules, 0) === field);
  const find = Path.find({ from: at(0, 9), to: at(20, 9) });
  deepEqual([opened, tiles, opened].map((map) => find(costs(map))._tag), ["Some", "None", "Some"]);
});

Deno.test("whatever a view throws reaches the caller, however much of the view a search chooses to read", () => {
  for (const error of [new Error("The chunk is not loaded."), new RangeError("Nor is this one.")]) {
    let throwing = 0;
    for (let to = 2; to < 60; to += 3) {
      let hasThrown = false;
      const terrain = Grid.view(60, 60, (x, y) => {
        if (x === 59 && y === 59 && (hasThrown = true)) throw error;
        return 1 + (x + y) % 2;
      });
      try {
        Path.find({ from: at(1, 1), to: at(to, 9) })(terrain);
        ok(!hasThrown);
      } catch (thrown) {
        equal(thrown, error);
        throwing++;
      }
    }
    ok(throwing > 0);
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
