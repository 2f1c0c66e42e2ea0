// Which moves lead down a goal map.
import { inBounds, isSamePoint } from "../../core/_bounds.ts";
import type { Grid } from "../../core/grid/mod.ts";
import type { Point } from "../../core/point.ts";
import { accountsFor, addCost } from "../_costs.ts";
import type { StepRule } from "../_neighbors.ts";
import { hasShortcuts } from "../_rules.ts";
import { fewestTurns, waysOver } from "../route/_fewest_turns.ts";
import { PagedJunctions } from "../route/_pages.ts";
import { headingsDown } from "../route/_route.ts";
import { type Move, movesAt } from "../terrain/_moves.ts";
import { Pricer } from "../terrain/_pricer.ts";
import { asGoalMap } from "./_from_grid.ts";
import { rulesOn, withTolerance } from "./_goal_map.ts";

export interface Slopes {
  readonly stepRule: StepRule;
  /** A cell's value, or Infinity off the map. */
  valueAt(at: Point): number;
  /** The best moves out of a cell, in the order of ties. There are none at the bottom, or where no goal is in reach. */
  movesFrom(at: Point): Move[];
  /** As `movesFrom`, with the free links that are as good but lead no lower. Those may go round in circles. */
  choicesAt(at: Point): Move[];
  /** The moves that a walker takes from a cell: all of them, or at least the first `count`. */
  wayFrom(at: Point, count: number): Move[];
}

/** Several moves may lead to one cell, by links or on a narrow map that wraps. Only the cheapest counts. */
function distinct(moves: readonly Move[]): Move[] {
  return moves.filter((move, index) =>
    !moves.some((other, rank) =>
      isSamePoint(other, move) && (other.cost < move.cost || (other.cost === move.cost && rank < index))
    )
  );
}

export function slopesOf(where: string, grid: Grid<number>): Slopes {
  const map = asGoalMap(where, grid);
  const rules = rulesOn(where, map);
  const pricer = new Pricer(rules, map.terrain);
  const slope = map.slope ?? map;
  const heightAt = (x: number, y: number): number => inBounds(map, x, y) ? slope.at(x, y) : Infinity;
  const valueAt = ({ x, y }: Point): number => heightAt(x, y);
  const isComputed = map.goals.length > 0;

  const movesFrom = (at: Point): Move[] => {
    if (!inBounds(map, at.x, at.y)) return [];
    const here = valueAt(at);
    // A blocked cell has no value because nobody can enter it. An open one has none because it is beyond the limit.
    if (here === Infinity && map.maxCost !== undefined && pricer.costAt(at.x, at.y) > 0) return [];
    const all = movesAt(pricer, at, false, (x, y) => slope.at(x, y) < here);
    const lower = hasShortcuts(rules) ? distinct(all) : all;
    const least = (worth: (move: Move) => number): number =>
      lower.reduce((best, move) => Math.min(best, worth(move)), Infinity);
    if (map.summed) {
      const lowest = least(valueAt);
      return lower.filter((move) => valueAt(move) === lowest);
    }
    if (isComputed && here === Infinity) {
      if (least(({ x, y, cost }) => map.at(x, y) + cost) > withTolerance(map.maxCost ?? Infinity)) return [];
    }
    // Only a goal is a reason to stay. Elsewhere (on an obstacle, or in a flee map, where every cell is a little bit of
    // a goal) a walker takes the best that its lower neighbours offer.
    const best = isComputed && here < Infinity ? here : least((move) => addCost(valueAt(move), move.cost));
    return lower.filter((move) => accountsFor(valueAt(move), move.cost, best));
  };

  const choicesAt = (at: Point): Move[] => {
    const moves = movesFrom(at);
    if (!map.slope || map.summed || moves.length === 0) return moves;
    const best = withTolerance(Math.min(map.at(at.x, at.y), map.at(moves[0].x, moves[0].y) + moves[0].cost));
    const free = movesAt(pricer, at, false, (x, y) => map.at(x, y) <= best).filter(({ cost }) => cost === 0);
    return distinct([...moves.filter(({ cost }) => cost > 0), ...free]);
  };

  const wayFrom = (at: Point, count: number): Move[] => {
    if (rules.fewestTurns && inBounds(map, at.x, at.y)) {
      // In the usual case, the best steps can be found without listing them.
      const isPlain = isComputed && !hasShortcuts(rules) && valueAt(at) < Infinity;
      const descent = { pricer, valueAt: heightAt, isClimbed: false };
      const stepsAt = (x: number, y: number): number | undefined =>
        isPlain ? headingsDown(descent, x, y, false) : undefined;
      const junctions = new PagedJunctions();
      return fewestTurns(junctions, waysOver(pricer, junctions, movesFrom, stepsAt), at);
    }
    const way: Move[] = [];
    while (way.length < count) {
      const [move] = movesFrom(way[way.length - 1] ?? at);
      if (!move) break;
      way.push(move);
    }
    return way;
  };
  return { stepRule: rules.stepRule, valueAt, movesFrom, choicesAt, wayFrom };
}
