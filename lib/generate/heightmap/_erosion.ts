import { checkFinite, checkInteger, MAX_DENSE_CELLS } from "../../core/_check.ts";
import { drawing, type Rand } from "../../core/random/_stream.ts";
import { changed, checkWork, type Heightmap } from "./_cells.ts";

/** How much rain falls, and what it does. */
export interface ErosionOptions {
  /** The number of drops, up to 2^26. The default is one for each cell. */
  readonly drops?: number;
  /**
   * At each step, a drop lowers the cell that it leaves by this fraction of the height that it falls. From 0 to 1; the
   * default is 0.02.
   */
  readonly erosion?: number;
  /**
   * A drop raises the cell where it stops by this fraction of the total height that it fell. From 0 to 1; the default
   * is 0.01.
   */
  readonly sedimentation?: number;
}

/** The lowest cell in the 3x3 around one. That is the cell itself unless a neighbour is lower; the first wins a tie. */
function lowestAround(cells: Float64Array, width: number, height: number, index: number): number {
  const x = index % width;
  const y = (index - x) / width;
  const right = Math.min(x + 1, width - 1);
  const bottom = Math.min(y + 1, height - 1);
  let lowest = index;
  for (let row = Math.max(y - 1, 0); row <= bottom; row++) {
    for (let other = row * width + Math.max(x - 1, 0); other <= row * width + right; other++) {
      if (cells[other] < cells[lowest]) lowest = other;
    }
  }
  return lowest;
}

/**
 * Lets rain fall on random cells. Each drop runs downhill, wearing the ground away, and leaves sediment where it stops.
 *
 * ```ts
 * import { Grid, Heightmap, pipe, Random } from "gloam";
 * const worn = pipe(Grid.fromRows([[0, 8, 0]]), Heightmap.erode({ drops: 20 }), Random.run("ember"));
 * worn.at(1, 0) < 8; // => true
 * ```
 */
export function erode(options: ErosionOptions = {}): (map: Heightmap) => Rand<Heightmap> {
  const where = "Heightmap.erode";
  const { drops, erosion = 0.02, sedimentation = 0.01 } = options;
  checkInteger(where, "drops", drops ?? 0, 0, MAX_DENSE_CELLS);
  checkFinite(where, "erosion", erosion, 0, 1);
  checkFinite(where, "sedimentation", sedimentation, 0, 1);
  return (map) =>
    drawing((stream) =>
      changed(where, map, (cells) => {
        const { width, height } = map;
        const dropCount = cells.length === 0 ? 0 : drops ?? cells.length;
        let steps = 0;
        for (let drop = 0; drop < dropCount; drop++) {
          let here = stream.below(width) + stream.below(height) * width;
          let fallen = 0;
          while (true) {
            const next = lowestAround(cells, width, height, here);
            if (next === here) break;
            const fall = cells[here] - cells[next];
            // Never below the next cell, even by rounding: so a drop cannot come back, and must stop.
            cells[here] = Math.max(cells[here] - erosion * fall, cells[next]);
            fallen += fall;
            steps++;
            here = next;
          }
          cells[here] += sedimentation * fallen;
          checkWork(where, "the total length that the drops run", steps);
        }
      })
    );
}
