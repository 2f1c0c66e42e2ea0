import { checkInteger } from "../../core/_check.ts";
import type { Option } from "../../core/_result.ts";
import * as Grid from "../../core/grid/mod.ts";
import * as Point from "../../core/point.ts";
import type { fc } from "../../deps/fast_check.ts";
import { seamsMeet } from "../../core/_topology.ts";
import type { Accepted, Movement } from "../../movement/_options.ts";
import { movementOf, rulesOf } from "../../movement/_rules.ts";
import { type MapOptions, type Scene, scene } from "../arbitrary/_maps.ts";
import { broken, type Law, law } from "./_law.ts";
import { adjacent, type Cells, costsTo, entryCost, moveCost, sameCost } from "./_oracle.ts";

/** The movement rules that your search follows, such as a `hex` layout, and the maps to test it on. */
export interface MovementOptions<A> extends Movement, MapOptions {
  /** Maps with at least two points on them, such as `Arb.terrainScene({ points: 2 })`. The default is unweighted. */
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

/** The checked movement, and the scenes that it can be used on. */
export function setting<A>(where: string, options: Accepted<MovementOptions<A>>): [Movement, fc.Arbitrary<Scene<A>>] {
  const scenes = options.scenes ?? scene({ ...options, points: 2 }) as fc.Arbitrary<Scene<A>>;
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
  const [movement, scenes] = setting("Laws.path", options);
  const cheapest = (map: Cells, from: Point.Point, to: Point.Point): number =>
    costsTo(map, movement, to).at(from.x, from.y);
  const walked = (map: Cells, points: readonly Point.Point[]): number =>
    points.slice(1).reduce((sum, point, index) => sum + moveCost(map, movement, points[index], point), 0);
  /** A law about the paths that are found. `fault` gives what is wrong with one, if anything is. */
  const ofFound = (
    fault: (map: Cells, ends: readonly Point.Point[], points: readonly Point.Point[], cost: number) => string | false,
  ): Law =>
    law(scenes, ({ map, points: [from, to] }) => {
      const found = find({ ...movement, from, to })(map);
      if (found._tag === "None") return;
      const { points, cost } = found.value;
      const message = fault(map, [from, to], points, cost);
      if (message) broken(`The path ${points.map(Point.Show.show).join(" ")} ${message}.`, map, from, to);
    });
  return {
    legalSteps: ofFound((map, [from, to], points) => {
      const joins = points.length > 0 && Point.Eq.equals(points[0], from) &&
        Point.Eq.equals(points[points.length - 1], to);
      return joins ? walked(map, points) === Infinity && "takes a step that is not allowed" : "does not join A to B";
    }),
    honestCost: ofFound((map, _, points, cost) =>
      !sameCost(cost, walked(map, points)) && `claims to cost ${cost}, but costs ${walked(map, points)}`
    ),
    optimal: ofFound((map, [from, to], points) => {
      const [cost, least] = [walked(map, points), cheapest(map, from, to)];
      return !sameCost(cost, least) && `costs ${cost}, but the cheapest costs ${least}`;
    }),
    complete: law(scenes, ({ map, points: [from, to] }) => {
      const exists = cheapest(map, from, to) < Infinity;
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
  const [movement, scenes] = setting("Laws.goalMap", options);
  /** The open cells of a scene, each with its value and the steps that it allows. */
  const survey = ({ map, points: goals }: Scene<A>): SurveyedCell[] => {
    const values = compute({ ...movement, goals: goals.map((at) => ({ at })) })(map);
    return Grid.findAll((_: A, x, y) => entryCost(map, movement, { x, y }) < Infinity)(map).map((at) => ({
      at,
      isGoal: goals.some((goal) => Point.Eq.equals(goal, at)),
      value: values.at(at.x, at.y),
      steps: adjacent(map, movement, at).map((to) => ({ to, cost: moveCost(map, movement, at, to) }))
        .filter(({ cost }) => cost < Infinity).map(({ to, cost }) => ({ cost, value: values.at(to.x, to.y) })),
    }));
  };
  return {
    consistent: law(scenes, (made) => {
      for (const { at, isGoal, value, steps } of survey(made)) {
        const expected = isGoal ? 0 : Math.min(...steps.map((step) => step.cost + step.value));
        if (sameCost(value, expected)) continue;
        broken(`A holds ${value} and not ${expected}; the other letters are goals.`, made.map, at, ...made.points);
      }
    }),
    // Descent arrives from everywhere exactly if each cell on the way has a lower neighbour.
    descentArrives: law(scenes, (made) => {
      const reaches = made.points.map((goal) => costsTo(made.map, movement, goal));
      for (const { at, isGoal, value, steps } of survey(made)) {
        const stuck = !isGoal && !steps.some((step) => step.value < value);
        if (!stuck || reaches.every((costs) => costs.at(at.x, at.y) === Infinity)) continue;
        broken(
          "Descent stops at A, though it can reach a goal; the other letters are goals.",
          made.map,
          at,
          ...made.points,
        );
      }
    }),
  };
}

interface SurveyedCell {
  readonly at: Point.Point;
  readonly isGoal: boolean;
  readonly value: number;
  readonly steps: readonly { readonly cost: number; readonly value: number }[];
}
