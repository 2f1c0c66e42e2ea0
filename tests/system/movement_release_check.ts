// Every path keeps the points, and every goal map the bits, that the release gave.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import * as today from "gloam";
import { importReleased } from "../../scripts/_released.ts";

const released = await importReleased();
const { Random } = today;

const PALETTES = [[true], [true], [true], [1], [0.3], [1, 2, 3, 4, 5], [...Array(40).fill(1), 3], [0.01, 0.1, 1], [
  1,
  1,
  5000,
]];
const DIAGONALS = [undefined, undefined, false, 1, 1.0005, 1.01, 1.5, 1.99, 2, 2.5, 0.5];
const slope = (from, to) => [0, 0.25, 1, 1, 3, 7, 1][(3 * from.x + 5 * from.y + 2 * to.x + to.y * to.y) % 7];

/** Scattered walls and long fences, so that there are detours as well as ties. */
function drawCells(draw, maxSide) {
  const [width, height] = [draw(Random.int(1, maxSide)), draw(Random.int(1, maxSide))];
  const palette = draw(Random.chance(0.1)) ? [1, 1.0003, 1.0007, 1.37] : draw(Random.pick(PALETTES));
  const isWall = Random.chance(draw(Random.pick([0, 0.02, 0.1, 0.25, 0.4])));
  const wall = palette[0] === true ? false : draw(Random.pick([0, Infinity]));
  const anyCost = Random.pick(palette);
  const rows = Array.from(
    { length: height },
    () => Array.from({ length: width }, () => draw(isWall) ? wall : draw(anyCost)),
  );
  const point = () => ({ x: draw(Random.int(0, width - 1)), y: draw(Random.int(0, height - 1)) });
  for (let fences = draw(Random.int(0, 8)); fences > 0; fences--) {
    const [a, b] = [point(), point()];
    if (fences % 2) rows[a.y].fill(wall, Math.min(a.x, b.x), Math.max(a.x, b.x));
    else for (let y = Math.min(a.y, b.y); y < Math.max(a.y, b.y); y++) rows[y][a.x] = wall;
  }
  return { rows, point, cell: () => draw(Random.chance(0.5)) ? wall : draw(anyCost) };
}

const outcome = (call) => {
  try {
    return call();
  } catch (error) {
    return String(error);
  }
};

/** Asks both builds the same questions about maps that change now and then. */
function compare(name, maps, maxSide, questions, drawQuestion) {
  Deno.test(name, () => {
    let answers = 0;
    for (let seed = 0; seed < maps; seed++) {
      Random.run(`${name} ${seed}`)(Random.build((draw) => {
        const { rows, point, cell } = drawCells(draw, maxSide);
        const drawMovement = () => ({
          diagonal: draw(Random.pick(DIAGONALS)),
          corners: draw(Random.pick(["squeeze", "cut", "avoid"])),
        });
        const usual = drawMovement();
        const editChance = draw(Random.pick([0, 0.1, 1]));
        let grids = [today, released].map(({ Grid }) => Grid.fromRows(rows));
        for (let index = 0; index < questions; index++) {
          if (draw(Random.chance(editChance))) {
            const [at, value] = [point(), cell()];
            grids = [today, released].map(({ Grid }, build) => Grid.set(at, value)(grids[build]));
          }
          const ask = drawQuestion(draw, point, draw(Random.chance(0.8)) ? usual : drawMovement());
          const asView = draw(Random.chance(0.1));
          const [ours, theirs] = [today, released].map((gloam, build) =>
            outcome(() => ask(gloam, asView ? { ...grids[build] } : grids[build]))
          );
          deepEqual(ours, theirs, `map ${seed}, question ${index}`);
          if (typeof ours !== "string" && ours._tag !== "None") answers++;
        }
      }));
    }
    ok(answers > maps * questions / 3, `only ${answers} answers`);
  });
}

function drawPath(draw, point, movement) {
  const options = {
    from: point(),
    to: point(),
    ...movement,
    maxCost: draw(Random.pick([undefined, undefined, undefined, 31.7])),
    stepCost: draw(Random.chance(0.05)) ? slope : undefined,
  };
  const name = draw(Random.chance(0.1)) ? "toward" : "find";
  return ({ Path }, terrain) => Path[name](options)(terrain);
}

