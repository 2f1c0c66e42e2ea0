// The rules of movement, worked out in the plainest way. It shares no search with the library, which it also judges.
import { inBounds } from "../../core/_bounds.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { neighbors, type Point } from "../../core/point.ts";
import type { Movement } from "../../movement/_options.ts";

/** Terrain of either kind. */
export type Cells = Grid<boolean | number>;

function entryCost(terrain: Cells, x: number, y: number): number {
  return (inBounds(terrain, x, y) && Number(terrain.at(x, y))) || Infinity;
}

/** What one step costs, or Infinity if it is not allowed. */
export function stepCost(terrain: Cells, movement: Movement, from: Point, to: Point): number {
  const { diagonal = Math.SQRT2, corners = "squeeze" } = movement;
  const [across, down] = [Math.abs(to.x - from.x), Math.abs(to.y - from.y)];
  if (![0, 1].includes(across) || ![0, 1].includes(down) || across + down === 0) return Infinity;
  if (across + down === 1) return entryCost(terrain, to.x, to.y);
  const beside = [entryCost(terrain, from.x, to.y), entryCost(terrain, to.x, from.y)].filter(Number.isFinite);
  if (diagonal === false || beside.length < { squeeze: 0, cut: 1, avoid: 2 }[corners]) return Infinity;
  return diagonal * entryCost(terrain, to.x, to.y);
}

/** The least cost from each open cell to `goal`, by relaxing steps until nothing improves (Bellman and Ford). */
export function costsTo(terrain: Cells, movement: Movement, goal: Point): Grid<number> {
  const { width, height } = terrain;
  const costs = new Float64Array(width * height).fill(Infinity);
  costs[goal.y * width + goal.x] = 0;
  const improved = [goal];
  for (const to of improved) {
    for (const from of neighbors()(to)) {
      if (entryCost(terrain, from.x, from.y) === Infinity) continue;
      const cost = costs[to.y * width + to.x] + stepCost(terrain, movement, from, to);
      if (cost >= costs[from.y * width + from.x]) continue;
      costs[from.y * width + from.x] = cost;
      improved.push(from);
    }
  }
  return { width, height, at: (x, y) => costs[y * width + x] };
}

/** Sums of the same costs in another order differ in their last bits, and a peer may add in 32-bit floats. */
export function sameCost(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= 1e-6 * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));
}
