// Wave function collapse, and locks and keys.
import { ok, strictEqual as equal } from "node:assert/strict";
import { Grid, Locks, MapGen, Mask, pipe, Random, Regions, Wfc } from "gloam";
import * as Rot from "rot-js";
import peer from "wavefunctioncollapse";
import { growthInMemory } from "../growth_in_memory.ts";
import type { Figure, Race } from "../harness.ts";

const SIDE = 48;
const USUAL = { width: 80, height: 50 };
const seeds = (count: number): number[] => Array.from({ length: count }, (_, seed) => seed + 1);
const learn = (name: Wfc.SampleName): Wfc.Model<string> => Wfc.learn({ symmetry: 8, wrap: true })(Wfc.sample(name));

/** How many of the seeds gave a grid. */
function collapse(model: Wfc.Model<string>, side: number, count: number): number {
  const recipe = Wfc.generate({ width: side, height: side, wrap: true })(model);
  return seeds(count).filter((seed) => Random.run(seed)(recipe)._tag === "Some").length;
}

/** Learning is left out on both sides. The peer makes one attempt for each seed, and may fail. */
function peerRace(
  name: string,
  sample: Grid.Grid<string>,
  { size = 3, side = SIDE, count = 3, target = 8 } = {},
): Race {
  const model = Wfc.learn({ size, symmetry: 8, wrap: true })(sample);
  const pixels = Uint8Array.from(Grid.toRows(sample).flat().flatMap((cell) => [cell.charCodeAt(0), 0, 0, 255]));
  const rival = new peer.OverlappingModel(pixels, sample.width, sample.height, size, side, side, true, true, 8);
  const runRival = (): number =>
    seeds(count).filter((seed) => {
      Rot.RNG.setSeed(seed);
      return rival.generate(() => Rot.RNG.getUniform());
    }).length;
  return {
    work: `\`Wfc.generate\`, ${side}x${side}, "${name}", ${model.patterns.length} patterns${
      size === 3 ? "" : ` of size ${size}`
    }`,
    operations: count,
    run: () => collapse(model, side, count),
    rivals: [{ name: "wavefunctioncollapse", run: runRival, target }],
    check: () => ok(collapse(model, side, count) === count && runRival() > 0),
  };
}

function growthInTime(): Race {
  const model = learn("keep");
  const [large, small] = [() => collapse(model, 10 * SIDE, 1), () => collapse(model, SIDE, 100)];
  return {
    work: "`Wfc.generate`, 480x480, time per cell",
    operations: 100 * SIDE * SIDE,
    run: large,
    rivals: [{ name: "gloam, 48x48", run: small, target: 1 / 3 }],
    check: () => equal(large() + small(), 101),
  };
}

function levelRace(model: Wfc.SampleName): Race {
  const run = () => seeds(10).map((seed) => pipe(Wfc.level({ ...USUAL, model }), Random.run(seed)));
  return {
    work: `\`Wfc.level\`, 80x50, "${model}"`,
    operations: 10,
    run,
    rivals: [],
    check: () => ok(run().every(({ map }) => Regions.find({ diagonal: false })(map.walkable).length === 1)),
  };
}

function* lockRows(kind: MapGen.Kind): Generator<Race | Figure> {
  const levels = seeds(200).map((seed) => Random.run(seed)(MapGen[kind](USUAL)));
  const lock = (count: number): Locks.Puzzle[] =>
    levels.slice(0, count).map((level, seed) => pipe(level, Locks.place({ count: 3 }), Random.run(seed)));
  yield {
    work: `\`Locks.place\`, three locks on 80x50 ${kind}`,
    operations: 10,
    run: () => lock(10),
    rivals: [],
    check: () => lock(10).forEach((puzzle, index) => equal(Locks.check(puzzle)(levels[index]).length, 0)),
  };
  yield {
    work: `Three locks fit on 80x50 ${kind}`,
    get value(): number {
      return lock(levels.length).filter(({ locks }) => locks.length === 3).length;
    },
    unit: `of ${levels.length}`,
  };
}

/** A web of passages has few places for a lock, and so takes the longest search. */
function worstRequest(): Race {
  const level = (seed: number) => Random.run(seed)(Wfc.level({ width: 128, height: 128, model: "warren" }));
  const run = () => seeds(5).map((seed) => pipe(level(seed), Locks.place({ count: 8 }), Random.run(seed)));
  return {
    work: '`Wfc.level` and eight locks, 128x128, "warren"',
    operations: 5,
    run,
    rivals: [],
    check: () => ok(run().every(({ locks }) => locks.length > 0)),
  };
}

function chokepointRace(name: string, movement: Regions.Movement): Race {
  const [small, large] = [100, 400].map((side) =>
    Random.run(1)(MapGen.caves({ width: side, height: side })).map.walkable
  );
  const find = Regions.chokepoints(movement);
  return {
    work: `\`Regions.chokepoints\`, 400x400 caves, ${name}, time per cell`,
    operations: 400 * 400,
    run: () => find(large),
    rivals: [{ name: "gloam, 100x100", run: () => seeds(16).map(() => find(small)), target: 1 / 2 }],
    check: () => ok(Mask.count(find(large)) > 0),
  };
}

export default function* (): Generator<Race | Figure> {
  for (const name of ["crypt", "keep", "halls"] as const) yield peerRace(name, Wfc.sample(name));
  const cave = Random.run(3)(MapGen.caves({ width: 40, height: 28 })).map.walkable;
  yield peerRace("cave", Grid.map((isOpen) => isOpen ? "." : "#")(cave), { size: 5, side: 24, count: 2, target: 4 });
  yield growthInTime();
  yield growthInMemory("`Wfc.generate`", "wfc", SIDE, 3);
  for (const model of Wfc.sampleNames) yield levelRace(model);
  for (const kind of ["rooms", "bsp", "maze", "caves"] as const) yield* lockRows(kind);
  yield worstRequest();
  yield chokepointRace("8-way", {});
  yield chokepointRace("2x2 walker", { size: 2 });
}