compare("paths on small maps", 500, 24, 20, drawPath);
compare("paths on large maps", 40, 200, 40, drawPath);
compare("paths on prepared maps", 12, 70, 200, (draw, point, movement) => {
  const ask = drawPath(draw, point, movement);
  return (gloam, terrain) => ask(gloam, gloam === today ? today.Path.prepare(movement)(terrain) : terrain);
});

compare("paths among others, on hexes, by links and with the fewest turns", 120, 90, 30, (draw, point, movement) => {
  const sometimes = (share, value) => draw(Random.chance(share)) ? value : undefined;
  const hex = sometimes(0.25, draw(Random.pick(today.Hex.layouts)));
  const rules = {
    ...(hex ? { hex } : movement),
    wrap: sometimes(0.1, hex?.endsWith("Q") ? "y" : "x"),
    links: sometimes(0.2, [0, 0, 0, 2.5].map((cost) => ({ from: point(), to: point(), cost }))),
    prefer: sometimes(0.3, "fewestTurns"),
  };
  const from = point();
  const near = { x: from.x + draw(Random.int(-4, 4)), y: Math.abs(from.y - draw(Random.int(0, 4))) };
  const ends = { from, to: sometimes(0.5, near) ?? point(), stop: sometimes(0.2, "beside") };
  const others = Array.from({ length: draw(Random.pick([0, 2, 200])) }, point);
  const [name, role] = [draw(Random.pick(["find", "find", "toward"])), draw(Random.pick(["obstacles", "crowd"]))];
  const floods = draw(Random.chance(0.1));
  return (gloam, terrain) => {
    const { GoalMap, Path, Spatial } = gloam;
    const cells = gloam === today ? Spatial.fromEntries(others.map((at, id) => ({ id, at }))) : others;
    const options = { ...rules, ...ends, [role]: role === "crowd" ? { cells } : cells };
    if (!floods) return Path[name](options)(terrain);
    const hunt = GoalMap.compute({ ...options, goals: [{ at: ends.to }] })(terrain);
    return [GoalMap.path(from)(hunt), Path.distances(options)(terrain).pathTo(ends.to)];
  };
});

compare("goal maps, flee maps and the ways down them", 200, 50, 2, (draw, point, movement) => {
  const goals = Array.from(
    { length: draw(Random.int(0, 4)) },
    () => ({ at: point(), offset: draw(Random.pick([0, 0, -4, 2.5, 900])) }),
  );
  const options = {
    goals,
    obstacles: [point(), point()],
    ...movement,
    maxCost: draw(Random.pick([undefined, undefined, 9.3])),
  };
  const [from, magnitude] = [point(), draw(Random.pick([0.5, 1.2, 3]))];
  return ({ GoalMap, Grid }, terrain) => {
    const map = GoalMap.compute(options)(terrain);
    const flee = GoalMap.flee({ magnitude })(map);
    // The release led walkers down from cells beyond the limit, which was wrong.
    const isWithinLimit = options.maxCost === undefined || map.at(from.x, from.y) < Infinity;
    return [map, flee, GoalMap.sum([{ map }, { map: flee, weight: 0.7 }])].map((values) => ({
      rows: Grid.toRows(values),
      terrain: Grid.toRows(values.terrain),
      fields: [values.bounds, values.goals, values.movement, values.summed],
      ways: isWithinLimit && ["path", "direction", "countPaths", "pathAway"].map((name) => GoalMap[name](from)(values)),
    }));
  };
});

compare("distances and regions", 200, 60, 2, (draw, point, movement) => {
  const [from, ...ends] = [point(), point(), point(), point()];
  const options = {
    from,
    ...movement,
    maxCost: draw(Random.pick([undefined, 12.1])),
    stepCost: draw(Random.pick([undefined, undefined, slope])),
  };
  return ({ Grid, Path, Regions }, terrain) => {
    const distances = Path.distances(options)(terrain);
    const grids = [distances, Regions.label(movement)(terrain), Regions.fill({ from, ...movement })(terrain)];
    return [grids.map(Grid.toRows), ends.map(distances.pathTo)];
  };
});
