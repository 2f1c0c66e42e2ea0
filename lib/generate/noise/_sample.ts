import { checkDenseSize, checkFinite } from "../../core/_check.ts";
import { type Grid, numberGrid } from "../../core/grid/_storage.ts";
import { keyOf, type Noise } from "./_noise.ts";
import { fold, type FractalOptions, octavesFor } from "./_octaves.ts";
import { simplex2 } from "./_simplex.ts";
import { simplexCells } from "./_simplex_plane.ts";

/** A region of noise. */
export interface FieldOptions extends FractalOptions {
  /** The number of columns. */
  readonly width: number;
  /** The number of rows. */
  readonly height: number;
  /** The world column of the left edge. The default is 0. */
  readonly x?: number;
  /** The world row of the top edge. The default is 0. */
  readonly y?: number;
}

/**
 * A function that reads noise at any point.
 *
 * ```ts
 * import { Noise } from "gloam";
 * Math.abs(Noise.sampler({ octaves: 4 })(Noise.make({ seed: "ember" }))(3, 4.5)) <= 1; // => true
 * ```
 */
export function sampler(options: FractalOptions = {}): (noise: Noise) => (x: number, y: number) => number {
  const layers = octavesFor("Noise.sampler", options);
  return (noise) => {
    const octaves = layers(keyOf("Noise.sampler", noise));
    return (x, y) => {
      let sum = 0;
      for (const { key, frequency, shiftX, shiftY, weight, fractal } of octaves) {
        sum += weight * fold(fractal, simplex2(key, x * frequency + shiftX, y * frequency + shiftY));
      }
      return sum;
    };
  };
}

/**
 * A region of noise as a dense grid.
 *
 * ```ts
 * import { Noise } from "gloam";
 * Noise.field({ width: 80, height: 50, octaves: 4 })(Noise.make({ seed: "ember" })).width; // => 80
 * ```
 */
export function field(options: FieldOptions): (noise: Noise) => Grid<number> {
  const { width, height, x = 0, y = 0 } = options;
  checkDenseSize("Noise.field", width, height);
  checkFinite("Noise.field", "x", x, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  checkFinite("Noise.field", "y", y, -Number.MAX_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  const layers = octavesFor("Noise.field", options);
  return (noise) =>
    numberGrid(width, height, simplexCells({ x, y, width, height }, layers(keyOf("Noise.field", noise))));
}
