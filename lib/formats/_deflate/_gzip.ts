import { deflateSync } from "../../deps/fflate.ts";
import { joinBytes } from "../_bytes.ts";
import { crc32 } from "../_checksums.ts";

/** RFC 1952: the signature, deflate, no flags, no time, no hint about the level, and Unix. */
const HEADER = "\x1f\x8b\x08\0\0\0\0\0\0\x03";

/**
 * The framing is ours because our checksum is several times as fast as fflate's. Nearly all the time that is left goes
 * into fflate's search for matches, and any other search would change the bytes of users' files.
 */
export function gzip(bytes: Uint8Array): Uint8Array {
  return joinBytes([HEADER, deflateSync(bytes, { level: 3 }), crc32(bytes), bytes.length]);
}
