// A link of cost 0 adds nothing to any value, and walkers still know which way to take it.
import { deepStrictEqual as deepEqual, ok, strictEqual as equal } from "node:assert/strict";
import { Codec, GoalMap, Grid, Path } from "gloam";
import { refuses, someOf } from "../support/assertions.ts";
import { checkFound, checkMoves, inWorlds, modelOf, same } from "./model.ts";
import { at, openRoom } from "./oracle.ts";

const free = (from, to) => ({ from, to, cost: 0 });
const reloaded = (value) => JSON.parse(JSON.stringify(value), Codec.revive);

Deno.test("a free link from end to end of a hall", () => {
  const options = { from: at(0, 0), to: at(4, 0), links: [free(at(0, 0), at(4, 0))] };
  deepEqual(someOf(Path.find({ ...options, maxCost: 0 })(openRoom(5, 1))), { points: [at(0, 0), at(4, 0)], cost: 0 });
  deepEqual(Grid.toRows(Path.distances(options)(openRoom(5, 1))), [[0, 1, 2, 1, 0]]);
  const hunt = GoalMap.compute({ goals: [at(1, 0)], links: [free(at(0, 0), at(2, 0))] })(openRoom(3, 1));
  equal(GoalMap.countPaths(at(0, 0))(hunt), 2n);
});

Deno.test("with whole costs and free links, values are exact and every cheapest path is listed once", () => {
  inWorlds(150, [2, 4, [[true], [1, 2]]], ({ terrain, point, list, pick, chance }) => {
    const links = list(4, () => [point(), point()]).flatMap(([a, b]) =>
      chance(0.5) ? [free(a, b), free(b, a)] : [free(a, b)]
    );
    const rules = { links, diagonal: pick([false, 1]), maxCost: pick([undefined, undefined, 0, 2]) };
    const model = modelOf(terrain, rules);
    const origin = point();
    const goal = { at: origin, offset: pick([0, 0, -2]) };
    const limited = (costs) => model.cells().map(costs).map((cost) => cost > rules.maxCost ? Infinity : cost);
    const distances = reloaded(Path.distances({ from: origin, ...rules })(terrain));
    const hunt = reloaded(GoalMap.compute({ goals: [goal], ...rules })(terrain));
    const costs = model.costsTo([goal]);
    deepEqual(Grid.toRows(distances).flat(), limited(model.costsFrom(origin)));
    deepEqual(Grid.toRows(hunt).flat(), limited(costs));
    ok(Grid.toRows(GoalMap.flee({ magnitude: 2 })(hunt)).flat().every((value) => value === Math.round(value)));

    const waysOn = (way) => {
      const here = way.at(-1);
      if (same(here, origin)) return [way];
      const isBest = (to) => model.moveCost(here, to) + costs(to) === costs(here);
      return model.cells().filter((to) => isBest(to) && !way.some((cell) => same(cell, to)))
        .flatMap((to) => waysOn([...way, to]));
    };
    const texts = (ways) => ways.map((way) => JSON.stringify(way)).sort();
    for (const cell of model.cells()) {
      const options = { from: origin, to: cell, ...rules };
      checkFound(terrain, options, Path.find(options)(terrain));
      if (distances.at(cell.x, cell.y) < Infinity) checkMoves(model, someOf(distances.pathTo(cell)), origin);
      if (hunt.at(cell.x, cell.y) === Infinity) continue;
      const ways = waysOn([cell]);
      deepEqual(texts([...GoalMap.allPaths(cell)(hunt)].map(({ points }) => points)), texts(ways));
      equal(GoalMap.countPaths(cell)(hunt), BigInt(ways.length));
      for (
        const map of [hunt, GoalMap.sum([{ map: hunt, weight: 2 }]), GoalMap.fromGrid({ ...rules, terrain })(hunt)]
      ) {
        deepEqual(someOf(GoalMap.path(cell)(map)).points.at(-1), origin);
      }
    }
  });
});

Deno.test("portals that all lead to one another are counted without listing their orders, up to a limit", () => {
  const count = (portals) => {
    const cells = Array.from({ length: portals }, (_, index) => at(2 * index, 0));
    const links = cells.flatMap((from) => cells.map((to) => free(from, to)));
    const islands = Grid.make(2 * portals, 1, (x) => x % 2 === 0);
    return GoalMap.countPaths(cells[1])(GoalMap.compute({ goals: [cells[0]], links })(islands));
  };
  // The arrangements of any of the nine others: OEIS A000522.
  equal(count(11), 986410n);
  refuses(() => count(40), /^GoalMap.countPaths: the links of cost 0/);
});
