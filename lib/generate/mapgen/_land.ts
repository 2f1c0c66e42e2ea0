import { flagGrid } from "../../core/grid/_storage.ts";
import { octavesFor } from "../noise/_octaves.ts";
import { simplexCells } from "../noise/_simplex_plane.ts";
import { dig } from "./_cells.ts";
import { checkShares, FIXED, type Site, type Step, step } from "./_plan.ts";
import type { CoverageOptions } from "./_wander.ts";

/** How much of a map is land, and how much of the land is rock. */
export interface LandOptions extends CoverageOptions {
  /** The share of the land that is crags, which block the way and the view. The default is 0.12. */
  readonly crags?: number;
}

const WHERE = "MapGen.raiseLand";
/** Heights are whole numbers below this, so that a count of each finds the sea level without sorting. */
const LEVELS = 4096;

function noiseOver({ width, height, stream }: Site, wavelength: number, octaves: number, hurst: number): Float64Array {
  const layers = octavesFor(WHERE, { frequency: 1 / wavelength, octaves, hurst })(stream.uint32() | 0);
  return simplexCells({ x: 0, y: 0, width, height }, layers);
}

/** Noise on a dome that falls away steeply at the edge, where it is 0. */
function heightsOf(site: Site): Uint16Array {
  const { width, height } = site;
  const wavelength = Math.min(Math.sqrt(width * height) / 2, 2 * Math.min(width, height));
  const noise = noiseOver(site, wavelength, Math.min(Math.max(30 - Math.clz32(wavelength), 1), 6) + 1, 0.8);
  const heights = new Uint16Array(noise.length);
  for (let y = 1; y < height - 1; y++) {
    const row = 4 * (y + 0.5) * (height - y - 0.5) / (height * height);
    for (let x = 1, cell = y * width + 1; x < width - 1; x++, cell++) {
      const dome = row * 4 * (x + 0.5) * (width - x - 0.5) / (width * width);
      heights[cell] = 1 + (LEVELS - 2) * dome / (dome + 0.4) * (1 + noise[cell]) * 0.7;
    }
  }
  return heights;
}

/** The highest level that at least `wanted` cells reach. */
function levelOf(heights: Uint16Array, wanted: number): number {
  const counts = new Int32Array(LEVELS);
  for (let cell = 0; cell < heights.length; cell++) counts[heights[cell]]++;
  let level = LEVELS;
  while (wanted > 0 && level > 1) wanted -= counts[--level];
  return level;
}

/**
 * Raises land with a fractal coast, and turns the rest of the rock into water, which is transparent but not walkable.
 * There may be lakes and islets.
 *
 * ```ts
 * import { MapGen, pipe, Random } from "gloam";
 * const { map } = pipe(MapGen.fill({ width: 80, height: 50 }), MapGen.raiseLand(), MapGen.finish(), Random.run("ember"));
 * [map.walkable.at(0, 0), map.transparent.at(0, 0)]; // => [false, true]
 * ```
 */
export function raiseLand(options: LandOptions = {}): Step {
  const { coverage = 0.4, crags = 0.12 } = options;
  checkShares(WHERE, { coverage, crags });
  return step(WHERE, (site) => {
    const { width, height, locks } = site;
    const land = coverage * (width - 2) * (height - 2);
    const heights = heightsOf(site);
    const shore = levelOf(heights, land);
    // Crags stand where finer noise is high, and more of them inland.
    const noise = noiseOver(site, 10, 2, 0.5);
    for (let cell = 0; cell < heights.length; cell++) {
      const inland = Math.min(1, 8 * (heights[cell] - shore) / LEVELS);
      heights[cell] = inland < 0 ? 0 : 1 + (LEVELS - 2) * (1 + noise[cell] + inland) / 3;
    }
    const foot = levelOf(heights, Math.floor(crags * land));
    const water = new Uint8Array(heights.length);
    for (let cell = 0; cell < heights.length; cell++) {
      if (heights[cell] >= foot) continue;
      if (heights[cell] > 0) dig(site, cell);
      // Land is under water too, so that an islet that a later step drops sinks and does not turn to rock.
      if (locks[cell] !== FIXED) water[cell] = 1;
    }
    return { transparent: flagGrid(width, height, water) };
  });
}
