import { inBounds } from "../../core/_bounds.ts";
import { fail } from "../../core/_check.ts";
import type { Grid } from "../../core/grid/mod.ts";
import { type Band, changed, checkWork, type Heightmap, limitsOf, readHeights } from "./_cells.ts";

/** A kernel, and the band of elevations whose cells it changes. */
export interface KernelOptions extends Band {
  /** The weights, with odd sides. The middle one lies on the cell that is being changed. */
  readonly kernel: Grid<number>;
}

interface Tap {
  readonly x: number;
  readonly y: number;
  readonly weight: number;
}

const WHERE = "Heightmap.applyKernel";

function tapsOf(kernel: Grid<number>): Tap[] {
  if (!(kernel?.width % 2 === 1 && kernel.height % 2 === 1)) fail(WHERE, "kernel", "a grid with odd sides", kernel);
  const { width, height } = kernel;
  const taps: Tap[] = [];
  readHeights(WHERE, kernel, "kernel").forEach((weight, index) => {
    if (weight !== 0) {
      taps.push({ x: index % width - (width >> 1), y: Math.floor(index / width) - (height >> 1), weight });
    }
  });
  return taps;
}

/**
 * Replaces each cell with a weighted mean of its neighbours on the map: for smoothing and sharpening. Weights that sum
 * to 0, as for finding edges, give the weighted sum instead, with the border cells repeated beyond the map.
 *
 * ```ts
 * import { Grid, Heightmap, pipe } from "gloam";
 * const map = Grid.fromRows([[0, 0, 8, 0, 0]]);
 * pipe(map, Heightmap.applyKernel({ kernel: Grid.fromRows([[1, 2, 1]]) }), Grid.toRows); // => [[0, 2, 4, 2, 0]]
 * pipe(map, Heightmap.applyKernel({ kernel: Grid.fromRows([[-1, 0, 1]]) }), Grid.toRows); // => [[0, 8, 0, -8, 0]]
 * ```
 */
export function applyKernel(options: KernelOptions): (map: Heightmap) => Heightmap {
  const { min, max } = limitsOf(WHERE, options);
  const { kernel } = options;
  return (map) => {
    const taps = tapsOf(kernel);
    const total = taps.reduce((sum, { weight }) => sum + weight, 0);
    // 0.1 + 0.2 - 0.3 is meant to be 0.
    const negligible = 1e-12 * taps.reduce((sum, { weight }) => sum + Math.abs(weight), 0);
    const balanced = Math.abs(total) <= negligible;
    const { width, height } = map;
    const size = { width, height };
    const filtered = (before: Float64Array, x: number, y: number): number => {
      let inside = 0;
      let insideWeight = 0;
      let outside = 0;
      for (let index = 0; index < taps.length; index++) {
        const { weight } = taps[index];
        const column = x + taps[index].x;
        const row = y + taps[index].y;
        if (inBounds(size, column, row)) {
          inside += weight * before[row * width + column];
          insideWeight += weight;
        } else {
          const nearest = Math.min(Math.max(row, 0), height - 1) * width + Math.min(Math.max(column, 0), width - 1);
          outside += weight * before[nearest];
        }
      }
      if (balanced) return inside + outside;
      return Math.abs(insideWeight) > negligible ? inside / insideWeight : (inside + outside) / total;
    };
    return changed(WHERE, map, (cells) => {
      checkWork(WHERE, "the cells times the weights", cells.length * taps.length);
      const before = cells.slice();
      for (let y = 0, index = 0; y < height; y++) {
        for (let x = 0; x < width; x++, index++) {
          if (before[index] >= min && before[index] <= max) cells[index] = filtered(before, x, y);
        }
      }
    });
  };
}
