import { isSamePoint } from "../../core/_bounds.ts";
import { checkedPoint, fail } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { cardinal, diagonal, type Direction } from "../../core/direction.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { stepAlong } from "../_neighbors.ts";
import { Heap } from "../kernels/_heap.ts";
import type { Path } from "../path/_path.ts";
import { FIRST_LINK, type Move } from "../terrain/_moves.ts";
import { keyOf, type PlaceKey } from "../_cell_set.ts";
import { type Slopes, slopesOf } from "./_slopes.ts";

/** Free links that all lead to one another give a number of ways that grows like a factorial. */
const MOST_FREE_WAYS = 0x40000;

const placeOf = ({ x, y }: Point): Point => ({ x, y });

/** Every path down from a cell, depth first, with a stack of its own in place of recursion. */
function* pathsDown({ valueAt, choicesAt }: Slopes, from: Point): Generator<Path> {
  const points: Point[] = [];
  const pending = [{ point: placeOf(from), depth: 0, cost: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { point, depth, cost } = next;
    points.length = depth;
    points.push(point);
    const moves = choicesAt(point);
    if (moves.length === 0 && valueAt(point) < Infinity) yield { points: points.slice(), cost };
    for (const move of moves.reverse()) {
      if (move.cost === 0 && points.some((earlier) => isSamePoint(earlier, move))) continue;
      pending.push({ point: placeOf(move), depth: depth + 1, cost: cost + move.cost });
    }
  }
}

/** Visits the cells that free links lead to from `from`, itself included, with the ways there that repeat no cell. */
function visitFreeWays(
  { choicesAt }: Slopes,
  from: Point,
  visit: (at: Point, ways: bigint, moves: readonly Move[]) => void,
): void {
  const moves = choicesAt(from);
  if (moves.every(({ cost }) => cost > 0)) return visit(from, 1n, moves);
  const cells = new Map([[keyOf(from.x, from.y), { at: from, moves, bit: 1n }]]);
  // Ways that end on one cell, and have been through the same cells, go on alike. A Map is read in order of arrival.
  const groups = new Map([["", { cell: cells.get(keyOf(from.x, from.y))!, visited: 1n, ways: 1n }]]);
  for (const { cell, visited, ways } of groups.values()) {
    visit(cell.at, ways, cell.moves);
    for (const move of cell.moves.filter(({ cost }) => cost === 0)) {
      const key = keyOf(move.x, move.y);
      if (!cells.has(key)) cells.set(key, { at: move, moves: choicesAt(move), bit: 1n << BigInt(cells.size) });
      const next = cells.get(key)!;
      if ((visited & next.bit) !== 0n) continue;
      const name = `${key} ${visited}`;
      groups.set(name, { cell: next, visited: visited | next.bit, ways: ways + (groups.get(name)?.ways ?? 0n) });
    }
    if (groups.size > MOST_FREE_WAYS) {
      fail("GoalMap.countPaths", "the links of cost 0 that lead to one another", "fewer, or have a cost", from);
    }
  }
}

export function pathDown(where: string, map: Grid<number>, from: Point): Option<Path> {
  const { valueAt, wayFrom } = slopesOf(where, map);
  const way = wayFrom(from, Infinity);
  if (way.length === 0 && valueAt(from) === Infinity) return none;
  return some({ points: [from, ...way].map(placeOf), cost: way.reduce((total, { cost }) => total + cost, 0) });
}

/**
 * The direction of the best step from a cell, or None if the walker has arrived or can reach no goal. The cell itself
 * may be blocked. On a plain grid of numbers it is the step to the lowest of the eight neighbours; see `fromGrid` for
 * more. On hexes it is the direction on the grid, as `Direction.step` takes it. It throws if the best move is a link,
 * which has no direction: use `next` on maps with links or seams.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(9, 9, () => true), GoalMap.compute({ goals: [{ at: { x: 8, y: 0 } }] }));
 * pipe(hunt, GoalMap.direction({ x: 4, y: 4 })); // => { _tag: "Some", value: "northEast" }
 * ```
 */
export function direction(from: Point): (map: Grid<number>) => Option<Direction> {
  const where = "GoalMap.direction";
  const start = checkedPoint(where, "from", from);
  return (map) => {
    const { stepRule, wayFrom } = slopesOf(where, map);
    const [move] = wayFrom(start, 1);
    if (!move) return none;
    if (move.heading >= FIRST_LINK) fail(where, "the best move", "a step and not a link (use GoalMap.next)", move);
    const step = stepAlong(stepRule, move.heading, start.x, start.y);
    return some(step < 4 ? cardinal[step] : diagonal[step - 4]);
  };
}

/**
 * The cell to move to from a cell, or None if the walker has arrived or can reach no goal. The cell itself may be
 * blocked. Unlike `direction`, it also takes a walker through links and across the edges of a map that wraps.
 * It takes the downhill move whose cost, plus the value where it leads, is least. Ties go in the order N, E, S, W, NE,
 * NW, SE, SW, and then to links.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(9, 1, () => true), GoalMap.compute({ goals: [{ at: { x: 7, y: 0 } }], wrap: "x" }));
 * pipe(hunt, GoalMap.next({ x: 0, y: 0 })); // => { _tag: "Some", value: { x: 8, y: 0 } }
 * ```
 */
export function next(from: Point): (map: Grid<number>) => Option<Point> {
  const start = checkedPoint("GoalMap.next", "from", from);
  return (map) => {
    const [move] = slopesOf("GoalMap.next", map).wayFrom(start, 1);
    return move ? some(placeOf(move)) : none;
  };
}

/**
 * The path down from a cell to its best goal, or None if no goal is in reach. On that goal, the path has one point.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(3, 1, () => true), GoalMap.compute({ goals: [{ at: { x: 0, y: 0 } }] }));
 * const path = pipe(hunt, GoalMap.path({ x: 1, y: 0 }));
 * path._tag === "Some" && path.value; // => { points: [{ x: 1, y: 0 }, { x: 0, y: 0 }], cost: 1 }
 * ```
 */
export function path(from: Point): (map: Grid<number>) => Option<Path> {
  const start = checkedPoint("GoalMap.path", "from", from);
  return (map) => pathDown("GoalMap.path", map, start);
}

/**
 * All the equally good paths down from a cell, in the order in which ties between steps are broken. There can be a vast
 * number of them, so each is made only when it is asked for. None visits a cell twice, even by links of cost 0.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(2, 2, () => true), GoalMap.compute({ goals: [{ at: { x: 1, y: 1 } }], diagonal: false }));
 * const paths = pipe(hunt, GoalMap.allPaths({ x: 0, y: 0 }));
 * [...paths].map(({ points }) => points[1]); // => [{ x: 1, y: 0 }, { x: 0, y: 1 }]
 * ```
 */
export function allPaths(from: Point): (map: Grid<number>) => Iterable<Path> {
  const start = checkedPoint("GoalMap.allPaths", "from", from);
  return (map) => {
    const slopes = slopesOf("GoalMap.allPaths", map);
    return { [Symbol.iterator]: () => pathsDown(slopes, start) };
  };
}

/**
 * How many paths `allPaths` has, without making them. It throws if links of cost 0 join more than about 15 cells, each
 * to all the others.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(40, 40, () => true), GoalMap.compute({ goals: [{ at: { x: 0, y: 0 } }], diagonal: false }));
 * pipe(hunt, GoalMap.countPaths({ x: 39, y: 39 })); // => 27217014869199032015600n
 * ```
 */
export function countPaths(from: Point): (map: Grid<number>) => bigint {
  const start = checkedPoint("GoalMap.countPaths", "from", from);
  return (map) => {
    const slopes = slopesOf("GoalMap.countPaths", map);
    let total = 0n;
    // Highest cell first, each passes on the number of ways into it, so only the counts along the front are kept.
    const ways = new Map<PlaceKey, bigint>([[keyOf(start.x, start.y), 1n]]);
    const places = new Map([[0, start]]);
    const front = new Heap();
    front.push(0, 0);
    for (let serial = 1; front.size > 0;) {
      const ticket = front.pop();
      const at = places.get(ticket)!;
      const count = ways.get(keyOf(at.x, at.y))!;
      places.delete(ticket);
      ways.delete(keyOf(at.x, at.y));
      visitFreeWays(slopes, at, (exit, waysThere, moves) => {
        if (moves.length === 0 && slopes.valueAt(exit) < Infinity) total += count * waysThere;
        for (const move of moves) {
          if (move.cost === 0) continue;
          const key = keyOf(move.x, move.y);
          if (!ways.has(key)) {
            places.set(serial, move);
            front.push(-slopes.valueAt(move), serial++);
          }
          ways.set(key, (ways.get(key) ?? 0n) + count * waysThere);
        }
      });
    }
    return total;
  };
}
