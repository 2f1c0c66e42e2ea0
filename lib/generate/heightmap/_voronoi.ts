import { checkFinite, checkInteger, fail } from "../../core/_check.ts";
import { drawing, type Rand, type Stream } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { changed, type Heightmap } from "./_cells.ts";

/** A Voronoi pattern. */
export interface VoronoiOptions {
  /** The number of random sites. It must be at least the number of weights, and at most 2^20. */
  readonly sites: number;
  /**
   * Up to 16 factors, for the squared distance to the nearest site, the second nearest and so on. The default, [1],
   * makes bowls; [-1, 1] makes plates with cracks between them.
   */
  readonly weights?: readonly number[];
}

/** Sites in square buckets that hold about two each, as x, y, x, y … */
interface Buckets {
  readonly side: number;
  readonly columns: number;
  readonly rows: number;
  readonly sites: readonly (readonly number[])[];
}

function scatter({ width, height }: Size, count: number, stream: Stream): Buckets {
  const side = Math.ceil(Math.max(Math.sqrt(2 * width * height / count), 2 * Math.max(width, height) / count));
  const columns = Math.ceil(width / side);
  const rows = Math.ceil(height / side);
  const sites = Array.from({ length: columns * rows }, (): number[] => []);
  for (let site = 0; site < count; site++) {
    const x = stream.below(width);
    const y = stream.below(height);
    sites[Math.floor(y / side) * columns + Math.floor(x / side)].push(x, y);
  }
  return { side, columns, rows, sites };
}

/** Keeps `nearest` the sorted least squared distances from (x, y). */
function keepNearest(nearest: Float64Array, sites: readonly number[], x: number, y: number): void {
  for (let index = 0; index < sites.length; index += 2) {
    const squared = (sites[index] - x) * (sites[index] - x) + (sites[index + 1] - y) * (sites[index + 1] - y);
    let rank = nearest.length - 1;
    if (squared >= nearest[rank]) continue;
    for (; rank > 0 && nearest[rank - 1] > squared; rank--) nearest[rank] = nearest[rank - 1];
    nearest[rank] = squared;
  }
}

/** Searches ring after ring of buckets, until the next is too far away to matter. */
function findNearest(nearest: Float64Array, { side, columns, rows, sites }: Buckets, x: number, y: number): void {
  const column = Math.floor(x / side);
  const row = Math.floor(y / side);
  const margin = Math.min(x % side + 1, y % side + 1, side - x % side, side - y % side);
  for (let rank = 0; rank < nearest.length; rank++) nearest[rank] = Infinity;
  // Every site that is nearer than this has been seen.
  let cleared = 0;
  for (let ring = 0; nearest[nearest.length - 1] > cleared * cleared; ring++) {
    cleared = margin + side * ring;
    for (let j = Math.max(row - ring, 0); j <= Math.min(row + ring, rows - 1); j++) {
      // A ring has whole rows at its top and bottom, and only two ends in between.
      const stride = Math.abs(j - row) === ring ? 1 : 2 * ring;
      for (let i = column - ring; i <= column + ring; i += stride) {
        if (i >= 0 && i < columns) keepNearest(nearest, sites[j * columns + i], x, y);
      }
    }
  }
}

/**
 * Scatters sites, and adds to each cell a weighted sum of its squared distances to the nearest of them.
 *
 * ```ts
 * import { Heightmap, pipe, Random } from "gloam";
 * const bowl = pipe(Heightmap.flat({ width: 9, height: 9 }), Heightmap.addVoronoi({ sites: 1 }), Random.run("ember"));
 * Heightmap.count({ max: 0 })(bowl); // => 1
 * ```
 */
export function addVoronoi(options: VoronoiOptions): (map: Heightmap) => Rand<Heightmap> {
  const where = "Heightmap.addVoronoi";
  const { sites, weights: givenWeights = [1] } = options;
  if (!(givenWeights.length >= 1 && givenWeights.length <= 16)) {
    fail(where, "weights", "an array of 1 to 16", givenWeights);
  }
  const weights = [...givenWeights];
  for (const weight of weights) checkFinite(where, "each weight", weight);
  checkInteger(where, "sites", sites, weights.length, 0x100000);
  return (map) =>
    drawing((stream) =>
      changed(where, map, (cells) => {
        if (cells.length === 0) return;
        const buckets = scatter(map, sites, stream);
        const nearest = new Float64Array(weights.length);
        for (let y = 0, index = 0; y < map.height; y++) {
          for (let x = 0; x < map.width; x++, index++) {
            findNearest(nearest, buckets, x, y);
            for (let rank = 0; rank < weights.length; rank++) cells[index] += weights[rank] * nearest[rank];
          }
        }
      })
    );
}
