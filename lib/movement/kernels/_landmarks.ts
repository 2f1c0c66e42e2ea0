// Lower bounds from landmarks (Goldberg and Harrelson, 2005): two cells are at least as far apart as their distances
// from a third differ. Unlike the cost over open ground, that bound knows about walls.
import type { Rules } from "../_rules.ts";
import type { Field } from "../terrain/_field.ts";
import { flood } from "./_flood.ts";

const LANDMARKS = 8;

export interface Landmarks {
  /** For each cell in turn, its distances from all the landmarks, so that they share a cache line. 0 out of reach. */
  readonly distances: Float64Array;
  /** A factor just below 1 that takes back what rounding can add to a difference. */
  readonly caution: number;
}

/** Places landmarks on even ground in the region of `origin`, each as far as can be from those before it. */
export function placeLandmarks(field: Field, rules: Rules, origin: number): Landmarks {
  const inSteps = { ...field, lowestCost: 1, highestCost: 1 };
  const distances = new Float64Array(LANDMARKS * field.cellCount);
  let longest = 0;
  /** Measures from one cell, and returns the cell that is then farthest from its nearest landmark. */
  const place = (landmark: number, at: number): number =>
    flood(inSteps, rules, false, (add) => add(at, 1), (values) => {
      let [farthestCell, farthest] = [at, 0];
      for (let cell = 0; cell < field.cellCount; cell++) {
        if (values[cell] === Infinity) continue;
        let nearest = distances[LANDMARKS * cell + landmark] = values[cell];
        longest = Math.max(longest, nearest);
        for (let other = 0; other < landmark; other++) nearest = Math.min(nearest, distances[LANDMARKS * cell + other]);
        if (nearest > farthest) [farthestCell, farthest] = [cell, nearest];
      }
      return farthestCell;
    });
  // The first flood only finds the far end of the region, and the second takes its place.
  for (let landmark = 0, at = place(0, origin); landmark < LANDMARKS; landmark++) at = place(landmark, at);
  return { distances, caution: 1 - longest * Number.EPSILON };
}

/** A lower bound on the cost between two open cells that is no worse than `known`. */
export function landmarkBound({ distances, caution }: Landmarks, cell: number, target: number, known: number): number {
  let bound = known;
  for (let index = 0; index < LANDMARKS; index++) {
    const difference = Math.abs(distances[LANDMARKS * cell + index] - distances[LANDMARKS * target + index]);
    if (difference > bound) bound = difference;
  }
  return bound * caution;
}
