// CRC-32 (RFC 1952) and Adler-32 (RFC 1950).
import { viewOf } from "./_bytes.ts";

const POLYNOMIAL = 0xedb88320;
const BYTES_PER_STEP = 16;

/** Entry `256 * n + byte` is the effect on the checksum of a byte that has n more bytes after it. */
let crcTable: Int32Array | undefined;

function makeCrcTable(): Int32Array {
  const table = new Int32Array(256 * BYTES_PER_STEP);
  for (let byte = 0; byte < 256; byte++) {
    let word = byte;
    for (let bit = 0; bit < 8; bit++) word = (word >>> 1) ^ (word & 1 ? POLYNOMIAL : 0);
    table[byte] = word;
  }
  for (let index = 256; index < table.length; index++) {
    const before = table[index - 256];
    table[index] = table[before & 255] ^ (before >>> 8);
  }
  return table;
}

/** The effect of the four bytes of a little-endian word that has `after` more bytes after it. */
function effectOf(table: Int32Array, word: number, after: number): number {
  const base = 256 * after;
  return table[base + 768 + (word & 255)] ^ table[base + 512 + ((word >> 8) & 255)] ^
    table[base + 256 + ((word >> 16) & 255)] ^ table[base + (word >>> 24)];
}

/** Continues from the checksum of the bytes before these. The method is "slicing" (Kounavis and Berry, 2005). */
export function crc32(bytes: Uint8Array, before = 0): number {
  const table = crcTable ??= makeCrcTable();
  const view = viewOf(bytes);
  const { length } = bytes;
  let crc = ~before;
  let index = 0;
  for (; index + BYTES_PER_STEP <= length; index += BYTES_PER_STEP) {
    crc = effectOf(table, view.getInt32(index + 12, true), 0) ^ effectOf(table, view.getInt32(index + 8, true), 4) ^
      effectOf(table, view.getInt32(index + 4, true), 8) ^ effectOf(table, crc ^ view.getInt32(index, true), 12);
  }
  for (; index < length; index++) crc = table[(crc ^ bytes[index]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}

/** Continues from the checksum of the bytes before these. */
export function adler32(bytes: Uint8Array, before = 1): number {
  let low = before & 0xffff;
  let high = before >>> 16;
  for (let index = 0; index < bytes.length;) {
    // The sums of this many bytes stay within 31 bits.
    const end = Math.min(index + 2048, bytes.length);
    for (; index < end; index++) {
      low += bytes[index];
      high += low;
    }
    low %= 65521;
    high %= 65521;
  }
  return ((high << 16) | low) >>> 0;
}
