// The rules of movement, worked out in the plainest way. It shares no search with the library, which it also judges.
import { inBounds } from "../../core/_bounds.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { pointNeighbors } from "../../core/hex/mod.ts";
import { Eq, neighbors, type Point, subtract } from "../../core/point.ts";
import type { Movement } from "../../movement/_options.ts";

/** Terrain of either kind. */
export type Cells = Grid<boolean | number>;

/** Is given the other end of a move, and its cost. */
type Visit = (x: number, y: number, cost: number) => void;

/** A map under some rules of movement. */
export interface Board {
  readonly terrain: Cells;
  /** What it costs a walker to enter a place, or Infinity if it cannot stand there. */
  readonly entryCost: (x: number, y: number) => number;
  /** Visits the steps and links that are allowed from a cell, or to it. */
  readonly moves: (way: "from" | "to", at: Point, visit: Visit) => void;
}

export function boardOf(terrain: Cells, movement: Movement): Board {
  const { width, height } = terrain;
  const { size = 1, wrap, hex, diagonal = Math.SQRT2, corners = "squeeze", links = [] } = movement;
  const column = (x: number): number => wrap && wrap !== "y" ? (x + width) % width : x;
  const row = (y: number): number => wrap && wrap !== "x" ? (y + height) % height : y;
  const costs = new Float64Array(width * height).map((_, cell) => {
    let highest = 0;
    for (let part = 0; part < size * size; part++) {
      const [x, y] = [column((cell % width) + (part % size)), row(Math.floor(cell / width) + Math.floor(part / size))];
      highest = Math.max(highest, (inBounds(terrain, x, y) && Number(terrain.at(x, y))) || Infinity);
    }
    return highest;
  });
  const entryCost = (x: number, y: number): number => inBounds(terrain, x, y) ? costs[y * width + x] : Infinity;
  // A hex's neighbours depend on whether its column and its row are odd.
  const offsets = [{ x: 0, y: 0 }, { x: 1, y: 0 }, { x: 0, y: 1 }, { x: 1, y: 1 }]
    .map((cell) => (hex ? pointNeighbors(hex) : neighbors({ diagonal: diagonal !== false }))(cell).map(subtract(cell)));
  const sidesNeeded = { squeeze: 0, cut: 1, avoid: 2 }[corners];
  const moves: Board["moves"] = (way, at, visit) => {
    for (const offset of offsets[(at.x % 2) + 2 * (at.y % 2)]) {
      const x = column(at.x + offset.x);
      const y = row(at.y + offset.y);
      const cost = way === "from" ? entryCost(x, y) : entryCost(at.x, at.y);
      if (cost === Infinity || !inBounds(terrain, x, y)) continue;
      if (hex || offset.x === 0 || offset.y === 0) visit(x, y, cost);
      else if (Number(entryCost(x, at.y) < Infinity) + Number(entryCost(at.x, y) < Infinity) >= sidesNeeded) {
        visit(x, y, Number(diagonal) * cost);
      }
    }
    for (const link of links) {
      const { x, y } = way === "from" ? link.to : link.from;
      const isUsable = inBounds(terrain, x, y) && entryCost(link.to.x, link.to.y) < Infinity;
      if (isUsable && Eq.equals(link[way], at)) visit(x, y, link.cost);
    }
  };
  return { terrain, entryCost, moves };
}

/** What one move costs, or Infinity if it is not allowed. */
export function moveCost(board: Board, from: Point, to: Point): number {
  let least = Infinity;
  if (!(Number.isInteger(from.x) && Number.isInteger(from.y) && inBounds(board.terrain, from.x, from.y))) return least;
  board.moves("from", from, (x, y, cost) => {
    if (x === to.x && y === to.y) least = Math.min(least, cost);
  });
  return least;
}

/** The least cost from each cell to a goal, by relaxing moves until nothing improves (Bellman and Ford). */
export function costsTo(board: Board, ...goals: readonly Point[]): Grid<number> {
  const { width, height } = board.terrain;
  const costs = new Float64Array(width * height).fill(Infinity);
  for (const { x, y } of goals) costs[y * width + x] = 0;
  const improved = [...goals];
  for (const to of improved) {
    const rest = costs[to.y * width + to.x];
    board.moves("to", to, (x, y, cost) => {
      if (rest + cost >= costs[y * width + x]) return;
      costs[y * width + x] = rest + cost;
      if (board.entryCost(x, y) < Infinity) improved.push({ x, y });
    });
  }
  return { width, height, at: (x, y) => costs[y * width + x] };
}

/** Sums of the same costs in another order differ in their last bits, and a peer may add in 32-bit floats. */
export function sameCost(a: number, b: number): boolean {
  return a === b || Math.abs(a - b) <= 1e-6 * Math.max(1, Math.min(Math.abs(a), Math.abs(b)));
}
