// Lower bounds from landmarks (Goldberg and Harrelson, 2005): two cells are at least as far apart as their distances
// from a third differ. Unlike the cost over open ground, that bound knows about walls.
import { lowestBit } from "../../core/_bits.ts";
import { blockAround, exitTable, type StepRule } from "../_neighbors.ts";
import type { Field } from "../terrain/_field.ts";
import { BucketQueue, NO_CELL } from "./_queue.ts";

const LANDMARKS = 8;
/** Stands for a cell that is out of reach, so that fresh memory needs no filling. Distances start at 1 instead. */
const UNREACHED = 0;

/** About how many cells `placeLandmarks` visits between two pauses. */
export const CELLS_PER_SLICE = 64;

export interface Landmarks {
  /** For each cell in turn, its distances from all the landmarks, so that they share a cache line. */
  readonly distances: Float64Array;
  /** A factor just below 1 that takes back what rounding can add to a difference. */
  readonly caution: number;
}

/** The flood from one landmark. Unlike the other floods, it can pause. */
class LandmarkFlood {
  /** The cell that is farthest from its nearest landmark, and how far that is. */
  farthestCell = 0;
  farthest = 0;
  longest = 0;
  private readonly queue = new BucketQueue();
  private readonly field: Field;
  private readonly rule: StepRule;
  private readonly distances: Float64Array;
  private readonly landmark: number;

  constructor(field: Field, rule: StepRule, distances: Float64Array, landmark: number, origin: number) {
    this.field = field;
    this.rule = rule;
    this.distances = distances;
    this.landmark = landmark;
    distances[LANDMARKS * origin + landmark] = 1;
    this.queue.reset(1, 1);
    this.queue.push(1, origin);
  }

  /** Visits a slice of cells. Returns false once there are none left. */
  advance(): boolean {
    const { field: { openWords, stride, offsets }, rule, distances, landmark, queue } = this;
    const exitsOf = exitTable(rule);
    for (let visited = 0; visited < CELLS_PER_SLICE; visited++) {
      const cell = queue.pop();
      if (cell === NO_CELL) return false;
      const distance = distances[LANDMARKS * cell + landmark];
      this.note(cell, distance);
      for (let exits = exitsOf[blockAround(openWords, stride, cell)]; exits !== 0; exits &= exits - 1) {
        const step = lowestBit(exits);
        const next = cell + offsets[step];
        const offer = distance + (step < 4 ? 1 : rule.diagonal);
        const known = distances[LANDMARKS * next + landmark];
        if (known !== UNREACHED && known <= offer) continue;
        distances[LANDMARKS * next + landmark] = offer;
        queue.push(offer, next);
      }
    }
    return true;
  }

  private note(cell: number, distance: number): void {
    let nearest = distance;
    for (let other = 0; other < this.landmark; other++) {
      nearest = Math.min(nearest, this.distances[LANDMARKS * cell + other]);
    }
    if (distance > this.longest) this.longest = distance;
    if (nearest <= this.farthest) return;
    this.farthest = nearest;
    this.farthestCell = cell;
  }
}

/**
 * Places landmarks in the region of `origin`, each as far as can be from those before it. Costs are in steps of 1.
 * It pauses after each slice of the work, and the field must show the same cells whenever it goes on.
 */
export function* placeLandmarks(field: Field, rule: StepRule, origin: number): Generator<undefined, Landmarks> {
  const distances = new Float64Array(LANDMARKS * field.cellCount);
  let longest = 0;
  // The first round only finds the far end of the region.
  for (let round = -1; round < LANDMARKS; round++) {
    const flood = new LandmarkFlood(field, rule, distances, Math.max(round, 0), origin);
    while (flood.advance()) yield;
    origin = flood.farthestCell;
    longest = Math.max(longest, flood.longest);
    for (let cell = 0; round < 0 && cell < field.cellCount; cell++) {
      if (distances[LANDMARKS * cell] !== UNREACHED) distances[LANDMARKS * cell] = UNREACHED;
      if (cell % (4 * CELLS_PER_SLICE) === 0) yield;
    }
  }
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
