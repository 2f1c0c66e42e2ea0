import { checkDenseSize, checkFinite, checkSameSize, fail } from "../../core/_check.ts";
import { readNumbers } from "../../core/grid/_internal.ts";
import type { Size } from "../../core/rect.ts";
import { type Band, changed, finished, type Heightmap, limitsOf, readHeights } from "./_cells.ts";
import { extremes } from "./_measure.ts";

/**
 * A heightmap of zeros, to start a pipeline with.
 *
 * ```ts
 * import { Grid, Heightmap } from "gloam";
 * Grid.toRows(Heightmap.flat({ width: 2, height: 1 })); // => [[0, 0]]
 * ```
 */
export function flat(size: Size): Heightmap {
  checkDenseSize("Heightmap.flat", size.width, size.height);
  return finished("Heightmap.flat", size, new Float64Array(size.width * size.height));
}

/** Joins each cell with a number, or with the same cell of another heightmap. */
function cellwise(
  where: string,
  name: string,
  other: number | Heightmap,
  join: (cells: Float64Array, others: Float64Array) => void,
): (map: Heightmap) => Heightmap {
  if (typeof other !== "object") checkFinite(where, name, other);
  return (map) =>
    changed(where, map, (cells) => {
      if (typeof other === "number") return join(cells, new Float64Array(cells.length).fill(other));
      checkSameSize(where, name, other, map);
      join(cells, readHeights(where, other, name));
    });
}

/**
 * Adds a number to every cell, or adds another heightmap of the same size.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * const map = Grid.fromRows([[1, 2]]);
 * pipe(map, Heightmap.add(10), Heightmap.add(map), Grid.toRows); // => [[12, 14]]
 * ```
 */
export function add(amount: number | Heightmap): (map: Heightmap) => Heightmap {
  return cellwise("Heightmap.add", "amount", amount, (cells, others) => {
    for (let index = 0; index < cells.length; index++) cells[index] += others[index];
  });
}

/**
 * Multiplies every cell by a number, or by the same cell of another heightmap.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * const map = Grid.fromRows([[1, 2]]);
 * pipe(map, Heightmap.scale(10), Heightmap.scale(map), Grid.toRows); // => [[10, 40]]
 * ```
 */
export function scale(factor: number | Heightmap): (map: Heightmap) => Heightmap {
  return cellwise("Heightmap.scale", "factor", factor, (cells, others) => {
    for (let index = 0; index < cells.length; index++) cells[index] *= others[index];
  });
}

/**
 * Moves every cell a fraction `t` of the way to a number or to another heightmap. A `t` outside 0 to 1 extrapolates.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * pipe(Grid.fromRows([[0, 8]]), Heightmap.lerp(Grid.fromRows([[4, 4]]), 0.25), Grid.toRows); // => [[1, 7]]
 * ```
 */
export function lerp(to: number | Heightmap, t: number): (from: Heightmap) => Heightmap {
  checkFinite("Heightmap.lerp", "t", t);
  return cellwise("Heightmap.lerp", "to", to, (cells, others) => {
    if (t === 1) return cells.set(others);
    for (let index = 0; index < cells.length; index++) cells[index] += (others[index] - cells[index]) * t;
  });
}

/**
 * Limits each elevation to the range from `min` to `max`. It accepts infinite cells, so use it to turn a goal map into
 * a heightmap.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * pipe(Grid.fromRows([[-1, 0.5, Infinity]]), Heightmap.clamp({ min: 0, max: 1 }), Grid.toRows); // => [[0, 0.5, 1]]
 * ```
 */
export function clamp(band: Band): (map: Heightmap) => Heightmap {
  const where = "Heightmap.clamp";
  const { min, max } = limitsOf(where, band);
  return (map) => finished(where, map, readNumbers(where, map).map((cell) => Math.min(Math.max(cell, min), max)));
}

/** The elevations that a heightmap should span. */
export interface NormalizeOptions {
  /** What the lowest cell becomes. The default is 0. */
  readonly min?: number;
  /** What the highest cell becomes. The default is 1. */
  readonly max?: number;
}

/**
 * Stretches the elevations to span `min` to `max` exactly. A flat map becomes `min`.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * pipe(Grid.fromRows([[-2, 0, 6]]), Heightmap.normalize(), Grid.toRows); // => [[0, 0.25, 1]]
 * ```
 */
export function normalize(options: NormalizeOptions = {}): (map: Heightmap) => Heightmap {
  const where = "Heightmap.normalize";
  if (typeof options !== "object") fail(where, "options", "an object with min and max", options);
  const { min = 0, max = 1 } = options;
  checkFinite(where, "min", min);
  checkFinite(where, "max", max, min);
  checkFinite(where, "max - min", max - min);
  return (map) =>
    changed(where, map, (cells) => {
      const { min: lowest, max: highest } = extremes(cells);
      if (lowest >= highest) return void cells.fill(min);
      checkFinite(where, "the highest cell minus the lowest", highest - lowest);
      for (let index = 0; index < cells.length; index++) {
        const t = (cells[index] - lowest) / (highest - lowest);
        cells[index] = t === 1 ? max : Math.min(min + (max - min) * t, max);
      }
    });
}
