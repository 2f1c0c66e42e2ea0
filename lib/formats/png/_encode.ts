import { attempt, type EncodeError } from "../../core/_refusal.ts";
import type { Either } from "../../core/_result.ts";
import { encode as encodePng, type ImageData } from "../../deps/fast_png.ts";
import type { Image } from "../../display/image/_pixels.ts";
import { type ImageEncodeOptions, isOpaque, packRows, readPixels, scaledSize, scaleOf } from "../_pixels.ts";

/** How pixels are kept in the file. */
interface Layout extends Pick<ImageData, "palette"> {
  readonly samples: Int32Array;
  readonly depth: 1 | 2 | 4 | 8;
  readonly channels: number;
}

function indexed(pixels: Int32Array): Layout | undefined {
  const used = new Set([pixels[0]]);
  for (let index = 1; index < pixels.length; index++) {
    if (pixels[index] !== pixels[index - 1] && used.add(pixels[index]).size > 256) return undefined;
  }
  // fast-png writes the opacities in the wrong places unless the opaque colours come last.
  const colors = [...used].sort((a, b) => (a >>> 0) - (b >>> 0));
  const indices = new Map(colors.map((color, index) => [color, index]));
  const samples = new Int32Array(pixels.length);
  for (let index = 0; index < pixels.length; index++) {
    samples[index] = pixels[index] === pixels[index - 1] ? samples[index - 1] : indices.get(pixels[index]) as number;
  }
  const shifts = colors[0] >>> 24 === 255 ? [16, 8, 0] : [16, 8, 0, 24];
  return {
    samples,
    depth: colors.length <= 2 ? 1 : colors.length <= 4 ? 2 : colors.length <= 16 ? 4 : 8,
    channels: 1,
    palette: colors.map((color) => shifts.map((shift) => color >> shift & 255)),
  };
}

function direct(pixels: Int32Array): Layout {
  if (isOpaque(pixels)) return { samples: pixels, depth: 8, channels: 3 };
  return { samples: pixels.map((pixel) => pixel << 8 | pixel >>> 24), depth: 8, channels: 4 };
}

/**
 * Writes an image without loss, with a palette if it has at most 256 colours. An empty image, or one of more than 2^24
 * pixels after scaling, is a Left.
 *
 * ```ts
 * import { Color, Grid, Png } from "gloam";
 * const file = Png.encode({ scale: 4 })(Grid.fromRows([[Color.black, Color.white]]));
 * file._tag === "Right" && String.fromCharCode(...file.right.subarray(1, 4)); // => "PNG"
 * ```
 */
export function encode(
  options: ImageEncodeOptions = {},
): (image: Image) => Either<EncodeError, Uint8Array> {
  const scale = scaleOf("Png.encode", options);
  return (image) =>
    attempt(() => {
      const size = scaledSize("Png.encode", image, scale);
      const pixels = readPixels("Png.encode", image);
      const { samples, depth, channels, palette } = indexed(pixels) ?? direct(pixels);
      const data = packRows(
        samples,
        image.width,
        scale,
        depth * channels,
        Math.ceil(size.width * depth * channels / 8),
      );
      // A copy, because fast-png's result is a part of a larger buffer.
      return encodePng({ ...size, data, depth, channels, palette }).slice();
    });
}
