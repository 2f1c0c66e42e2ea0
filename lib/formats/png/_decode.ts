// fast-png undoes the row filters, but never sees the user's file: it would inflate without a limit, and it misreads
// interlaced images of under 8 bits. It gets each pass as a plain image of its own, already unpacked and measured.
import { attempt, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { decode as decodePng } from "../../deps/fast_png.ts";
import { zlibSync } from "../../deps/fflate.ts";
import { type Image, imageOf } from "../../display/image/_pixels.ts";
import { checkBytes, viewOf } from "../_bytes.ts";
import { Inflater, isZlib } from "../_inflate.ts";
import { cellLimit, type DecodeOptions } from "../_limits.ts";
import { sampleAt } from "../_pixels.ts";
import { bareFile, type Chunks, type Header, INDEXED, readChunks } from "./_chunks.ts";

/** The first pixel of each pass, and the steps between its pixels: x, y, across, down. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];
const ONE_PASS = [[0, 0, 1, 1]];
const LAST_FILTER = 4;

/** The packed colour of pixel `x` in the row that starts at `samples[row]`. */
type PixelReader = (samples: ArrayLike<number>, row: number, x: number) => number;

function paletteReader({ header, palette, transparency }: Chunks): PixelReader {
  if (palette.length % 3 !== 0 || palette.length > 3 * 256) refuse(`a palette cannot be ${palette.length} bytes long`);
  const colors = Int32Array.from({ length: palette.length / 3 }, (_, index) => {
    const [r, g, b] = palette.subarray(3 * index);
    return (transparency[index] ?? 255) << 24 | r << 16 | g << 8 | b;
  });
  return (samples, row, x) => {
    const index = sampleAt(samples, row, x, header.depth);
    return index < colors.length
      ? colors[index]
      : refuse(`a pixel has colour ${index} of a palette of ${colors.length}`);
  };
}

function directReader({ header: { depth, channels }, transparency }: Chunks): PixelReader {
  const full = (1 << depth) - 1;
  const levels = Uint8Array.from({ length: full + 1 }, (_, sample) => Math.round(sample * 255 / full));
  const [green, blue] = channels < 3 ? [0, 0] : [1, 2];
  const hasAlpha = channels % 2 === 0;
  const hasKey = transparency.length === 2 * channels;
  const [keyR, keyG, keyB] = [0, green, blue].map((index) => hasKey ? viewOf(transparency).getUint16(2 * index) : -1);
  return (samples, row, x) => {
    const start = row + x * channels;
    const r = depth < 8 ? sampleAt(samples, row, x, depth) : samples[start];
    const g = green === 0 ? r : samples[start + green];
    const b = blue === 0 ? r : samples[start + blue];
    const a = hasAlpha ? samples[start + channels - 1] : r === keyR && g === keyG && b === keyB ? 0 : full;
    return levels[a] << 24 | levels[r] << 16 | levels[g] << 8 | levels[b];
  };
}

function readPass(source: Inflater, pass: Header): ArrayLike<number> {
  const stride = 1 + Math.ceil(pass.width * pass.channels * pass.depth / 8);
  const rows = source.take(stride * pass.height, "the pixels");
  for (let start = 0; start < rows.length; start += stride) {
    if (rows[start] > LAST_FILTER) refuse(`the pixels are damaged: a row has the unknown filter ${rows[start]}`);
  }
  return decodePng(bareFile(pass, zlibSync(rows, { level: 0 }))).data;
}

function readImage(chunks: Chunks): Image {
  const { header, compressed } = chunks;
  const pixelAt = header.colorType === INDEXED ? paletteReader(chunks) : directReader(chunks);
  if (!isZlib(compressed)) refuse("the pixels are missing, or are not a zlib stream");
  const source = new Inflater(compressed);
  const pixels = new Int32Array(header.width * header.height);
  for (const [left, top, across, down] of header.interlaced ? ADAM7 : ONE_PASS) {
    const [width, height] = [Math.ceil((header.width - left) / across), Math.ceil((header.height - top) / down)];
    if (width < 1 || height < 1) continue;
    const samples = readPass(source, { ...header, width, height });
    const stride = samples.length / height;
    for (let y = 0; y < height; y++) {
      const start = (top + y * down) * header.width + left;
      for (let x = 0; x < width; x++) pixels[start + x * across] = pixelAt(samples, y * stride, x);
    }
  }
  source.finish("the last pixel");
  return imageOf(header.width, header.height, pixels);
}

/**
 * Reads any PNG: palette, grey or colour, 1 to 16 bits, with opacity or a key colour, interlaced or not. Channels are
 * rounded to 8 bits, colour profiles are ignored, and an animation gives its still image.
 *
 * ```ts
 * import { Color, Grid, Png } from "gloam";
 * const file = Png.encode()(Grid.fromRows([[Color.black, Color.white]]));
 * const image = file._tag === "Right" ? Png.decode()(file.right) : file;
 * image._tag === "Right" && image.right.at(1, 0); // => Color.white
 * ```
 */
export function decode(options: DecodeOptions = {}): (bytes: Uint8Array) => Either<DecodeError, Image> {
  const maxCells = cellLimit("Png.decode", options);
  return (bytes) => {
    checkBytes("Png.decode", bytes);
    return attempt(() => readImage(readChunks(bytes, maxCells)));
  };
}
