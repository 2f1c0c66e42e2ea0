import { checkFinite } from "../../core/_check.ts";
import { checkedNoise, type Noise } from "../noise/_noise.ts";
import { fieldCells, type SampleOptions } from "../noise/_sample.ts";
import { changed, type Heightmap } from "./_cells.ts";

/** Noise laid over a heightmap. Each cell gets `offset` + `amplitude` × the value that `Noise.field` has there. */
export interface NoiseOptions extends SampleOptions {
  /** From `Noise.make`. */
  readonly noise: Noise;
  /** The default is 1. */
  readonly amplitude?: number;
  /** The default is 0 for `addNoise` and 1 for `scaleByNoise`, so that the average elevation stays about the same. */
  readonly offset?: number;
  /** The world column of the left edge. The default is 0. */
  readonly x?: number;
  /** The world row of the top edge. The default is 0. */
  readonly y?: number;
}

function overlay(where: string, options: NoiseOptions, mode: "add" | "scale"): (map: Heightmap) => Heightmap {
  const { amplitude = 1, offset = mode === "add" ? 0 : 1 } = options;
  const noise = checkedNoise(where, options.noise);
  checkFinite(where, "amplitude", amplitude);
  checkFinite(where, "offset", offset);
  const field = fieldCells(where, options);
  return (map) =>
    changed(where, map, (cells) => {
      const values = field(noise, map);
      for (let index = 0; index < cells.length; index++) {
        const value = offset + amplitude * values[index];
        cells[index] = mode === "add" ? cells[index] + value : cells[index] * value;
      }
    });
}

/**
 * Adds fractal noise.
 *
 * ```ts
 * import { Heightmap, Noise, pipe } from "gloam";
 * const rough = Heightmap.addNoise({ noise: Noise.make({ seed: "ember" }), octaves: 4, amplitude: 0.5 });
 * pipe(Heightmap.flat({ width: 8, height: 8 }), rough, Heightmap.count({ min: -0.5, max: 0.5 })); // => 64
 * ```
 */
export function addNoise(options: NoiseOptions): (map: Heightmap) => Heightmap {
  return overlay("Heightmap.addNoise", options, "add");
}

/**
 * Multiplies by fractal noise, which roughens high ground and leaves elevation 0 alone.
 *
 * ```ts
 * import { Grid, Heightmap, Noise } from "gloam";
 * const rough = Heightmap.scaleByNoise({ noise: Noise.make({ seed: "ember" }), amplitude: 0.5 });
 * Heightmap.count({ min: 5, max: 15 })(rough(Grid.fromRows([[0, 10]]))); // => 1
 * ```
 */
export function scaleByNoise(options: NoiseOptions): (map: Heightmap) => Heightmap {
  return overlay("Heightmap.scaleByNoise", options, "scale");
}
