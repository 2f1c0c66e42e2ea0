import { areaOf } from "../../core/_bounds.ts";
import { checkDenseSize, checkFinite, checkSameSize, checkSize, fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { numberGrid } from "../../core/grid/_internal.ts";
import type { Rect } from "../../core/rect.ts";
import { placed } from "../terrain/_snapshot.ts";
import { asGoalMap, isGoalMap } from "./_from_grid.ts";
import { withValues } from "./_goal_map.ts";
import type { GoalMap } from "./_types.ts";

/** One of the grids in a sum. */
export interface Layer {
  /** A goal map, or any grid of numbers, such as the danger of each cell. */
  readonly map: Grid<number>;
  /** The factor on its values. A negative weight on a goal map repels. The default is 1. */
  readonly weight?: number;
}

/** One of the things that a walker wants. */
export interface Desire extends Layer {
  /** A goal map that leads to it. */
  readonly map: GoalMap;
}

function weightedSum(layers: readonly Required<Layer>[], bounds: Rect): Grid<number> {
  const { x: left, y: top, width, height } = bounds;
  const cells = new Float64Array(areaOf(bounds));
  for (const { map, weight } of layers) {
    for (let y = top, index = 0; y < top + height; y++) {
      for (let x = left; x < left + width; x++, index++) {
        const value = map.at(x, y);
        if (value === Infinity || cells[index] === Infinity) cells[index] = Infinity;
        else checkFinite("GoalMap.sum", "each sum", cells[index] += weight * value);
      }
    }
  }
  return placed(layers[0].map, bounds, numberGrid(width, height, cells), Infinity);
}

/**
 * The weighted sum of goal maps and other grids of one size, for a walker with several desires. A cell is Infinity if
 * it is so in any layer whose weight is not 0. The sum has the terrain and movement of the first goal map among those.
 *
 * ```ts
 * import { GoalMap, Grid, pipe } from "gloam";
 * const gold = pipe(Grid.make(3, 1, () => true), GoalMap.compute({ goals: [{ at: { x: 0, y: 0 } }] }));
 * const danger = Grid.fromRows([[2, 0, 0]]);
 * Grid.toRows(GoalMap.sum([{ map: gold }, { map: danger, weight: 3 }])); // => [[6, 1, 2]]
 * ```
 */
export function sum(desires: readonly Layer[]): GoalMap {
  const where = "GoalMap.sum";
  if (!(desires?.length > 0)) fail(where, "desires", "an array of at least 1", desires);
  const layers = Array.from(desires, (layer) => {
    const { weight = 1 } = layer ?? {};
    const map = asGoalMap(where, layer?.map);
    checkSize(where, map.width, map.height);
    checkSameSize(where, "each map", map, desires[0].map);
    checkFinite(where, "each weight", weight);
    return { map, weight, hasTerrain: isGoalMap(layer.map) };
  });
  const weighted = layers.filter(({ weight }) => weight !== 0);
  const felt = weighted.length > 0 ? weighted : [layers[0]];
  const model = [...felt, ...layers].find(({ hasTerrain }) => hasTerrain)?.map;
  const { bounds } = model ?? felt[0].map;
  checkDenseSize(where, bounds.width, bounds.height);
  const values = weightedSum(felt, bounds);
  if (!model) return asGoalMap(where, values);
  const slopes = felt.map(({ map, weight }) => ({ map: map.slope ?? map, weight }));
  return withValues(model, {
    values,
    slope: felt.some(({ map }) => map.slope) ? weightedSum(slopes, bounds) : undefined,
  }, true);
}
