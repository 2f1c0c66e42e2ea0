// Every rule of movement as a naive model, and random worlds to compare it with the library in.
import { deepStrictEqual as deepEqual, ok } from "node:assert/strict";
import { Grid, Hex, Random } from "gloam";
import { near } from "../support/assertions.ts";
import { around, at } from "./oracle.ts";

export const NONE = { _tag: "None" };
export const same = (a, b) => a.x === b.x && a.y === b.y;
const has = (cells = [], cell) => cells.some((other) => same(other, cell));

/** `opened` is a cell that counts as open, whatever is there. */
export function modelOf(terrain, options, opened = undefined) {
  const { width, height } = terrain;
  const { diagonal = Math.SQRT2, corners = "squeeze", size = 1, wrap = "", links = [], hex, crowd, stepCost } = options;
  const onMap = ({ x, y }) => x >= 0 && y >= 0 && x < width && y < height;
  const fold = ({ x, y }) =>
    at(/x|both/.test(wrap) ? (x + 99 * width) % width : x, /y|both/.test(wrap) ? (y + 99 * height) % height : y);
  const cellCost = (cell) => {
    if (!onMap(cell)) return Infinity;
    if (opened && same(cell, opened)) return 1;
    if (has(options.obstacles, cell)) return Infinity;
    return (+terrain.at(cell.x, cell.y) || Infinity) + (has(crowd?.cells, cell) ? crowd.cost ?? 4 : 0);
  };
  const body = ({ x, y }) =>
    Array.from({ length: size * size }, (_, index) => fold(at(x + index % size, y + Math.floor(index / size))));
  const indexOf = ({ x, y }) => y * width + x;
  const entries = [];
  const entry = (place) =>
    onMap(place = fold(place)) ? entries[indexOf(place)] ??= Math.max(...body(place).map(cellCost)) : Infinity;

  /** Each has a `heading` that is equal for moves in the same direction, and undefined for a link. */
  const movesFrom = (from) => {
    const neighbors = hex ? Hex.pointNeighbors(hex)(from) : around(from).filter((to) => !same(to, from));
    const steps = neighbors.map((to, heading) => {
      let cost = entry(to);
      if (!hex && to.x !== from.x && to.y !== from.y) {
        const sides = +(entry(at(from.x, to.y)) < Infinity) + +(entry(at(to.x, from.y)) < Infinity);
        cost = diagonal && sides >= { squeeze: 0, cut: 1, avoid: 2 }[corners] ? cost * diagonal : Infinity;
      }
      if (stepCost && cost < Infinity) cost *= stepCost(from, fold(to)) || Infinity;
      return { to: fold(to), cost, heading };
    });
    const jumps = links.filter((link) => same(link.from, from) && onMap(link.to) && entry(link.to) < Infinity);
    return [...steps, ...jumps].filter(({ cost }) => cost < Infinity);
  };
  const cells = () =>
    Array.from({ length: width * height }, (_, index) => at(index % width, Math.floor(index / width)));

  /** The cheapest cost from the sources to each cell, by relaxing until nothing changes. */
  const relax = (sources, arcsOf) => {
    const costs = new Array(width * height).fill(Infinity);
    const queue = [];
    const offer = (cell, value) => {
      if (!(value < costs[indexOf(cell)])) return;
      costs[indexOf(cell)] = value;
      queue.push(cell);
    };
    for (const { at, offset = 0 } of sources) offer(at, offset);
    const known = [];
    for (const cell of queue) {
      for (const { to, cost } of known[indexOf(cell)] ??= arcsOf(cell)) offer(to, costs[indexOf(cell)] + cost);
    }
    return (cell) => costs[indexOf(cell)];
  };
  const isOpen = (cell) => onMap(cell) && entry(cell) < Infinity;
  const costsTo = (goals) => {
    const into = cells().map(() => []);
    for (const from of cells().filter(isOpen)) {
      for (const { to, cost } of movesFrom(from)) into[indexOf(to)].push({ to: from, cost });
    }
    return relax(goals.filter((goal) => isOpen(goal.at)), (cell) => into[indexOf(cell)]);
  };
  const moveCost = (from, to) =>
    Math.min(...movesFrom(from).filter((move) => same(move.to, to)).map(({ cost }) => cost));
  const beside = (goal) => {
    const covers = (place) => has(body(place), goal);
    const wereOpen = modelOf(terrain, options, goal);
    return cells().filter((cell) => wereOpen.movesFrom(cell).some(({ to }) => covers(to)) && !covers(cell));
  };
  return {
    cells,
    body,
    isOpen,
    movesFrom,
    moveCost,
    beside,
    costsTo,
    costsFrom: (from) => relax([{ at: from }], movesFrom),
  };
}

export const nearCost = (actual, expected) =>
  near(actual, expected, Number.isFinite(expected) ? 1e-9 * (1 + Math.abs(expected)) : 0);

