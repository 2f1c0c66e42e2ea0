// Lower bounds from landmarks (Goldberg and Harrelson, 2005): two cells are at least as far apart as their distances
// from a third differ. Unlike the cost over open ground, that bound knows about walls.
import type { Field } from "../_field.ts";
import { flood, plainRules } from "../_flood.ts";
import type { Gait } from "../_terrain.ts";

const LANDMARKS = 8;

export interface Landmarks {
  /** For each cell in turn, its distances from all the landmarks, so that they share a cache line. */
  readonly distances: Float64Array;
  /** A factor just below 1 that takes back what rounding can add to a difference. */
  readonly caution: number;
}

/** Places landmarks in the region of `origin`, each as far as can be from those before it. Costs are in steps of 1. */
export function placeLandmarks(field: Field, gait: Gait, origin: number): Landmarks {
  const size = field.open.length;
  const distances = new Float64Array(LANDMARKS * size);
  const nearest = new Float32Array(size).fill(Infinity);
  let longest = 0;
  // The first round only finds the far end of the region.
  for (let round = -1; round < LANDMARKS; round++) {
    flood({ ...field, cheapest: 1 }, plainRules("", gait), (sow) => sow(origin, 0), (values) => {
      for (let cell = 0, farthest = 0; cell < size; cell++) {
        const value = values[cell];
        if (value === Infinity) continue;
        if (round >= 0) distances[LANDMARKS * cell + round] = value;
        if (round <= 0 || value < nearest[cell]) nearest[cell] = value;
        if (value > longest) longest = value;
        if (nearest[cell] <= farthest) continue;
        farthest = nearest[cell];
        origin = cell;
      }
    });
  }
  return { distances, caution: 1 - longest * Number.EPSILON };
}

/** A lower bound on the cost between two cells that is no worse than `known`. */
export function landmarkBound({ distances, caution }: Landmarks, cell: number, target: number, known: number): number {
  let bound = known;
  for (let index = 0; index < LANDMARKS; index++) {
    const difference = Math.abs(distances[LANDMARKS * cell + index] - distances[LANDMARKS * target + index]);
    if (difference > bound) bound = difference;
  }
  return bound * caution;
}
