// A RIFF file of chunks: "sett" for the editor's settings, "imgd" for the size, and a "layr" for each layer.
import { quote } from "../../core/_check.ts";
import { attempt, type EncodeError, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import type { Size } from "../../core/rect.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { ByteReader, hasMark, joinBytes } from "../_bytes.ts";
import type { CellLayout } from "../_cell_layout.ts";
import { refuseSignature } from "../_other_formats.ts";
import { admitLayers, type ArtDecodeOptions, artDecoder, type Reading, readLayer } from "../_read_cells.ts";
import { admitCanvases, type ArtEncodeOptions, writeLayer, writingOf } from "../_write_cells.ts";

/** The words between a layer's version and the length of its cells, by version. */
const LAYER_FIELDS: Readonly<Record<number, number>> = { 1: 3, 2: 6 };

function layoutOf(layer: number): CellLayout {
  return { codeBytes: 1, cellBytes: 7, keyed: layer > 0 };
}

export function isApf(bytes: Uint8Array): boolean {
  return hasMark(bytes, "RIFF") && (hasMark(bytes, "apf ", 8) || hasMark(bytes, "APF ", 8));
}

function readSize(chunk: ByteReader): Size {
  const [version, width, height, filter, format] = [0, 1, 2, 3, 4].map(() => chunk.word('the chunk "imgd"'));
  if (version !== 1 || filter !== 0 || format !== 0) {
    refuse(`cannot read a picture of version ${version} with filter ${filter} and format ${format}`);
  }
  return { width, height };
}

function readLayerChunk(chunk: ByteReader, size: Size, reading: Reading, layer: number): Canvas {
  const what = `layer ${layer}`;
  admitLayers(layer + 1, size, reading);
  const version = chunk.word(what);
  chunk.take(4 * (LAYER_FIELDS[version] ?? refuse(`${what} has version ${version}, but only 1 and 2 are known`)), what);
  const length = chunk.word(what);
  if (length !== size.width * size.height * layoutOf(layer).cellBytes) {
    refuse(`${what} has ${length} bytes of cells, which does not fit a picture of ${size.width}x${size.height}`);
  }
  return readLayer(chunk, size, layoutOf(layer), reading.raw, layer);
}

export function readApf(bytes: Uint8Array, reading: Reading): readonly Canvas[] {
  if (!isApf(bytes)) refuseSignature(bytes, "an .apf file", 'it does not start with "RIFF" and "apf "');
  const file = new ByteReader(bytes, 4);
  const reader = new ByteReader(file.take(file.word("the header"), "its chunks"), 4);
  const layers: Canvas[] = [];
  let size: Size | undefined;
  while (reader.remaining > 0) {
    const [tag, length] = [reader.tag("a chunk"), reader.word("a chunk")];
    const chunk = new ByteReader(reader.take(length, `the chunk ${quote(tag)}`));
    reader.offset += length % 2;
    if (tag === "imgd") size = size ? refuse('the file has two "imgd" chunks') : readSize(chunk);
    if (tag === "layr") {
      layers.push(
        readLayerChunk(chunk, size ?? refuse('a layer comes before the "imgd" chunk'), reading, layers.length),
      );
    }
  }
  return layers.length > 0 ? layers : refuse("the picture has no layer");
}

/**
 * Reads every layer of a picture, bottom first. Above the bottom layer, a magenta background is transparent.
 * Hidden layers are read too, and the layers' modes and opacities are ignored.
 *
 * ```ts
 * import { Apf, Canvas } from "gloam";
 * const file = Apf.encode()([Canvas.make(3, 2), Canvas.make(3, 2)]);
 * const layers = file._tag === "Right" ? Apf.decode()(file.right) : file;
 * layers._tag === "Right" && layers.right.length; // => 2
 * ```
 */
export function decode(options: ArtDecodeOptions = {}): (bytes: Uint8Array) => Either<DecodeError, readonly Canvas[]> {
  return artDecoder("Apf.decode", options, readApf);
}

function chunkOf(tag: string, parts: readonly (Uint8Array | string | number)[]): Uint8Array {
  const body = joinBytes(parts);
  return joinBytes([tag, body.length, body, new Uint8Array(body.length % 2)]);
}

/**
 * Writes layers, bottom first. Returns a Left, which names the cell, if a glyph does not fit in one byte. libtcod keeps
 * only the last layer of a file, so use `Xp.flatten` first if libtcod will read the picture.
 *
 * ```ts
 * import { Apf, Canvas } from "gloam";
 * const file = Apf.encode()([Canvas.make(3, 2)]);
 * file._tag === "Right" && String.fromCharCode(...file.right.subarray(0, 4)); // => "RIFF"
 * ```
 */
export function encode(options: ArtEncodeOptions = {}): (layers: readonly Canvas[]) => Either<EncodeError, Uint8Array> {
  const writing = writingOf("Apf.encode", options);
  return (layers) =>
    attempt(() => {
      admitCanvases("Apf.encode", layers);
      const layerChunks = layers.map((canvas, index) => {
        const cells = writeLayer(canvas, layoutOf(index), writing, index);
        const name = "LAY".slice(0, 4 - String(index).length) + index;
        // Version, name, mode, two opacities, visible, index.
        return chunkOf("layr", [2, name, 0, 255, 255, 1, index, cells.length, cells]);
      });
      // Version, no grid shown, and the grid's size; then version, size, no filter and the only format.
      const settings = chunkOf("sett", [1, 0, 8, 8]);
      const size = chunkOf("imgd", [1, layers[0].width, layers[0].height, 0, 0]);
      return chunkOf("RIFF", ["apf ", settings, size, ...layerChunks]);
    });
}
