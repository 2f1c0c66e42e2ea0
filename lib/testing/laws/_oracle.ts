// The rules of movement, worked out in the plainest way. It shares no search with the library, which it also judges.
import { inBounds } from "../../core/_bounds.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { pointNeighbors } from "../../core/hex/mod.ts";
import { wrap } from "../../core/maths/mod.ts";
import { Eq, neighbors, type Point } from "../../core/point.ts";
import type { Movement } from "../../movement/_options.ts";

/** Terrain of either kind. */
export type Cells = Grid<boolean | number>;

function onMap({ width, height }: Cells, movement: Movement, { x, y }: Point): Point {
  return {
    x: movement.wrap && movement.wrap !== "y" ? wrap(width)(x) : x,
    y: movement.wrap && movement.wrap !== "x" ? wrap(height)(y) : y,
  };
}

/** What it costs a walker to enter a place, or Infinity if it cannot stand there. */
export function entryCost(terrain: Cells, movement: Movement, place: Point): number {
  const { size = 1 } = movement;
  let highest = 0;
  for (let index = 0; index < size * size; index++) {
    const { x, y } = onMap(terrain, movement, { x: place.x + (index % size), y: place.y + Math.floor(index / size) });
    highest = Math.max(highest, (inBounds(terrain, x, y) && Number(terrain.at(x, y))) || Infinity);
  }
  return highest;
}

function neighborsOf({ hex }: Movement, at: Point): readonly Point[] {
  return hex ? pointNeighbors(hex)(at) : neighbors()(at);
}

/** The cost of the step to a neighbour, which may lie beyond an edge that wraps. */
function neighborCost(terrain: Cells, movement: Movement, from: Point, to: Point): number {
  const { diagonal = Math.SQRT2, corners = "squeeze", hex } = movement;
  const cost = entryCost(terrain, movement, to);
  if (hex || from.x === to.x || from.y === to.y) return cost;
  const sides = [{ x: from.x, y: to.y }, { x: to.x, y: from.y }];
  const openSides = sides.filter((side) => entryCost(terrain, movement, side) < Infinity).length;
  return diagonal === false || openSides < { squeeze: 0, cut: 1, avoid: 2 }[corners] ? Infinity : diagonal * cost;
}

/** The cells on the map that a step or a link may join to a cell, in either direction. */
export function adjacent(terrain: Cells, movement: Movement, at: Point): Point[] {
  const linked = (movement.links ?? []).flatMap(({ from, to }) =>
    Eq.equals(from, at) ? [to] : Eq.equals(to, at) ? [from] : []
  );
  return [...neighborsOf(movement, at).map((to) => onMap(terrain, movement, to)), ...linked]
    .filter(({ x, y }) => inBounds(terrain, x, y));
}

/** What one move costs, or Infinity if it is not allowed. */
export function moveCost(terrain: Cells, movement: Movement, from: Point, to: Point): number {
  if (!inBounds(terrain, to.x, to.y) || entryCost(terrain, movement, to) === Infinity) return Infinity;
  const steps = neighborsOf(movement, from).filter((next) => Eq.equals(onMap(terrain, movement, next), to));
  const links = (movement.links ?? []).filter((link) => Eq.equals(link.from, from) && Eq.equals(link.to, to));
  return Math.min(
    ...steps.map((next) => neighborCost(terrain, movement, from, next)),
    ...links.map(({ cost }) => cost),
  );
}

/** The least cost from each cell to `goal`, by relaxing moves until nothing improves (Bellman and Ford). */
export function costsTo(terrain: Cells, movement: Movement, goal: Point): Grid<number> {
  const { width, height } = terrain;
  const costs = new Float64Array(width * height).fill(Infinity);
  costs[goal.y * width + goal.x] = 0;
  const improved = [goal];
  for (const to of improved) {
    const rest = costs[to.y * width + to.x];
    for (const from of adjacent(terrain, movement, to)) {
      if (costs[from.y * width + from.x] <= rest) continue;
      const cost = rest + moveCost(terrain, movement, from, to);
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
