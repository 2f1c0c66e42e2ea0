/**
 * Reads REXPaint and ASCII Paint pictures. It tells the format from a file's content, not from its name.
 *
 * @module
 */
import { type DecodeError, type Either, none, type Option, some } from "../core/_result.ts";
import type { Canvas } from "../display/canvas/_cell.ts";
import { checkBytes } from "./_bytes.ts";
import { refuseSignature } from "./_other_formats.ts";
import { type ArtDecodeOptions, artDecoder } from "./_read_cells.ts";
import { isApf, readApf } from "./apf/_apf.ts";
import { isAsc, readAsc } from "./asc/_asc.ts";
import { isXp, readXp } from "./xp/_decode.ts";

/** A format for pictures made of cells, named by its file extension. */
export type Format = "xp" | "asc" | "apf";

/**
 * Returns the format of a file, or None if it is not one of the three. It looks only at the first bytes, so the file may
 * still be damaged.
 *
 * ```ts
 * import { Art } from "gloam";
 * Art.detect(new TextEncoder().encode("ASCII-Paint v0.3")); // => { _tag: "Some", value: "asc" }
 * ```
 */
export function detect(bytes: Uint8Array): Option<Format> {
  checkBytes("Art.detect", bytes);
  return isXp(bytes) ? some("xp") : isAsc(bytes) ? some("asc") : isApf(bytes) ? some("apf") : none;
}

/**
 * Reads the layers of an `.xp`, `.asc` or `.apf` file, bottom first. `Xp.flatten` merges them into one canvas.
 *
 * ```ts
 * import { Art, Asc, Canvas } from "gloam";
 * const file = Asc.encode()(Canvas.make(3, 2));
 * const layers = file._tag === "Right" ? Art.decode()(file.right) : file;
 * layers._tag === "Right" && layers.right.length; // => 1
 * ```
 */
export function decode(options: ArtDecodeOptions = {}): (bytes: Uint8Array) => Either<DecodeError, readonly Canvas[]> {
  return artDecoder("Art.decode", options, (bytes, reading) => {
    if (isXp(bytes)) return readXp(bytes, reading);
    if (isAsc(bytes)) return [readAsc(bytes, reading)];
    if (isApf(bytes)) return readApf(bytes, reading);
    refuseSignature(bytes, "an .xp, .asc or .apf file", "it does not start as any of them does");
  });
}
