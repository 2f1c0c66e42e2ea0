// Paths on the Moving AI benchmark maps. bench/path_races.ts explains the kinds of row.
import * as gloam from "gloam";
import { Grid, type Movement, MovingAi } from "gloam";
import { importReleased } from "../../scripts/_released.ts";
import type { Figure, Race } from "../harness.ts";
import { type Build, changing, copyFor } from "../inputs.ts";
import { type Contender, finder, race } from "../path_races.ts";
import { l1PathFinder, libtcodAStar } from "../pathfinders.ts";

const FOUR_WAY: Movement = { diagonal: false };

function* racesOn(released: Build, samples: string, name: string, isLarge: boolean): Generator<Race | Figure> {
  const map = MovingAi.decodeMap()(Deno.readTextFileSync(`${samples}/movingai/${name}.map`));
  const scenarios = MovingAi.decodeScenarios(Deno.readTextFileSync(`${samples}/movingai/${name}.map.scen`));
  if (map._tag === "Left" || scenarios._tag === "Left") throw new Error(`The Moving AI files of ${name} are damaged.`);
  const open = map.right;
  const queries = scenarios.right.filter((_, index) => index % 5 === 4);
  const work = `Moving AI ${name}`;
  // libtcod has only the "squeeze" rule for corners, so both use that.
  const libtcod: Contender = ["libtcod A*", libtcodAStar(open, Math.SQRT2), isLarge ? 10 : undefined];
  const prepared = (work: string, rival: Contender, movement?: Movement): Race => {
    const [ours, theirs] = [gloam, released].map((build) => {
      const copy = build.Path.prepare(movement)(copyFor(build, open));
      return finder(build, () => copy, movement);
    });
    return race(work, queries, ours, [rival, ["the released build", theirs, 1]], Boolean(movement));
  };
  const next = changing(gloam, open);
  yield race(`${work}, 8-way, changed`, queries, finder(gloam, changing(gloam, open)), [libtcod]);
  yield race(`${work}, 8-way, new copy`, queries, finder(gloam, () => Grid.materialize(next())), [libtcod]);
  yield prepared(`${work}, 8-way, prepared`, libtcod);

  // Each query once, on a map that is new for each run, so the time includes whatever is built on the way.
  let fresh = open;
  const { run, ...firstPass } = race(
    `${work}, all ${scenarios.right.length} scenarios on a new map`,
    scenarios.right,
    finder(gloam, () => fresh),
    [libtcod],
  );
  yield { ...firstPass, run: () => (fresh = Grid.materialize(next()), run()) };

  const start = performance.now();
  const l1: Contender = ["l1-path-finder, preprocessed", l1PathFinder(open)];
  yield { work: `${work}, l1-path-finder's preprocessing`, value: performance.now() - start, unit: "ms" };
  yield race(`${work}, 4-way, changed`, queries, finder(gloam, changing(gloam, open), FOUR_WAY), [l1], true);
  yield prepared(`${work}, 4-way, prepared`, l1, FOUR_WAY);
}

export default async function* (): AsyncGenerator<Race | Figure> {
  const samples = Deno.env.get("GLOAM_SAMPLES");
  if (!samples) {
    console.error("Skipped the Moving AI maps: GLOAM_SAMPLES does not name a folder that holds movingai/.");
    return;
  }
  const released = await importReleased();
  for (const name of ["brc202d", "8room_000", "random512-10-0", "arena"]) {
    yield* racesOn(released, samples, name, name !== "arena");
  }
}
