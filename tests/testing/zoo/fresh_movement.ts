// A* and a goal map by sweeps, with a switch for each mistake. Written without knowledge of the laws.
import { Grid } from "gloam";

const NONE = { _tag: "None" };
const STEPS = [[0, -1], [1, 0], [0, 1], [-1, 0], [1, -1], [1, 1], [-1, 1], [-1, -1]];

const WEIGHTED = { weighted: true };
const AVOID = { corners: "avoid" };

/** The cost to enter a cell, and 0 if it is blocked or off the map. */
const weight = (terrain, at) => Grid.contains(at)(terrain) ? Number(terrain.at(at.x, at.y)) : 0;

function* steps(terrain, { x, y }, options, wrong) {
  for (const [dx, dy] of STEPS) {
    const next = { x: x + dx, y: y + dy };
    if (!weight(terrain, next)) continue;
    const diagonal = dx !== 0 && dy !== 0;
    if (diagonal && options?.corners === "avoid") {
      const [beside, above] = [weight(terrain, { x: next.x, y }), weight(terrain, { x, y: next.y })];
      if (wrong.eitherCorner ? !beside && !above : !beside || !above) continue;
    }
    yield { next, length: diagonal ? Math.SQRT2 : 1 };
  }
}

const aStar = (wrong, options) => ({ from, to }) => (terrain) => {
  if (!Grid.contains(from)(terrain)) return NONE;
  const index = ({ x, y }) => y * terrain.width + x;
  const isGoal = ({ x, y }) => x === to.x && y === to.y;
  const lightest = Math.min(...Grid.toRows(terrain).flat().map(Number).filter((cost) => cost > 0));

  function estimate({ x, y }) {
    const [dx, dy] = [Math.abs(x - to.x), Math.abs(y - to.y)];
    return lightest * (wrong.manhattan ? dx + dy : Math.max(dx, dy) + (Math.SQRT2 - 1) * Math.min(dx, dy));
  }

  function pathTo(end) {
    const points = [];
    for (let node = end; wrong.noStart ? node.parent : node; node = node.parent) points.unshift(node.at);
    return { _tag: "Some", value: { points, cost: end.cost } };
  }

  const open = [{ at: from, cost: 0, priority: 0 }];
  const best = new Map([[index(from), 0]]);
  while (open.length > 0) {
    const node = open.sort((a, b) => b.priority - a.priority).pop();
    if (node.cost > best.get(index(node.at))) continue;
    if (isGoal(node.at)) return pathTo(node);
    for (const { next, length } of steps(terrain, node.at, options, wrong)) {
      const cost = node.cost + length * weight(terrain, wrong.chargesCellLeft ? node.at : next);
      if (best.has(index(next)) && (wrong.neverImproves || best.get(index(next)) <= cost)) continue;
      const child = { at: next, cost, priority: cost + estimate(next), parent: node };
      if (wrong.stopsOnSight && isGoal(next)) return pathTo(child);
      best.set(index(next), cost);
      open.push(child);
    }
  }
  return NONE;
};

/** Remembers the last path for each pair of ends. */
function cachedPath(wrong) {
  const cache = new Map();
  return ({ from, to }) => (terrain) => {
    const key = [terrain.width, terrain.height, from.x, from.y, to.x, to.y].join();
    const cells = Grid.toRows(terrain).join();
    const old = cache.get(key);
    const stillOpen = old?.path._tag === "Some" && old.path.value.points.every((at) => weight(terrain, at));
    if (wrong.checksOnlyPath ? stillOpen : old?.cells === cells) return structuredClone(old.path);
    const path = aStar({})({ from, to })(terrain);
    cache.set(key, { cells, path: structuredClone(path) });
    return path;
  };
}

const sweeps = (wrong, options) => ({ goals }) => (terrain) => {
  const { width, height } = terrain;
  const index = ({ x, y }) => y * width + x;
  const costs = Array(width * height).fill(Infinity);
  const floor = costs.map((_, i) => ({ x: i % width, y: Math.floor(i / width) })).filter((at) => weight(terrain, at));
  for (const { at } of goals) if (weight(terrain, at)) costs[index(at)] = 0;

  const thereAndBack = [...floor, ...floor.toReversed()];
  let changed;
  do {
    changed = false;
    for (const at of thereAndBack) {
      for (const { next, length } of steps(terrain, at, options, wrong)) {
        if (wrong.firstValueStays && costs[index(at)] < Infinity) break;
        const cost = costs[index(next)] + length * weight(terrain, wrong.chargesCellLeft ? at : next);
        if (cost >= costs[index(at)]) continue;
        costs[index(at)] = cost;
        changed = true;
      }
    }
  } while (changed && !wrong.twoSweeps);
  return Grid.make(width, height, (x, y) => costs[index({ x, y })]);
};

const path = (wrong, options) => ({ family: "path", subject: aStar(wrong, options), ...options && { options } });
const goalMap = (wrong, options) => ({ family: "goalMap", subject: sweeps(wrong, options), ...options && { options } });

export const sound = [
  path({}),
  path({}, AVOID),
  path({}, WEIGHTED),
  { family: "pathHistory", subject: cachedPath({}) },
  goalMap({}),
  goalMap({}, WEIGHTED),
];

export const specimens = [
  {
    ...path({ manhattan: true }),
    mistake: "The estimate is the Manhattan distance, which is too high with diagonals.",
  },
  { ...path({ neverImproves: true }), mistake: "A cell that is already queued never takes a cheaper way to it." },
  {
    ...path({ noStart: true }),
    mistake: "The walk back stops at the node without a parent, and leaves out the start.",
  },
  {
    ...path({ eitherCorner: true }, AVOID),
    mistake: "A diagonal step is refused only if both cells beside it are walls, so single corners are cut.",
  },
  {
    ...path({ chargesCellLeft: true }, WEIGHTED),
    mistake: "A step is charged for the cell that it leaves, not the one that it enters.",
  },
  {
    ...path({ stopsOnSight: true }, WEIGHTED),
    mistake: "The search ends when the goal is first queued, not when it is taken from the queue.",
  },
  {
    family: "pathHistory",
    subject: cachedPath({ checksOnlyPath: true }),
    mistake: "A remembered path is used for as long as its cells are open, so a new shortcut is missed.",
  },
  {
    ...goalMap({ twoSweeps: true }),
    mistake: "It sweeps once forwards and once backwards, which is too little for winding passages.",
  },
  {
    ...goalMap({ firstValueStays: true }),
    mistake: "A cell that has a value counts as visited, and never takes a lower one.",
  },
  {
    ...goalMap({ chargesCellLeft: true }, WEIGHTED),
    mistake: "Costs are those of the walk away from the goal, so a cell pays for itself and not for the goal.",
  },
];
