// CRC-32 (RFC 1952) and Adler-32 (RFC 1950). fflate neither verifies nor exports them.

let crcTable: Int32Array | undefined;

function makeCrcTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, word) => {
    for (let bit = 0; bit < 8; bit++) word = (word >>> 1) ^ (word & 1 ? 0xedb88320 : 0);
    return word;
  });
}

/** Continues from the checksum of the bytes before these. */
export function crc32(bytes: Uint8Array, before = 0): number {
  const table = crcTable ??= makeCrcTable();
  let word = ~before;
  for (let index = 0; index < bytes.length; index++) word = table[(word ^ bytes[index]) & 255] ^ (word >>> 8);
  return ~word >>> 0;
}

/** Continues from the checksum of the bytes before these. */
export function adler32(bytes: Uint8Array, before = 1): number {
  let low = before & 0xffff;
  let high = before >>> 16;
  for (let index = 0; index < bytes.length;) {
    // The sums of this many bytes stay within 31 bits.
    const end = Math.min(index + 2048, bytes.length);
    for (; index < end; index++) high += low += bytes[index];
    low %= 65521;
    high %= 65521;
  }
  return ((high << 16) | low) >>> 0;
}
