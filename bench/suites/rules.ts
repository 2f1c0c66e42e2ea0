import { deepStrictEqual as deepEqual, strictEqual as equal } from "node:assert/strict";
import { type Point, Random, Scheduler, Spatial } from "gloam";
import type { Race } from "../harness.ts";

const OPERATIONS = 1000;

interface Crowd {
  readonly index: Spatial<number>;
  /** Some of the ids, picked at random, each with its first cell and the cell that it steps to. */
  readonly picks: readonly { readonly id: number; readonly at: Point; readonly next: Point }[];
}

/** One cell in ten is occupied, whatever the number of ids. */
function crowdOf(count: number): Crowd {
  const side = Math.ceil(Math.sqrt(10 * count));
  return Random.run(count)(Random.build((draw) => {
    const coordinate = Random.int(0, side - 1);
    const entries = Array.from(
      { length: count },
      (_, id) => ({ id, at: { x: draw(coordinate), y: draw(coordinate) } }),
    );
    const columns = entries.map(({ at }) => at.x);
    const picks = Array.from({ length: OPERATIONS }, () => {
      const { id, at } = entries[draw(Random.int(0, count - 1))];
      return { id, at, next: { x: columns[id] += draw(Random.chance(0.5)) ? 1 : -1, y: at.y } };
    });
    return { index: Spatial.fromEntries(entries), picks };
  }));
}

const WORK: Readonly<Record<string, (crowd: Crowd) => unknown>> = {
  "a move": ({ index, picks }) => picks.reduce((moved, { id, next }) => Spatial.place(id, next)(moved), index),
  "who is at a cell": ({ index, picks }) => picks.map(({ at }) => Spatial.at(at)(index)),
  "where an id is": ({ index, picks }) => picks.map(({ id }) => Spatial.locate(id)(index)),
  "who is within 5": ({ index, picks }) => picks.map(({ at }) => Spatial.within({ origin: at, radius: 5 })(index)),
};

export default function* (): Iterable<Race> {
  const [few, many] = [crowdOf(100), crowdOf(100_000)];
  for (const [name, work] of Object.entries(WORK)) {
    yield {
      work: `Spatial, 100,000 ids: ${name}`,
      operations: OPERATIONS,
      run: () => work(many),
      rivals: [{ name: "100 ids", run: () => work(few), target: 1 / 3 }],
      check: () => {
        for (const { id, at } of many.picks) deepEqual(Spatial.locate(id)(many.index), { _tag: "Some", value: at });
      },
    };
  }

  const preview = (actors: number): () => readonly number[] => {
    const scheduler = Scheduler.make(
      Array.from({ length: actors }, (_, actor) => ({ actor, interval: 5 + actor % 7 })),
    );
    return () => Scheduler.upcoming(actors)(scheduler);
  };
  const [large, small] = [preview(100_000), preview(1000)];
  yield {
    work: "Scheduler.upcoming, 100,000 turns of as many actors",
    run: large,
    rivals: [{ name: "100 times 1,000", run: () => Array.from({ length: 100 }, small) }],
    check: () => equal(large().length, 100_000),
  };
}