/** Asserts that a path starts at `from`, makes only legal moves and costs what it says. */
export function checkMoves(model, { points, cost }, from) {
  deepEqual(points[0], from);
  const sum = points.slice(1).reduce((total, to, index) => total + model.moveCost(points[index], to), 0);
  ok(sum < Infinity, "the path makes an illegal move");
  nearCost(cost, sum);
}

/** Asserts that the answer of `Path.find` is legal and cheapest, or None where it should be. */
export function checkFound(terrain, options, found) {
  const model = modelOf(terrain, options);
  const ends = options.stop === "beside" ? model.beside(options.to) : [options.to];
  const best = Math.min(...ends.map(model.costsFrom(options.from)));
  if (best === Infinity || best > options.maxCost) return deepEqual(found, NONE);
  ok(found._tag === "Some", `no path, but there is one of cost ${best}`);
  checkMoves(model, found.value, options.from);
  ok(has(ends, found.value.points.at(-1)), "the path ends in the wrong place");
  nearCost(found.value.cost, best);
}

export const PALETTES = [[true], [true], [true], [1], [3], [0.25], [1, 2, 3, 4, 5], [...Array(30).fill(1), 3], [
  0.01,
  1,
  1,
  1,
], [1, 1, 5000]];
export const slope = (from, to) => [0, 0.25, 1, 1, 3, 7, 1][(3 * from.x + 5 * from.y + 2 * to.x + to.y * to.y) % 7];

/** Random maps, cells and options, for one seed. */
export function worldOf(draw, minSide, maxSide, palettes = PALETTES) {
  const pick = (items) => draw(Random.pick(items));
  const int = (min, max) => draw(Random.int(min, max));
  const chance = (share) => draw(Random.chance(share));
  const [width, height] = [int(minSide, maxSide), int(minSide, maxSide)];
  const palette = pick(palettes);
  const wall = palette[0] === true ? false : pick([0, Infinity]);
  const point = () => at(int(0, width - 1), int(0, height - 1));
  const pointNear = ({ x, y }, reach) =>
    at(
      int(Math.max(x - reach, 0), Math.min(x + reach, width - 1)),
      int(Math.max(y - reach, 0), Math.min(y + reach, height - 1)),
    );
  const list = (most, make) => Array.from({ length: int(0, most) }, make);
  const [isWall, anyCost] = [Random.chance(pick([0, 0.03, 0.1, 0.3])), Random.pick(palette)];
  const rows = Array.from(
    { length: height },
    () => Array.from({ length: width }, () => draw(isWall) ? wall : draw(anyCost)),
  );
  // Long fences force the detours that leave a window, and that landmarks know of.
  list((width + height) >> 4, point).forEach((a, index) => {
    const b = point();
    if (index % 2) rows[a.y].fill(wall, Math.min(a.x, b.x), Math.max(a.x, b.x) + 1);
    else for (let y = Math.min(a.y, b.y); y <= Math.max(a.y, b.y); y++) rows[y][a.x] = wall;
  });

  /** Each option beyond the steps is given with the chance `rare`. */
  const movement = (rare = 0.3) => {
    const hex = chance(rare) ? pick(Hex.layouts) : undefined;
    const wraps = ["x", "y", "both"].filter((axis) =>
      !hex || (/R/.test(hex) ? axis === "x" || height % 2 === 0 : axis === "y" || width % 2 === 0)
    );
    const squares = {
      diagonal: pick([undefined, undefined, false, 1, 1.5, 1.001, 2, 2.5, 0.5]),
      corners: pick(["squeeze", "cut", "avoid"]),
      size: chance(rare) ? int(2, 3) : undefined,
    };
    return {
      ...(hex ? { hex } : squares),
      wrap: chance(rare) ? pick(wraps) : undefined,
      links: chance(rare)
        ? list(5, () => ({ from: point(), to: chance(0.05) ? at(-1, 0) : point(), cost: pick([0, 0.5, 1, 7, 900]) }))
        : undefined,
      obstacles: chance(rare) ? list(6, point) : undefined,
    };
  };
  const travel = (rare = 0.3) => ({
    ...movement(rare),
    crowd: chance(rare) ? { cells: list(12, point), cost: pick([undefined, 0.5, 20]) } : undefined,
    stepCost: chance(rare / 2) ? slope : undefined,
    maxCost: chance(rare) ? pick([3.217, 12.0173, 70.131]) : undefined,
    prefer: chance(rare / 2) ? "fewestTurns" : undefined,
  });
  const cell = () => chance(0.5) ? wall : pick(palette);
  return { terrain: Grid.fromRows(rows), palette, pick, int, chance, list, point, pointNear, cell, movement, travel };
}

/** Runs a check in some seeded worlds, and names the seed that fails. */
export function inWorlds(count, [minSide, maxSide, palettes = PALETTES], check) {
  for (let seed = 0; seed < count; seed++) {
    try {
      Random.run(`${maxSide} ${seed}`)(Random.build((draw) => check(worldOf(draw, minSide, maxSide, palettes))));
    } catch (cause) {
      throw new Error(`World ${seed} fails`, { cause });
    }
  }
}
