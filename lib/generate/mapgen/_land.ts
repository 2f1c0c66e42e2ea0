import type { TopologyOptions } from "../../core/_topology.ts";
import { flagGrid } from "../../core/grid/_internal.ts";
import type { Size } from "../../core/rect.ts";
import { stir } from "../noise/_hash.ts";
import { octavesFor } from "../noise/_octaves.ts";
import { simplexCells } from "../noise/_simplex_plane.ts";
import { dig } from "./_cells.ts";
import { checkShares, EDGE, FIXED, type Site, type Step, step } from "./_plan.ts";

/** How much of a map is land, and how much of the land is rock. */
export interface LandOptions extends TopologyOptions {
  /** The share of the cells inside the edge that is land. The default is 0.45. */
  readonly coverage?: number;
  /** The share of the land that is crags, which block the way and the view. The default is 0.12. */
  readonly crags?: number;
}

const WHERE = "MapGen.raiseLand";
/** Heights are whole numbers below this, so that a count of each finds the sea level without sorting. */
const LEVELS = 2600;

/** The size of the lattice that has a point at every second cell, and none missing at the far edges. */
function halfOf({ width, height }: Size): Size {
  return { width: (width >> 1) + 1, height: (height >> 1) + 1 };
}

/** Midpoint displacement: each cell is the mean of the nearest points of the coarser lattice, give or take `jitter`. */
function refine(coarse: Int16Array, size: Size, jitter: number, key: number): Int16Array {
  const { width, height } = size;
  const columns = halfOf(size).width;
  const fine = new Int16Array(width * height);
  for (let y = 0, cell = 0; y < height; y++) {
    const above = (y >> 1) * columns;
    const below = ((y + 1) >> 1) * columns;
    for (let x = 0; x < width; x++, cell++) {
      const left = x >> 1;
      const right = (x + 1) >> 1;
      const sum = coarse[above + left] + coarse[above + right] + coarse[below + left] + coarse[below + right];
      // The top ten bits of the hash are a number from -512 to 511.
      const displacement = ((stir(key, cell) >> 22) * jitter) >> 9;
      fine[cell] = (sum >> 2) + displacement;
    }
  }
  return fine;
}

/**
 * A fractal surface within 1000 of 0, for a jitter up to 240. Noise gives every fourth cell and whole numbers do the rest,
 * because floating point is slow until the engine has compiled it, and an edge worker may make just one level.
 */
function surfaceOf(site: Site, wavelength: number, octaves: number, jitter: number): Int16Array {
  const key = site.stream.uint32() | 0;
  const half = halfOf(site);
  const layers = octavesFor(WHERE, { frequency: 4 / wavelength, octaves, hurst: 0.55 })(key);
  const coarse = Int16Array.from(simplexCells({ x: 0, y: 0, ...halfOf(half) }, layers), (noise) => 700 * noise);
  return refine(refine(coarse, half, jitter, key), site, jitter >> 2, ~key);
}

/** A surface on a dome that falls away steeply at the edge. The edge itself is 0, and the rest is above it. */
function elevationOf(site: Site): Int16Array {
  const { width, height, locks } = site;
  const wavelength = Math.min(Math.sqrt(width * height) / 2, 2 * Math.min(width, height));
  const octaves = Math.min(Math.max(30 - Math.clz32(wavelength), 1), 6);
  const heights = surfaceOf(site, wavelength, octaves, Math.min(Math.ceil(3400 / wavelength), 150));
  // A parabola along each axis, from 0 at the ends to 1024 in the middle. Their product is the dome.
  const [columns, rows] = [width, height].map((side) =>
    new Int16Array(side).map((_, index) => 4096 * (index + 0.5) * (side - index - 0.5) / (side * side))
  );
  for (let y = 0, cell = 0; y < height; y++) {
    for (let x = 0; x < width; x++, cell++) {
      const dome = (columns[x] * rows[y]) >> 10;
      heights[cell] = locks[cell] === EDGE ? 0 : 1 + Math.max(0, heights[cell] + 600) * dome / (dome + 330);
    }
  }
  return heights;
}

/** The highest level that at least `wanted` cells reach. */
function thresholdFor(heights: Int16Array, wanted: number): number {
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
  const { coverage = 0.45, crags = 0.12 } = options;
  checkShares(WHERE, { coverage, crags });
  return step(WHERE, (site) => {
    const { width, height, locks } = site;
    const land = coverage * (width - 2) * (height - 2);
    const elevation = elevationOf(site);
    const shore = thresholdFor(elevation, land);
    // Crags stand where finer noise is high, and more of them inland.
    const ruggedness = surfaceOf(site, 12, 1, 240);
    for (let cell = 0; cell < elevation.length; cell++) {
      const inland = elevation[cell] - shore;
      ruggedness[cell] = inland < 0 ? 0 : 1100 + ruggedness[cell] + Math.min(4 * inland, 400);
    }
    const cragLine = thresholdFor(ruggedness, Math.floor(crags * land));
    const water = new Uint8Array(elevation.length);
    for (let cell = 0; cell < elevation.length; cell++) {
      if (ruggedness[cell] >= cragLine) continue;
      if (ruggedness[cell] > 0) dig(site, cell);
      // Land is under water too, so that an islet that a later step drops sinks and does not turn to rock.
      if (locks[cell] !== FIXED) water[cell] = 1;
    }
    return { transparent: flagGrid(width, height, water) };
  });
}
