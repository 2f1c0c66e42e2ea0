// What holds of wave function collapse and of locks only over many seeds, or on large and hard grids.
import { ok, strictEqual as equal } from "node:assert/strict";
import { Grid, Locks, MapGen, Mask, Random, Wfc } from "gloam";
import { assertSound, isConnected, picture, run } from "../generate/_levels.ts";
import { assertPuzzle } from "../generate/_lock_oracle.ts";
import { assertSolution, countWindows, DOORS, floorIn, gridOf, isFloor, MAZE } from "../generate/_wfc_oracle.ts";
import { hasSolution } from "../generate/_wfc_oracle.ts";
import { near, someOf } from "../support/assertions.ts";

const SIZE = { width: 48, height: 48 };
const seeds = (count) => [...Array(count).keys()];
const generate = (model, options, seed) => run(Wfc.generate(options)(model), seed);

/** Asserts that every seed gives a connected solution. Returns each one's floor, as a share of that without joining. */
function connectedShares(sample, learning, options, count) {
  const model = Wfc.learn(learning)(sample);
  const known = countWindows(sample, learning);
  return seeds(count).map((seed) => {
    const [plain, made] = [undefined, isFloor].map((connected) => {
      const grid = someOf(generate(model, { ...options, connected }, seed));
      assertSolution(grid, known, options);
      return floorIn(grid);
    });
    ok(isConnected(made), `seed ${seed} is not connected`);
    return Mask.count(made) / Mask.count(plain);
  });
}

const mean = (numbers) => numbers.reduce((sum, number) => sum + number) / numbers.length;

Deno.test("ordinary samples never fail, and keep their floor when it is connected", () => {
  for (const sample of [...Wfc.sampleNames.map(Wfc.sample), DOORS]) {
    const shares = [{}, { wrap: true }, { border: "#" }]
      .flatMap((more) => connectedShares(sample, { symmetry: 8 }, { ...SIZE, ...more }, 5));
    for (const share of shares) near(share, 1, 0.3);
    near(mean(shares), 1, 0.08);
  }
});

Deno.test("windows of other sizes, and fewer symmetries, connect too", () => {
  const options = { width: 30, height: 24, wrap: "x", pinned: [{ at: { x: 0, y: 7 }, value: "." }] };
  for (const learning of [{ size: 2 }, { size: 4, symmetry: 4 }, { symmetry: 2, wrap: true }]) {
    near(mean(connectedShares(Wfc.sample("halls"), learning, options, 4)), 1, 0.2);
  }
  near(mean(connectedShares(MAZE, { symmetry: 8 }, { width: 31, height: 25, border: "#" }, 4)), 1, 0.1);
});

Deno.test("a sample with walls that no door crosses is connected without them, and with little more floor", () => {
  near(mean(connectedShares(Wfc.sample("keep"), { symmetry: 8, wrap: true }, SIZE, 6)), 1, 0.25);
});

Deno.test("a large grid is solved and connected", () => {
  near(connectedShares(Wfc.sample("halls"), { symmetry: 8 }, { width: 200, height: 200, wrap: true }, 1)[0], 1, 0.1);
});

Deno.test("a model with many patterns gives only those", () => {
  const sample = gridOf(picture(run(MapGen.caves({ width: 24, height: 20 }), 3).map.walkable));
  const learning = { size: 4, symmetry: 8 };
  const model = Wfc.learn(learning)(sample);
  ok(model.patterns.length > 400);
  const options = { width: 24, height: 24 };
  assertSolution(someOf(generate(model, options, 1)), countWindows(sample, learning), options);
});

Deno.test("tight models are solved whenever brute force can, and most can be connected if it can", () => {
  const counts = { solvable: 0, unsolvable: 0, connectable: 0, connected: 0 };
  const noise = Random.build((draw) => Grid.make(5, 5, () => draw(Random.chance(0.6)) ? "." : "#"));
  for (const seed of seeds(150)) {
    const learning = { symmetry: [1, 2, 4][seed % 3], wrap: seed % 2 === 0 };
    const sample = run(noise, seed);
    const [model, known] = [Wfc.learn(learning)(sample), countWindows(sample, learning)];
    const options = { width: 5, height: 7, wrap: [false, "x", "y", true][(seed >> 1) % 4] };
    const made = generate(model, options, seed);
    equal(made._tag === "Some", hasSolution(known, options), `seed ${seed}`);
    counts[made._tag === "Some" ? "solvable" : "unsolvable"]++;
    if (made._tag === "None") continue;
    assertSolution(made.value, known, options);
    if (!hasSolution(known, options, (grid) => isConnected(floorIn(grid)))) continue;
    counts.connectable++;
    const joined = generate(model, { ...options, connected: isFloor }, seed);
    if (joined._tag === "None") continue;
    assertSolution(joined.value, known, options);
    ok(isConnected(floorIn(joined.value)));
    counts.connected++;
  }
  const { solvable, unsolvable, connectable, connected } = counts;
  ok(solvable > 30 && unsolvable > 10 && connectable > 30 && connected >= 0.95 * connectable, JSON.stringify(counts));
});

Deno.test("contradictions that backtracking cannot undo are mended, on a large grid", () => {
  const sample = Wfc.sample("warren");
  const pinned = seeds(12).map((index) => ({ at: { x: 5 + 9 * index, y: 3 + 8 * index }, value: "." }));
  const options = { width: 120, height: 100, wrap: true, pinned };
  const learning = { size: 4, symmetry: 8 };
  assertSolution(someOf(generate(Wfc.learn(learning)(sample), options, 1)), countWindows(sample, learning), options);
});

Deno.test("levels of the library's samples are sound and of their own windows, at many sizes", () => {
  for (const model of Wfc.sampleNames) {
    const known = countWindows(Wfc.sample(model), { symmetry: 8 });
    for (const seed of seeds(20)) {
      const size = seed < 3 ? { width: 80, height: 50 } : { width: 7 + seed, height: 28 - seed };
      const level = run(Wfc.level({ ...size, model }), seed);
      assertSound(level, size);
      assertSolution(gridOf(picture(level.map.walkable)), known, size);
    }
  }
});

Deno.test("three locks nearly always fit on 80x50", () => {
  for (const kind of ["rooms", "bsp", "maze", "caves"]) {
    const fitting = seeds(40).filter((seed) => {
      const level = run(MapGen[kind]({ width: 80, height: 50 }), seed);
      const puzzle = run(Locks.place({ count: 3 })(level), seed);
      if (seed % 8 === 0) assertPuzzle(level, puzzle, { detour: 10 });
      equal(Locks.check(puzzle)(level).length, 0);
      return puzzle.locks.length === 3;
    });
    ok(fitting.length >= 38, `${kind}: ${fitting.length}`);
  }
});

Deno.test("locks keep their promises on learnt levels", () => {
  for (const model of Wfc.sampleNames) {
    const level = run(Wfc.level({ width: 60, height: 36, model }));
    const puzzle = run(Locks.place({ count: 2, vaults: 1 })(level));
    ok(puzzle.locks.length > 0, model);
    assertPuzzle(level, puzzle);
  }
});
