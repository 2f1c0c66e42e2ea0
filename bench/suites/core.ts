import { strictEqual as equal } from "node:assert/strict";
import * as gloam from "gloam";
import { Codec, Fov, Grid, Mask, pipe, Random } from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import type { Figure, Race } from "../harness.ts";

const SIDE = 1000;
const SETS = 100_000;
const sum = Grid.reduce(0, (total, value: number) => total + value);

function* edits(): Generator<Race> {
  const zeros = Grid.make(SIDE, SIDE, () => 0);
  const coordinate = Random.int(0, SIDE - 1);
  const points = pipe(Random.all({ x: coordinate, y: coordinate }), Random.repeat(SETS), Random.run("set"));
  const distinct = new Set(points.map(({ x, y }) => y * SIDE + x)).size;
  const setAll = (): Grid<number> => points.reduce((grid, point) => Grid.set(point, 1)(grid), zeros);
  yield {
    work: "`Grid.set`, 100,000 chained, 1000x1000",
    operations: SETS,
    run: setAll,
    rivals: [],
    check: () => equal(sum(setAll()), distinct),
  };

  const edited = setAll();
  const dense = Grid.make(SIDE, SIDE, edited.at);
  yield {
    work: "Reading every cell after those changes",
    operations: SIDE * SIDE,
    run: () => sum(edited),
    rivals: [{ name: "gloam, never changed", run: () => sum(dense) }],
    check: () => equal(sum(edited), sum(dense)),
  };
}

type Library = typeof gloam;

/** The same work for today's code and for the release. `setUp` gives the work, whose results must agree. */
function againstRelease(released: Library, work: string, setUp: (library: Library) => () => number): Race {
  const [run, old] = [setUp(gloam), setUp(released)];
  return { work, run, rivals: [{ name: "the released build", run: old }], check: () => equal(run(), old()) };
}

const ENDLESS = 1e9;

/** The fields of view along a diagonal walk over open ground. */
function walk({ Fov, Grid }: Library, side: number, steps: number, stride: number): readonly Mask[] {
  const open = Grid.view(side, side, () => true);
  const positions = Array.from({ length: steps }, (_, step) => 20 + step * stride);
  return positions.map((position) => Fov.compute({ origin: { x: position, y: position }, radius: 10 })(open));
}

function* masks(released: Library): Generator<Race | Figure> {
  yield againstRelease(released, "`Mask.union` of two fields of view, 4,000 cells apart", (library) => {
    const [first, second] = walk(library, ENDLESS, 2, 4000);
    return () => Number(library.Mask.union(second)(first).at(4020, 4020));
  });
  yield againstRelease(released, "`Mask.union` of two fields of view that overlap, and its count", (library) => {
    const [first, second] = walk(library, 80, 2, 5);
    return () => library.Mask.count(library.Mask.union(second)(first));
  });
  for (const [name, side, steps] of [["80x80", 80, 50], ["an endless map", ENDLESS, 500]] as const) {
    yield againstRelease(released, `\`TileMap.remember\`, a walk of ${steps} steps on ${name}`, (library) => {
      const sights = walk(library, side, steps, 1);
      const none = library.Mask.empty({ width: side, height: side });
      const start = { transparent: none, walkable: none, explored: none };
      return () => Number(sights.reduce((map, seen) => library.TileMap.remember(seen)(map), start).explored.at(60, 60));
    });
  }
  const explored = walk(gloam, ENDLESS, 10_000, 1).reduce((all, seen) => Mask.union(seen)(all));
  const seen = Fov.compute({ origin: { x: 10_025, y: 10_025 }, radius: 10 })(Grid.view(ENDLESS, ENDLESS, () => true));
  yield {
    work: "`Mask.union` of one field of view with all that was seen in 10,000 steps",
    run: () => Mask.union(seen)(explored),
    rivals: [],
    check: () => equal(Mask.count(Mask.difference(Mask.union(seen)(explored))(seen)), 0),
  };
  const bytes = JSON.stringify(Codec.mask.encode(explored)).length;
  yield { work: "That mask, stored with `Codec.mask`", value: bytes / Mask.count(explored), unit: "bytes a cell" };
}

export default async function* (): AsyncGenerator<Race | Figure> {
  yield* edits();
  const released = await importReleased();
  yield* masks(released);
  yield againstRelease(released, "`Random.flatMap`, a chain of 1,000 links", ({ Random }) => {
    const add = Random.flatMap((total: number) => Random.map((roll: number) => total + roll)(Random.int(1, 6)));
    const chain = Array.from({ length: 1000 }).reduce<gloam.Rand<number>>((rand) => add(rand), Random.of(0));
    return () => Random.run(1)(chain);
  });
  yield againstRelease(released, "Making and reading 1,000 small views", ({ Grid }) => {
    const grid = Grid.fromRows([[1]]);
    return () => Array.from({ length: 1000 }, () => Grid.transpose(grid)).reduce((all, view) => all + view.at(0, 0), 0);
  });
}
