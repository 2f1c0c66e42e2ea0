// Two lines of text, with the version and the size, then "#" and the cells.
import { attempt, type EncodeError, refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { ByteReader, hasMark, joinBytes } from "../_bytes.ts";
import type { CellLayout } from "../_cell_layout.ts";
import { refuseSignature } from "../_other_formats.ts";
import { admitLayers, type ArtDecodeOptions, artDecoder, type Reading, readLayer } from "../_read_cells.ts";
import { admitCanvases, type ArtEncodeOptions, writeLayer, writingOf } from "../_write_cells.ts";

const HEADER = /^ASCII-Paint v(\d+(?:\.\d+)?)\s+(\d+)\s+(\d+)[^#]*#/;
const LONGEST_HEADER = 256;
const VERSION = 0.3;
/** Version 0.3 added two bytes to a cell: whether it is solid, and whether it is walkable. */
const LAYOUT: CellLayout = { codeBytes: 1, cellBytes: 9, keyed: false };
const OLD_LAYOUT: CellLayout = { codeBytes: 1, cellBytes: 7, keyed: false };

export function isAsc(bytes: Uint8Array): boolean {
  return hasMark(bytes, "ASCII-Paint");
}

export function readAsc(bytes: Uint8Array, reading: Reading): Canvas {
  if (!isAsc(bytes)) refuseSignature(bytes, "an .asc file", 'it does not start with "ASCII-Paint"');
  const header = HEADER.exec(String.fromCharCode(...bytes.subarray(0, LONGEST_HEADER))) ??
    refuse('the header is damaged: expected a version, a width, a height and "#"');
  const [version, width, height] = header.slice(1).map(Number);
  if (version > VERSION) refuse(`the file has version ${version}, which is newer than ${VERSION}, the latest known`);
  admitLayers(1, { width, height }, reading);
  const reader = new ByteReader(bytes, header[0].length);
  const canvas = readLayer(reader, { width, height }, version < VERSION ? OLD_LAYOUT : LAYOUT, reading.raw, 0);
  // Extra bytes mean a wrong size, or line endings converted among the cells: either way the picture is garbled.
  if (reader.remaining > 0) {
    refuse(`the file should end after its ${width}x${height} cells, at byte ${reader.offset} of ${bytes.length}`);
  }
  return canvas;
}

/**
 * Reads a picture of any version up to 0.3.
 *
 * ```ts
 * import { Asc, Canvas } from "gloam";
 * const file = Asc.encode()(Canvas.make(3, 2));
 * const canvas = file._tag === "Right" ? Asc.decode()(file.right) : file;
 * canvas._tag === "Right" && canvas.right.width; // => 3
 * ```
 */
export function decode(options: ArtDecodeOptions = {}): (bytes: Uint8Array) => Either<DecodeError, Canvas> {
  return artDecoder("Asc.decode", options, readAsc);
}

/**
 * Writes a picture, in version 0.3. Returns a Left, which names the cell, if a glyph does not fit in one byte. The
 * format has no styles and no opacity.
 *
 * ```ts
 * import { Asc, Canvas } from "gloam";
 * const file = Asc.encode()(Canvas.make(3, 2));
 * file._tag === "Right" && String.fromCharCode(...file.right.subarray(0, 20)); // => "ASCII-Paint v0.3\n3 2"
 * ```
 */
export function encode(options: ArtEncodeOptions = {}): (canvas: Canvas) => Either<EncodeError, Uint8Array> {
  const writing = writingOf("Asc.encode", options);
  return (canvas) =>
    attempt(() => {
      admitCanvases("Asc.encode", [canvas]);
      const cells = writeLayer(canvas, LAYOUT, writing, 0);
      // The last byte of each cell says that it is walkable.
      for (let end = LAYOUT.cellBytes; end <= cells.length; end += LAYOUT.cellBytes) cells[end - 1] = 1;
      return joinBytes([`ASCII-Paint v${VERSION}\n${canvas.width} ${canvas.height}\n#`, cells]);
    });
}
