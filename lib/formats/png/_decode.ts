import { attempt, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { type Image, imageOf } from "../../display/image/_pixels.ts";
import { checkBytes, viewOf } from "../_bytes.ts";
import { Inflater, isZlib } from "../_deflate/_inflater.ts";
import { cellLimit, type DecodeOptions } from "../_limits.ts";
import { packChannels, sampleAt } from "../_pixels.ts";
import { type Chunks, INDEXED, readChunks } from "./_chunks.ts";
import { unfilter } from "./_filters.ts";

/** The first pixel of each pass, and the steps between its pixels: x, y, across, down. */
const ADAM7 = [[0, 0, 8, 8], [4, 0, 8, 8], [0, 4, 4, 8], [2, 0, 4, 4], [0, 2, 2, 4], [1, 0, 2, 2], [0, 1, 1, 2]];
const ONE_PASS = [[0, 0, 1, 1]];

/** The packed colour of pixel `x` in a row. */
type PixelReader = (row: Uint8Array, x: number) => number;

function paletteReader({ header, palette, transparency }: Chunks): PixelReader {
  if (palette.length % 3 !== 0 || palette.length > 3 * 256) refuse(`a palette cannot be ${palette.length} bytes long`);
  const colors = Int32Array.from({ length: palette.length / 3 }, (_, index) => {
    const [r, g, b] = palette.subarray(3 * index);
    return packChannels(r, g, b, transparency[index] ?? 255);
  });
  return (row, x) => {
    const index = sampleAt(row, 0, x, header.depth);
    return index < colors.length
      ? colors[index]
      : refuse(`a pixel has colour ${index} of a palette of ${colors.length}`);
  };
}

function directReader({ header: { depth, channels }, transparency }: Chunks): PixelReader {
  const full = (1 << depth) - 1;
  const levels = Uint8Array.from({ length: full + 1 }, (_, sample) => Math.round(sample * 255 / full));
  const sample = (row: Uint8Array, index: number): number =>
    depth === 8
      ? row[index]
      : depth === 16
      ? (row[2 * index] << 8) | row[2 * index + 1]
      : sampleAt(row, 0, index, depth);
  // A grey pixel has one channel for all three colours.
  const [green, blue] = channels < 3 ? [0, 0] : [1, 2];
  const hasAlpha = channels % 2 === 0;
  const hasKey = transparency.length === 2 * channels;
  const [keyR, keyG, keyB] = [0, green, blue].map((index) => hasKey ? viewOf(transparency).getUint16(2 * index) : -1);
  return (row, x) => {
    const start = x * channels;
    const r = sample(row, start);
    const g = sample(row, start + green);
    const b = sample(row, start + blue);
    const isKey = r === keyR && g === keyG && b === keyB;
    const a = hasAlpha ? sample(row, start + channels - 1) : isKey ? 0 : full;
    return packChannels(levels[r], levels[g], levels[b], levels[a]);
  };
}

function readImage(chunks: Chunks): Image {
  const { header, compressed } = chunks;
  const pixelAt = header.colorType === INDEXED ? paletteReader(chunks) : directReader(chunks);
  if (!isZlib(compressed)) refuse("the pixels are missing, or are not a zlib stream");
  const source = new Inflater(compressed);
  const pixels = new Int32Array(header.width * header.height);
  const pixelBits = header.channels * header.depth;
  for (const [left, top, across, down] of header.interlaced ? ADAM7 : ONE_PASS) {
    const width = Math.ceil((header.width - left) / across);
    if (width < 1) continue;
    const rowBytes = Math.ceil(width * pixelBits / 8);
    let [row, above] = [new Uint8Array(rowBytes), new Uint8Array(rowBytes)];
    for (let y = top; y < header.height; y += down) {
      const [filter] = source.take(1, "the pixels");
      source.fill(row, "the pixels");
      unfilter(filter, row, above, Math.ceil(pixelBits / 8));
      for (let x = 0; x < width; x++) pixels[y * header.width + left + x * across] = pixelAt(row, x);
      [row, above] = [above, row];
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
