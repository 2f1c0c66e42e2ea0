// Whether reading a map into its kept field makes any one search slow.
import * as gloam from "gloam";
import { MapGen, Path, Random, type Terrain } from "gloam";
import type { Figure } from "../harness.ts";
import { copyFor } from "../inputs.ts";
import { finder, queriesOn } from "../path_races.ts";

/**
 * The slowest of many calls on one map, while it is new, over the slowest of them once it has been read.
 * Each call's time is its least in several runs, since one run's slowest call is the one that the machine disturbed.
 */
export default function* (): Generator<Figure> {
  const caves = Random.run("stalls")(MapGen.caves({ width: 700, height: 700 })).map.walkable;
  const queries = queriesOn(caves, 600);
  const slowest = (setUp: () => () => Terrain): number => {
    const least = queries.map(() => Infinity);
    for (let run = 0; run < 3; run++) {
      const find = finder(gloam, setUp());
      queries.forEach((query, index) => {
        const start = performance.now();
        find(query);
        least[index] = Math.min(least[index], performance.now() - start);
      });
    }
    return Math.max(...least);
  };
  const known = slowest(() => () => caves);
  const reading = slowest(() => {
    const map = copyFor(gloam, caves);
    return () => map;
  });
  const work = "Stalls on 700x700 caves";
  yield { work: `${work}, the slowest search of a known map`, value: known, unit: "ms" };
  yield {
    work: `${work}, the slowest call on a new map`,
    value: reading / known,
    unit: "times that",
    atMost: 2,
  };
  const map = copyFor(gloam, caves);
  const start = performance.now();
  Path.prepare()(map);
  yield { work: `${work}, Path.prepare`, value: performance.now() - start, unit: "ms" };
}
