import { strictEqual as equal } from "node:assert/strict";
import { Grid, pipe, Random } from "gloam";
import type { Race } from "../harness.ts";

const SIDE = 1000;
const SETS = 100_000;
const sum = Grid.reduce(0, (total, value: number) => total + value);

export default function* (): Generator<Race> {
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
