import { ok, strictEqual as equal } from "node:assert/strict";
import { Grid, MapGen, Mask, pipe, Random, Regions, type Size, World } from "gloam";
import * as Rot from "rot-js";
import { growthInMemory } from "../growth_in_memory.ts";
import type { Figure, Race } from "../harness.ts";

const USUAL: Size = { width: 80, height: 50 };
const SEEDS: readonly number[] = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];
const KINDS = Object.keys(MapGen.generators) as MapGen.Kind[];

type Put = (x: number, y: number, value: number) => void;

const GENERATORS = { ...MapGen.generators, dungeon: MapGen.dungeon };
type Kind = keyof typeof GENERATORS;

function generate(kind: Kind, size: MapGen.LevelOptions, seeds: readonly number[]): Mask[] {
  return seeds.map((seed) => pipe(GENERATORS[kind](size), Random.run(seed)).map.walkable);
}

/** rot.js hands its cells to a callback, with 0 for floor. */
function rotFloors(create: (put: Put) => void, { width, height } = USUAL, seeds = SEEDS): Mask[] {
  return seeds.map((seed) => {
    const cells = new Uint8Array(width * height);
    Rot.RNG.setSeed(seed);
    create((x, y, value) => cells[y * width + x] = value);
    return Grid.view(width, height, (x, y) => cells[y * width + x] === 0);
  });
}

function rotCaves(put: Put): void {
  const map = new Rot.Map.Cellular(USUAL.width, USUAL.height);
  map.randomize(0.49);
  for (let pass = 0; pass < 4; pass++) map.create();
  map.connect(put, 0);
}

function checkConnected(floors: readonly Mask[]): void {
  for (const floor of floors) equal(Regions.find({ diagonal: false })(floor).length, 1);
}

function race(kind: MapGen.Kind, rivals: Readonly<Record<string, readonly [(put: Put) => void, number?]>>): Race {
  const run = (): Mask[] => generate(kind, USUAL, SEEDS);
  return {
    work: `\`MapGen.${kind}\`, 80x50`,
    operations: SEEDS.length,
    run,
    rivals: Object.entries(rivals).map(([name, [create, target]]) => ({ name, run: () => rotFloors(create), target })),
    check: () => {
      checkConnected(run());
      for (const [create] of Object.values(rivals)) ok(rotFloors(create).every((floor) => Mask.count(floor) > 100));
    },
  };
}

/** At the size of a level of Brogue. */
function dungeonRace(): Race {
  const size = { width: 79, height: 29 };
  const seeds = Array.from({ length: 50 }, (_, seed) => seed + 1);
  const run = (): Mask[] => generate("dungeon", size, seeds);
  const digger = (): Mask[] => rotFloors((put) => new Rot.Map.Digger(size.width, size.height).create(put), size, seeds);
  return {
    work: "`MapGen.dungeon`, 79x29",
    operations: seeds.length,
    run,
    rivals: [{ name: "rot.js Digger", run: digger, target: 1 }],
    check: () => checkConnected([...run(), ...digger()]),
  };
}

/** The cost of an option, beside the same generator without it. */
function optionRace(kind: MapGen.Kind, name: string, options: MapGen.PlanOptions): Race {
  const run = (): Mask[] => generate(kind, { ...USUAL, ...options }, SEEDS);
  return {
    work: `\`MapGen.${kind}\`, 80x50, ${name}`,
    operations: SEEDS.length,
    run,
    rivals: [{ name: "gloam, without that option", run: () => generate(kind, USUAL, SEEDS) }],
    check: () => ok(run().every((floor) => Regions.find()(floor).length === 1)),
  };
}

/** Both sides make a million cells. */
function growthInTime(kind: Kind): Race {
  const hundredSeeds = Array.from({ length: 100 }, (_, seed) => seed);
  const run = (): Mask[] => generate(kind, { width: 1000, height: 1000 }, [1]);
  const small = (): Mask[] => generate(kind, { width: 100, height: 100 }, hundredSeeds);
  return {
    work: `\`MapGen.${kind}\`, 1000x1000, time per cell`,
    operations: 1e6,
    run,
    rivals: [{ name: "gloam, 100x100", run: small, target: 1 / 2 }],
    check: () => checkConnected([...run(), ...small()]),
  };
}

function chunkRace(name: string, world: World<unknown>): Race {
  const run = (): Grid<unknown>[] => SEEDS.map((x) => World.chunk({ x, y: -x })(world));
  return {
    work: `\`World.${name}\`, one 32x32 chunk`,
    operations: SEEDS.length,
    run,
    rivals: [],
    check: () => ok(Grid.getEq().equals(run()[0], World.region({ x: 32, y: -32, width: 32, height: 32 })(world))),
  };
}

export default function* (): Generator<Race | Figure> {
  const { width, height } = USUAL;
  yield race("rooms", {
    "rot.js Digger": [(put) => new Rot.Map.Digger(width, height).create(put), 10],
    "rot.js Uniform": [(put) => new Rot.Map.Uniform(width, height, {}).create(put), 1],
  });
  yield dungeonRace();
  yield race("caves", { "rot.js Cellular with `connect`": [rotCaves, 10] });
  yield race("maze", { "rot.js EllerMaze": [(put) => new Rot.Map.EllerMaze(width, height).create(put), 1] });
  for (const kind of ["bsp", "drunkard", "island"] as const) yield race(kind, {});
  yield optionRace("caves", "on hexes", { hex: "oddR" });
  yield optionRace("rooms", "corridors 2 wide", { corridorWidth: 2 });
  for (const kind of [...KINDS, "dungeon" as const]) yield growthInTime(kind);
  for (const kind of KINDS) yield growthInMemory(`\`MapGen.${kind}\``, kind, 100, 2);
  yield chunkRace("overland", World.overland({ seed: "bench" }));
  yield chunkRace("caves", World.caves({ seed: "bench" }));
}
