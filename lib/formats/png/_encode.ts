import { attempt, type EncodeError } from "../../core/_refusal.ts";
import type { Either } from "../../core/_result.ts";
import { zlibSync } from "../../deps/fflate.ts";
import type { Image } from "../../display/image/_pixels.ts";
import { type ImageEncodeOptions, isOpaque, packRows, readPixels, scaledSize, scaleOf } from "../_pixels.ts";
import { type Chunks, INDEXED, RGB, RGBA, writeChunks } from "./_chunks.ts";

/** How pixels are kept in the file. */
interface Layout extends Pick<Chunks, "palette" | "transparency"> {
  readonly samples: Int32Array;
  readonly colorType: number;
  readonly depth: number;
  readonly channels: number;
}

function indexed(pixels: Int32Array): Layout | undefined {
  const used = new Set([pixels[0]]);
  for (let index = 1; index < pixels.length; index++) {
    if (pixels[index] !== pixels[index - 1] && used.add(pixels[index]).size > 256) return undefined;
  }
  // The opaque colours come last, so that the list of opacities can leave them out.
  const colors = [...used].sort((a, b) => (a >>> 0) - (b >>> 0));
  const indices = new Map(colors.map((color, index) => [color, index]));
  const samples = new Int32Array(pixels.length);
  for (let index = 0; index < pixels.length; index++) {
    const repeats = index > 0 && pixels[index] === pixels[index - 1];
    samples[index] = repeats ? samples[index - 1] : indices.get(pixels[index]) as number;
  }
  return {
    samples,
    colorType: INDEXED,
    depth: colors.length <= 2 ? 1 : colors.length <= 4 ? 2 : colors.length <= 16 ? 4 : 8,
    channels: 1,
    palette: Uint8Array.from(colors.flatMap((color) => [color >> 16, color >> 8, color])),
    transparency: Uint8Array.from(colors.map((color) => color >>> 24).filter((alpha) => alpha < 255)),
  };
}

function direct(pixels: Int32Array): Layout {
  const common = { depth: 8, palette: new Uint8Array(0), transparency: new Uint8Array(0) };
  if (isOpaque(pixels)) return { ...common, samples: pixels, colorType: RGB, channels: 3 };
  const alphaLast = pixels.map((pixel) => (pixel << 8) | (pixel >>> 24));
  return { ...common, samples: alphaLast, colorType: RGBA, channels: 4 };
}

/**
 * Writes an image without loss, with a palette if it has at most 256 colours. Returns a Left if the image is empty, or
 * has more than 2^24 pixels after scaling.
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
      const { samples, palette, transparency, ...form } = indexed(pixels) ?? direct(pixels);
      const bits = form.depth * form.channels;
      // Each row starts with a zero, which says that it has no filter.
      const rows = packRows(samples, image.width, scale, {
        bits,
        lead: 1,
        stride: 1 + Math.ceil(size.width * bits / 8),
      });
      const header = { ...size, ...form, interlaced: false };
      return writeChunks({ header, palette, transparency, compressed: zlibSync(rows, { level: 3 }) });
    });
}
