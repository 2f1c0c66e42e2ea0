// The diamond-square algorithm of Fournier, Fussell and Carpenter, "Computer Rendering of Stochastic Models" (1982).
// Each round keeps only the points that the map needs, so a map of any shape costs no more than its own cells.
import { inBounds } from "../../core/_bounds.ts";
import { checkDenseSize, checkFinite } from "../../core/_check.ts";
import { STEP_X, STEP_Y } from "../../core/_topology.ts";
import { drawing, type Rand, type Stream } from "../../core/random/_stream.ts";
import type { Size } from "../../core/rect.ts";
import { finished, type Heightmap } from "./_cells.ts";

/** A fractal landscape. */
export interface MidpointOptions extends Size {
  /**
   * The factor on the random displacement each time the scale halves, from 0 (smooth) to 1 (rough). The default is
   * 0.55.
   */
  readonly roughness?: number;
}

interface Points extends Size {
  readonly cells: Float64Array;
}

/** The mean of the four cardinal (from step 0) or diagonal (from step 4) neighbours that exist. */
function meanAround(points: Points, x: number, y: number, firstStep: number): number {
  let sum = 0;
  let count = 0;
  for (let step = firstStep; step < firstStep + 4; step++) {
    if (!inBounds(points, x + STEP_X[step], y + STEP_Y[step])) continue;
    sum += points.cells[(y + STEP_Y[step]) * points.width + x + STEP_X[step]];
    count++;
  }
  return sum / count;
}

function refined(coarse: Points, displacement: number, stream: Stream): Points {
  const width = 2 * coarse.width - 1;
  const height = 2 * coarse.height - 1;
  const fine = { width, height, cells: new Float64Array(width * height) };
  const displace = (x: number, y: number, firstStep: number): void => {
    fine.cells[y * width + x] = meanAround(fine, x, y, firstStep) + displacement * (stream.uint32() / 0x80000000 - 1);
  };
  for (let y = 0, index = 0; y < height; y += 2) {
    for (let x = 0; x < width; x += 2) fine.cells[y * width + x] = coarse.cells[index++];
  }
  for (let y = 1; y < height; y += 2) for (let x = 1; x < width; x += 2) displace(x, y, 4);
  for (let y = 0; y < height; y++) for (let x = 1 - y % 2; x < width; x += 2) displace(x, y, 0);
  return fine;
}

function cropped(points: Points, { width, height }: Size): Points {
  if (width === points.width && height === points.height) return points;
  const cells = new Float64Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) cells[y * width + x] = points.cells[y * points.width + x];
  }
  return { width, height, cells };
}

/**
 * A random landscape of any size, by midpoint displacement. Its range varies, so follow it with {@linkcode normalize}.
 *
 * ```ts
 * import { Heightmap, pipe, Random } from "gloam";
 * const land = pipe(Heightmap.midpointDisplacement({ width: 80, height: 50 }), Random.run("ember"));
 * pipe(land, Heightmap.normalize(), Heightmap.count({ min: 1 })); // => 1
 * ```
 */
export function midpointDisplacement(options: MidpointOptions): Rand<Heightmap> {
  const where = "Heightmap.midpointDisplacement";
  const { width, height, roughness = 0.55 } = options;
  checkDenseSize(where, width, height);
  checkFinite(where, "roughness", roughness, 0, 1);
  const sizeAt = (spacing: number): Size => ({
    width: Math.ceil((width - 1) / spacing) + 1,
    height: Math.ceil((height - 1) / spacing) + 1,
  });
  return drawing((stream) => {
    if (width * height === 0) return finished(where, { width, height }, new Float64Array());
    let spacing = 1;
    while (spacing < Math.max(width, height) - 1) spacing *= 2;
    const corners = { width: 2, height: 2, cells: new Float64Array(4).map(() => stream.float()) };
    let points = cropped(corners, sizeAt(spacing));
    for (let displacement = roughness; spacing > 1; displacement *= roughness) {
      spacing /= 2;
      points = cropped(refined(points, displacement, stream), sizeAt(spacing));
    }
    return finished(where, points, points.cells);
  });
}
