import { inBounds } from "../../core/_bounds.ts";
import { checkedPoint, checkPoint } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { STEP_X, STEP_Y } from "../../core/_steps.ts";
import { cardinal, diagonal, type Direction } from "../../core/direction.ts";
import type { Point } from "../../core/point.ts";
import { Heap } from "../_heap.ts";
import { accountsFor, gaitOf, type Price, pricer, raise } from "../_terrain.ts";
import type { Path } from "../path/_path.ts";
import { checkGoalMap, type GoalMap } from "./_goal_map.ts";

/** Entries of the neighbour table in the order that breaks ties: N, E, S, W, NE, NW, SE, SW. */
const TIE_ORDER: readonly number[] = [0, 1, 2, 3, 4, 7, 5, 6];

/** The ways down a goal map. */
interface Slopes {
  readonly price: Price;
  /** The best steps out of a cell, in the order of ties. There are none at the bottom, or where no goal is in reach. */
  stepsFrom(point: Point): number[];
  /** Whether a cell has a value. */
  holds(point: Point): boolean;
}

function slopesOf(where: string, map: GoalMap): Slopes {
  checkGoalMap(where, map);
  const price = pricer(where, map.terrain, gaitOf(where, map.movement));
  const valueAt = (x: number, y: number): number => inBounds(map, x, y) ? map.at(x, y) : Infinity;
  const stepsFrom = ({ x, y }: Point): number[] => {
    if (!inBounds(map, x, y)) return [];
    const here = map.at(x, y);
    const lower: { step: number; value: number; cost: number }[] = [];
    // Only a goal is a reason to stay. Elsewhere (on an obstacle, or in a flee map, where every cell is a little bit of a
    // goal) a walker takes the best that its lower neighbours offer.
    const mayStay = here < Infinity && map.goals.length > 0;
    let best = mayStay ? here : Infinity;
    for (const step of TIE_ORDER) {
      const value = valueAt(x + STEP_X[step], y + STEP_Y[step]);
      const cost = value < here ? price(x, y, step) : Infinity;
      if (cost === Infinity) continue;
      lower.push({ step, value, cost });
      if (map.summed) best = Math.min(best, value);
      else if (!mayStay) best = Math.min(best, raise(value, cost));
    }
    return lower.filter(({ value, cost }) => map.summed ? value === best : accountsFor(value, cost, best))
      .map(({ step }) => step);
  };
  return { price, stepsFrom, holds: ({ x, y }) => valueAt(x, y) < Infinity };
}

function stepped({ x, y }: Point, step: number): Point {
  return { x: x + STEP_X[step], y: y + STEP_Y[step] };
}

/** Every path down from a cell, depth first, with a stack of its own in place of recursion. */
function* pathsDown({ price, stepsFrom, holds }: Slopes, from: Point): Generator<Path> {
  const points: Point[] = [];
  const pending = [{ point: { x: from.x + 0, y: from.y + 0 }, depth: 0, cost: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { point, depth, cost } = next;
    points.length = depth;
    points.push(point);
    const steps = stepsFrom(point);
    if (steps.length === 0 && holds(point)) yield { points: points.slice(), cost };
    for (const step of steps.reverse()) {
      pending.push({ point: stepped(point, step), depth: depth + 1, cost: cost + price(point.x, point.y, step) });
    }
  }
}

export function firstPath(where: string, map: GoalMap, from: Point): Option<Path> {
  const { done, value } = pathsDown(slopesOf(where, map), from).next();
  return done ? none : some(value);
}

/**
 * The best step from a cell, or None at the bottom and where no goal is in reach. The cell itself may be blocked.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(9, 9, () => true), GoalMap.compute({ goals: [{ at: { x: 8, y: 0 } }] }));
 * pipe(hunt, GoalMap.direction({ x: 4, y: 4 })); // => { _tag: "Some", value: "northEast" }
 * ```
 */
export function direction(from: Point): (map: GoalMap) => Option<Direction> {
  checkPoint("GoalMap.direction", "from", from);
  return (map) => {
    const [step] = slopesOf("GoalMap.direction", map).stepsFrom(from);
    return step === undefined ? none : some(step < 4 ? cardinal[step] : diagonal[step - 4]);
  };
}

/**
 * The path down from a cell to its best goal, or None if no goal is in reach. On that goal, it is the one cell.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(3, 1, () => true), GoalMap.compute({ goals: [{ at: { x: 0, y: 0 } }] }));
 * const path = pipe(hunt, GoalMap.path({ x: 1, y: 0 }));
 * path._tag === "Some" && path.value; // => { points: [{ x: 1, y: 0 }, { x: 0, y: 0 }], cost: 1 }
 * ```
 */
export function path(from: Point): (map: GoalMap) => Option<Path> {
  checkPoint("GoalMap.path", "from", from);
  return (map) => firstPath("GoalMap.path", map, from);
}

/**
 * All the equally good paths down from a cell, starting with the one that `path` gives. There can be astronomically
 * many, so each is made only when it is asked for.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(2, 2, () => true), GoalMap.compute({ goals: [{ at: { x: 1, y: 1 } }], diagonal: false }));
 * const paths = pipe(hunt, GoalMap.allPaths({ x: 0, y: 0 }));
 * [...paths].map(({ points }) => points[1]); // => [{ x: 1, y: 0 }, { x: 0, y: 1 }]
 * ```
 */
export function allPaths(from: Point): (map: GoalMap) => Iterable<Path> {
  const start = checkedPoint("GoalMap.allPaths", "from", from);
  return (map) => {
    const slopes = slopesOf("GoalMap.allPaths", map);
    return { [Symbol.iterator]: () => pathsDown(slopes, start) };
  };
}

/**
 * How many paths `allPaths` has, without making them.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const hunt = pipe(Grid.make(40, 40, () => true), GoalMap.compute({ goals: [{ at: { x: 0, y: 0 } }], diagonal: false }));
 * pipe(hunt, GoalMap.countPaths({ x: 39, y: 39 })); // => 27217014869199032015600n
 * ```
 */
export function countPaths(from: Point): (map: GoalMap) => bigint {
  checkPoint("GoalMap.countPaths", "from", from);
  return (map) => {
    const { stepsFrom, holds } = slopesOf("GoalMap.countPaths", map);
    const { bounds } = map;
    let total = 0n;
    // Highest cell first, each hands on the number of ways into it, so only the counts along the front are kept.
    const ways = new Map<number, bigint>();
    const front = new Heap();
    const handOn = (point: Point, count: bigint): void => {
      const steps = stepsFrom(point);
      if (steps.length === 0 && holds(point)) total += count;
      for (const step of steps) {
        const { x, y } = stepped(point, step);
        const cell = (y - bounds.y) * bounds.width + x - bounds.x;
        if (!ways.has(cell)) front.push(-map.at(x, y), cell);
        ways.set(cell, (ways.get(cell) ?? 0n) + count);
      }
    };
    handOn(from, 1n);
    while (front.size > 0) {
      const cell = front.pop();
      handOn({ x: bounds.x + cell % bounds.width, y: bounds.y + Math.floor(cell / bounds.width) }, ways.get(cell)!);
      ways.delete(cell);
    }
    return total;
  };
}
