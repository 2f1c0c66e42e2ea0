import { checkInteger } from "../../core/_check.ts";
import type { Option } from "../../core/_result.ts";
import * as Grid from "../../core/grid/mod.ts";
import * as Point from "../../core/point.ts";
import type { fc } from "../../deps/fast_check.ts";
import { seamsMeet } from "../../core/_topology.ts";
import type { Accepted, Movement } from "../../movement/_options.ts";
import { movementOf, rulesOf } from "../../movement/_rules.ts";
import { LAYOUTS, maze, plain, switchbacks } from "../arbitrary/_layouts.ts";
import { type Difficulty, type MapOptions, type Scene, scenes as scenesOf } from "../arbitrary/_maps.ts";
import { broken, type Law, law } from "./_law.ts";
import { type Board, boardOf, costsTo, moveCost, sameCost } from "./_oracle.ts";

/** The movement rules that your search follows, such as a `hex` layout, and the maps to test it on. */
export interface MovementOptions<A> extends Movement, MapOptions {
  /** Maps with at least two points on them, such as `Arb.terrainScene({ points: 2 })`. The default is unweighted, mostly with sides from 12 to 24 and some up to 64. */
  readonly scenes?: fc.Arbitrary<Scene<A>>;
}

/** A path search, with the signature of `Path.find`. */
export type Search<A> = (
  options: Movement & { readonly from: Point.Point; readonly to: Point.Point },
) => (terrain: Grid.Grid<A>) => Option<{ readonly points: readonly Point.Point[]; readonly cost: number }>;

/** The properties that you can test of a path search. */
export interface PathLaws {
  /** A path runs from the start to the target, in steps that the rules allow. */
  readonly legalSteps: Law;
  /** Its cost is the sum of its steps. */
  readonly honestCost: Law;
  /** No path is cheaper. */
  readonly optimal: Law;
  /** There is a path exactly when the target can be reached. */
  readonly complete: Law;
}

/** A goal map, with the signature of `GoalMap.compute`: the cost from each cell, or Infinity. */
export type GoalSearch<A> = (
  options: Movement & { readonly goals: readonly { readonly at: Point.Point }[] },
) => (terrain: Grid.Grid<A>) => Grid.Grid<number>;

/** The properties that you can test of a goal map. */
export interface GoalMapLaws {
  /**
   * A goal has the value 0. Every other open cell has the minimum, over its steps, of the step's cost plus the value
   * where it leads.
   */
  readonly consistent: Law;
  /** From any cell that can reach a goal, stepping to the lowest neighbour again and again arrives at one. */
  readonly descentArrives: Law;
}

/** Most faults need a detour to show, and some a long way or a wide search. */
export const HARD: Difficulty = {
  painters: [plain, maze, switchbacks, switchbacks, LAYOUTS.pillars],
  sides: [[1, 6], [4, 12], [12, 24], [12, 24], [12, 24], [12, 24], [24, 40], [40, 64]],
};

/** The checked movement, and the scenes that it can be used on. */
export function setting<A>(
  where: string,
  options: Accepted<MovementOptions<A>>,
  points: number,
  difficulty: Difficulty,
): [Movement, fc.Arbitrary<Scene<A>>] {
  const scenes = options.scenes ??
    scenesOf(where, { ...options, points }, [true], false, difficulty) as fc.Arbitrary<Scene<A>>;
  const twoPoints = (made: Scene<A>): Scene<A> => {
    checkInteger(where, "the number of points in a scene", made.points.length, 2);
    return made;
  };
  const rules = rulesOf(where, options);
  return [movementOf(rules), scenes.map(twoPoints).filter(({ map }) => seamsMeet(rules.topology, map))];
}

/**
 * Returns property tests for your path search.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { Path } from "gloam";
 * import { Arb, Laws } from "gloam/testing";
 * const laws = Laws.path(Path.find, { corners: "avoid", scenes: Arb.terrainScene({ points: 2 }) });
 * for (const law of Object.values(laws)) await fc.assert(law);
 * ```
 */
