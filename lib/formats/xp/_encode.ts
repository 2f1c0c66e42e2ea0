import { attempt, type EncodeError } from "../../core/_refusal.ts";
import type { Either } from "../../core/_result.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { joinBytes } from "../_bytes.ts";
import { gzip } from "../_deflate/_gzip.ts";
import { admitCanvases, type ArtEncodeOptions, writeLayer, writingOf } from "../_write_cells.ts";
import { LAYOUT, VERSION } from "./_layout.ts";

/**
 * Writes layers, bottom first. A glyph that the format cannot hold is a Left that names its cell. The format has no
 * styles and no partial opacity, and its mark for a transparent cell is a magenta background.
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
