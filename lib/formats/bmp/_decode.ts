import { lowestBit } from "../../core/_bits.ts";
import { attempt, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import { type Image, imageOf } from "../../display/image/_pixels.ts";
import { ByteReader, checkBytes } from "../_bytes.ts";
import { cellLimit, type DecodeOptions } from "../_limits.ts";
import { packChannels, sampleAt } from "../_pixels.ts";
import { type Header, PLAIN, readHeader, RUNS_OF_4, RUNS_OF_8, strideOf } from "./_header.ts";

/** Where row `y` of the file starts in the image. */
function rowStart({ width, height, topDown }: Header, y: number): number {
  return (topDown ? y : height - 1 - y) * width;
}

function colorOf({ palette }: Header, index: number): number {
  return index < palette.length
    ? palette[index]
    : refuse(`a pixel has colour ${index} of a palette of ${palette.length}`);
}

/** Reads one channel of a pixel, stretched to 8 bits. */
function channelReader(mask: number, absent: number): (word: number) => number {
  if (mask === 0) return () => absent;
  const shift = lowestBit(mask);
  const full = mask >>> shift;
  if ((full & (full + 1)) !== 0) refuse(`the colour mask 0x${mask.toString(16)} has a gap`);
  return (word) => Math.round(((word & mask) >>> shift) * 255 / full);
}

function readRows(reader: ByteReader, header: Header): Int32Array {
  const { width, height, depth, masks } = header;
  const stride = strideOf(width, depth);
  const rows = reader.take(stride * height, "the pixels");
  const [red, green, blue, alpha] = masks.map((mask, index) => channelReader(mask, index === 3 ? 255 : 0));
  const direct = (start: number): number => {
    let word = 0;
    for (let byte = depth / 8 - 1; byte >= 0; byte--) word = (word << 8) | rows[start + byte];
    return packChannels(red(word), green(word), blue(word), alpha(word));
  };
  const pixels = new Int32Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0, index = rowStart(header, y); x < width; x++) {
      pixels[index++] = depth > 8
        ? direct(y * stride + x * depth / 8)
        : colorOf(header, sampleAt(rows, y * stride, x, depth));
    }
  }
  // A plain file has no opacity, yet many programs keep it in the spare byte. If that is 0 throughout, it is spare.
  const isBlank = header.compression === PLAIN && pixels.every((pixel) => (pixel >>> 24) === 0);
  return isBlank ? pixels.map((pixel) => pixel | (255 << 24)) : pixels;
}

const [END_OF_ROW, END_OF_IMAGE, SKIP] = [0, 1, 2];

/** Pixels that the runs skip stay transparent. */
function readRuns(reader: ByteReader, header: Header): Int32Array {
  const { width, height, depth } = header;
  const pixels = new Int32Array(width * height);
  let [x, y] = [0, 0];
  const paint = (count: number, samples: Uint8Array, period: number): void => {
    // Some programs run on into the padding of a row.
    if (y >= height || (x + count) * depth > 8 * strideOf(width, depth)) refuse("a run of pixels leaves the image");
    for (let index = 0; index < count; index++, x++) {
      if (x < width) pixels[rowStart(header, y) + x] = colorOf(header, sampleAt(samples, 0, index % period, depth));
    }
  };
  while (true) {
    const pair = reader.take(2, "the pixels");
    const [count, code] = pair;
    if (count > 0) paint(count, pair.subarray(1), 8 / depth);
    else if (code === END_OF_IMAGE) return pixels;
    else if (code === END_OF_ROW) [x, y] = [0, y + 1];
    else if (code === SKIP) {
      const [across, up] = reader.take(2, "the pixels");
      [x, y] = [x + across, y + up];
    } else paint(code, reader.take(2 * Math.ceil(code * depth / 16), "the pixels"), code);
  }
}

/**
 * Reads a BMP of 1, 4, 8, 16, 24 or 32 bits, whether it is plain, has bit fields or is run-length encoded.
 *
 * ```ts
 * import { Bmp, Color, Grid } from "gloam";
 * const file = Bmp.encode()(Grid.fromRows([[Color.black, Color.white]]));
 * const image = file._tag === "Right" ? Bmp.decode()(file.right) : file;
 * image._tag === "Right" && image.right.at(1, 0); // => Color.white
 * ```
 */
export function decode(options: DecodeOptions = {}): (bytes: Uint8Array) => Either<DecodeError, Image> {
  const maxCells = cellLimit("Bmp.decode", options);
  return (bytes) => {
    checkBytes("Bmp.decode", bytes);
    return attempt(() => {
      const header = readHeader(bytes, maxCells);
      const read = header.compression === RUNS_OF_8 || header.compression === RUNS_OF_4 ? readRuns : readRows;
      return imageOf(header.width, header.height, read(new ByteReader(bytes, header.start), header));
    });
  };
}