export function path<A extends boolean | number = boolean>(
  find: Search<NoInfer<A>>,
  options: Accepted<MovementOptions<A>> = {},
): PathLaws {
  const [movement, scenes] = setting("Laws.path", options, 2, HARD);
  const cheapest = (board: Board, from: Point.Point, to: Point.Point): number => costsTo(board, to).at(from.x, from.y);
  const stepCosts = (board: Board, points: readonly Point.Point[]): readonly number[] =>
    points.slice(1).map((point, index) => moveCost(board, points[index], point));
  const walked = (board: Board, points: readonly Point.Point[]): number =>
    stepCosts(board, points).reduce((sum, cost) => sum + cost, 0);
  /** A law about the paths that are found. `fault` gives what is wrong with one, if anything is. */
  const ofFound = (
    fault: (board: Board, ends: readonly Point.Point[], points: readonly Point.Point[], cost: number) => string | false,
  ): Law =>
    law(scenes, ({ map, points: [from, to] }) => {
      const found = find({ ...movement, from, to })(map);
      if (found._tag === "None") return;
      const { points, cost } = found.value;
      const message = fault(boardOf(map, movement), [from, to], points, cost);
      if (message) {
        broken(`The path ${points.map(Point.Show.show).join(" ") || "of no cells"} ${message}.`, map, from, to);
      }
    });
  return {
    legalSteps: ofFound((board, [from, to], points) => {
      const joins = points.length > 0 && Point.Eq.equals(points[0], from) &&
        Point.Eq.equals(points[points.length - 1], to);
      if (!joins) return "does not join A to B";
      const wrong = stepCosts(board, points).indexOf(Infinity);
      return wrong >= 0 && `takes a step to ${Point.Show.show(points[wrong + 1])} that is not allowed`;
    }),
    honestCost: ofFound((board, _, points, cost) =>
      !sameCost(cost, walked(board, points)) && `claims to cost ${cost}, but costs ${walked(board, points)}`
    ),
    optimal: ofFound((board, [from, to], points) => {
      const [cost, least] = [walked(board, points), cheapest(board, from, to)];
      return !sameCost(cost, least) && `costs ${cost}, but the cheapest costs ${least}`;
    }),
    complete: law(scenes, ({ map, points: [from, to] }) => {
      const exists = cheapest(boardOf(map, movement), from, to) < Infinity;
      if (exists === (find({ ...movement, from, to })(map)._tag === "Some")) return;
      broken(exists ? "A can reach B, but no path is found." : "A cannot reach B, but a path is found.", map, from, to);
    }),
  };
}

/**
 * Returns property tests for your function that makes goal maps. Every point of a scene is a goal.
 *
 * ```ts
 * import * as fc from "fast-check";
 * import { GoalMap } from "gloam";
 * import { Laws } from "gloam/testing";
 * await fc.assert(Laws.goalMap(GoalMap.compute, { hex: "oddR" }).consistent);
 * ```
 */
export function goalMap<A extends boolean | number = boolean>(
  compute: GoalSearch<NoInfer<A>>,
  options: Accepted<MovementOptions<A>> = {},
): GoalMapLaws {
  const [movement, scenes] = setting("Laws.goalMap", options, 3, HARD);
  /** A law about each open cell. `faultsOn` gives a test of one cell, which says what is wrong with it. */
  const ofEachCell = (
    faultsOn: (board: Board, goals: readonly Point.Point[]) => (cell: SurveyedCell) => string | false,
  ): Law =>
    law(scenes, ({ map, points: goals }) => {
      const values = compute({ ...movement, goals: goals.map((at) => ({ at })) })(map);
      const board = boardOf(map, movement);
      const fault = faultsOn(board, goals);
      for (const at of Grid.findAll((_: A, x, y) => board.entryCost(x, y) < Infinity)(map)) {
        let [lowest, cheapest] = [Infinity, Infinity];
        board.moves("from", at, (x, y, cost) => {
          lowest = Math.min(lowest, values.at(x, y));
          cheapest = Math.min(cheapest, cost + values.at(x, y));
        });
        const isGoal = goals.some((goal) => Point.Eq.equals(goal, at));
        const message = fault({ at, isGoal, value: values.at(at.x, at.y), lowest, cheapest });
        if (message) broken(`${message}; the other letters are goals.`, map, at, ...goals);
      }
    });
  return {
    consistent: ofEachCell(() => ({ isGoal, value, cheapest }) => {
      const expected = isGoal ? 0 : cheapest;
      return !sameCost(value, expected) && `A holds ${value} and not ${expected}`;
    }),
    // Descent arrives from everywhere exactly if each cell on the way has a lower neighbour.
    descentArrives: ofEachCell((board, goals) => {
      const costs = costsTo(board, ...goals);
      return ({ at, isGoal, value, lowest }) =>
        !isGoal && !(lowest < value) && costs.at(at.x, at.y) < Infinity &&
        "Descent stops at A, though it can reach a goal";
    }),
  };
}

interface SurveyedCell {
  readonly at: Point.Point;
  readonly isGoal: boolean;
  readonly value: number;
  /** The least value that one move leads to. */
  readonly lowest: number;
  /** The least sum of a move's cost and the value that it leads to. */
  readonly cheapest: number;
}
