// Keeps the floor of a connected solution near its usual size. If a run misses, the next one favours floor or rock.
import { valueIn } from "./_output.ts";
import type { Tables } from "./_tables.ts";

/** Floor that differs from the usual by at most this factor is taken at once. */
const GOOD_RATIO = 1.25;
/** Floor that differs by more than this factor is never taken. */
const WORST_RATIO = 2;
/** Added to both amounts of floor, so that a few cells on a small map are no large ratio. */
const FLOOR_SLACK = 8;
/** The first change in how likely a cell of floor is. Some samples answer to it strongly, so it shrinks on overshoot. */
const FIRST_STEP = 1.4;

export class Balance {
  /** The number of floor cells in a solution that was not connected. */
  usualFloor = 0;
  /** The patterns of the connected solution whose floor came nearest to the usual. */
  best: Uint16Array | undefined;
  readonly #tables: Tables;
  readonly #isFloor: readonly boolean[];
  #bestRatio = WORST_RATIO;
  #bias = 1;
  #step = FIRST_STEP;
  #hadTooMuch: boolean | undefined;

  constructor(tables: Tables, isFloor: readonly boolean[]) {
    this.#tables = tables;
    this.#isFloor = isFloor;
  }

  /** Starts again from the model's own weights, which gave this much floor. */
  aimFor(usualFloor: number): void {
    this.usualFloor = usualFloor;
    this.#bias = 1;
    this.#step = FIRST_STEP;
    this.#hadTooMuch = undefined;
  }

  /** Takes note of a connected solution. Returns true if it is good enough to stop. */
  offer(patterns: Uint16Array, floor: number): boolean {
    const share = (floor + FLOOR_SLACK) / (this.usualFloor + FLOOR_SLACK);
    const ratio = Math.max(share, 1 / share);
    if (ratio <= this.#bestRatio) [this.best, this.#bestRatio] = [patterns, ratio];
    const hasTooMuch = share > 1;
    if (this.#hadTooMuch === !hasTooMuch) this.#step = Math.sqrt(this.#step);
    this.#hadTooMuch = hasTooMuch;
    this.#bias *= hasTooMuch ? 1 / this.#step : this.#step;
    return ratio <= GOOD_RATIO;
  }

  /** The weights for the next run: each pattern's own, multiplied by the bias for each of its cells of floor. */
  weights(): Float64Array {
    const tables = this.#tables;
    return tables.weights.map((weight, pattern) => {
      for (let offset = 0; offset < tables.size * tables.size; offset++) {
        if (this.#isFloor[valueIn(tables, pattern, offset)]) weight *= this.#bias;
      }
      return weight;
    });
  }
}
