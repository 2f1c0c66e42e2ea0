import { attempt, type EncodeError } from "../../core/_refusal.ts";
import type { Either } from "../../core/_result.ts";
import { deflateSync } from "../../deps/fflate.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { joinBytes } from "../_bytes.ts";
import { crc32 } from "../_checksums.ts";
import { admitCanvases, type ArtEncodeOptions, writeLayer, writingOf } from "../_write_cells.ts";
import { LAYOUT, VERSION } from "./_layout.ts";

/** RFC 1952: the signature, deflate, no flags, no time, no hint about the level, and Unix. */
const HEADER = "\x1f\x8b\x08\0\0\0\0\0\0\x03";

/**
 * The framing is ours because our checksum is several times as fast as fflate's. Nearly all the time that is left goes
 * into fflate's search for matches, and any other search would change the bytes of users' files.
 */
function gzip(bytes: Uint8Array): Uint8Array {
  return joinBytes([HEADER, deflateSync(bytes, { level: 3 }), crc32(bytes), bytes.length]);
}

/**
 * Writes layers, bottom first. Returns a Left, which names the cell, if the format cannot hold a glyph. The format has
 * no styles and no partial opacity. It stores a transparent background as magenta.
 *
 * ```ts
 * import { Canvas, Grid, Xp } from "gloam";
 * const file = Xp.encode()([Canvas.fromGrid(Grid.fromRows([[{ glyph: "@" }, { glyph: "λ" }]]))]);
 * file._tag === "Left" && file.left.at; // => { x: 1, y: 0 }
 * ```
 */
export function encode(options: ArtEncodeOptions = {}): (layers: readonly Canvas[]) => Either<EncodeError, Uint8Array> {
  const writing = writingOf("Xp.encode", options);
  return (layers) =>
    attempt(() => {
      admitCanvases("Xp.encode", layers);
      const parts = layers.flatMap((layer, index) => [
        layer.width,
        layer.height,
        writeLayer(layer, LAYOUT, writing, index),
      ]);
      return gzip(joinBytes([VERSION, layers.length, ...parts]));
    });
}
