// Resizing with a kernel that is wider than a pixel: rows first, and then columns.
import { checkDenseSize, checkOneOf } from "../../core/_check.ts";
import type { Size } from "../../core/_geometry.ts";
import { pack } from "../../core/color/_color.ts";
import { sinDegrees } from "../../core/maths/_sine.ts";
import { collectPixels, type Image, imageOf, packedView } from "./_pixels.ts";

/** The size to give an image, and the kernel. */
export interface ResampleOptions extends Size {
  /** "cubic" (Catmull-Rom), the default, or the sharper "lanczos", with three lobes. */
  readonly filter?: "cubic" | "lanczos";
}

interface Kernel {
  /** The distance in pixels from which the weight is 0. */
  readonly reach: number;
  readonly weightAt: (distance: number) => number;
}

const sinc = (x: number): number => x === 0 ? 1 : sinDegrees(180 * x) / (Math.PI * x);

const KERNELS: Readonly<Record<"cubic" | "lanczos", Kernel>> = {
  cubic: { reach: 2, weightAt: (d) => d < 1 ? (1.5 * d - 2.5) * d * d + 1 : ((2.5 - 0.5 * d) * d - 4) * d + 2 },
  lanczos: { reach: 3, weightAt: (d) => sinc(d) * sinc(d / 3) },
};

const WHERE = "Image.resample";
/** Red, green and blue, each times the opacity so that a clear pixel leaves no dark fringe, and then the opacity. */
const CHANNELS = 4;

/** Gives rows of one length another, and returns them as columns. So a second call finishes the picture. */
function resampleRows(rows: Float32Array, from: number, to: number, { reach, weightAt }: Kernel): Float32Array {
  const count = rows.length / CHANNELS / from;
  checkDenseSize(WHERE, to, count);
  const columns = new Float32Array(CHANNELS * to * count);
  // To shrink, the kernel is widened, so that every old pixel counts.
  const spread = Math.max(from / to, 1);
  for (let x = 0; x < to; x++) {
    const middle = (x + 0.5) * from / to - 0.5;
    const first = Math.max(Math.ceil(middle - reach * spread), 0);
    const length = Math.min(Math.floor(middle + reach * spread) + 1, from) - first;
    const weights = Array.from({ length }, (_, tap) => weightAt(Math.abs(first + tap - middle) / spread));
    const total = weights.reduce((sum, weight) => sum + weight);
    for (let y = 0; y < count; y++) {
      for (let channel = 0; channel < CHANNELS; channel++) {
        let sum = 0;
        for (let tap = 0; tap < length; tap++) {
          sum += weights[tap] * rows[CHANNELS * (y * from + first + tap) + channel];
        }
        columns[CHANNELS * (x * count + y) + channel] = sum / total;
      }
    }
  }
  return columns;
}

/** These kernels overshoot at a sharp edge. */
const toByte = (value: number): number => Math.min(Math.max(Math.round(value), 0), 255);

/**
 * An image stretched or shrunk to a size, with smoother curves than `Image.scale` gives. It suits light and photographs,
 * but puts a faint ring round the hard edges of pixel art.
 *
 * ```ts
 * import { Color, Grid, Image } from "gloam";
 * const ramp = Image.resample({ width: 4, height: 1 })(Grid.fromRows([[Color.black, Color.white]]));
 * Grid.toRows(ramp)[0].map(({ r }) => r); // => [0, 53, 202, 255]
 * ```
 */
export function resample(options: ResampleOptions): (image: Image) => Image {
  const { width, height, filter = "cubic" } = options;
  checkDenseSize(WHERE, width, height);
  checkOneOf(WHERE, "filter", filter, ["cubic", "lanczos"]);
  return (image) => {
    const old = collectPixels(WHERE, packedView(WHERE, image));
    const pixels = new Int32Array(width * height);
    if (old.length === 0 || pixels.length === 0) return imageOf(width, height, pixels);
    const rows = new Float32Array(CHANNELS * old.length);
    old.forEach((pixel, index) => {
      const opacity = pixel >>> 24;
      const shares = [(pixel >> 16) & 255, (pixel >> 8) & 255, pixel & 255, 1];
      rows.set(shares.map((share) => share * opacity), CHANNELS * index);
    });
    const columns = resampleRows(rows, image.width, width, KERNELS[filter]);
    const sums = resampleRows(columns, image.height, height, KERNELS[filter]);
    for (let index = 0; index < pixels.length; index++) {
      const [r, g, b, a] = sums.subarray(CHANNELS * index, CHANNELS * (index + 1));
      if (a >= 0.5) pixels[index] = pack({ r: toByte(r / a), g: toByte(g / a), b: toByte(b / a), a: toByte(a) });
    }
    return imageOf(width, height, pixels);
  };
}
