import { attempt, type EncodeError } from "../../core/_refusal.ts";
import type { Either } from "../../core/_result.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { joinBytes } from "../_bytes.ts";
import { gzip } from "../_deflate/_gzip.ts";
import { admitCanvases, type ArtEncodeOptions, writeLayer, writingOf } from "../_write_cells.ts";
import { LAYOUT, VERSION } from "./_layout.ts";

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
