// The tiled model: each tile is a pattern of one cell, and the user lists the pairs that may touch.
import { checkArray, checkInteger, fail } from "../../core/_check.ts";
import { checkWeight, MAX_PATTERNS, type Model } from "./_model.ts";
import { NOT_FOUND, type Palette } from "./_palette.ts";
import type { Symmetry } from "./_windows.ts";

const WHERE = "Wfc.learn";

/** Which tiles there are, and which may touch. A pair that is not listed never appears. */
export interface Rules<A> {
  /** Each tile once. Its weight is how likely it is to be chosen where it fits; the default is 1. */
  readonly tiles: readonly { readonly value: A; readonly weight?: number }[];
  /** The pairs that may stand side by side, as `[west, east]`. */
  readonly horizontal?: readonly (readonly [A, A])[];
  /** The pairs that may stand one above the other, as `[north, south]`. */
  readonly vertical?: readonly (readonly [A, A])[];
}

type Pair = readonly [number, number];

function readPairs<A>(name: string, pairs: readonly (readonly [A, A])[], palette: Palette<A>): Pair[] {
  checkArray(WHERE, name, pairs);
  return Array.from(pairs, (pair, index): Pair => {
    if (!Array.isArray(pair) || pair.length !== 2) fail(WHERE, `${name}[${index}]`, "a pair of values", pair);
    const [first, second] = [0, 1].map((side) => {
      const tile = palette.indexOf(pair[side]);
      if (tile === NOT_FOUND) fail(WHERE, `${name}[${index}][${side}]`, "the value of one of the tiles", pair[side]);
      return tile;
    });
    return [first, second];
  });
}

function bothWays(pairs: readonly Pair[]): Pair[] {
  return [...pairs, ...pairs.map(([first, second]): Pair => [second, first])];
}

/** For each tile, the tiles that follow it in some pair. */
function followers(count: number, pairs: readonly Pair[]): number[][] {
  const sets = Array.from({ length: count }, () => new Set<number>());
  for (const [first, second] of pairs) sets[first].add(second);
  return sets.map((set) => [...set].sort((a, b) => a - b));
}

export function learnRules<A>(rules: Rules<A>, symmetry: Symmetry, palette: Palette<A>): Model<A> {
  const { tiles, horizontal = [], vertical = [] } = rules;
  checkArray(WHERE, "tiles", tiles);
  checkInteger(WHERE, "the number of tiles", tiles.length, 1, MAX_PATTERNS);
  const weights = Array.from(tiles, (tile, index) => {
    if (typeof tile !== "object" || tile === null || !("value" in tile)) {
      fail(WHERE, `tiles[${index}]`, "an object with a value", tile);
    }
    const { value, weight = 1 } = tile;
    checkWeight(WHERE, `tiles[${index}].weight`, weight);
    if (palette.add(value) !== index) fail(WHERE, `tiles[${index}].value`, "unlike every other tile's", value);
    return weight;
  });
  let across = readPairs("horizontal", horizontal, palette);
  let down = readPairs("vertical", vertical, palette);
  if (symmetry === 2) across = bothWays(across);
  if (symmetry >= 4) across = down = bothWays([...across, ...down]);
  return {
    version: 1,
    size: 1,
    values: palette.values,
    patterns: weights.map((_, tile) => [tile]),
    weights,
    neighbors: { east: followers(tiles.length, across), south: followers(tiles.length, down) },
  };
}
