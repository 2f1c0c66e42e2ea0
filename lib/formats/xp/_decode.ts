import { refuse } from "../../core/_refusal.ts";
import type { DecodeError, Either } from "../../core/_result.ts";
import type { Canvas } from "../../display/canvas/_cell.ts";
import { viewOf } from "../_bytes.ts";
import { Inflater, isGzip, isZlib } from "../_deflate/_inflater.ts";
import { refuseSignature } from "../_other_formats.ts";
import { admitLayers, type ArtDecodeOptions, artDecoder, type Reading, readLayer } from "../_read_cells.ts";
import { LAYOUT, VERSION } from "./_layout.ts";

/** Files are gzip streams, but what libtcod saves to memory is a zlib stream. */
export function isXp(bytes: Uint8Array): boolean {
  return isGzip(bytes) || isZlib(bytes);
}

export function readXp(bytes: Uint8Array, reading: Reading): readonly Canvas[] {
  if (!isXp(bytes)) refuseSignature(bytes, "a REXPaint file", "it does not start with gzip's signature");
  const source = new Inflater(bytes);
  const word = (what: string): number => viewOf(source.take(4, what)).getInt32(0, true);
  const version = word("the header");
  if (version !== VERSION) refuse(`expected a REXPaint file of version ${VERSION}, but found version ${version}`);
  const count = word("the header");
  if (count < 1) refuse(`a picture must have at least 1 layer, but has ${count}`);
  const layers: Canvas[] = [];
  for (let layer = 0; layer < count; layer++) {
    const size = { width: word(`layer ${layer}`), height: word(`layer ${layer}`) };
    const { width, height } = layers[0] ?? size;
    if (size.width !== width || size.height !== height) {
      refuse(`layer ${layer} is ${size.width}x${size.height}, but layer 0 is ${width}x${height}`);
    }
    admitLayers(count, size, reading);
    layers.push(readLayer(source, size, LAYOUT, reading.raw, layer));
  }
  source.finish("the last layer");
  return layers;
}

/**
 * Reads the layers of a picture, bottom first. A magenta background becomes `Color.transparent`. It also reads what
 * libtcod saves to memory, which is zlib and not gzip.
 *
 * ```ts
 * import { Canvas, Grid, Xp } from "gloam";
 * const file = Xp.encode()([Canvas.fromGrid(Grid.fromRows([[{ glyph: "☺" }, { glyph: "█" }]]))]);
 * const layers = file._tag === "Right" ? Xp.decode()(file.right) : file;
 * layers._tag === "Right" && layers.right.map(Canvas.toText); // => ["☺█"]
 * ```
 */
export function decode(options: ArtDecodeOptions = {}): (bytes: Uint8Array) => Either<DecodeError, readonly Canvas[]> {
  return artDecoder("Xp.decode", options, readXp);
}
