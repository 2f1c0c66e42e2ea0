import { checkArray, checkFinite, checkInteger, fail } from "../../core/_check.ts";

/**
 * What was learnt from a sample or from rules. It is plain data, so it survives JSON if its values do, and it is
 * checked each time it is used.
 */
export interface Model<A> {
  /** The version of this form. */
  readonly version: 1;
  /** The side of a pattern. It is 1 for a model of rules. */
  readonly size: number;
  /** The distinct values of the cells. */
  readonly values: readonly A[];
  /** The cells of each pattern, row by row, as indices into `values`. */
  readonly patterns: readonly (readonly number[])[];
  /** How common each pattern is. */
  readonly weights: readonly number[];
  /**
   * In a model of rules, the patterns that may stand to the east and to the south of each pattern. Without it, two
   * patterns may be neighbours if they agree where they overlap.
   */
  readonly neighbors?: {
    readonly east: readonly (readonly number[])[];
    readonly south: readonly (readonly number[])[];
  };
}

/** Time and memory for each cell grow with the number of patterns. */
export const MAX_PATTERNS = 4096;
export const MAX_PATTERN_SIZE = 8;

/** Within these limits, sums of squared weights neither overflow nor vanish. */
export function checkWeight(where: string, name: string, weight: number): void {
  checkFinite(where, name, weight, 1e-12, 1e12);
}

function checkLength(where: string, name: string, list: readonly unknown[], length: number): void {
  if (!Array.isArray(list) || list.length !== length) fail(where, name, `an array of ${length}`, list);
}

function checkedIndices(where: string, name: string, list: readonly number[], limit: number): number[] {
  checkArray(where, name, list);
  const wrong = list.findIndex((index) => !(Number.isInteger(index) && index >= 0 && index < limit));
  if (wrong >= 0) checkInteger(where, `${name}[${wrong}]`, list[wrong], 0, limit - 1);
  return [...list];
}

/** A checked copy. */
export function checkedModel<A>(where: string, model: Model<A>): Model<A> {
  if (!Array.isArray(model?.patterns)) fail(where, "the model", "the result of Wfc.learn", model);
  const { version, size, values, patterns, weights, neighbors } = model;
  if (version !== 1) fail(where, "model.version", "1, the latest version that this program reads", version);
  checkInteger(where, "model.size", size, 1, neighbors === undefined ? MAX_PATTERN_SIZE : 1);
  checkArray(where, "model.values", values);
  checkInteger(where, "the length of model.values", values.length, 1, MAX_PATTERNS);
  const count = patterns.length;
  checkInteger(where, "the length of model.patterns", count, 1, MAX_PATTERNS);
  checkLength(where, "model.weights", weights, count);
  for (let index = 0; index < count; index++) checkWeight(where, `model.weights[${index}]`, weights[index]);
  const copy = {
    version,
    size,
    values: [...values],
    weights: [...weights],
    patterns: Array.from(patterns, (pattern, index) => {
      checkLength(where, `model.patterns[${index}]`, pattern, size * size);
      return checkedIndices(where, `model.patterns[${index}]`, pattern, values.length);
    }),
  };
  if (neighbors === undefined) return copy;
  const [east, south] = (["east", "south"] as const).map((side) => {
    const name = `model.neighbors.${side}`;
    checkLength(where, name, neighbors?.[side], count);
    return Array.from(neighbors[side], (list, index) => checkedIndices(where, `${name}[${index}]`, list, count));
  });
  return { ...copy, neighbors: { east, south } };
}
