// Questions about a whole heightmap.
import { checkDenseSize, checkFinite } from "../../core/_check.ts";
import { none, type Option, some } from "../../core/_result.ts";
import { type Band, type Heightmap, heightNear, limitsOf, readHeights } from "./_cells.ts";

export function extremes(cells: Float64Array): Required<Band> {
  let min = Infinity;
  let max = -Infinity;
  for (let index = 0; index < cells.length; index++) {
    if (cells[index] < min) min = cells[index];
    if (cells[index] > max) max = cells[index];
  }
  return { min, max };
}

/**
 * The lowest and the highest elevation. None for a map without cells.
 *
 * ```ts
 * import { Grid, Heightmap } from "gloam";
 * Heightmap.range(Grid.fromRows([[3, -1, 2]])); // => { _tag: "Some", value: { min: -1, max: 3 } }
 * ```
 */
export function range(map: Heightmap): Option<Required<Band>> {
  const cells = readHeights("Heightmap.range", map);
  return cells.length === 0 ? none : some(extremes(cells));
}

/**
 * The number of cells within a band.
 *
 * ```ts
 * import { Grid, Heightmap } from "gloam";
 * Heightmap.count({ min: 2 })(Grid.fromRows([[3, -1, 2]])); // => 2
 * ```
 */
export function count(band: Band): (map: Heightmap) => number {
  const { min, max } = limitsOf("Heightmap.count", band);
  return (map) => {
    const cells = readHeights("Heightmap.count", map);
    let total = 0;
    for (let index = 0; index < cells.length; index++) if (cells[index] >= min && cells[index] <= max) total++;
    return total;
  };
}

/**
 * Whether any cell on the edge is above the water. If none is, the land is an island.
 *
 * ```ts
 * import { Grid, Heightmap } from "gloam";
 * Heightmap.hasLandOnBorder(0)(Grid.fromRows([[0, 0, 0], [0, 5, 0], [0, 0, 0]])); // => false
 * ```
 */
export function hasLandOnBorder(waterLevel: number): (map: Heightmap) => boolean {
  const where = "Heightmap.hasLandOnBorder";
  checkFinite(where, "waterLevel", waterLevel);
  return (map) => {
    const { width, height } = map;
    checkDenseSize(where, width, height);
    for (let y = 0; y < height; y++) {
      const stride = y === 0 || y === height - 1 ? 1 : Math.max(width - 1, 1);
      for (let x = 0; x < width; x += stride) if (heightNear(where, map, x, y) > waterLevel) return true;
    }
    return false;
  };
}
